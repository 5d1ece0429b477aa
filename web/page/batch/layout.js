// Finds a table's date column and header row, from its first cells.
import { isSerial, readCell } from './dates/cell.js';
import { commonest, firstRows, isBlank, isFilled, NO_HEADER, SAMPLE_SIZE } from './table.js';

/** @import { Pace } from './pace.js' */
/** @import { Table } from './table.js' */
/** @typedef {'toHebrew' | 'toCivil' | 'both'} Direction */

const DATE_HEADING = /date|born|birth|died|death|yahrzeit|datum|fecha|תאריך|לידה|פטירה/i;

/**
 * The calendar of a cell that is a date, whatever remains to be asked about it.
 *
 * @param {string} cell
 */
function calendarOf(cell) {
  // Failing to read is slow, so plain names and numbers are turned away first.
  if (cell.length > 100 || !/\d\D+\d|\d{8}|[א-ת].*[\s־-].*[\s־-]/.test(cell)) return undefined;
  const { date, reason } = readCell(cell, {});
  if (date) return 'monthCode' in date ? 'hebrew' : 'civil';
  if (reason === 'WHICH_ADAR') return 'hebrew';
  return reason === 'WHICH_ORDER' || reason === 'WHICH_CENTURY' ? 'civil' : undefined;
}

/**
 * Digits alone are weak evidence: they may be an identity number or a postcode.
 *
 * @param {string} cell
 */
function likeness(cell) {
  if (isSerial(cell)) return 0.01;
  if (!calendarOf(cell)) return DATE_HEADING.test(cell) ? 0.01 : 0;
  return /^\s*\d+\s*$/.test(cell) ? 0.4 : 1;
}

/**
 * @param {string[][]} rows
 * @param {number} column
 */
function firstCells(rows, column) {
  const cells = [];
  for (const row of rows) {
    if (isFilled(row[column]) && cells.push(row[column]) === SAMPLE_SIZE) break;
  }
  return cells;
}

/**
 * The first column that is about as full of dates as any. A score under 1 is a mere guess.
 *
 * @param {Table} table
 * @param {Pace} pace
 */
export async function findDateColumn({ rows, width }, pace) {
  const scores = [];
  for (let column = 0; column < width; column++) {
    scores.push(firstCells(rows, column).reduce((sum, cell) => sum + likeness(cell), 0));
    await pace(column / width);
  }
  const score = Math.max(0, ...scores);
  return {
    column: Math.max(
      0,
      scores.findIndex((each) => each > score * 0.6),
    ),
    score,
  };
}

/**
 * The fullest row of words above the dates.
 *
 * @param {Table} table
 * @param {number} column
 * @returns {number} its index, or NO_HEADER
 */
export function findHeaderRow({ rows }, column) {
  const sample = firstRows(rows).map((index) => {
    const cell = rows[index][column] ?? '';
    const isNamed = DATE_HEADING.test(cell);
    // A misspelt date must get its note, and not pass for a heading.
    const hasDayAndYear = !isNamed && /(?<!\d)\d\d?\D+\d{4}/.test(cell);
    return {
      index,
      filled: rows[index].filter(isFilled).length,
      isData: /^\s*\d|\d\D+\d+\D+\d/.test(cell) || hasDayAndYear || Boolean(calendarOf(cell)),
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
 * @param {string[][]} rows
 * @param {number} column
 * @returns {Direction}
 */
export function findDirection(rows, column) {
  const calendars = new Set(firstCells(rows, column).map(calendarOf));
  if (!calendars.has('hebrew')) return 'toHebrew';
  return calendars.has('civil') ? 'both' : 'toCivil';
}
