// The spellings as a tree of letters for each alphabet, so that text is matched where it stands.
import { HOLIDAY_IDS } from '../observances/ids.js';
import { HOLIDAY_NAMES } from '../observances/names/index.js';
import { isGeresh, isHebrew, isMark, placeOf } from './letters.js';
import { SPELLINGS } from './spellings/index.js';

/** @import { Spellings } from './spellings/index.js' */

/** @typedef {{ kind: keyof Spellings, value: any }} Meaning */

/**
 * @typedef {object} Node
 * @property {Node[]} next by letter
 * @property {Meaning[]} meanings by the mark of the last word, and at OPENING
 * @property {boolean} isPrefix
 */

/**
 * @typedef {object} Phrase
 * @property {Meaning} meaning
 * @property {number} end
 * @property {string} prefix
 * @property {boolean} loose it has a mark that its spelling lacks
 */

export const LATIN = 0;
export const HEBREW = 1;
const CYRILLIC = 2;
export const NO_ALPHABET = -1;

/** A word's mark: none, a geresh or full stop after it, or one among its letters. */
export const UNMARKED = 0;
export const TRAILING = 1;
export const INNER = 2;
const OPENING = 3;

const SPACE = 32;
const FULL_STOP = 46;
// Letters outside Hebrew are known by their last five bits, which ignore case.
const [C, H, I, K, S, V, W] = [3, 8, 9, 11, 19, 22, 23];

/** @param {number} code */
export function alphabetOf(code) {
  if (isHebrew(code)) return HEBREW;
  if ((code | 32) >= 97 && (code | 32) <= 122) return LATIN;
  return code >= 0x410 && code <= 0x44f ? CYRILLIC : NO_ALPHABET;
}

/**
 * Where a word ends. It holds the quotes among its letters, and a geresh after them.
 *
 * @param {string} text
 * @param {number} start
 * @param {number} alphabet
 */
export function wordEnd(text, start, alphabet) {
  let end = start;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (alphabetOf(code) === alphabet) end = at + 1;
    else if (!isMark(code)) break;
    else if (end === at && isGeresh(code)) end++;
  }
  return end;
}

/**
 * @param {string} text
 * @param {number} start
 * @param {number} end
 * @param {number} alphabet
 */
export function markOf(text, start, end, alphabet) {
  if (alphabet !== HEBREW) return text[end] === '.' ? TRAILING : UNMARKED;
  for (let at = start + 1; at < end; at++) {
    if (isMark(text.charCodeAt(at))) return at === end - 1 ? TRAILING : INNER;
  }
  return UNMARKED;
}

/**
 * The branch that a character takes, or -1 where transliterations differ and it is passed over.
 *
 * @param {string} text
 * @param {number} at
 * @param {number} alphabet
 * @param {number} previous the last branch taken in this word
 */
function branchAt(text, at, alphabet, previous) {
  const code = text.charCodeAt(at);
  if (isMark(code)) return -1;
  if (alphabet === HEBREW) return placeOf(code);
  let letter = code & 31;
  if (alphabet === LATIN) {
    if (letter === C) letter = K;
    if (letter === W) letter = V;
    if (letter === K && (text.charCodeAt(at + 1) | 32) === 96 + H) return -1;
    if (letter === H && previous === S) return -1;
  }
  return letter === previous && letter !== I ? -1 : letter;
}

/** @returns {Node} */
const newNode = () => ({ next: [], meanings: [], isPrefix: false });

/** Each is built on first use, to keep the import quick. @type {Node[]} */
const trees = [];

/** @param {number} alphabet */
function build(alphabet) {
  const root = newNode();
  for (const table of [...SPELLINGS[alphabet], ...namesOfHolidays(alphabet)]) {
    for (const [kind, lists] of Object.entries(table)) {
      for (const [key, list] of Object.entries(typeof lists === 'string' ? [lists] : lists)) {
        const value = Array.isArray(lists) ? +key + 1 : +key || key;
        const meaning = /** @type {Meaning} */ ({ kind, value });
        for (const spelling of spellingsIn(list)) add(root, spelling, meaning, alphabet);
      }
    }
  }
  return root;
}

/** In Hebrew these names are plain dates. An "erev" is read as a word of its own. */
const PLAIN_DATES = ['tu-bishvat', 'tu-bav', 'asara-btevet'];

