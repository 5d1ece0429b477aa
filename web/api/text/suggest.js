// The month that an unknown word may be a slip for.
import { MONTH_NAMES } from '../dates/month-names.js';
import { spellingsIn } from './lexicon.js';
import { english } from './spellings/english.js';
import { hebrew } from './spellings/hebrew.js';

/** A shorter word is close to too much. */
const SHORTEST = 4;

/**
 * @param {string} word
 * @returns {string | undefined}
 */
export function nearestMonth(word) {
  if (word.length < SHORTEST) return undefined;
  const key = simplified(word);
  const table = /[א-ת]/.test(word) ? hebrew : english;
  let slips = word.length > 6 ? 3 : 2;
  let nearest;
  for (const kind of /** @type {const} */ (['month', 'civilMonth'])) {
    for (const [index, list] of Object.values(table[kind] ?? []).entries()) {
      for (const spelling of spellingsIn(list).map(simplified)) {
        if (spelling.length < SHORTEST || Math.abs(spelling.length - key.length) >= slips) continue;
        const distance = editDistance(key, spelling);
        if (distance >= slips) continue;
        slips = distance;
        nearest = kind === 'month' ? MONTH_NAMES[index] : civilName(index);
      }
    }
  }
  return nearest;
}

/** @param {string} word */
const simplified = (word) =>
  word
    .toLowerCase()
    .replace(/[ck]h/g, 'h')
    .replace(/([a-z])\1/g, '$1');

/** @param {number} index */
const civilName = (index) =>
  Object.values(english.civilMonth ?? [])[index].replace(
    /(.)(\w+).*/,
    (_, initial, rest) => initial.toUpperCase() + rest,
  );

/**
 * Letters added, dropped, changed or swapped with a neighbour.
 *
 * @param {string} a
 * @param {string} b
 */
function editDistance(a, b) {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const changed = rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(changed, rows[i - 1][j] + 1, row[j - 1] + 1);
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
  }
  return rows[a.length][b.length];
}
