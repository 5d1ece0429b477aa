import { flag } from '../arguments.js';
import { wrongType } from '../errors.js';

/** @import { Place } from './place.js' */

/** The box round Israel takes in a little of each of these. */
const NEIGHBOURS = /amman|beirut|cairo|damascus|egypt/i;

/**
 * By position, since a device's zone may be that of another land.
 *
 * @param {Place} place
 * @returns {number} the core's number for the land: 1 for Israel
 */
export function landAt(place) {
  const { latitude, longitude, timeZone } = Object(place);
  if (typeof latitude !== 'number' || typeof longitude !== 'number') {
    throw wrongType('place', 'an object with latitude, longitude and timeZone', place);
  }
  const inBox = latitude > 29.45 && latitude < 33.35 && longitude > 34.2 && longitude < 35.9;
  return +(inBox && !NEIGHBOURS.test(timeZone));
}

/**
 * Without `israel`, a `place` among the options decides, so that one settings object gets the same
 * days from every function.
 *
 * @param {{ israel?: boolean, place?: Place | null }} options
 * @returns {number} as for landAt
 */
export const readLand = ({ israel, place }) =>
  israel === undefined && place ? landAt(place) : flag('israel', israel);
