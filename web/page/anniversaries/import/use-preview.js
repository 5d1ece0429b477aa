import { useMemo } from 'preact/hooks';
import { useNotes } from '../../lists/view/use-notes.js';
import { useApp, useStrings } from '../../shell/context.js';
import { useWords } from '../words.js';
import { readRows } from './list-rows.js';
import { merge } from './merge.js';
import { findNameColumns } from './name-columns.js';
import { ownHeaderRow, readOwnExport } from './own-export.js';
import { STRINGS } from './strings.js';

/** @import { List } from '../../lists/list.js' */
/** @import { Entry } from '../../saved/entry.js' */
/** @import { NameColumns } from './name-columns.js' */
/** @typedef {{ kind?: Entry['kind'], adar?: Entry['adar'], columns?: NameColumns }} Choices */
/** @typedef {NonNullable<ReturnType<typeof usePreview>>} Preview */

/** More than any browser's storage holds. */
const MOST_ROWS = 40_000;
const KIND_OF = /** @type {const} */ ({
  death: 'yahrzeit',
  birth: 'birthday',
  marriage: 'anniversary',
});

/**
 * What importing a list would do.
 *
 * @param {List | undefined} list
 * @param {Choices} choices
 * @param {Entry[]} entries
 */
export function usePreview(list, choices, entries) {
  const { today } = useApp();
  const { reasons } = useStrings(STRINGS);
  const { dateOf } = useWords();
  const inWords = useNotes();

  return useMemo(() => {
    if (!list) return undefined;
    const [field] = list.fields;
    const kind = choices.kind ?? KIND_OF[field?.event ?? 'death'];
    const columns = choices.columns ?? findNameColumns(list, kind === 'yahrzeit');
    const ownHeader = ownHeaderRow(list.table.rows);
    const isOwn = ownHeader >= 0;
    const isTooLong = !isOwn && list.dataRows.length > MOST_ROWS;

    /** @type {ReturnType<typeof readRows>} */
    let rows = [];
    if (isOwn) rows = readOwnExport(list.table.rows, ownHeader, reasons);
    else if (field && !isTooLong) {
      const { adar } = choices;
      rows = readRows(list, { kind, columns, adar, today: today.hebrew }, { ...reasons, inWords });
    }
    const inAdar = rows.filter((row) => row.asksAdar).length;
    return {
      kind,
      columns,
      isOwn,
      isTooLong,
      inAdar,
      waiting: isOwn ? 0 : (field?.waiting ?? 0) + (choices.adar ? 0 : inAdar),
      ...merge(rows, entries, {
        differsFromList: (entry) => reasons.differsFromList(dateOf(entry)),
        differsFromRow: reasons.differsFromRow,
      }),
    };
  }, [list, choices, entries, inWords]);
}
