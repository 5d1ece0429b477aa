// Holidays as people speak of them: one for all its days.
import { holidays, toGregorian } from 'luach-wasm';
import { ifInRange } from '../shell/chosen-day.js';
import { YEARS_APART } from '../shell/read-year.js';

/** @import { CivilDate, Holiday, HolidayId, Locale } from 'luach-wasm' */
/** @typedef {{ israel: boolean, locale: Locale }} Options */

/**
 * @typedef {object} Span
 * @property {HolidayId} id
 * @property {string} name
 * @property {Holiday[]} days
 * @property {CivilDate} first
 * @property {CivilDate} last
 */

/**
 * @param {number} year Hebrew
 * @param {Options} options
 * @returns {Span[]} in order; none outside the calendar
 */
export function spansOf(year, options) {
  /** @type {Map<string, Holiday[]>} */
  const byName = new Map();
  for (const day of ifInRange(() => holidays(year, options)) ?? []) {
    byName.set(day.name, [...(byName.get(day.name) ?? []), day]);
  }
  return [...byName].map(([name, days]) => ({
    id: days[0].id,
    name,
    days,
    first: toGregorian(days[0].date),
    last: toGregorian(days[days.length - 1].date),
  }));
}

/**
 * Those of a Hebrew year, or those with a day in a civil one. Civil years stop at 9999, well before
 * the calendars have drifted a year apart.
 *
 * @param {import('../shell/read-year.js').Year} year
 * @param {Options} options
 */
export function spansIn({ by, year }, options) {
  if (by === 'hebrew') return spansOf(year, options);
  return [0, 1]
    .flatMap((step) => spansOf(year + YEARS_APART + step, options))
    .filter(({ first, last }) => first.year === year || last.year === year);
}

/** Long enough for Birkat HaChamah to come three times. */
const YEARS_SEARCHED = 85;

/**
 * The next few times that a holiday is kept.
 *
 * @param {(span: Span) => boolean} isWanted
 * @param {number} year the first Hebrew year to look in
 * @param {number} count
 * @param {Options} options
 */
export function spansFrom(isWanted, year, count, options) {
  const found = [];
  for (let step = 0; step < YEARS_SEARCHED && found.length < count; step++) {
    found.push(...spansOf(year + step, options).filter(isWanted));
  }
  return found.slice(0, count);
}
