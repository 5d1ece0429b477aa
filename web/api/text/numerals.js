// Numbers written in Hebrew letters.
import { refusal, show, wrongType } from '../errors.js';
import { clean, readText } from './clean.js';
import { isGeresh, LETTERS, valueOf } from './letters.js';

const UNITS = ['', 'א', 'ב', 'ג', 'ד', 'ה', 'ו', 'ז', 'ח', 'ט'];
const TENS = ['', 'י', 'כ', 'ל', 'מ', 'נ', 'ס', 'ע', 'פ', 'צ'];
const HUNDREDS = ['', 'ק', 'ר', 'ש', 'ת', 'תק', 'תר', 'תש', 'תת', 'תתק'];

/** Reorderings of numbers that would spell an ill-omened word, as תשד״מ for 744. */
const REORDERED = /^(?:ת?(?:שד[מם]|רח[צץ]|ער[בה]?|עדר|דש)|עתר)$/;
/** Reorderings that spell a good word, as ח״י for 18. Only its mark tells one from that word. */
const AUSPICIOUS = /^(?:(?:ת[קרש]?)?(?:חי|טוב|ז[כך])|שית|עזרת|עטרת|פרת|כתר)$/;

/** After a month, ה׳ ל׳ מ׳ נ׳ ס״ט ע״ה פ׳ פ״ט ר׳ ר״ה ר״ח ש׳ ת״ב are likelier to be words than years. */
export const WORDLIKE_YEARS = [5, 30, 40, 50, 69, 75, 80, 89, 200, 205, 208, 300, 402];

/**
 * Such as "ט״ו" for 15 and "ה׳תשפ״ז" for 5787.
 *
 * @param {number} number 1 to 9999
 */
export function toHebrewNumeral(number) {
  if (typeof number !== 'number') throw wrongType('number', 'a number', number);
  if (!Number.isInteger(number) || number < 1 || number > 9999) {
    const message = `Hebrew numerals are whole, 1 to 9999, not ${number}`;
    const details = { name: 'number', value: number, low: 1, high: 9999 };
    throw refusal('OUT_OF_RANGE', 'outside-limits', message, details);
  }
  if (number < 1000) return markedLetters(number);
  const thousands = Math.floor(number / 1000);
  const rest = number % 1000;
  // A bare ה׳ is 5, so round thousands need the word.
  if (!rest) return ['אלף', 'אלפיים'][thousands - 1] ?? `${UNITS[thousands]}׳ אלפים`;
  return `${UNITS[thousands]}׳${markedLetters(rest)}`;
}

/** @param {number} number 1 to 999 */
function markedLetters(number) {
  const hundreds = HUNDREDS[Math.floor(number / 100)];
  const rest = number % 100;
  // 10 + 5 and 10 + 6 would spell a name of God.
  if (rest === 15 || rest === 16) return marked(`${hundreds}ט`, UNITS[rest - 9]);
  const tens = TENS[Math.floor(rest / 10)];
  if (rest % 10) return marked(hundreds + tens, UNITS[rest % 10]);
  return rest ? marked(hundreds, tens) : marked(hundreds.slice(0, -1), hundreds.slice(-1));
}

/** @type {(leading: string, last: string) => string} */
const marked = (leading, last) => (leading ? leading + '״' + last : last + '׳');

/**
 * Reads a numeral with any quote marks or none.
 *
 * @param {string} text
 * @returns {number} 1 to 9999
 */
export function fromHebrewNumeral(text) {
  const cleaned = clean(readText(text));
  const inLetters = /^[א-ת'" ]+$/.test(cleaned);
  const number = inLetters && readWords(cleaned);
  if (number) return number;
  const why = inLetters ? 'its letters are out of order' : 'try ט״ו or תשפ״ז';
  const message = `${show(text)} is not a Hebrew numeral: ${why}`;
  throw refusal('UNREADABLE', 'not-numeral', message, { text });
}

/** The thousands may be words of their own. @param {string} cleaned */
function readWords(cleaned) {
  const text = cleaned.replace(/^אלפיי[םמ]/, 'ב אלפים').replace(/^אל[ףפ](?!י)/, 'א אלפים');
  const parts = /^([א-ט])(?:'? אלפי[םמ](?: |$)|' | (?=[ק-ת]))([^ ]*)$/.exec(text);
  if (!parts) return text.includes(' ') ? 0 : readNumeral(text, 0, text.length);
  const rest = belowThousand(parts[2], 0, parts[2].length);
  return parts[2] && !rest ? 0 : 1000 * (LETTERS.indexOf(parts[1]) + 1) + rest;
}

/**
 * The value of one word of letters and marks, or 0 for what is no numeral.
 *
 * @param {string} text
 * @param {number} start
 * @param {number} end
 */
export function readNumeral(text, start, end) {
  const first = valueOf(text.charCodeAt(start));
  if (!first || first > 9 || end - start < 2) return belowThousand(text, start, end);
  const geresh = isGeresh(text.charCodeAt(start + 1));
  const from = start + (geresh ? 2 : 1);
  // Unmarked, the thousands show only by standing before the hundreds. ב would be the word "in".
  const beforeHundreds =
    first > 2 && first < 7 && from < end && valueOf(text.charCodeAt(from)) > 99;
  if (!beforeHundreds && !(geresh && end - from > 1)) return belowThousand(text, start, end);
  const rest = belowThousand(text, from, end);
  return rest && 1000 * first + rest;
}

/**
 * @param {string} text
 * @param {number} start
 * @param {number} end
 */
function belowThousand(text, start, end) {
  let sum = 0;
  let largest = 400; // that the next letter can be
  let inOrder = true;
  for (let at = start; at < end; at++) {
    const value = valueOf(text.charCodeAt(at));
    if (!value) continue;
    if (value > largest && !(sum % 100 === 9 && (value === 6 || value === 7))) inOrder = false;
    if (value < 400) largest = value > 99 ? 90 : value > 9 ? 9 : 0;
    sum += value;
  }
  return sum < 1000 && (inOrder || isCustomary(text.slice(start, end))) ? sum : 0;
}

/** @param {string} word */
function isCustomary(word) {
  const letters = word.replace(/[^א-ת]/g, '');
  return REORDERED.test(letters) || (/[א-ת][^א-ת][א-ת]/.test(word) && AUSPICIOUS.test(letters));
}
