// Splits text into numbers and the lexicon's phrases, and leaves out what adds nothing.
import { clean } from './clean.js';
import { isGeresh, isHebrew, isMark } from './letters.js';
import { alphabetOf, HEBREW, markOf, NO_ALPHABET, phraseAt, TRAILING, wordEnd } from './lexicon.js';
import { readNumeral } from './numerals.js';

/** @import { Spellings } from './spellings/index.js' */

/**
 * @typedef {object} Token
 * @property {keyof Spellings | 'digits'} kind 'letters' is any Hebrew numeral
 * @property {any} value
 * @property {string} text
 * @property {boolean} hebrew whether it is in Hebrew letters
 * @property {number} mark
 * @property {number} numeral what its letters add up to, if they are in order
 * @property {string} prefix
 * @property {string} cue what the word before it says that it is
 */

/** Most text has none of these, and is read as it stands. */
const IRREGULAR = /[^ -9A-Za-zא-ת׳״]|['׳]{2}|\d[Tt ][\dD][\dA]/;

/** A time of day that ends the text. It is dropped: the written day counts. */
const TIME =
  /(?:(?<=\d)T(?:[01]\d|2[0-3])(?::?[0-5]\d){0,2}|(?:(?<=[\dM.]) a |(?<=[ T]))(?:[01]?\d|2[0-3])(?::[0-5]\d){1,2})(?:[.,]\d{1,9})? ?(?:[ap]\.? ?m\.?)? ?(?:Z|UTC|[A-Z]{1,3}T)? ?(?:[+-]\d\d?(?::?\d\d)?)?(?: ?[[(][\w /+-]{1,40}[\])])?$/i;

/** @param {string} text */
export function tokensOf(text) {
  if (!IRREGULAR.test(text)) return scan(text, []);
  const cleaned = clean(text).replace(/^\d DATE /, '');
  return scan(/:|\dT\d/i.test(cleaned) ? cleaned.replace(TIME, '') : cleaned, []);
}

/**
 * @param {string} text
 * @param {Token[]} tokens added to
 */
function scan(text, tokens) {
  let cue = '';
  let inPortion = 0;
  for (let at = 0; at < text.length;) {
    const token = text.charCodeAt(at) === 32 ? undefined : tokenAt(text, at, tokens, cue);
    at += token ? token.text.length : 1;
    if (!token) continue;
    const { kind } = token;
    if (inPortion && mayNamePortion(token, inPortion++)) continue;
    inPortion = +(kind === 'portion');

    if (kind === 'cue') cue = token.value;
    else if (kind === 'closer' && !/\d/.test(text.slice(at))) break;
    else if (kind !== 'filler' && kind !== 'opener' && !inPortion) {
      token.cue = cue;
      cue = '';
      if (kind === 'standsFor') tokens.push(...withCue(scan(token.value, []), token));
      else tokens.push(token);
    }
  }
  return tokens;
}

/**
 * @param {Token[]} phrase
 * @param {Token} short what stands for it
 */
function withCue(phrase, { cue, prefix }) {
  Object.assign(phrase[0], { cue, prefix });
  return phrase;
}

/**
 * A few portions have names that are also numbers, such as נח and שמיני.
 *
 * @param {Token} token
 * @param {number} place in the name, from 1
 */
const mayNamePortion = ({ kind, mark }, place) =>
  kind === 'unknown'
    ? place < 5
    : place === 1 && !mark && (kind === 'letters' || kind === 'ordinal');

/** @type {(kind: Token['kind'], value: any, text: string) => Token} */
const newToken = (kind, value, text) => ({
  kind,
  value,
  text,
  hebrew: false,
  mark: 0,
  numeral: 0,
  prefix: '',
  cue: '',
});

/** @param {number} code */
const isDigit = (code) => code >= 48 && code <= 57;

/**
 * @param {string} text
 * @param {number} start
 * @param {Token[]} before
 * @param {string} cue
 * @returns {Token | undefined} none for a separator
 */
function tokenAt(text, start, before, cue) {
  const code = text.charCodeAt(start);
  const alphabet = alphabetOf(code);
  if (alphabet === HEBREW) return hebrewAt(text, start, before, cue);
  if (alphabet !== NO_ALPHABET) {
    const phrase = phraseAt(text, start, alphabet, !before.length);
    if (phrase) return tokenOf(phrase, text, start);
    return newToken('unknown', 0, text.slice(start, wordEnd(text, start, alphabet)));
  }

  const character = text[start];
  const beforeDigit = isDigit(text.charCodeAt(start + 1));
  // A sign counts only where it cannot be a separator.
  const signed = beforeDigit && '+-'.includes(character) && ' /.'.includes(text[start - 1] ?? '');
  if (isDigit(code) || signed) {
    let end = start + 1;
    while (isDigit(text.charCodeAt(end))) end++;
    const digits = text.slice(start, end);
    const isStray = signed && (before.length || digits.length < 5);
    return newToken(isStray ? 'unknown' : 'digits', +digits, digits);
  }
  if (',./()-_[];|=@#'.includes(character) || isMark(code)) return undefined;
  if (character === ':' && !beforeDigit) return undefined;
  return newToken('unknown', 0, /^(?:\p{L}+|.)/su.exec(text.slice(start))?.[0] ?? character);
}

/**
 * @param {import('./lexicon.js').Phrase} phrase
 * @param {string} text
 * @param {number} start
 */
function tokenOf({ meaning: { kind, value }, end, prefix }, text, start) {
  const token = newToken(
    kind === 'openingWeekday' ? 'weekday' : kind,
    value,
    text.slice(start, end),
  );
  token.prefix = prefix;
  return token;
}

/**
 * A Hebrew word may be a numeral, a phrase of the lexicon, or both.
 *
 * @param {string} text
 * @param {number} start
 * @param {Token[]} before
 * @param {string} cue
 */
function hebrewAt(text, start, before, cue) {
  const end = wordEnd(text, start, HEBREW);
  const mark = markOf(text, start, end, HEBREW);
  const whole = readNumeral(text, start, end);
  const afterPrefix = mark && (!whole || mark === TRAILING) ? prefixedDay(text, start, end) : 0;
  const numeral = afterPrefix || whole;
  const hasThousands = whole > 1000 && isGeresh(text.charCodeAt(start + 1));
  const phrase = hasThousands ? undefined : phraseAt(text, start, HEBREW, !before.length);

  let token;
  const both = phrase?.end === end && numeral;
  if (phrase && !(both && (phrase.loose || expectsNumeral(phrase, text, before, cue)))) {
    token = tokenOf(phrase, text, start);
  } else {
    token = newToken(numeral ? 'letters' : 'unknown', numeral, text.slice(start, end));
    if (afterPrefix) token.prefix = text[start];
    else if (end === start + 1 && isHyphenedPrefix(text, start, before, cue)) {
      token.kind = 'בלה'.includes(token.text) ? 'filler' : 'unknown';
    }
  }
  token.hebrew = true;
  token.mark = mark;
  if (both || !phrase) token.numeral = numeral;
  return token;
}

/**
 * The day in בה׳ or לי״ד. It needs its mark, or many words would be days.
 *
 * @param {string} text
 * @param {number} start
 * @param {number} end
 */
function prefixedDay(text, start, end) {
  if (!'בלה'.includes(text[start]) || !isHebrew(text.charCodeAt(start + 1))) return 0;
  const day = readNumeral(text, start + 1, end);
  return day < 50 ? day : 0;
}

/**
 * Whether the words around a word such as ע״ה or לח׳ say that it is a number.
 *
 * @param {import('./lexicon.js').Phrase} phrase
 * @param {string} text
 * @param {Token[]} before
 * @param {string} cue
 */
function expectsNumeral({ meaning, end }, text, before, cue) {
  if (meaning.kind === 'number') return false;
  if (cue === 'year') return true;
  if (meaning.kind === 'cue' && before.at(-1)?.kind === 'opens') return true;
  if (meaning.kind === 'filler' && cue === 'day') return true;
  return phraseAt(text, end + 1, HEBREW, false)?.meaning.value === 'short';
}

/**
 * Whether a lone letter is joined to the next word, as in ב-ניסן.
 *
 * @param {string} text
 * @param {number} at
 * @param {Token[]} before
 * @param {string} cue
 */
const isHyphenedPrefix = (text, at, before, cue) =>
  /^[בלהוכמ] ?-/.test(text.slice(at, at + 3)) &&
  cue !== 'day' &&
  before.at(-1)?.kind !== 'month' &&
  // Hyphens alone may part a date.
  !/^[^ -]+(-[^ -]+){2,}$/.test(text);
