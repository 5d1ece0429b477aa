import { holidayRows, omerCount } from '../../../wasm/observances.js';
import { toHebrew } from '../dates/convert.js';
import { hebrewOfDay } from '../dates/hebrew-date.js';
import { readYear } from '../dates/hebrew-fields.js';
import { monthNameIndex } from '../dates/month-names.js';
import { LOCALES } from '../text/locales/index.js';
import { CATEGORIES, HOLIDAY_IDS } from './ids.js';
import { NAMES } from './names/index.js';
import { readObservanceOptions } from './options.js';

/** @import { HebrewDate } from '../dates/hebrew-date.js' */
/** @import { DateLike } from '../dates/date-like.js' */
/** @import { Locale } from '../text/locales/index.js' */
/** @import { ObservanceOptions } from './options.js' */

/**
 * One day of an observance.
 *
 * @typedef {object} Holiday
 * @property {(typeof HOLIDAY_IDS)[number]} id
 * @property {string} name For people. Programs should use the `id`.
 * @property {HebrewDate} date The day on which it is kept.
 * @property {(typeof CATEGORIES)[number]} category
 * @property {number} day Within the observance, from 1.
 * @property {boolean} workForbidden On Yom Tov and Yom Kippur.
 */

/**
 * The observances of a Hebrew year, in date order.
 *
 * @param {number} year
 * @param {ObservanceOptions} [options]
 * @returns {Holiday[]}
 */
export function holidays(year, options) {
  const { land, locale } = readObservanceOptions(options);
  return holidayRows(readYear(year), land).map((row) => toHoliday(row, year, locale));
}

/**
 * The observances of one day.
 *
 * @param {DateLike} date
 * @param {ObservanceOptions} [options]
 * @returns {Holiday[]}
 */
export function holidaysOn(date, options) {
  const { land, locale } = readObservanceOptions(options);
  const { year, epochDay } = toHebrew(date);
  return holidayRows(year, land)
    .filter((row) => row.epochDay === epochDay)
    .map((row) => toHoliday(row, year, locale));
}

/**
 * The day of the Omer, which is counted on the evening before; or `null`.
 *
 * @param {DateLike} date
 * @returns {number | null}
 */
export function omer(date) {
  // The count is the same in every land and locale, but one object may serve for all observances.
  if (typeof arguments[1] === 'object') readObservanceOptions(arguments[1]);
  return omerCount(toHebrew(date).epochDay) || null;
}

/**
 * @param {ReturnType<typeof holidayRows>[number]} row
 * @param {number} year
 * @param {Locale} locale
 * @returns {Holiday}
 */
function toHoliday({ epochDay, id, category, number, newMonth }, year, locale) {
  const name = NAMES[locale].holidays[id];
  return {
    id: HOLIDAY_IDS[id],
    name: newMonth ? `${name} ${LOCALES[locale].months[monthNameIndex(year, newMonth)]}` : name,
    date: hebrewOfDay(epochDay),
    category: CATEGORIES[category],
    day: number,
    workForbidden: CATEGORIES[category] === 'festival',
  };
}
