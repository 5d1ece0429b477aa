import { eventRows } from '../../../wasm/observances.js';
import { eventTime } from '../../../wasm/sun.js';
import { flag, readKeys } from '../arguments.js';
import { readOptions } from '../options.js';
import { civilOfDay } from '../dates/civil-date.js';
import { LuachError } from '../errors.js';
import { instantOf, numberWithin, readDayAt, readPlace, solarDayOf } from './place.js';

/** @import { CivilDate } from '../dates/civil-date.js' */
/** @import { DateLike } from '../dates/date-like.js' */
/** @import { Place } from './place.js' */

/**
 * @typedef {object} CandleOptions
 * @property {boolean} [israel] The diaspora by default.
 * @property {number} [minutesBefore] Candles before sunset: 18 by default.
 * @property {{ degrees: number } | { minutes: number }} [havdalah] The sun's depth, or the time
 *   after sunset, at which a holy day ends: 8.5 degrees by default.
 */

/**
 * @typedef {object} CandleTime
 * @property {(typeof KINDS)[number]} kind
 * @property {CivilDate} date
 * @property {Date | null} time Rounded to the minute on the safe side; `null` if the sun gives none.
 */

/** In the order of luach_event_kind. */
const KINDS = /** @type {const} */ (['candles', 'havdalah', 'fast-begins', 'fast-ends']);
const OPTIONS = /** @type {const} */ (['israel', 'minutesBefore', 'havdalah']);
const DAYS_IN_100_YEARS = 36525;

/**
 * Candle lighting, havdalah and fasts, in order, for the civil days `from` to `to` inclusive.
 *
 * @param {DateLike} from
 * @param {DateLike} to
 * @param {Place} place
 * @param {CandleOptions} [options]
 * @returns {CandleTime[]}
 */
export function candleTimes(from, to, place, options) {
  const { israel, minutesBefore = 18, havdalah = { degrees: 8.5 } } = readOptions(options);
  const land = flag('israel', israel);
  const custom = {
    minutesBefore: numberWithin('minutesBefore', minutesBefore, 0, 120),
    ...readHavdalah(havdalah),
  };
  const where = readPlace(place);
  // A place may carry a name and the like, but a custom left there would be silently ignored.
  const misplaced = OPTIONS.find((key) => key in place && options?.[key] === undefined);
  if (misplaced) throw new TypeError(`${misplaced} must be in the options, not only in the place`);
  const first = readDayAt(from, where);
  const last = readDayAt(to, where);
  if (last < first || last - first > DAYS_IN_100_YEARS) {
    const span = `${civilOfDay(first, 0)} to ${civilOfDay(last, 0)}`;
    const fault = last < first ? 'runs backwards' : 'is over 100 years: ask for it in parts';
    throw new LuachError('OUT_OF_RANGE', `${span} ${fault}`);
  }

  const rows = [];
  for (let epochDay = first; epochDay <= last; epochDay++) {
    for (const { kind, timing } of eventRows(epochDay, land)) {
      const solarDay = solarDayOf(epochDay, where);
      const time = solarDay === undefined ? NaN : eventTime(solarDay, timing, where, custom);
      rows.push({ kind: KINDS[kind], date: civilOfDay(epochDay, 0), time: instantOf(time) });
    }
  }
  return rows;
}

/** @param {{ degrees?: number, minutes?: number }} havdalah */
function readHavdalah(havdalah) {
  const { degrees, minutes } = readKeys('havdalah', havdalah, ['degrees', 'minutes']);
  if ((degrees === undefined) === (minutes === undefined)) {
    throw new TypeError('havdalah must be either { degrees } or { minutes }');
  }
  // Above 1 degree the sun has not yet set.
  return degrees === undefined
    ? { degrees: 0, minutes: numberWithin('havdalah.minutes', minutes, 0, 180) }
    : { degrees: numberWithin('havdalah.degrees', degrees, 1, 30), minutes: 0 };
}
