// The words of all locales, indexed for reading.
import { MONTH_NAMES } from '../dates/month-names.js';
import { clean, withoutFinals } from './clean.js';
import { LOCALES } from './locales/index.js';
import { remembering } from './remember.js';

/** @typedef {'months' | 'whichAdar' | 'civilMonths' | 'weekdays' | 'ordinals' | 'eras' | 'prefixes' | 'fillers'} Kind */
/** @typedef {Record<Kind, Map<string, number>>} Lexicon each spelling's place in its list, from 1 */

/** What is left of a cleaned word when transliterations' differences are taken out. */
export const keyOf = remembering((word) =>
  withoutFinals(word.toLowerCase())
    .replace(/'|^"|"$/g, '')
    .replace(/[ck]h/g, 'h')
    .replace(/w/g, 'v')
    .replace(/ə/g, 'e')
    .replace(/([b-df-hj-np-tv-z])\1/g, '$1'),
);

/** @type {ReturnType<typeof build> | undefined} */
let built;

/** Built on first use, to keep the import quick. */
export const lexicon = () => (built ??= build());

function build() {
  // prettier-ignore
  const kinds = /** @type {const} */ ([
    'months', 'whichAdar', 'civilMonths', 'weekdays', 'ordinals', 'eras', 'prefixes', 'fillers',
  ]);
  const words = /** @type {Lexicon} */ (Object.fromEntries(kinds.map((kind) => [kind, new Map()])));

  /** @type {(kind: Kind, lists?: string | readonly string[], prefix?: string) => void} */
  const add = (kind, lists = [], prefix = '') =>
    [lists].flat().forEach((list, index) => {
      for (const spelling of clean(list).split(',').filter(Boolean)) {
        const key = keyOf(prefix + spelling);
        words[kind].set(key, index + 1);
        // Without its mark an abbreviation may be another word, which then wins: אד״ר and אדר.
        const bare = key.replace('"', '');
        if (!words[kind].has(bare)) words[kind].set(bare, index + 1);
      }
    });

  for (const table of Object.values(LOCALES)) {
    const { reads } = table;
    for (const kind of kinds) add(kind, reads[kind]);
    for (const prefix of ['', ...(reads.prefixes?.split(',') ?? [])]) {
      for (const kind of /** @type {const} */ (['months', 'weekdays'])) {
        // "Adar I" is read as "Adar" and then "I", which may turn out to be the day or the year.
        add(kind, table[kind].slice(0, 12), prefix);
        add(kind, table.pointed?.[kind].slice(0, 12), prefix);
        add(kind, reads[kind], prefix);
      }
      add('civilMonths', reads.civilMonths, prefix);
    }
  }
  const phrases = kinds.flatMap((kind) =>
    [...words[kind].keys()].filter((key) => key.includes(' ')),
  );
  return { ...words, firstOfSeveral: new Set(phrases.map((phrase) => phrase.split(' ')[0])) };
}

/**
 * The month that a word may be a slip for.
 *
 * @param {string} key
 * @returns {string | undefined}
 */
export function nearestMonth(key) {
  const { months, civilMonths } = lexicon();
  const civilNames = (LOCALES.en.reads.civilMonths ?? []).map(
    (list) => list[0].toUpperCase() + list.split(',')[0].slice(1),
  );
  // A short word is close to too much.
  let slips = key.length > 5 ? 3 : key.length > 2 ? 2 : 0;
  let nearest;
  for (const [spellings, names] of /** @type {const} */ ([
    [months, MONTH_NAMES],
    [civilMonths, civilNames],
  ])) {
    for (const [spelling, month] of spellings) {
      if (Math.abs(spelling.length - key.length) >= slips) continue;
      const distance = editDistance(key, spelling);
      if (distance < slips) [slips, nearest] = [distance, names[month - 1]];
    }
  }
  return nearest;
}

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
