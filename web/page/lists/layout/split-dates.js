// Dates whose day, month and year are in separate columns.
import { plainText } from '../dates/order.js';
import { mostly } from '../table.js';
import { isMonthName, trialReading } from './date-column.js';
import { eventNamed, partNamed, subjectOf } from './headings.js';

/** @import { Column } from './fields.js' */
/** @import { Part } from './headings.js' */

/**
 * A field's text in one row. Parts in numbers are joined day first.
 *
 * @param {string[]} cells
 * @param {number[]} columns
 */
export function joinParts(cells, columns) {
  if (columns.length === 1) return plainText(cells[columns[0]] ?? '');
  const parts = columns.map((column) => plainPart(cells[column] ?? ''));
  return parts.join(parts.every((part) => /^\d+$/.test(part)) ? '/' : ' ').trim();
}

/**
 * A spreadsheet may save the year 5747 as 5,747 or 5747.0 or 5.747E+03.
 *
 * @param {string} cell
 */
function plainPart(cell) {
  const text = plainText(cell).replace(/^(\d)[,.' ](\d{3})(?![\de])/i, '$1$2');
  return /^\d+(?:\.0+|(?:\.\d+)?e\+?\d+)$/i.test(text) ? String(Number(text)) : text;
}

/** @param {string} cell */
const isDay = (cell) =>
  /^(?:(?:[012]?\d|3[01])(?:st|nd|rd|th|\.)?|[טיכל]?['"׳״]?[א-ל]['׳]?)$/.test(plainPart(cell));
/** @param {string} cell */
const isMonthNumber = (cell) => /^(?:0?[1-9]|1[0-3])$/.test(plainPart(cell));
/** @param {string} cell */
const isLongYear = (cell) => /^(?:\d{4}|(?:ה['׳]?)?ת[א-ת'"׳״]{1,5})$/.test(plainPart(cell));

/**
 * The part of a date that a column holds, if it holds one.
 *
 * @param {string} heading
 * @param {string[]} cells
 * @returns {Part | undefined}
 */
export function partIn(heading, cells) {
  const part = partNamed(heading);
  if (mostly(cells, isMonthName) || (part === 'month' && mostly(cells, isMonthNumber)))
    return 'month';
  // A number under any other heading, such as a plaque's, is never a day or a year.
  if ((part === 'day' || !heading || /date|תאריך/i.test(heading)) && mostly(cells, isDay))
    return 'day';
  return part === 'year' || (!heading && mostly(cells, isLongYear)) ? 'year' : undefined;
}

/**
 * Each month with the nearest day and year, and each day-and-month with the year beside it.
 *
 * @param {Column[]} columns
 */
export function findSplitDates(columns) {
  const free = new Set(columns);
  /** @type {(part: Part, to: Column, reach: number) => number[]} */
  const take = (part, to, reach) => {
    const event = eventNamed(to.heading);
    const distance = (/** @type {Column} */ { index }) => Math.abs(index - to.index);
    const [nearest] = [...free]
      .filter((column) => column.holds === part && distance(column) <= reach)
      .filter(({ heading }) => !event || (eventNamed(heading) ?? event) === event)
      .filter(
        ({ heading }) =>
          part !== 'year' || ['', subjectOf(to.heading)].includes(subjectOf(heading)),
      )
      .sort((a, b) => distance(a) - distance(b));
    return free.delete(nearest) ? [nearest.index] : [];
  };

  const groups = [];
  for (const column of columns) {
    if (column.holds === 'month') {
      const day = take('day', column, 2);
      if (day.length) groups.push([...day, column.index, ...take('year', column, 2)]);
    } else if (
      column.holds === 'dates' &&
      mostly(column.cells, (cell) => trialReading(cell).monthDay)
    ) {
      const year = take('year', column, 1);
      if (year.length) groups.push([column.index, ...year]);
    }
  }
  return groups;
}
