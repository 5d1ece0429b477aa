// An office's list as entries.
import { fieldsOf, hasAdarCustom, LAST_YEAR, newEntry } from '../../saved/entry.js';
import { oneLine } from '../search.js';

/** @import { HebrewDate } from 'luach-wasm' */
/** @import { List } from '../../lists/list.js' */
/** @import { Note } from '../../lists/notes.js' */
/** @import { Entry } from '../../saved/entry.js' */
/** @import { Row } from './merge.js' */
/** @import { NameColumns } from './name-columns.js' */

/** These say how a place's sunset settled a row, and leave nothing in doubt. */
const SETTLED = ['AFTER_SUNSET_THERE', 'BEFORE_SUNSET_THERE'];

/**
 * @param {List} list
 * @param {{ kind: Entry['kind'], columns: NameColumns, adar?: Entry['adar'], today: HebrewDate }} choices
 * @param {{ noName: string, future: string, whichAdar: string, inWords: (note: Note) => string }} reasons
 * @returns {(Row & { asksAdar?: boolean })[]}
 */
export function readRows(list, { kind, columns, adar, today }, reasons) {
  const [field] = list.fields;
  return list.dataRows.map((row) => {
    /** @param {number} column */
    const cell = (column) => oneLine(list.table.rows[row][column] ?? '');
    const name = `${cell(columns.name)} ${cell(columns.surname)}`.trim();
    const { date: whole, monthDay, civil, sunset, error, notes } = field.dates[row];
    const about = { row, name, text: field.textOf(row) };
    const date = whole ? fieldsOf(whole) : monthDay;
    if (!date) return { ...about, reason: error && reasons.inWords(error) };
    if (!name) return { ...about, reason: reasons.noName };
    // Only a wedding can be ahead. The day's grace is for other time zones.
    const isAhead = whole && kind !== 'anniversary' && today.daysUntil(civil ?? whole) > 1;
    if (isAhead || Number(whole?.year) >= LAST_YEAR) return { ...about, reason: reasons.future };
    const asksAdar = hasAdarCustom({ kind, date });
    if (asksAdar && !adar) return { ...about, asksAdar, reason: reasons.whichAdar };

    const doubts = notes.filter(({ reason }) => !SETTLED.includes(reason));
    const entry = newEntry({
      kind,
      name,
      date,
      sunset: civil ? (sunset ?? 'unknown') : null,
      adar: asksAdar ? adar : 'first',
      note: cell(columns.note),
      doubt: doubts.map(reasons.inWords).join(' '),
    });
    return { ...about, asksAdar, entry };
  });
}
