// Finds the day that a date argument names. Dates are known by their properties, not only by their
// class, so that a copy of one, or one from another frame or another copy of the package, is not misread.
import { tagOf, wrongType } from '../errors.js';
import { CALENDARS, readCalendar, readCivilFields } from './civil-fields.js';
import { HebrewDate } from './hebrew-date.js';
import { readHebrewFields } from './hebrew-fields.js';
import { readIso } from './iso.js';
import { MONTH_NAMES } from './month-names.js';
import { epochDayAt } from './time-zone.js';

/** @import { CivilCalendar } from './civil-fields.js' */

const EXPECTED = 'a plain { year, month, day } with calendar "hebrew", "gregorian" or "julian"';
const TEMPORAL_GREGORIAN = ['iso8601', 'gregory'];
/** A larger number could be a Hebrew year of the common era. */
const LAST_SURELY_CIVIL_YEAR = 3760;

/**
 * Any date, with plain fields taken as civil.
 *
 * @param {any} date
 * @param {CivilCalendar} [calendar] how to read a string or plain fields
 * @param {string} [timeZone] where to read an instant
 * @returns {number} the epoch day
 */
export function readDay(date, calendar, timeZone) {
  if (typeof date === 'string') return readIso(date, readCalendar(calendar), timeZone);
  if (date instanceof Date) return epochDayAt(date, timeZone);
  if (date instanceof HebrewDate) return date.epochDay;
  // An instant with a zone of its own has fields too, which serve unless another zone is asked for.
  if (timeZone || date?.year === undefined) {
    const instant = asDate(date);
    if (instant) return epochDayAt(instant, timeZone);
  }
  return readFields(date, calendar ?? 'gregorian');
}

/**
 * Any date but an instant, with plain fields taken as Hebrew.
 *
 * @param {any} date
 * @param {boolean} [constrain]
 * @returns {number} the epoch day
 */
export function readHebrewDay(date, constrain) {
  if (date instanceof HebrewDate) return date.epochDay;
  // A Gregorian CivilDate is a string once it has been through JSON. "5784-07-14" is not one.
  const isCivilText =
    typeof date === 'string' && (parseInt(date) <= LAST_SURELY_CIVIL_YEAR || date.endsWith(']'));
  return isCivilText ? readIso(date, 0) : readFields(date, 'hebrew', constrain);
}

/**
 * An instant of the language's, Temporal's or Luxon's.
 *
 * @param {any} value
 * @returns {Date | undefined}
 */
export function asDate(value) {
  if (tagOf(value) === 'Date') return value;
  const time = value?.isLuxonDateTime ? +value : value?.epochMilliseconds;
  return typeof time === 'number' ? new Date(time) : undefined;
}

/**
 * @param {any} date
 * @param {CivilCalendar | 'hebrew'} assumed the calendar of fields that name none
 * @param {boolean} [constrain]
 */
function readFields(date, assumed, constrain) {
  if (date?.year === undefined || date.day === undefined) {
    throw wrongType('date', EXPECTED, date);
  }
  if (date.afterSunset) throw new TypeError('afterSunset must be an option of toHebrew');
  if (date.withCalendar) return readCivilFields(date.withCalendar('iso8601'), 0);
  const calendar = calendarOf(date, assumed);
  if (calendar === 'hebrew') return readHebrewFields(date, constrain);
  if (CALENDARS.includes(calendar)) return readCivilFields(date, readCalendar(calendar));
  throw wrongType('date', EXPECTED, date);
}

/**
 * @param {any} date
 * @param {CivilCalendar | 'hebrew'} assumed
 * @returns {any} none if it is in doubt
 */
function calendarOf(date, assumed) {
  const { calendar = date.calendarId, year, month } = date;
  if (date.isLuxonDateTime || TEMPORAL_GREGORIAN.includes(calendar)) return 'gregorian';
  if (calendar !== undefined) return calendar;
  if (assumed === 'hebrew') return isPlainObject(date) ? assumed : undefined;
  if (MONTH_NAMES.includes(month)) return 'hebrew';
  return (date.monthCode ?? date.monthName) && year > LAST_SURELY_CIVIL_YEAR ? undefined : assumed;
}

/**
 * Whether an object is of no class, in this frame or another.
 *
 * @param {object} value
 */
export const isPlainObject = (value) => (value.constructor?.name ?? 'Object') === 'Object';
