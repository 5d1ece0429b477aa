// Which columns hold the name, and what else is worth keeping beside it.
import { firstCells, mostly } from '../../lists/table.js';

/** @import { List } from '../../lists/list.js' */
/** @typedef {{ name: number, surname: number, note: number }} NameColumns */

export const NO_COLUMN = -1;

const MOURNER = /mourner|observer|contact|notify|sponsor|donor|איש קשר|תורם/i;

const HEADINGS = {
  name: /name|\bnom|שם/i,
  deceased: /deceased|decedent|departed|niftar|memory|remembered|נפטר|מנוח|לזכר|נשמת/i,
  living: new RegExp(`${MOURNER.source}|member|relati|חבר|קשר|קרוב|קרבה`, 'i'),
  mourner: MOURNER,
  surname: /last|surname|family|משפחה/i,
  secondary: /hebrew|father|mother|middle|maiden|cemetery|place|עברי|האב|האם|עלמין|מקום/i,
  note: /note|remark|comment|הער[הו]/i,
};

/**
 * @param {List} list
 * @param {boolean} ofTheDead
 * @returns {NameColumns}
 */
export function findNameColumns({ table, headings, headerRow, found }, ofTheDead) {
  const dated = found.flatMap(({ columns, timeColumns }) => [...columns, ...timeColumns]);
  const wordy = [...headings.keys()].filter(
    (column) =>
      !dated.includes(column) &&
      mostly(firstCells(table.rows, column, headerRow + 1), (cell) => /\p{L}/u.test(cell)),
  );
  /** @type {(column: number, word: keyof typeof HEADINGS) => number} */
  const says = (column, word) => Number(HEADINGS[word].test(headings[column]));
  /** In a list of yahrzeits, the member is the mourner. @param {number} column */
  const whose = (column) => (ofTheDead ? says(column, 'deceased') - says(column, 'living') : 0);
  /** @param {number} column */
  const score = (column) =>
    4 * whose(column) +
    3 * says(column, 'name') -
    says(column, 'surname') -
    2 * says(column, 'secondary') -
    4 * says(column, 'note');

  const ranked = wordy.toSorted((a, b) => score(b) - score(a));
  // A member may be the one who died, but a mourner never is.
  const name = ranked.find((column) => whose(column) >= 0 || !says(column, 'mourner')) ?? NO_COLUMN;
  const others = ranked.filter((column) => column !== name);
  const surname = others.find(
    (column) =>
      name !== NO_COLUMN && says(column, 'surname') && whose(column) >= Math.min(0, whose(name)),
  );
  const note =
    others.find((column) => column !== surname && whose(column) < 0) ??
    others.find((column) => says(column, 'note'));
  return { name, surname: surname ?? NO_COLUMN, note: note ?? NO_COLUMN };
}
