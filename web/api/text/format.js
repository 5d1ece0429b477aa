import { flag } from '../arguments.js';
import { readOptions } from '../options.js';
import { toHebrew } from '../dates/convert.js';
import { ADAR, monthNameIndex } from '../dates/month-names.js';
import { LOCALES } from './locales/index.js';
import { toHebrewNumeral } from './numerals.js';
import { readLocale } from './read-locale.js';

/** @import { DateLike } from '../dates/date-like.js' */
/** @import { Locale } from './locales/index.js' */

/**
 * @typedef {object} FormatOptions
 * @property {Locale} [locale]
 * @property {boolean} [vowels] Vowel points, in Hebrew.
 * @property {boolean} [weekday]
 */

/**
 * The Hebrew date in words, which `parseDate` reads back.
 *
 * @param {DateLike} date
 * @param {FormatOptions} [options]
 */
export function formatHebrew(date, options) {
  const { locale, vowels, weekday } = readOptions(options);
  const table = LOCALES[readLocale(locale)];
  const names = (flag('vowels', vowels) && table.pointed) || table;

  const hebrew = toHebrew(date);
  const month = monthNameIndex(hebrew.year, hebrew.month);
  const day = table.letters ? toHebrewNumeral(hebrew.day) : hebrew.day;
  const afterAdar = month === ADAR - 1;
  let year = table.letters ? yearInLetters(hebrew.year, afterAdar) : hebrew.year;
  // "Adar 2" is a month.
  if (afterAdar && hebrew.year <= 2) year = `000${year}`;
  const text = `${day} ${names.monthPrefix ?? ''}${names.months[month]} ${year}`;
  return flag('weekday', weekday) ? `${names.weekdays[hebrew.dayOfWeek - 1]}, ${text}` : text;
}

/**
 * Letters without thousands mean the 5000s, so years that have none, or nothing else, take digits.
 *
 * @param {number} year
 * @param {boolean} afterAdar where a leading א׳ or ב׳ would seem to say which Adar
 */
function yearInLetters(year, afterAdar) {
  if (year < (afterAdar ? 3000 : 1000) || year > 9999 || year % 1000 === 0) return year;
  const shortened = year > (afterAdar ? 5002 : 5000) && year < 6000;
  return toHebrewNumeral(shortened ? year - 5000 : year);
}
