// Checks the year, month and day of a civil date, and reads and writes its ISO form.
import { core, NO_SUCH_DATE } from '../../../wasm/dates.js';
import { choice, saturate, wholeNumber } from '../arguments.js';
import { LuachError, noSuch, outOfRange, show } from '../errors.js';

/** @typedef {'gregorian' | 'julian'} CivilCalendar */

/** By the core's number for each. @type {readonly CivilCalendar[]} */
export const CALENDARS = ['gregorian', 'julian'];

/** @param {unknown} calendar */
export const readCalendar = (calendar) => choice('calendar', calendar, CALENDARS);

/**
 * @param {{ year?: unknown, month?: unknown, day?: unknown }} fields
 * @param {number} calendar
 * @returns {number} the epoch day
 */
export function readCivilFields(fields, calendar) {
  const year = wholeNumber('year', fields.year);
  const month = wholeNumber('month', fields.month);
  const day = wholeNumber('day', fields.day);
  const epochDay = core.dayOfCivil(saturate(year), saturate(month), saturate(day), calendar);
  if (epochDay > NO_SUCH_DATE) return epochDay;

  if (epochDay !== NO_SUCH_DATE) throw outOfRange(isoDate(year, month, day));
  if (month < 1 || month > 12) throw noSuch('A civil year', 12, 'month', month);
  const days = core.daysInCivilMonth(year, month, calendar);
  throw noSuch(`Month ${month} of ${year}`, days, 'day', day);
}

const ISO_DATE =
  /^(\d{4}|[+-]\d{4,6})-(\d\d)-(\d\d)([T ]([01]\d|2[0-3]):[0-5]\d(:([0-5]\d|60)([.,]\d+)?)?(Z|[+-]\d\d(:?\d\d)?)?)?$/i;

/**
 * The day as written: a time or an offset after it changes nothing.
 *
 * @param {string} text
 */
export function isoFields(text) {
  const match = ISO_DATE.exec(text);
  if (match) return { year: +match[1], month: +match[2], day: +match[3] };
  throw new LuachError(
    'UNREADABLE',
    `${show(text)} is not an ISO date such as "2024-03-24"; parseDate reads other forms`,
  );
}

/** @type {(value: number, digits: number) => string} */
const pad = (value, digits) => `${value}`.padStart(digits, '0');

/**
 * @param {number} year
 * @param {number} month
 * @param {number} day
 */
export function isoDate(year, month, day) {
  const sign = year < 0 ? '-' : year > 9999 ? '+' : '';
  return `${sign}${pad(Math.abs(year), sign ? 6 : 4)}-${pad(month, 2)}-${pad(day, 2)}`;
}
