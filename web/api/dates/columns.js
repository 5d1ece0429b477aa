// Conversion of whole columns of dates, for data frames.
import { fillEpochDays, fillHebrew } from '../../../wasm/columns.js';
import { outOfRange, refusal, tagOf, wrongType } from '../errors.js';
import { HebrewDate } from './hebrew-date.js';

/** @import { LuachError } from '../errors.js' */
/** @typedef {{ year: Int32Array, month: Uint8Array, day: Uint8Array }} HebrewColumns */

/**
 * @param {Int32Array} epochDays days from 1970-01-01, as in Arrow's Date32
 * @returns {HebrewColumns} new arrays, which the caller owns
 */
export function toHebrewColumns(epochDays) {
  const { length } = typedArray('epochDays', 'Int32Array', epochDays);
  const columns = {
    year: new Int32Array(length),
    month: new Uint8Array(length),
    day: new Uint8Array(length),
  };
  const bad = fillHebrew(epochDays, columns);
  if (bad < 0) return columns;
  throw outOfRange(`At index ${bad}: epoch day ${epochDays[bad]}`, {
    index: bad,
    epochDay: epochDays[bad],
  });
}

/**
 * @param {HebrewColumns} columns
 * @returns {Int32Array} days from 1970-01-01
 */
export function fromHebrewColumns(columns) {
  const year = typedArray('columns.year', 'Int32Array', columns?.year);
  const month = typedArray('columns.month', 'Uint8Array', columns.month);
  const day = typedArray('columns.day', 'Uint8Array', columns.day);
  if (month.length !== year.length || day.length !== year.length) {
    throw refusal(
      'OUT_OF_RANGE',
      'unequal-columns',
      `The columns must be equally long, not ${year.length}, ${month.length} and ${day.length}`,
      { lengths: [year.length, month.length, day.length] },
    );
  }
  const epochDays = new Int32Array(year.length);
  const bad = fillEpochDays({ year, month, day }, epochDays);
  if (bad < 0) return epochDays;
  throw errorAt(bad, { year: year[bad], month: month[bad], day: day[bad] });
}

/**
 * @template T
 * @param {string} name
 * @param {string} type
 * @param {T} value
 */
function typedArray(name, type, value) {
  if (tagOf(value) !== type) throw wrongType(name, `a typed array (${type})`, value);
  return value;
}

/**
 * The error that one bad date would give, with its place in the columns.
 *
 * @param {number} index
 * @param {{ year: number, month: number, day: number }} fields
 */
function errorAt(index, fields) {
  try {
    HebrewDate.from(fields);
  } catch (error) {
    const { code, reason, message, details } = /** @type {LuachError} */ (error);
    return refusal(code, reason, `At index ${index}: ${message}`, { ...details, index });
  }
  // Only another thread writing to a shared buffer gets here.
  return refusal('NO_SUCH_DATE', 'other', `At index ${index}: the date changed while it was read`, {
    index,
  });
}
