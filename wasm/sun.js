// The sun module. Arguments must be in range. Days are epoch days of the place's mean solar time;
// times are seconds from 1970, or NaN where the sun gives none.
import base64 from './generated/sun.js';
import { load } from './load.js';

/** @typedef {{ latitude: number, longitude: number, elevation: number }} Position */
/** @typedef {{ minutesBefore: number, degrees: number, minutes: number }} Custom */

const core = load(base64);

/** @type {(solarDay: number, longitude: number) => number} */
export const meanNoon = core.meanNoon;

/**
 * @param {number} solarDay
 * @param {Position} position
 * @returns {Float64Array} the fields of luach_day_times, until the next call
 */
export const dayTimes = (solarDay, { latitude, longitude, elevation }) =>
  new Float64Array(core.memory.buffer, core.zmanim(solarDay, latitude, longitude, elevation), 13);

/**
 * @param {number} time
 * @param {Position} position
 */
export function solarDayAt(time, { latitude, longitude, elevation }) {
  const halves = core.halfDayAt(time, latitude, longitude, elevation);
  return { solarDay: halves >> 1, evening: halves & 1 };
}

/**
 * @param {number} solarDay
 * @param {number} timing
 * @param {Position} position
 * @param {Custom} custom
 * @returns {number}
 */
export const eventTime = (
  solarDay,
  timing,
  { latitude, longitude, elevation },
  { minutesBefore, degrees, minutes },
) =>
  core.eventTime(solarDay, timing, latitude, longitude, elevation, minutesBefore, degrees, minutes);
