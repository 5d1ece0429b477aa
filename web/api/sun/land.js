import { flag } from '../arguments.js';

const ISRAEL_ZONES = ['Asia/Jerusalem', 'Asia/Tel_Aviv', 'Israel'];

/**
 * Without `israel`, a `place` among the options decides, so that one settings object gets the same
 * days from every function.
 *
 * @param {{ israel?: boolean, place?: import('./place.js').Place }} options
 * @returns {number} the core's number for the land: 1 for Israel
 */
export const readLand = ({ israel, place }) =>
  israel === undefined && place ? +ISRAEL_ZONES.includes(place.timeZone) : flag('israel', israel);
