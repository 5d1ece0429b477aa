// Splits text into words and numbers, and finds the lexicon's phrases among them.
import { LuachError, show } from '../errors.js';
import { clean } from './clean.js';
import { keyOf, lexicon, nearestMonth } from './lexicon.js';

/** @import { Kind } from './lexicon.js' */
/** @typedef {{ text: string, key: string }} Word */

/** A time of day that ends the text. It is dropped: the written day counts. */
const TIME =
  /(?:(?<=\d)T(?:[01]\d|2[0-3])(?::?[0-5]\d){0,2}|(?<=[ T])(?:[01]?\d|2[0-3])(?::[0-5]\d){1,2})(?:[.,]\d{1,9})? ?(?:[ap]\.?m\.?)? ?(?:Z|UTC|[A-Z]{1,3}T)? ?(?:[+-]\d\d?(?::?\d\d)?)?(?: ?[[(][\w /+-]{1,40}[\])])?$/i;

/** A sign counts only where it cannot be a separator. Any stray symbol is a word, to be refused. */
const WORD = /(?<![^ /.])[+-]\d+|\d+|['"]*\p{L}[\p{L}'"]*|[^ ,./'"()-]/gu;

const LONGEST_PHRASE = 3;

/**
 * @param {string} text
 * @returns {Word[]}
 */
export function wordsOf(text) {
  // Lone quotes go first, or a long run of them would be scanned again from each one.
  const cleaned = clean(text).replace(/['"]{3,}/g, '"');
  const untimed = /:|\dT\d/i.test(cleaned) ? cleaned.replace(TIME, '') : cleaned;
  return (untimed.match(WORD) ?? []).map((word) => ({
    text: word,
    key: isDigits(word) ? word : keyOf(word),
  }));
}

/** @param {string} text */
export const isDigits = (text) => /^\d+$/.test(text);

/**
 * The longest phrase of a kind that starts at an index.
 *
 * @param {Kind} kind
 * @param {Word[]} words
 * @param {number} index
 * @returns {{ value: number, length: number } | undefined}
 */
export function phraseAt(kind, words, index) {
  if (index >= words.length || isDigits(words[index].text)) return undefined;
  const spellings = lexicon()[kind];
  const longest = lexicon().firstOfSeveral.has(words[index].key) ? LONGEST_PHRASE : 1;
  let found;
  let key = '';
  for (let length = 1; length <= longest && index + length <= words.length; length++) {
    key += (key && ' ') + words[index + length - 1].key;
    const value = spellings.get(key);
    if (value) found = { value, length };
  }
  return found;
}

/** @param {Word} word */
export function unreadableWord({ text, key }) {
  const month = nearestMonth(key);
  const advice = month ? `. Did you mean ${month}?` : ' as part of a date';
  return new LuachError('UNREADABLE', `Cannot read ${show(text)}${advice}`);
}
