// Finds the day that a date argument names.
import { tagOf, wrongType } from '../errors.js';
import { isoFields, readCalendar, readCivilFields } from './civil-fields.js';
import { readHebrewFields } from './hebrew-fields.js';
import { epochDayAt } from './time-zone.js';

/** @import { CivilDate } from './civil-date.js' */
/** @import { CivilCalendar } from './civil-fields.js' */
/** @import { HebrewDate } from './hebrew-date.js' */
/** @import { MakeCandidate } from './hebrew-fields.js' */
/** @import { MonthName } from './month-names.js' */

/**
 * A `Temporal.PlainDate`, described by its shape so that Temporal's types are not needed.
 *
 * @typedef {{ calendarId: string, withCalendar(calendar: string): { year: number, month: number, day: number } }} PlainDateLike
 */

/** @typedef {{ year: number, month: number, day: number, calendar?: CivilCalendar }} CivilFields */

/**
 * @typedef {{ year: number, month: number | MonthName, monthCode?: string, day: number }
 *   | { year: number, monthCode: string, day: number }} HebrewFields
 */

/**
 * A date whose plain fields are Hebrew.
 *
 * @typedef {HebrewFields | HebrewDate | CivilDate | PlainDateLike} HebrewDateLike
 */

/**
 * A date whose plain fields are civil.
 *
 * @typedef {string | Date | CivilFields | HebrewDate | CivilDate | PlainDateLike} DateLike
 */

/**
 * Dates are known by their properties, not by instanceof, so that a structured clone of a CivilDate
 * or a date from a second copy of the package is not misread.
 *
 * @param {any} date
 * @param {string | undefined} plainCalendar how to read fields that name no calendar
 * @param {MakeCandidate} makeCandidate
 * @returns {number} the epoch day
 */
export function readFields(date, plainCalendar, makeCandidate) {
  if (!date || typeof date !== 'object' || date.year === undefined) {
    throw wrongType('date', 'an object with year, month and day', date);
  }
  if (date.afterSunset) throw new TypeError('afterSunset must be an option of toHebrew');
  if (date.withCalendar) return readCivilFields(date.withCalendar('iso8601'), 0);
  const { calendar = plainCalendar } = date;
  return calendar === 'hebrew'
    ? readHebrewFields(date, makeCandidate)
    : readCivilFields(date, readCalendar(calendar));
}

/**
 * @param {any} date
 * @param {MakeCandidate} makeCandidate
 * @param {CivilCalendar} [calendar] how to read a string or plain fields
 * @param {string} [timeZone] where to read a Date
 * @returns {number} the epoch day
 */
export function readAnyDate(date, makeCandidate, calendar, timeZone) {
  if (typeof date === 'string') return readCivilFields(isoFields(date), readCalendar(calendar));
  if (tagOf(date) === 'Date') return epochDayAt(date, timeZone);
  return readFields(date, calendar, makeCandidate);
}
