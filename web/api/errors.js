/** @import { CivilDate } from './dates/civil-date.js' */
/** @import { HebrewDate } from './dates/hebrew-date.js' */

/** @typedef {'NO_SUCH_DATE' | 'OUT_OF_RANGE' | 'AMBIGUOUS' | 'UNREADABLE'} LuachErrorCode */

/** A value of the right type that Luach cannot use. The `code` says why. */
export class LuachError extends RangeError {
  /**
   * @param {LuachErrorCode} code
   * @param {string} message
   * @param {(HebrewDate | CivilDate)[]} [candidates]
   */
  constructor(code, message, candidates) {
    super(message);
    this.name = 'LuachError';
    /** @readonly */
    this.code = code;
    /** With `AMBIGUOUS`, the dates that could be meant. @readonly */
    this.candidates = candidates;
  }
}

/**
 * A value as a message shows it. Objects are not stringified, since that can throw.
 *
 * @param {unknown} value
 */
export function show(value) {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  }
  if (typeof value === 'bigint') return `${value}n`;
  return Object(value) === value ? `[${tagOf(value)}]` : String(value);
}

/**
 * The name of a value's built-in class. Unlike instanceof, it sees across frames and workers.
 *
 * @param {unknown} value
 */
export const tagOf = (value) => Object.prototype.toString.call(value).slice(8, -1);

/**
 * @param {string} name
 * @param {string} expected
 * @param {unknown} value
 */
export const wrongType = (name, expected, value) =>
  new TypeError(`${name} must be ${expected}, not ${show(value)}`);

/** @param {string} what */
export const outOfRange = (what) =>
  new LuachError(
    'OUT_OF_RANGE',
    `${what} is out of range: the calendar runs from 1 Tishrei 1 (-003760-09-07) to 29 Elul 999999`,
  );

/**
 * @param {string} whole such as "Cheshvan 5784"
 * @param {number} count
 * @param {'day' | 'month'} unit
 * @param {number} value
 */
export const noSuch = (whole, count, unit, value) =>
  new LuachError('NO_SUCH_DATE', `${whole} has ${count} ${unit}s, so there is no ${unit} ${value}`);
