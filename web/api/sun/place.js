// Checks a place, and matches its civil days with the sun's.
import { meanNoon } from '../../../wasm/sun.js';
import { civilOfDay } from '../dates/civil-date.js';
import { toHebrew } from '../dates/convert.js';
import { epochDayAt, weekdayFormatIn } from '../dates/time-zone.js';
import { LuachError, wrongType } from '../errors.js';

/** @import { DateLike } from '../dates/date-like.js' */

/**
 * @typedef {object} Place
 * @property {number} latitude Degrees north.
 * @property {number} longitude Degrees east.
 * @property {string} timeZone Such as "America/New_York".
 * @property {number} [elevation] Metres. When given, it makes sunrise earlier and sunset later.
 */

const FIRST_YEAR = 1800;
const LAST_YEAR = 2200;

/**
 * @param {string} name
 * @param {unknown} value
 * @param {number} low
 * @param {number} high
 */
export function numberWithin(name, value, low, high) {
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  if (value >= low && value <= high) return value;
  throw new LuachError('OUT_OF_RANGE', `${name} must be from ${low} to ${high}, not ${value}`);
}

/**
 * @param {Place} place
 * @returns {Required<Place>}
 */
export function readPlace(place) {
  if (!place || typeof place !== 'object') {
    throw wrongType('place', 'an object with latitude, longitude and timeZone', place);
  }
  const { latitude, longitude, timeZone, elevation = 0 } = place;
  weekdayFormatIn(timeZone);
  return {
    latitude: numberWithin('latitude', latitude, -90, 90),
    longitude: numberWithin('longitude', longitude, -180, 180),
    elevation: numberWithin('elevation', elevation, -500, 9000),
    timeZone,
  };
}

/**
 * The epoch day of a date at a place, within the years for which the sun's model was measured.
 *
 * @param {DateLike} date
 * @param {Place} place
 */
export function readDayAt(date, { timeZone }) {
  const { epochDay } = toHebrew(date, { timeZone });
  numberWithin(
    "For the sun's times, the civil year",
    civilOfDay(epochDay, 0).year,
    FIRST_YEAR,
    LAST_YEAR,
  );
  return epochDay;
}

/**
 * The civil day that holds a solar day's noon. They differ where a zone lies across the date line.
 *
 * @param {number} solarDay
 * @param {Place} place
 */
export const civilDayOf = (solarDay, { longitude, timeZone }) =>
  epochDayAt(new Date(meanNoon(solarDay, longitude) * 1000), timeZone);

/**
 * @param {number} epochDay
 * @param {Place} place
 * @returns {number | undefined} none for a day that the zone skipped
 */
export const solarDayOf = (epochDay, place) =>
  [epochDay, epochDay - 1, epochDay + 1].find((day) => civilDayOf(day, place) === epochDay);

/** @param {number} seconds */
export const instantOf = (seconds) =>
  Number.isNaN(seconds) ? null : new Date(Math.floor(seconds * 1000));
