import { packedBirthday, yahrzeitRows } from '../../../wasm/anniversaries.js';
import { choice, flag, isInt32, readKeys, saturate, wholeNumber } from '../arguments.js';
import { HebrewDate, hebrewOfDay, unpackHebrew } from '../dates/hebrew-date.js';
import { readMonthId, readYear } from '../dates/hebrew-fields.js';
import { ADAR, ADAR_II, MONTH_CODES, MONTH_NAMES } from '../dates/month-names.js';
import { readDayWith, refuseDayOptions } from '../dates/read-argument.js';
import { refusal, wrongType } from '../errors.js';
import { readOptions } from '../options.js';

/** @import { DateLike } from '../dates/date-like.js' */
/** @import { MonthCode } from '../dates/month-names.js' */
/** @import { DayOptions } from '../dates/read-argument.js' */

/**
 * A date, or what `parseMonthDay` gives.
 *
 * @typedef {DateLike | { monthCode: MonthCode, day: number, second?: boolean, year?: undefined }} AnniversaryLike
 */

/**
 * @typedef {object} YahrzeitOptions
 * @property {'first' | 'second' | 'both'} [adar] Where a leap year keeps a death in a common year's
 *   Adar. By default, in the first.
 * @property {string} [timeZone] Where to read an instant.
 */

const ADAR_CUSTOMS = ['first', 'second', 'both'];

/**
 * The anniversary of a death in a later Hebrew year.
 *
 * @param {AnniversaryLike} death For a death after sunset, pass `toHebrew(date, { afterSunset: true })`.
 * @param {number} year
 * @param {YahrzeitOptions} [options]
 * @returns {HebrewDate[]} one date, or two under `adar: 'both'`
 */
export function yahrzeit(death, year, options) {
  const given = readOptions(options);
  const custom = choice('adar', given.adar, ADAR_CUSTOMS);
  const date = readEvent(death, given);
  const rows = isInt32(year) && yahrzeitRows(date, year, custom, unpackHebrew);
  if (rows) return rows;
  throw whyNone(date, readYear(year), 'yahrzeit', date.year + 1);
}

/**
 * The anniversary of a birth or a wedding in a Hebrew year.
 *
 * @param {AnniversaryLike} birth For an evening, pass `toHebrew(date, { afterSunset: true })`.
 * @param {number} year
 * @param {DayOptions} [options]
 * @returns {HebrewDate}
 */
export function birthday(birth, year, options) {
  const date = readEvent(birth, readOptions(typeof options === 'object' ? options : undefined));
  const packed = isInt32(year) && packedBirthday(date, year);
  if (packed) return unpackHebrew(packed);
  throw whyNone(date, readYear(year), 'anniversary', date.year);
}

/**
 * @param {any} date
 * @param {DayOptions} options
 * @returns {{ year: number, month: number, day: number }} as the anniversaries module takes it
 */
function readEvent(date, options) {
  if (date?.year === undefined && date?.monthCode !== undefined) return readMonthDay(date, options);
  const epochDay = readDayWith(date, options);
  return date instanceof HebrewDate ? date : hebrewOfDay(epochDay);
}

/**
 * @param {any} date
 * @param {DayOptions} options
 */
function readMonthDay(date, options) {
  // Temporal's PlainMonthDay has the same fields in any calendar.
  if ((date.calendarId ?? 'hebrew') !== 'hebrew') {
    throw wrongType('A day with no year', 'Hebrew, as parseMonthDay gives it', date);
  }
  refuseDayOptions(options);
  const { monthCode, day, second } = readKeys('date', date, ['monthCode', 'day', 'second', 'year']);
  const id = readMonthId('monthCode', monthCode, MONTH_CODES);
  if (flag('second', second) && id !== ADAR)
    throw wrongType('With second, monthCode', '"M06"', monthCode);
  return { year: 0, month: second ? ADAR_II : id, day: saturate(wholeNumber('day', day)) };
}

/**
 * @param {{ year: number, month: number, day: number }} date
 * @param {number} year
 * @param {string} what
 * @param {number} firstYear
 */
function whyNone(date, year, what, firstYear) {
  if (date.year) {
    const message = `In the Hebrew year ${year}, ${date} has no ${what}: give ${firstYear} or later`;
    return refusal('OUT_OF_RANGE', 'too-early', message, { date: `${date}`, year, firstYear });
  }
  const details = { month: MONTH_NAMES[date.month - 1], day: date.day };
  return refusal(
    'NO_SUCH_DATE',
    'never-such-day',
    `${details.month} never has a day ${date.day}`,
    details,
  );
}