/** What the locales call the holidays. @param {number} alphabet */
const namesOfHolidays = (alphabet) =>
  Object.values(HOLIDAY_NAMES)
    .filter(([name]) => alphabetOf(name.charCodeAt(0)) === alphabet)
    .map((names) => {
      const named = HOLIDAY_IDS.map((id, index) => [id, names[index]]).filter(
        ([id]) => !id.startsWith('erev') && !(alphabet === HEBREW && PLAIN_DATES.includes(id)),
      );
      return { holiday: Object.fromEntries(named) };
    });

/** @param {string} list */
export const spellingsIn = (list) => list.split(',').filter(Boolean).flatMap(variantsOf);

/**
 * @param {string} spelling
 * @returns {string[]}
 */
function variantsOf(spelling) {
  const parts = /(.*?)\((.*?)\)(.*)/.exec(spelling);
  if (!parts) return [spelling];
  return parts[2].split('|').flatMap((choice) => variantsOf(parts[1] + choice + parts[3]));
}

/**
 * @param {Node} root
 * @param {string} spelling
 * @param {Meaning} meaning
 * @param {number} alphabet
 */
function add(root, spelling, meaning, alphabet) {
  let node = root;
  let mark = UNMARKED;
  for (const word of spelling.split(' ')) {
    if (node !== root && alphabet === HEBREW) node = node.next[SPACE] ??= newNode();
    const end = wordEnd(word, 0, alphabet);
    mark = markOf(word, 0, end, alphabet);
    for (let at = 0, previous = -1; at < end; at++) {
      const branch = branchAt(word, at, alphabet, previous);
      if (branch >= 0) node = node.next[(previous = branch)] ??= newNode();
    }
  }
  const { kind } = meaning;
  if (kind === 'prefix') node.isPrefix = true;
  else if (kind === 'opener' || kind === 'openingWeekday') node.meanings[OPENING] = meaning;
  else {
    node.meanings[mark] = meaning;
    // Without its mark an abbreviation may be another word, which then wins: אד״ר and אדר.
    if (alphabet === HEBREW && kind !== 'letters') node.meanings[UNMARKED] ??= meaning;
  }
}

/** @param {number} code */
const isGap = (code) => code === SPACE || code === FULL_STOP || code === 45 || code === 95;

/** In Latin letters, a prefix on any other word would only misread it. */
const PREFIXED = ['month', 'civilMonth', 'weekday', 'holiday', 'intermediate'];

/**
 * The longest spelling that starts at a word, perhaps after a prefix.
 *
 * @param {string} text
 * @param {number} start
 * @param {number} alphabet
 * @param {boolean} opening whether nothing of the date precedes it
 * @param {string} [prefix]
 * @returns {Phrase | undefined}
 */
export function phraseAt(text, start, alphabet, opening, prefix = '') {
  /** @type {Node | undefined} */
  let node = (trees[alphabet] ??= build(alphabet));
  let found;
  for (let from = start; node && alphabetOf(text.charCodeAt(from)) === alphabet;) {
    const end = wordEnd(text, from, alphabet);
    for (let at = from, previous = -1; node && at < end; at++) {
      const branch = branchAt(text, at, alphabet, previous);
      if (branch >= 0) node = node.next[(previous = branch)];
      if (node?.isPrefix && !prefix && from === start && at + 1 < end) {
        found = longer(found, phraseAt(text, at + 1, alphabet, opening, text.slice(start, at + 1)));
      }
    }
    if (!node) break;

    const mark = markOf(text, from, end, alphabet);
    const exact = (opening && node.meanings[OPENING]) || node.meanings[mark];
    const meaning =
      exact ?? (from === start || mark !== INNER ? node.meanings[UNMARKED] : undefined);
    if (meaning && (!prefix || alphabet === HEBREW || PREFIXED.includes(meaning.kind))) {
      found = longer({ meaning, end, prefix, loose: !exact }, found);
    }
    for (from = end; isGap(text.charCodeAt(from));) from++;
    if (alphabet === HEBREW) node = node.next[SPACE];
  }
  return found;
}

/** @type {(a: Phrase | undefined, b: Phrase | undefined) => Phrase | undefined} */
const longer = (a, b) => (a && b ? (b.end > a.end ? b : a) : (a ?? b));
