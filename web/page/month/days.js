// The days of a month or a year, in either calendar, with what falls on each.
import { candleTimes, parsha, toGregorian, zmanim } from 'luach-wasm';
import { ifInRange } from '../shell/chosen-day.js';
import { observancesOn } from '../shell/observances.js';

/** @import { CandleTime, CivilDate, HebrewDate, Parsha } from 'luach-wasm' */
/** @typedef {'hebrew' | 'civil'} By */

/**
 * @typedef {object} Day
 * @property {HebrewDate} hebrew
 * @property {CivilDate} civil
 * @property {import('../shell/observances.js').Observance[]} holidays
 * @property {Parsha} [reading] on a Shabbat that has a weekly portion
 * @property {{ kind: CandleTime['kind'] | 'late-candles', time: Date | null }[]} times
 */

/** @type {(day: HebrewDate, days: number) => HebrewDate | undefined} */
export const later = (day, days) => ifInRange(() => day.add({ days }));

/**
 * The run of days that share a day's month or year.
 *
 * @param {HebrewDate} day
 * @param {By} by
 * @param {'month' | 'year'} unit
 */
export function daysAround(day, by, unit) {
  /** @param {HebrewDate} date */
  const unitOf = (date) => (by === 'civil' ? toGregorian(date) : date)[unit];
  /** @param {number} step */
  const run = (step) => {
    const days = [];
    for (
      let next = later(day, step);
      next && unitOf(next) === unitOf(day);
      next = later(next, step)
    ) {
      days.push(next);
    }
    return days;
  };
  return [...run(-1).reverse(), day, ...run(1)];
}

/**
 * The same day of the next or the previous month, or its last.
 *
 * @param {HebrewDate} day
 * @param {By} by
 * @param {1 | -1} step
 */
export function monthLater(day, by, step) {
  const month = daysAround(day, by, 'month');
  const beyond = later(month[step < 0 ? 0 : month.length - 1], step);
  const days = beyond && daysAround(beyond, by, 'month');
  return days?.[Math.min(month.indexOf(day), days.length - 1)];
}

/**
 * @param {HebrewDate} hebrew
 * @param {Pick<import('../shell/context.js').App, 'locale' | 'settings'>} app
 * @returns {Day}
 */
export function describeDay(hebrew, { locale, settings: { israel, place } }) {
  const reading = hebrew.dayOfWeek === 6 ? parsha(hebrew, { israel, locale }) : undefined;
  const times =
    place &&
    ifInRange(() =>
      candleTimes(hebrew, hebrew, place, { israel, minutesBefore: place.minutesBefore }),
    );
  return {
    hebrew,
    civil: toGregorian(hebrew),
    holidays: observancesOn(hebrew, { israel, locale }),
    reading: reading?.portions.length ? reading : undefined,
    times: place && times ? times.map((row) => tellLateCandles(row, place)) : [],
  };
}

/**
 * Candles after nightfall have an earliest time, not a latest, and must not look like the others.
 *
 * @param {CandleTime} row
 * @param {import('luach-wasm').Place} place
 * @returns {Day['times'][number]}
 */
function tellLateCandles({ kind, date, time }, place) {
  const sunset = kind === 'candles' && time && zmanim(date, place).sunset;
  return { kind: sunset && time > sunset ? 'late-candles' : kind, time };
}
