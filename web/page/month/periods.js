// The days of a month or a year, in either calendar.
import { toGregorian } from 'luach-wasm';
import { later } from '../shell/chosen-day.js';

/** @import { HebrewDate } from 'luach-wasm' */
/** @import { By } from '../shell/read-year.js' */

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

/** @type {(day: HebrewDate, by: By, wording: import('../shell/wording.js').Wording) => string} */
export const yearName = (day, by, wording) =>
  by === 'civil' ? wording.civilYear(toGregorian(day).year) : wording.hebrewYear(day);
