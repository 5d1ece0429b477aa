import { readingRowFor, readingRows } from '../../../wasm/observances.js';
import { toHebrew } from '../dates/convert.js';
import { hebrewOfDay } from '../dates/hebrew-date.js';
import { readYear } from '../dates/hebrew-fields.js';
import { outOfRange } from '../errors.js';
import { NAMES } from './names/index.js';
import { readObservanceOptions } from './options.js';

/** @import { HebrewDate } from '../dates/hebrew-date.js' */
/** @import { DateLike } from '../dates/date-like.js' */
/** @import { NameTable } from './names/index.js' */
/** @import { ObservanceOptions } from './options.js' */

/**
 * @typedef {object} Parsha
 * @property {HebrewDate} date The Shabbat.
 * @property {number[]} portions One or two, from 1 for Bereshit; none on a festival.
 * @property {string} name Of the portions, or else of the festival.
 */

/**
 * The reading of the Shabbat on or after a date.
 *
 * @param {DateLike} date
 * @param {ObservanceOptions} [options]
 * @returns {Parsha}
 */
export function parsha(date, options) {
  const { land, locale } = readObservanceOptions(options);
  const hebrew = toHebrew(date);
  const row = readingRowFor(hebrew.epochDay, land);
  if (!row) throw outOfRange(`The Shabbat after ${hebrew}`, { date: `${hebrew}` });
  return toParsha(row, NAMES[locale]);
}

/**
 * The reading of each Shabbat in a Hebrew year.
 *
 * @param {number} year
 * @param {ObservanceOptions} [options]
 * @returns {Parsha[]}
 */
export function parshiyot(year, options) {
  const { land, locale } = readObservanceOptions(options);
  return readingRows(readYear(year), land).map((row) => toParsha(row, NAMES[locale]));
}

/**
 * @param {ReturnType<typeof readingRows>[number]} row
 * @param {NameTable} names
 * @returns {Parsha}
 */
function toParsha({ epochDay, portion, portions, festival }, names) {
  const date = hebrewOfDay(epochDay);
  if (!portions) return { date, portions: [], name: names.holidays[festival] };
  const name = names.portions[portion - 1];
  return portions === 1
    ? { date, portions: [portion], name }
    : {
        date,
        portions: [portion, portion + 1],
        name: name + names.hyphen + names.portions[portion],
      };
}
