// Finds a table's date fields: the columns that hold dates, and those that say more about them.
import { isSerial } from '../dates/cell.js';
import { calendarIn } from '../dates/julian.js';
import { plainText } from '../dates/order.js';
import { isTimeColumn, readRemark } from '../dates/time-column.js';
import { firstCells, firstRows, isFilled, KIND, kindAt, mostly } from '../table.js';
import { calendarOf, dateScore, firstHigh, trialReading } from './date-column.js';
import { eventNamed, namesCalendar, namesDate, namesJulian, namesRemarks } from './headings.js';
import { findSplitDates, joinParts, partIn } from './split-dates.js';

/** @import { Pace } from '../pace.js' */
/** @import { Table } from '../table.js' */
/** @import { LifeEvent, Part } from './headings.js' */

/**
 * @typedef {object} Column
 * @property {number} index
 * @property {string} heading
 * @property {string} above the heading over its own and its neighbours', if there is one
 * @property {string[]} cells its first that are not empty
 * @property {'dates' | 'times' | 'calendars' | Part} [holds]
 */

/**
 * @typedef {object} FieldLayout
 * @property {number[]} columns a whole date, or its parts in the order day, month, year
 * @property {string} name its heading, if it has one
 * @property {LifeEvent} [event]
 * @property {('civil' | 'hebrew')[]} calendars those of its first cells
 * @property {boolean} yearless most of them are a Hebrew day and month alone
 * @property {boolean} julian by its heading
 * @property {number} score about how many of them are dates
 * @property {number[]} timeColumns
 * @property {number} [calendarColumn]
 */

/**
 * @param {Table} table
 * @param {number} headerRow
 * @param {number[][]} chosen the columns of fields that the person has named, found or not
 * @param {Pace} pace
 * @returns {Promise<FieldLayout[]>} at least one, from left to right
 */
export async function findFields(table, headerRow, chosen, pace) {
  /** @type {Column[]} */
  const columns = [];
  for (let index = 0; index < table.width; index++) {
    columns.push(describeColumn(table, headerRow, index));
    await pace(index / table.width);
  }
  const split = findSplitDates(columns);
  const whole = columns.filter(
    ({ index, holds }) => holds === 'dates' && !split.flat().includes(index),
  );
  const groups = [...split, ...whole.map(({ index }) => [index])];
  if (!groups.length) {
    groups.push([
      firstHigh(columns.map(({ heading, cells }) => dateScore([heading]) / 2 + dateScore(cells))),
    ]);
  }
  groups.push(
    ...chosen.filter((group) => !groups.some((found) => String(found) === String(group))),
  );

  const fields = groups
    .sort((a, b) => Math.min(...a) - Math.min(...b))
    .map((group) =>
      describeField(
        table,
        headerRow,
        group.map((index) => columns[index]),
      ),
    );
  for (const column of columns) {
    if (column.holds === 'times') ownerOf(column, fields).timeColumns.push(column.index);
    if (column.holds === 'calendars') ownerOf(column, fields).calendarColumn = column.index;
  }
  return fields;
}

/** @param {string} cell */
const lacksPart = (cell) =>
  ['no-day', 'no-year'].includes(trialReading(cell).error?.cause?.reason ?? '');

/** @type {(table: Table, headerRow: number, index: number) => Column} */
function describeColumn(table, headerRow, index) {
  const { rows } = table;
  const heading = rows[headerRow]?.[index]?.trim() ?? '';
  // A merged cell's text is in the first of its columns.
  const above =
    rows[headerRow - 1]?.slice(Math.max(0, index - 2), index + 1).findLast(isFilled) ?? '';
  const cells = firstCells(rows, index, headerRow + 1);
  const showsParts = firstRows(rows, headerRow + 1).some(
    (row) => kindAt(table, row, index) === KIND.PART,
  );
  // One remark in a thousand may speak of sunset, so all are looked at.
  const remarksOnTime =
    namesRemarks(heading) && rows.some((row) => row[index] && readRemark(row[index])?.side);
  const holds = contentOf(heading, cells, showsParts) ?? (remarksOnTime ? 'times' : undefined);
  return { index, heading, above, cells, holds };
}

/**
 * @param {string} heading
 * @param {string[]} cells
 * @param {boolean} showsParts
 * @returns {Column['holds']}
 */
function contentOf(heading, cells, showsParts) {
  const dates = cells.filter(calendarOf);
  const inWords = dates.filter((cell) => /\D/.test(cell.trim()));
  if (inWords.length > cells.length / 2) return 'dates';

  const part = partIn(heading, cells);
  if (part) return part;

  const texts = cells.map(plainText);
  if (!dates.length && isTimeColumn(heading, texts)) return 'times';
  if (namesCalendar(heading) && !dates.length && texts.some((text) => calendarIn(text, heading)))
    return 'calendars';
  const hasTraces =
    dates.length || showsParts || cells.some((cell) => isSerial(cell) || lacksPart(cell));
  return namesDate(heading) && hasTraces ? 'dates' : undefined;
}

/** @type {(table: Table, headerRow: number, parts: Column[]) => FieldLayout} */
function describeField({ rows }, headerRow, parts) {
  const columns = parts.map(({ index }) => index);
  const isSplit = parts.length > 1;
  const cells = isSplit
    ? firstRows(rows, headerRow + 1).map((row) => joinParts(rows[row], columns))
    : parts[0].cells;
  const own = parts
    .map(({ heading }) => heading)
    .filter(isFilled)
    .join(', ');
  const { above } = parts[0];
  const name = isSplit && namesDate(above) && !eventNamed(own) ? above.trim() : own;
  return {
    columns,
    name,
    event: eventNamed(name),
    calendars: [...new Set(cells.flatMap((cell) => calendarOf(cell) ?? []))],
    yearless: mostly(cells, (cell) => trialReading(cell).monthDay),
    julian: namesJulian(name),
    score: dateScore(cells),
    timeColumns: [],
  };
}

/**
 * The field that a column of times or of calendars speaks of.
 *
 * @param {Column} column
 * @param {FieldLayout[]} all
 */
function ownerOf({ index, heading }, all) {
  const civil = all.filter(({ calendars }) => String(calendars) !== 'hebrew');
  const fields = civil.length ? civil : all;
  const event = eventNamed(heading);
  const before = fields.findLast(({ columns }) => Math.max(...columns) < index);
  return (
    fields.find((field) => event && field.event === event) ??
    (before?.event ? before : fields.find((field) => field.event === 'death')) ??
    before ??
    fields[0]
  );
}
