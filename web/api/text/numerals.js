// Numbers written in Hebrew letters.
import { LuachError, show, wrongType } from '../errors.js';
import { clean, withoutFinals } from './clean.js';
import { remembering } from './remember.js';

/** Nine units, nine tens and four hundreds. */
const LETTERS = 'אבגדהוזחטיכלמנסעפצקרשת';
const IN_ORDER = /^(?:תת?[קרש]?|[קרש])?(?:ט[וז]|[יכלמנסעפצ]?[א-ט]?)$/;

/** Customary reorderings of numbers that would spell an ill-omened word, as תשד״מ for 744. */
const REORDERED = /^(?:ת?(?:שדמ|רחצ|ער[בה]?|עדר|דש)|עתר)$/;

/**
 * Such as "ט״ו" for 15 and "ה׳תשפ״ז" for 5787.
 *
 * @param {number} number 1 to 9999
 */
export function toHebrewNumeral(number) {
  if (typeof number !== 'number') throw wrongType('number', 'a number', number);
  if (!Number.isInteger(number) || number < 1 || number > 9999) {
    throw new LuachError('OUT_OF_RANGE', `Hebrew numerals are whole, 1 to 9999, not ${number}`);
  }
  const thousands = Math.floor(number / 1000);
  const rest = number % 1000;
  // A bare ה׳ is 5, so round thousands need the word.
  if (!rest) return ['אלף', 'אלפיים'][thousands - 1] ?? `${LETTERS[thousands - 1]}׳ אלפים`;

  const letters = lettersOf(rest);
  const marked = letters[1] ? `${letters.slice(0, -1)}״${letters.slice(-1)}` : `${letters}׳`;
  return thousands ? `${LETTERS[thousands - 1]}׳${marked}` : marked;
}

/** @param {number} number 1 to 999 */
function lettersOf(number) {
  let letters = '';
  let rest = number;
  for (let index = LETTERS.length - 1; rest;) {
    // 10 + 5 and 10 + 6 would spell a name of God.
    if (rest === 15 || rest === 16) return `${letters}ט${LETTERS[rest - 10]}`;
    if (valueAt(index) > rest) index--;
    else {
      letters += LETTERS[index];
      rest -= valueAt(index);
    }
  }
  return letters;
}

/** @param {number} index in LETTERS */
const valueAt = (index) => ((index % 9) + 1) * 10 ** Math.floor(index / 9);

/**
 * Reads a numeral with any quote marks or none.
 *
 * @param {string} text
 * @returns {number} 1 to 9999
 */
export function fromHebrewNumeral(text) {
  const number = readNumeral(clean(text));
  if (number) return number;
  const why = /^[א-ת'" ]+$/.test(clean(text)) ? 'its letters are out of order' : 'try ט״ו or תשפ״ז';
  throw new LuachError('UNREADABLE', `${show(text)} is not a Hebrew numeral: ${why}`);
}

/** The value of a cleaned word, or 0 for what is no numeral. */
export const readNumeral = /* @__PURE__ */ remembering((cleaned) => {
  if (!/[א-ת]/.test(cleaned)) return 0;
  const text = withoutFinals(cleaned)
    .replace(/^אלפיימ/, 'ב אלפימ')
    .replace(/^אלפ(?!י)/, 'א אלפימ');
  const spelt = /^([א-ט])'? אלפימ(?: ([א-ת'"]+))?$/.exec(text);
  if (spelt) return spelt[2] ? withThousands(spelt[1], spelt[2]) : 1000 * belowThousand(spelt[1]);

  // Unmarked, the thousands show only by standing before the hundreds. ב would be the word "in".
  const parts =
    /^([א-ט])(?:' |'(?=..)| (?=[ק-ת]))(.+)$/.exec(text) ?? /^([ג-ו])'?([ק-ת].*)$/.exec(text);
  return parts ? withThousands(parts[1], parts[2]) : belowThousand(text);
});

/**
 * @param {string} thousands
 * @param {string} rest
 */
function withThousands(thousands, rest) {
  const value = belowThousand(rest);
  return value && 1000 * belowThousand(thousands) + value;
}

/** @param {string} text */
function belowThousand(text) {
  const letters = text.replace(/['"]/g, '');
  if (!IN_ORDER.test(letters) && !REORDERED.test(letters)) return 0;
  const sum = [...letters].reduce((total, letter) => total + valueAt(LETTERS.indexOf(letter)), 0);
  return sum < 1000 ? sum : 0;
}
