// Writes a table out again as CSV, with the converted columns added.
import { toCsv, toCsvLines } from '../files/csv.js';
import { ADDED_COLUMNS, createConverter } from './dates/added-cells.js';
import { createPace, stage } from './pace.js';
import { planFor } from './plan.js';
import { commonest, firstRows, isBlank, isFilled } from './table.js';

/** @import { AddedColumn, Outcome } from './dates/added-cells.js' */
/** @import { Example } from './dates/order.js' */
/** @import { Watch } from './pace.js' */
/** @import { Choices, Plan } from './plan.js' */
/** @import { Table } from './table.js' */
/** @typedef {NonNullable<Outcome['reason']> | 'STRAY_QUOTE' | 'EXTRA_CELLS'} Reason */

/**
 * @typedef {object} Wording
 * @property {'en' | 'ashkenazi'} locale the spelling of months in Latin letters
 * @property {string[]} weekdays from Monday
 * @property {Record<AddedColumn | 'note', string>} headings
 * @property {(reason: Reason, detail?: string) => string} explain
 */

/** @typedef {{ row: number, added: string[], note: string, converted: boolean }} ShownRow */

/**
 * @typedef {object} Conversion
 * @property {Plan} plan
 * @property {Blob} csv
 * @property {AddedColumn[]} addedColumns
 * @property {{ converted: number, failed: number, toCheck: number }} counts toCheck: converted with a note
 * @property {Partial<Record<Reason, Example & { count: number }>>} reasons each with its first row
 * @property {ShownRow[]} firstRows
 * @property {ShownRow[]} notedRows the first that have a note
 */

const ROWS_SHOWN = 8;
const NOTED_ROWS_SHOWN = 50;
const CELLS_IN_A_STEP = 4096;

/**
 * @param {Table} table
 * @param {Choices} choices
 * @param {Wording} wording
 * @param {Watch} [watch]
 * @returns {Promise<Conversion>}
 */
export async function convertTable(table, choices, wording, watch) {
  const pace = createPace(watch);
  const plan = await planFor(table, choices, stage(pace, 0, 0.1));
  const { report, extend } = createExtender(table, plan, wording);

  const { length } = table.rows;
  const step = Math.ceil(CELLS_IN_A_STEP / (table.width + 8));
  // As bytes at once: text built from many small strings keeps the garbage collector busy.
  const encoder = new TextEncoder();
  const chunks = [encoder.encode(toCsv([]))];
  for (let start = 0; start < length; start += step) {
    const rows = table.rows.slice(start, start + step);
    chunks.push(encoder.encode(toCsvLines(rows.map((cells, at) => extend(cells, start + at)))));
    await pace(0.1 + (0.9 * start) / length);
  }
  return { ...report, plan, csv: new Blob(chunks, { type: 'text/csv;charset=utf-8' }) };
}

/**
 * Gives a function that adds the new cells to a row, and the report that it keeps as it goes.
 *
 * @param {Table} table
 * @param {Plan} plan
 * @param {Wording} wording
 */
function createExtender({ rows, width, strayQuotes }, plan, wording) {
  const { column, headerRow, direction } = plan;
  const convert = createConverter(plan, wording);
  const addedColumns = ADDED_COLUMNS[direction];
  const unconverted = addedColumns.map(() => '');
  const usualWidth = Math.max(
    rows[headerRow]?.length ?? 0,
    commonest(firstRows(rows, headerRow + 1).map((row) => rows[row].length)),
  );

  /** @type {Omit<Conversion, 'plan' | 'csv'>} */
  const report = {
    addedColumns,
    counts: { converted: 0, failed: 0, toCheck: 0 },
    reasons: {},
    firstRows: [],
    notedRows: [],
  };

  /** @type {(cells: string[], row: number) => string[]} */
  const addedTo = (cells, row) => {
    const text = cells[column] ?? '';
    const { cells: converted, reason, detail } = convert(text);
    /** @type {(code: Reason, more?: string) => string} */
    const record = (code, more) => {
      (report.reasons[code] ??= { row, text, count: 0 }).count++;
      return wording.explain(code, more);
    };
    const notes = reason ? [record(reason, detail)] : [];
    // Either may have moved another cell into the date column.
    if (strayQuotes.has(row)) notes.push(record('STRAY_QUOTE'));
    else if (cells.length > usualWidth && cells.slice(usualWidth).some(isFilled)) {
      notes.push(record('EXTRA_CELLS'));
    }

    const note = notes.join(' ');
    const shown = { row, added: converted ?? unconverted, note, converted: Boolean(converted) };
    report.counts[converted ? 'converted' : 'failed']++;
    if (converted && note) report.counts.toCheck++;
    if (report.firstRows.length < ROWS_SHOWN) report.firstRows.push(shown);
    if (note && report.notedRows.length < NOTED_ROWS_SHOWN) report.notedRows.push(shown);
    return [...shown.added, note];
  };

  /** @type {(cells: string[], row: number) => string[]} */
  const extend = (cells, row) => {
    if (row < headerRow || (row > headerRow && isBlank(cells))) return cells;
    const added =
      row === headerRow
        ? [...addedColumns.map((name) => wording.headings[name]), wording.headings.note]
        : addedTo(cells, row);
    return cells.concat(Array(width - cells.length).fill(''), added);
  };
  return { report, extend };
}
