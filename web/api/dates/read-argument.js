// The date or instant given to a function that answers a question about it.
import { flag } from '../arguments.js';
import { wrongType } from '../errors.js';
import { readCalendar } from './civil-fields.js';
import { HebrewDate, hebrewOfDay } from './hebrew-date.js';
import { readIso } from './iso.js';
import { asDate, readDay } from './read-date.js';
import { timeOf } from './time-zone.js';

/** @import { DateLike, InstantLike } from './date-like.js' */

/**
 * @typedef {object} DayOptions
 * @property {string} [timeZone] Where to read an instant. By default, the machine's zone.
 */

/**
 * Ignoring either of these would answer for another day.
 *
 * @param {DayOptions & { afterSunset?: unknown, calendar?: unknown }} options
 */
export function refuseDayOptions({ afterSunset, calendar }) {
  if (flag('afterSunset', afterSunset) || readCalendar(calendar)) {
    throw new TypeError('afterSunset and calendar must be given to toHebrew: pass its result here');
  }
}

/**
 * The day of a date that has a Hebrew date.
 *
 * @param {DateLike} date
 * @param {DayOptions & { place?: { timeZone: string } }} options
 *   from readOptions
 * @param {string} [zone] the zone of the place in question
 * @returns {number} the epoch day
 */
export function readDayWith(date, options, zone) {
  refuseDayOptions(options);
  if (date instanceof HebrewDate) return date.epochDay;
  const epochDay = readDay(date, zone ? { timeZone: zone } : options);
  hebrewOfDay(epochDay); // refuses a day outside the calendar
  return epochDay;
}

/**
 * A HebrewDate comes back as it is. Dates are not frozen, so the caller must ask for its `epochDay`,
 * which checks it.
 *
 * @param {DateLike} date
 * @param {DayOptions} options from readOptions
 */
export function readHebrewWith(date, options) {
  refuseDayOptions(options);
  // epochDay would accept a month's name too, but callers count with the number.
  const isReady = date instanceof HebrewDate && typeof date.month === 'number';
  return isReady ? date : hebrewOfDay(readDay(date, options));
}

/**
 * @param {InstantLike | string} instant a string needs its offset, as in a Date's JSON
 * @returns {number} milliseconds from 1970
 */
export function readInstant(instant) {
  if (instant instanceof Date) return timeOf(instant);
  const date = typeof instant === 'string' ? dateOfIso(instant) : asDate(instant);
  if (date) return timeOf(date);
  throw wrongType('instant', 'a Date, a Temporal instant, or an ISO time with an offset', instant);
}

/** @param {string} text */
function dateOfIso(text) {
  const stamp = /^[^[]*:[\d.,]+(?:Z|[+-][\d:]+)/i.exec(text)?.[0];
  if (!stamp) return undefined;
  readIso(stamp, 0); // Date would read other forms, and roll 30 February over
  return new Date(stamp);
}
