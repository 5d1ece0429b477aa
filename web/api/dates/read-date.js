// Finds the day that a date argument names. Dates are known by their properties, not only by their
// class, so that a copy of one, or one from another frame or another copy of the package, is not misread.
import { tagOf, wrongType } from '../errors.js';
import { CALENDARS, readCalendar, readCivilFields } from './civil-fields.js';
import { HebrewDate } from './hebrew-date.js';
import { readHebrewFields } from './hebrew-fields.js';
import { readIso } from './iso.js';
import { MONTH_NAMES } from './month-names.js';
import { epochDayAt, weekdayFormatIn } from './time-zone.js';

/** @import { CivilCalendar } from './civil-fields.js' */

/**
 * @typedef {object} CivilOptions
 * @property {CivilCalendar} [calendar] How to read a string or a plain object.
 * @property {string} [timeZone] Where to read an instant. By default, the machine's zone.
 */

const EXPECTED = 'a plain { year, month, day } with calendar "hebrew", "gregorian" or "julian"';
const TEMPORAL_GREGORIAN = ['iso8601', 'gregory'];
/** A larger number could be a Hebrew year of the common era. */
const LAST_SURELY_CIVIL_YEAR = 3760;

/**
 * Any date, with plain fields taken as civil.
 *
 * @param {any} date
 * @param {CivilOptions & { place?: { timeZone: string } }} options
 * @returns {number} the epoch day
 */
export function readDay(date, { calendar, place, timeZone = place?.timeZone }) {
  // A bad option is refused even where this date has no use for it.
  const number = readCalendar(calendar);
  if (timeZone !== undefined) weekdayFormatIn(timeZone);

  if (typeof date === 'string') return readIso(date, number);
  if (date instanceof Date) return epochDayAt(date, timeZone);
  if (date instanceof HebrewDate) return date.epochDay;
  // An instant with a zone of its own has fields too, which serve unless another zone is asked for.
  if (timeZone || date?.year === undefined) {
    const instant = asDate(date);
    if (instant) return epochDayAt(instant, timeZone);
  }
  return readFields(date, CALENDARS[number]);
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
  if (assumed === 'hebrew')
    return (date.constructor?.name ?? 'Object') === 'Object' ? assumed : undefined;
  if (MONTH_NAMES.includes(month)) return 'hebrew';
  return (date.monthCode ?? date.monthName) && year > LAST_SURELY_CIVIL_YEAR ? undefined : assumed;
}
