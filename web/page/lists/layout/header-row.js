// Finds a table's row of headings.
import { commonest, firstRows, isBlank, isFilled, NO_HEADER } from '../table.js';
import { calendarOf, isMonthName } from './date-column.js';
import { namesDate, partNamed } from './headings.js';

/** @import { Table } from '../table.js' */

/**
 * The fullest row of words above the dates.
 *
 * @param {Table} table
 * @param {number} column
 * @returns {number} its index, or NO_HEADER
 */
export function findHeaderRow({ rows }, column) {
  const overParts = findHeadingsOfParts(rows);
  if (overParts !== undefined) return overParts;

  const sample = firstRows(rows).map((index) => {
    const cell = rows[index][column] ?? '';
    const isNamed = namesDate(cell);
    // A misspelt date must get its note, and not pass for a heading.
    const hasDayAndYear = !isNamed && /(?<!\d)\d\d?\D+\d{4}/.test(cell);
    return {
      index,
      filled: rows[index].filter(isFilled).length,
      isData:
        /^\s*\d|\d\D+\d+\D+\d/.test(cell) ||
        hasDayAndYear ||
        Boolean(calendarOf(cell)) ||
        isMonthName(cell),
      isNamed,
    };
  });
  const usual = commonest(sample.map(({ filled }) => filled));

  let header = NO_HEADER;
  let bestScore = 0;
  let datesAbove = false;
  for (const { index, filled, isData, isNamed } of sample) {
    if (isData && filled >= usual) break;
    datesAbove ||= isData;
    // A title may carry a date of its own, so a plain heading can still follow one.
    if (isData || filled <= usual / 2 || (datesAbove && !isNamed)) continue;
    if (!isNamed && rows[index].some(calendarOf)) continue;
    const touchesNext = !isBlank(rows[index + 1] ?? []);
    const score = 4 * Math.min(filled, usual) + 2 * Number(isNamed) + Number(touchesNext);
    if (score > bestScore) [header, bestScore] = [index, score];
  }
  return header;
}

/**
 * The row that names a day and a month. There may be another row of headings above it, but a shorter
 * one: under a row as full, "D" and "M" are somebody's initials.
 *
 * @param {string[][]} rows
 */
function findHeadingsOfParts(rows) {
  let fullest = 0;
  for (const index of firstRows(rows)) {
    const cells = rows[index].filter(isFilled);
    if (cells.length <= fullest) continue;
    fullest = cells.length;
    const parts = cells.map(partNamed);
    const isData = cells.some((cell) => /^\s*\d/.test(cell) || calendarOf(cell));
    if (parts.includes('day') && parts.includes('month') && !isData) return index;
  }
  return undefined;
}
