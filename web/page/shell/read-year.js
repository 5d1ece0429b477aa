import { PLAUSIBLE_YEARS, typedYear } from './typed-year.js';

/** @typedef {'hebrew' | 'civil'} By */
/** @typedef {{ by: By, year: number }} Year */

/** The Hebrew year less the civil one, from January to Rosh Hashanah. */
export const YEARS_APART = 3760;

/** @param {Year} year */
export function isPlausible({ by, year }) {
  const civil = by === 'civil' ? year : year - YEARS_APART;
  return civil >= PLAUSIBLE_YEARS[0] && civil <= PLAUSIBLE_YEARS[1];
}

/**
 * A number that can be either kind of year is Hebrew, unless that would put it before the common era.
 *
 * @param {number} year
 * @returns {By}
 */
export const calendarOf = (year) => (year > YEARS_APART ? 'hebrew' : 'civil');

/**
 * What a number may stand for, with its first digits left out or in the other calendar.
 *
 * @param {Year} written
 */
function otherReadings({ by, year }) {
  if (by === 'civil') {
    return year < 100 ? [1900 + year, 2000 + year] : [year - YEARS_APART - 1, year - YEARS_APART];
  }
  if (year < 100) return [5700 + year];
  return year < 1000 ? [5000 + year] : [year + YEARS_APART, year + YEARS_APART + 1];
}

/**
 * The years that a person may mean. One plausible year is the answer; anything else is to be asked
 * about, and the last is then the year as it was written.
 *
 * @param {string} text
 * @param {By} [by] without it, either
 * @returns {Year[]} none if it is not a year
 */
export function yearsMeant(text, by) {
  const year = typedYear(text);
  const inLetters = !/\d/.test(text);
  if (!year || (inLetters && by === 'civil')) return [];
  const written = { by: by ?? (inLetters ? 'hebrew' : calendarOf(year)), year };
  if (isPlausible(written)) return [written];
  /** @type {By[]} */
  const calendars = by ? [by] : year < 1000 ? ['civil', 'hebrew'] : [];
  const others = calendars.flatMap((calendar) =>
    otherReadings({ by: calendar, year }).map((other) => ({ by: calendar, year: other })),
  );
  return [...others.filter(isPlausible), written];
}

/** @param {Year[]} years from `yearsMeant` */
export const isCertain = (years) => years.length === 1 && isPlausible(years[0]);
