// Judges how much a cell, or a column, looks like dates.
import { isSerial, readCell } from '../dates/cell.js';
import { plainText } from '../dates/order.js';
import { takeCalendar } from '../dates/julian.js';
import { LONGEST_DATE, takeTime } from '../dates/time-of-day.js';
import { firstCells, mostly } from '../table.js';
import { namesDate } from './headings.js';

/** @import { Pace } from '../pace.js' */
/** @import { Table } from '../table.js' */

/** @type {Record<string, 'civil' | 'hebrew' | undefined>} */
const CALENDAR_OF_QUESTION = {
  WHICH_ORDER: 'civil',
  WHICH_ADAR: 'hebrew',
  WHICH_FIRST_MONTH: 'hebrew',
  SEVERAL_DAYS: 'hebrew',
};

/** A cell read with no answers, but for a century, which any will do for. @param {string} cell */
export function trialReading(cell) {
  // Failing to read is slow, so single words and numbers are turned away first.
  if (cell.length > LONGEST_DATE || /^\s*(?:\p{L}*|\d{0,7})\s*$/u.test(cell)) return {};
  /** @type {import('../dates/answers.js').Answers} */
  const answers = { twoDigitYearStart: 1930 };
  const { rest } = takeTime(takeCalendar(plainText(cell)).rest);
  return readCell(rest, {}, (name) => answers[name]);
}

/**
 * The calendar of a cell that is a date, whatever remains to be asked about it.
 *
 * @param {string} cell
 */
export function calendarOf(cell) {
  const { date, monthDay, error } = trialReading(cell);
  if (date) return 'monthCode' in date ? 'hebrew' : 'civil';
  if (error?.cause?.reason === 'civil-evening') return 'civil';
  return monthDay ? 'hebrew' : CALENDAR_OF_QUESTION[error?.reason ?? ''];
}

/** @param {string} cell */
export const isMonthName = (cell) =>
  /^\P{N}{2,20}[12]?\s*$/u.test(cell) &&
  !calendarOf(cell) &&
  Boolean(calendarOf(`10 ${cell} 2000`));

/**
 * Digits alone are weak evidence: they may be an identity number or a postcode.
 *
 * @param {string} cell
 */
function likeness(cell) {
  if (isSerial(cell)) return 0.01;
  if (!calendarOf(cell)) return namesDate(cell) ? 0.01 : 0;
  return /^\s*\d+\s*$/.test(cell) ? 0.4 : 1;
}

/**
 * About the number of dates among a column's first cells. A column of months stands for a date that
 * is split over several.
 *
 * @param {string[]} cells
 */
export function dateScore(cells) {
  const score = cells.reduce((sum, cell) => sum + likeness(cell), 0);
  return score < 1 && mostly(cells, isMonthName) ? cells.length / 2 : score;
}

/** The index of the first that is about as high as any. @param {number[]} scores */
export function firstHigh(scores) {
  const enough = 0.6 * Math.max(0, ...scores);
  return Math.max(
    0,
    scores.findIndex((score) => score > enough),
  );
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
    scores.push(dateScore(firstCells(rows, column)));
    await pace(column / width);
  }
  return { column: firstHigh(scores), score: Math.max(0, ...scores) };
}
