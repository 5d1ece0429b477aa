import { toHebrewNumeral } from '../text/numerals.js';
import { WORKS } from './names/works.js';

/** @import { Locale } from '../text/locales/index.js' */

/**
 * Joining strings is most of a citation's cost, so each mark is joined to a number, 176 at most, once.
 *
 * @typedef {{ text: string, withDigits: string[] }} Mark
 */
/** @type {Mark} */
const SPACE = { text: ' ', withDigits: [] };
/** @type {Mark} */
const COLON = { text: ':', withDigits: [] };
/** @type {Mark} */
const DASH = { text: '–', withDigits: [] };

/**
 * Such as "Genesis 47:28–48:9", "I Kings 2:1–12", "Psalms 1–9" or "Arachin 34".
 *
 * @param {number} work
 * @param {readonly number[]} from
 * @param {readonly number[]} to
 * @param {Locale} locale
 */
export function cite(work, from, to, locale) {
  let text = WORKS[locale][work] + marked(SPACE, from[0], locale);
  if (from.length > 1) text += marked(COLON, from[1], locale);
  if (to[0] !== from[0]) {
    text += marked(DASH, to[0], locale);
    if (to.length > 1) text += marked(COLON, to[1], locale);
  } else if (to.length > 1 && to[1] !== from[1]) text += marked(DASH, to[1], locale);
  return text;
}

/**
 * A numeral after its mark.
 *
 * @param {Mark} mark
 * @param {number} number
 * @param {Locale} locale
 */
const marked = (mark, number, locale) =>
  locale === 'he'
    ? mark.text + toHebrewNumeral(number)
    : (mark.withDigits[number] ??= mark.text + number);
