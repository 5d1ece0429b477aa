import { packedBirthday, yahrzeitRows } from '../../../wasm/observances.js';
import { choice, refuseOptions } from '../arguments.js';
import { readOptions } from '../options.js';
import { toHebrew } from '../dates/convert.js';
import { HebrewDate, unpackHebrew } from '../dates/hebrew-date.js';
import { readYear } from '../dates/hebrew-fields.js';
import { LuachError } from '../errors.js';

/** @import { DateLike } from '../dates/date-like.js' */

/**
 * @typedef {object} YahrzeitOptions
 * @property {'first' | 'second' | 'both'} [adar] Where a leap year keeps a death in a common year's
 *   Adar. By default, in the first.
 */

/**
 * The anniversary of a death in a later Hebrew year.
 *
 * @param {DateLike} death For a death after sunset, pass `toHebrew(date, { afterSunset: true })`.
 * @param {number} year
 * @param {YahrzeitOptions} [options]
 * @returns {HebrewDate[]} one date, or two under `adar: 'both'`
 */
export function yahrzeit(death, year, options) {
  // The other observances' options change nothing here, but one object may serve for all.
  const { adar } = readOptions(options);
  const custom = choice('adar', adar, ['first', 'second', 'both']);
  const date = toHebrew(death);
  const rows = yahrzeitRows(date, readYear(year), custom);
  if (rows.length) return rows.map(HebrewDate.from);
  throw tooEarly(`a death on ${date} has no yahrzeit`, year, date.year + 1);
}

/**
 * The anniversary of a birth or a wedding in a Hebrew year.
 *
 * @param {DateLike} birth For an evening, pass `toHebrew(date, { afterSunset: true })`.
 * @param {number} year
 * @returns {HebrewDate}
 */
export function birthday(birth, year) {
  refuseOptions(arguments[2]);
  const date = toHebrew(birth);
  const packed = packedBirthday(date, readYear(year));
  if (packed) return unpackHebrew(packed);
  throw tooEarly(`${date} has no anniversary`, year, date.year);
}

/**
 * @param {string} what
 * @param {number} year
 * @param {number} first
 */
const tooEarly = (what, year, first) =>
  new LuachError('OUT_OF_RANGE', `In the Hebrew year ${year}, ${what}: give ${first} or later`);
