// The spellings of each locale. To add a language, add its table here and its names to
// observances/names/.
import { ashkenazi } from './ashkenazi.js';
import { en } from './en.js';
import { he } from './he.js';

/**
 * Months are in the order Tishrei to Elul, Adar I, Adar II; weekdays start on Monday.
 *
 * @typedef {object} Names
 * @property {readonly string[]} months
 * @property {string} [monthPrefix] joined to the month in a date
 * @property {readonly string[]} weekdays
 */

/**
 * What parseDate reads besides the names. Each string lists spellings, with commas between them.
 * Case, accents, vowel points, apostrophes and final letters never matter; nor do doubled Latin
 * consonants, ch or kh for h, and w for v.
 *
 * @typedef {object} Spellings
 * @property {readonly string[]} [months]
 * @property {readonly string[]} [whichAdar] after "Adar": the first, the second
 * @property {readonly string[]} [civilMonths]
 * @property {readonly string[]} [weekdays]
 * @property {readonly string[]} [ordinals] from "first"
 * @property {readonly string[]} [eras] anno mundi, the common era, before it
 * @property {string} [prefixes] joined to a month or a weekday
 * @property {string} [fillers] words that add nothing to the date
 */

/** @typedef {Names & { letters?: boolean, pointed?: Names, reads: Spellings }} LocaleTable */

/** The first is the default. */
export const LOCALES = { en, ashkenazi, he };

/** @typedef {'en' | 'ashkenazi' | 'he'} Locale */
