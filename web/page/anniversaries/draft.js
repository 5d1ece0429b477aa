// What the form holds, and the entry that it makes.
import { HebrewDate, toGregorian, toHebrew } from 'luach-wasm';
import {
  dateLike,
  daytimeOf,
  fieldsOf,
  hasAdarCustom,
  LAST_YEAR,
  newEntry,
} from '../saved/entry.js';
import { isRecentDeath } from './milestones.js';

/** @import { Entry, MonthDay } from '../saved/entry.js' */
/** @import { Picked } from './date-fields.jsx' */

/**
 * Sunset and Adar have no default: a guess would give a wrong date.
 *
 * @typedef {object} Draft
 * @property {Entry['kind']} kind
 * @property {string} name
 * @property {Picked} picked
 * @property {Partial<MonthDay>} [monthDay] in place of `picked`, when the year is not known
 * @property {NonNullable<Entry['sunset']>} [sunset]
 * @property {Entry['adar']} [adar]
 * @property {Entry['mitzvah']} mitzvah
 * @property {Picked} burial
 * @property {string} note
 */

/** @type {Picked} */
const UNPICKED = { text: '', date: null };

/** @type {Draft} */
export const BLANK = {
  kind: 'yahrzeit',
  name: '',
  picked: UNPICKED,
  mitzvah: 'none',
  burial: UNPICKED,
  note: '',
};

/** @type {(entry: Entry) => Draft} */
export function draftOf(entry) {
  const { kind, name, date, sunset, mitzvah, burial, note } = entry;
  const written = sunset ? toGregorian(daytimeOf(entry)) : dateLike(date);
  return {
    kind,
    name,
    picked: date.year ? { text: '', date: written } : UNPICKED,
    monthDay: date.year === undefined ? date : undefined,
    sunset: sunset ?? undefined,
    adar: hasAdarCustom(entry) ? entry.adar : undefined,
    mitzvah,
    burial: { text: '', date: burial && dateLike(burial) },
    note,
  };
}

/**
 * @param {Draft} draft
 * @returns {{ date?: Entry['date'], civil?: import('luach-wasm').CivilDate }}
 */
function dateIn({ picked: { date: written }, monthDay, sunset }) {
  if (monthDay) {
    const { monthCode, day } = monthDay;
    return monthCode && day ? { date: { ...monthDay, monthCode, day } } : {};
  }
  if (!written || toHebrew(written).year >= LAST_YEAR) return {};
  if (written instanceof HebrewDate) return { date: fieldsOf(written) };
  return { date: fieldsOf(toHebrew(written, { afterSunset: sunset === 'after' })), civil: written };
}

/**
 * Which questions the draft raises, what it still lacks, and its entry once it lacks nothing.
 *
 * @param {Draft} draft
 * @param {HebrewDate} today
 */
export function review(draft, today) {
  const { kind, sunset, adar } = draft;
  const { date, civil } = dateIn(draft);
  const written = date?.year ? (civil ?? dateLike(date)) : undefined;
  const asksAdar = Boolean(date && (!civil || sunset) && hasAdarCustom({ kind, date }));
  const asksMitzvah = kind === 'birthday' && !draft.monthDay;
  // A burial that was given stays, however long ago it was.
  const hasBurial = kind === 'yahrzeit' && written && (draft.burial.date || draft.burial.text);
  const asksBurial = Boolean(hasBurial || (date && isRecentDeath({ kind, date }, today)));
  const burial = asksBurial ? draft.burial : UNPICKED;
  const daysToBurial = written && burial.date ? burial.date.epochDay - written.epochDay : NaN;

  const lacks = {
    name: !draft.name.trim(),
    date: !date && !draft.monthDay,
    monthDay: !date && draft.monthDay,
    // Only a wedding can be entered ahead. The day's grace is for other time zones.
    past: written && kind !== 'anniversary' && today.daysUntil(written) > 1,
    sunset: civil && !sunset,
    adar: asksAdar && !adar,
    burial: (burial.date || burial.text.trim()) && !(daysToBurial >= 0 && daysToBurial < 366),
  };
  const missing = /** @type {(keyof typeof lacks)[]} */ (Object.keys(lacks)).filter(
    (key) => lacks[key],
  );

  const entry =
    date && !missing.length
      ? newEntry({
          kind,
          name: draft.name.trim(),
          date,
          sunset: civil ? sunset : null,
          adar: asksAdar ? adar : 'first',
          mitzvah: asksMitzvah ? draft.mitzvah : 'none',
          // A burial on the night of the death shares its civil date, and its Hebrew one too.
          burial: burial.date && fieldsOf(daysToBurial ? toHebrew(burial.date) : dateLike(date)),
          note: draft.note.trim(),
        })
      : undefined;
  return { date, civil, asksAdar, asksMitzvah, asksBurial, missing, entry };
}
