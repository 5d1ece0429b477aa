// The form that every file is read into.

/**
 * @typedef {object} Table
 * @property {string} name of a sheet
 * @property {string[][]} rows of any length, empty ones included
 * @property {number} width of the longest row
 * @property {Set<number>} strayQuotes rows where a quote opens a cell and does not close it
 */

export const NO_HEADER = -1;
/** How many rows or cells a table's layout is judged by. */
export const SAMPLE_SIZE = 60;

/** @param {string | undefined} cell */
export const isFilled = (cell) => cell !== undefined && /[^\s\p{Cf}]/u.test(cell);

/** @param {string[]} row */
export const isBlank = (row) => !row.some(isFilled);

/**
 * The indexes of the first rows that are not blank.
 *
 * @param {string[][]} rows
 * @param {number} [from]
 */
export function firstRows(rows, from = 0) {
  const indexes = [];
  for (let index = from; index < rows.length && indexes.length < SAMPLE_SIZE; index++) {
    if (!isBlank(rows[index])) indexes.push(index);
  }
  return indexes;
}

/**
 * A column's letters in a spreadsheet: A for 0, AA for 26.
 *
 * @param {number} index
 * @returns {string}
 */
export const columnName = (index) =>
  (index < 26 ? '' : columnName(Math.floor(index / 26) - 1)) +
  String.fromCharCode(65 + (index % 26));

/**
 * The number that occurs most, the larger of a tie, or 0 if there are none.
 *
 * @param {number[]} numbers
 */
export function commonest(numbers) {
  const counts = new Map();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}
