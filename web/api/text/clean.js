// Takes out of typed text the differences that mean nothing.
import { LuachError, wrongType } from '../errors.js';

const LONGEST_TEXT = 1000;
const NOT_FINAL = /** @type {Record<string, string>} */ ({
  ך: 'כ',
  ם: 'מ',
  ן: 'נ',
  ף: 'פ',
  ץ: 'צ',
});

/**
 * Leaves plain spaces, hyphens and keyboard quotes, and no accents, points or direction marks.
 *
 * @param {unknown} text
 */
export function clean(text) {
  if (typeof text !== 'string') throw wrongType('text', 'a string', text);
  if (text.length > LONGEST_TEXT) {
    throw new LuachError(
      'OUT_OF_RANGE',
      `The text has ${text.length} characters, and the limit is ${LONGEST_TEXT}`,
    );
  }
  // Most text needs no Unicode tables, which are slow.
  const typed = text.replaceAll('׳', "'").replaceAll('״', '"');
  const plain = /[^ -_a-zא-ת]/.test(typed) ? toKeyboard(typed) : typed;
  return plain.replace(/''/g, '"').replace(/\s+/g, ' ').trim();
}

/** @param {string} text */
const toKeyboard = (text) =>
  text
    .replace(/[‘’‛′`´ʹʻʼʾʿ]/g, "'")
    .replace(/[“”„‟″ʺ]/g, '"')
    // Footnote marks and fractions would decompose into digits, and join the number before them.
    .replace(/\P{No}+/gu, (run) => run.normalize('NFKD'))
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replace(/[\p{Pd}−]/gu, '-');

/** @param {string} word */
export const withoutFinals = (word) => word.replace(/[ךםןףץ]/g, (letter) => NOT_FINAL[letter]);
