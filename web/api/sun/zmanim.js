import { dayTimes, solarDayAt } from '../../../wasm/sun.js';
import { refuseOptions } from '../arguments.js';
import { civilOfDay } from '../dates/civil-date.js';
import { hebrewOfDay } from '../dates/hebrew-date.js';
import { LuachError, tagOf, wrongType } from '../errors.js';
import { civilDayOf, instantOf, readDayAt, readPlace, solarDayOf } from './place.js';

/** @import { HebrewDate } from '../dates/hebrew-date.js' */
/** @import { DateLike } from '../dates/date-like.js' */
/** @import { Place } from './place.js' */

/** In the order of luach_day_times. */
// prettier-ignore
const ZMANIM = /** @type {const} */ ([
  'dawn', 'misheyakir', 'sunrise', 'shemaMGA', 'shemaGRA', 'tefillahMGA', 'tefillahGRA', 'midday',
  'minchaGedolah', 'minchaKetanah', 'plagHaMincha', 'sunset', 'nightfall',
]);

/** @typedef {Record<(typeof ZMANIM)[number], Date | null>} Zmanim */

/**
 * The times of a civil day at a place; `null` where the sun does not get there.
 *
 * @param {DateLike} date A `Date` is read in the place's time zone.
 * @param {Place} place
 * @returns {Zmanim}
 */
export function zmanim(date, place) {
  refuseOptions(arguments[2]);
  const where = readPlace(place);
  const epochDay = readDayAt(date, where);
  const solarDay = solarDayOf(epochDay, where);
  if (solarDay === undefined) {
    throw new LuachError(
      'NO_SUCH_DATE',
      `The clocks of ${where.timeZone} skipped this place's noon on ${civilOfDay(epochDay, 0)}`,
    );
  }
  const times = dayTimes(solarDay, where);
  return /** @type {Zmanim} */ (
    Object.fromEntries(ZMANIM.map((name, index) => [name, instantOf(times[index])]))
  );
}

/**
 * The Hebrew date at an instant. It turns at sunset; where the sun does not set, at solar midnight;
 * and where it does not rise, at solar noon.
 *
 * @param {Date} instant
 * @param {Place} place
 * @returns {HebrewDate}
 */
export function hebrewDateAt(instant, place) {
  refuseOptions(arguments[2]);
  if (tagOf(instant) !== 'Date') throw wrongType('instant', 'a Date', instant);
  const where = readPlace(place);
  readDayAt(instant, where);
  const { solarDay, evening } = solarDayAt(instant.getTime() / 1000, where);
  return hebrewOfDay(civilDayOf(solarDay, where) + evening);
}
