import { readOptions, saturate, wholeNumber } from '../arguments.js';
import { LuachError } from '../errors.js';

/** @typedef {{ years?: number, months?: number, weeks?: number, days?: number }} Duration */

/** @type {readonly (keyof Duration)[]} */
const UNITS = ['years', 'months', 'weeks', 'days'];

/**
 * @param {Duration} duration
 * @param {number} sign
 * @returns {number[]} years, months and days
 */
export function readDuration(duration, sign) {
  const given = readOptions(duration, UNITS, 'duration');
  if (UNITS.every((unit) => given[unit] === undefined) || hasTime(given)) {
    throw new TypeError(`A duration must be in ${UNITS.join(', ')}`);
  }
  const amounts = UNITS.map(
    (unit) => sign * (given[unit] === undefined ? 0 : wholeNumber(unit, given[unit])),
  );
  if (Math.min(...amounts) < 0 && Math.max(...amounts) > 0) {
    throw new LuachError('OUT_OF_RANGE', 'A duration cannot mix signs: add in two steps');
  }
  const [years, months, weeks, days] = amounts;
  return [years, months, 7 * weeks + days].map(saturate);
}

/**
 * A Temporal.Duration has no keys to refuse, but its ISO form shows any time after a T.
 *
 * @param {object} duration
 */
const hasTime = (duration) => /^-?P.*T(?!0S)/.test(duration.toString?.());
