// Conversion between the calendars. Sound numeric fields take one call into wasm; everything
// else, bad input included, takes the general path.
import { core } from '../../../wasm/dates.js';
import { flag, isInt32, readOptions, refuseOptions } from '../arguments.js';
import { civilOfDay, unpackCivil } from './civil-date.js';
import { readCalendar } from './civil-fields.js';
import { hebrewEpochDay, hebrewOfDay, unpackHebrew } from './hebrew-date.js';
import { readAnyDate } from './read-date.js';
import { weekdayFormatIn } from './time-zone.js';

/** @import { CivilDate } from './civil-date.js' */
/** @import { CivilCalendar } from './civil-fields.js' */
/** @import { HebrewDate } from './hebrew-date.js' */
/** @import { DateLike, HebrewDateLike } from './read-date.js' */

/**
 * @typedef {object} ToHebrewOptions
 * @property {boolean} [afterSunset] The evening of the date, which belongs to the next Hebrew day.
 * @property {CivilCalendar} [calendar] How to read a string or a plain object.
 * @property {string} [timeZone] Where to read a `Date`. By default, the machine's zone.
 */

/**
 * The Hebrew date of a civil day.
 *
 * @param {DateLike} date
 * @param {ToHebrewOptions} [options]
 * @returns {HebrewDate}
 */
export function toHebrew(date, options) {
  if (options === undefined && isPlain(date)) {
    const { year, month, day } = date;
    const packed =
      isInt32(year) && isInt32(month) && isInt32(day) && core.hebrewOfGregorian(year, month, day);
    if (packed) return unpackHebrew(packed);
  }
  return anyToHebrew(date, options);
}

/**
 * The Gregorian date of a Hebrew day's daytime.
 *
 * @param {HebrewDateLike} date
 * @returns {CivilDate}
 */
export function toGregorian(date) {
  refuseOptions(arguments[1]);
  if (isPlain(date) && date.monthCode === undefined) {
    const { year, month, day } = date;
    const packed =
      isInt32(year) && isInt32(month) && isInt32(day) && core.gregorianOfHebrew(year, month, day);
    if (packed) return unpackCivil(packed, 'gregorian');
  }
  return civilOfDay(hebrewEpochDay(date), 0);
}

/**
 * The Julian date of a Hebrew day's daytime.
 *
 * @param {HebrewDateLike} date
 * @returns {CivilDate}
 */
export function toJulian(date) {
  refuseOptions(arguments[1]);
  return civilOfDay(hebrewEpochDay(date), 1);
}

/**
 * Whether a value is an object that names no calendar of its own, and no misplaced option.
 *
 * @param {any} date
 * @returns {date is { year: unknown, month: unknown, monthCode: unknown, day: unknown }}
 */
const isPlain = (date) =>
  typeof date === 'object' &&
  date !== null &&
  date.calendar === undefined &&
  date.afterSunset === undefined &&
  date.withCalendar === undefined;

/**
 * @param {DateLike} date
 * @param {ToHebrewOptions} [options]
 */
function anyToHebrew(date, options) {
  const { afterSunset, calendar, timeZone } = readOptions(options, [
    'afterSunset',
    'calendar',
    'timeZone',
  ]);
  // A bad option is refused even where this date has no use for it.
  readCalendar(calendar);
  if (timeZone !== undefined) weekdayFormatIn(timeZone);
  const epochDay = readAnyDate(date, hebrewOfDay, calendar, timeZone);
  return hebrewOfDay(epochDay + flag('afterSunset', afterSunset));
}
