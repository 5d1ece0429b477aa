import { readOptions } from '../options.js';
import { readCalendar } from './civil-fields.js';
import { weekdayFormatIn } from './time-zone.js';

/**
 * @typedef {object} CivilOptions
 * @property {import('./civil-fields.js').CivilCalendar} [calendar] How to read a string or a plain object.
 * @property {string} [timeZone] Where to read an instant. By default, the machine's zone.
 */

/**
 * A bad option is refused even where the date at hand has no use for it.
 *
 * @param {CivilOptions & { afterSunset?: boolean, place?: { timeZone: string } }} [options]
 */
export function readCivilOptions(options) {
  const { afterSunset, calendar, place, timeZone = place?.timeZone } = readOptions(options);
  readCalendar(calendar);
  if (timeZone !== undefined) weekdayFormatIn(timeZone);
  return { afterSunset, calendar, timeZone };
}
