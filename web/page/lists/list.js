// Reads a table as a list of dates: by the person's choices first, and then by what the table shows.
import { readField } from './dates/field.js';
import { findDateColumn, firstHigh } from './layout/date-column.js';
import { findFields } from './layout/fields.js';
import { findHeaderRow } from './layout/header-row.js';
import { createPace, stage } from './pace.js';
import { commonest, isBlank, isFilled, SAMPLE_SIZE } from './table.js';

/** @import { Answers } from './dates/answers.js' */
/** @import { Field } from './dates/field.js' */
/** @import { FieldLayout } from './layout/fields.js' */
/** @import { Note } from './notes.js' */
/** @import { Watch } from './pace.js' */
/** @import { Table } from './table.js' */

/**
 * @typedef {object} Choices
 * @property {number} [headerRow]
 * @property {number[][]} [fields] the columns of each date field to read
 * @property {Record<string, Answers>} [answers] by a field's columns, as text
 */

/**
 * What the view wants of a list.
 *
 * @typedef {object} Purpose
 * @property {import('./layout/headings.js').LifeEvent} [prefer] the date to read, where there are several
 * @property {RegExp} [heading] of a date to read before any other
 * @property {boolean} [several] with no preference, every date field is read
 * @property {import('./dates/sunset.js').NamedPlace | null} [place] whose sunset settles a time of day
 */

/**
 * @typedef {object} Body
 * @property {Table} table
 * @property {number} headerRow
 * @property {string[]} headings of every column, empty where there is none
 * @property {number[]} dataRows those under the headings, but for blank ones and the headings repeated
 * @property {(row: number) => Note | undefined} faultIn what may have moved a row's cells out of their columns
 */

/** @typedef {Body & { found: FieldLayout[], fields: Field[] }} List `fields` are those of `found` that were read */

/** More date columns than this are a timetable, and not facts about a person. */
const MOST_READ_UNASKED = 4;

/**
 * @param {Table} table
 * @param {Choices} choices
 * @param {Purpose} purpose
 * @param {Watch} [watch]
 * @returns {Promise<List>}
 */
export async function readList(table, choices, purpose, watch) {
  const pace = createPace(watch);
  const atStart = stage(pace, 0, 0);
  const headerRow =
    choices.headerRow ?? findHeaderRow(table, (await findDateColumn(table, atStart)).column);
  const body = bodyOf(table, headerRow);
  const found = await findFields(table, headerRow, choices.fields ?? [], atStart);
  const chosen =
    choices.fields?.flatMap((columns) =>
      found.filter((field) => String(field.columns) === String(columns)),
    ) ?? likeliest(found, purpose);

  const fields = [];
  for (const [index, layout] of chosen.entries()) {
    const answers = choices.answers?.[String(layout.columns)] ?? {};
    const share = stage(pace, index / chosen.length, (index + 1) / chosen.length);
    fields.push(await readField(body, layout, answers, purpose.place, share));
  }
  return { ...body, found, fields };
}

/**
 * @param {FieldLayout[]} found
 * @param {Purpose} purpose
 */
function likeliest(found, { prefer, heading, several }) {
  const byHeading = found.filter(({ name }) => heading?.test(name));
  const preferred = found.filter(({ event }) => prefer && event === prefer);
  // A day and month with no year are kept for their anniversaries, and for nothing else.
  const yearless = found.filter((field) => field.yearless && (!prefer || !field.event));
  const unnamed = found.filter(({ event }) => prefer && !event);
  const likely = [byHeading, preferred, yearless, unnamed].find((fields) => fields.length);
  if (!likely && several) return found.slice(0, MOST_READ_UNASKED);

  const fields = likely ?? found;
  // A whole Hebrew date leaves no doubt about sunset.
  const weight = (/** @type {FieldLayout} */ field) =>
    prefer && String(field.calendars) === 'hebrew' && !field.yearless ? 1.75 : 1;
  return [fields[firstHigh(fields.map((field) => field.score * weight(field)))]];
}

/**
 * @param {Table} table
 * @param {number} headerRow
 * @returns {Body}
 */
function bodyOf(table, headerRow) {
  const { rows, width, strayQuotes } = table;
  const header = rows[headerRow] ?? [];
  /** A list made for printing has its headings on every page. @param {string[]} cells */
  const isHeader = (cells) =>
    cells.length === header.length && cells.every((cell, column) => cell === header[column]);
  const dataRows = [];
  for (let row = headerRow + 1; row < rows.length; row++) {
    if (!isBlank(rows[row]) && !isHeader(rows[row])) dataRows.push(row);
  }
  const usualWidth = Math.max(
    header.length,
    commonest(dataRows.slice(0, SAMPLE_SIZE).map((row) => rows[row].length)),
  );
  return {
    table,
    headerRow,
    headings: Array.from({ length: width }, (_, column) => header[column]?.trim() ?? ''),
    dataRows,
    faultIn(row) {
      if (strayQuotes.has(row)) return { reason: 'STRAY_QUOTE' };
      const hasExtra = rows[row].length > usualWidth && rows[row].slice(usualWidth).some(isFilled);
      return hasExtra ? { reason: 'EXTRA_CELLS' } : undefined;
    },
  };
}
