import { toHebrewNumeral } from '../text/numerals.js';
import { WORKS } from './names/works.js';

/** @import { Locale } from '../text/locales/index.js' */

/**
 * Such as "Genesis 47:28–48:9", "I Kings 2:1–12", "Psalms 1–9" or "Arachin 34".
 *
 * @param {number} work
 * @param {readonly number[]} from
 * @param {readonly number[]} to
 * @param {Locale} locale
 */
export function cite(work, from, to, locale) {
  const numeral = locale === 'he' ? toHebrewNumeral : String;
  let text = `${WORKS[locale][work]} ${numeral(from[0])}`;
  if (from.length > 1) text += `:${numeral(from[1])}`;
  if (to[0] === from[0]) return to[1] === from[1] ? text : `${text}–${numeral(to[1])}`;
  text += `–${numeral(to[0])}`;
  return to.length > 1 ? `${text}:${numeral(to[1])}` : text;
}
