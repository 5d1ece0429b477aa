// Reads the sheets of an .xlsx, .xlsb, .xls or .ods workbook as tables. SheetJS does the reading,
// once the file has been held to the limits.
import { read } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { surveyOds } from './ods.js';
import { checkExtent, MOST_UNPACKED_BYTES, Refusal } from './refusal.js';
import { unzipParts } from './unzip.js';
import { createCellReader } from './workbook-cells.js';

/** @import { CellObject, WorkBook } from '@e965/xlsx' */
/** @import { Table } from '../table.js' */

/** Values and their number formats, and nothing that takes longer. */
const OPTIONS = { dense: true, cellNF: true, cellText: false, cellHTML: false, cellFormula: false };

/**
 * @param {Uint8Array} bytes a zip, or a compound file
 * @returns {Table[]}
 * @throws {Refusal}
 */
export function readWorkbook(bytes) {
  const isZip = bytes[0] === 0x50;
  try {
    return tablesOf(isZip ? readZip(bytes) : read(bytes, OPTIONS));
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(isZip ? 'DAMAGED' : 'LOCKED', error);
  }
}

/** @param {Uint8Array} bytes */
function readZip(bytes) {
  const decoder = new TextDecoder();
  /** @type {Record<string, number>} */
  const rowCounts = {};
  let hasIsoDates = false;
  const parts = unzipParts(bytes, (path, piece) => {
    const xml = decoder.decode(piece);
    // A tag cut between two pieces is missed, so the count is checked again on the sheet as read.
    rowCounts[path] = (rowCounts[path] ?? 0) + occurrences('</row>', xml);
    checkExtent(rowCounts[path], 1);
    hasIsoDates ||= xml.includes(' t="d"');
  });

  const paths = Object.keys(parts);
  const isOds = paths.includes('content.xml');
  if (!isOds && !paths.some((path) => /workbook|^xl\//i.test(path))) throw new Refusal('OTHER_ZIP');
  const hidden = isOds ? surveyOds(parts['content.xml']) : undefined;
  if (hidden?.length === 0) throw new Refusal('OTHER_ZIP');

  // Packed again as they are, so that SheetJS inflates nothing. It would count a date in ISO form
  // as a day number, and before March 1900 by another rule than that of real day numbers.
  const cellDates = isOds || hasIsoDates;
  const workbook = read(zipSync(parts, { level: 0 }), { ...OPTIONS, cellDates, cellText: isOds });
  if (hidden) {
    const Sheets = hidden.map((isHidden) => ({ Hidden: /** @type {0 | 1} */ (+isHidden) }));
    workbook.Workbook = { ...workbook.Workbook, Sheets };
  }
  return workbook;
}

/** @type {(part: string, text: string) => number} */
function occurrences(part, text) {
  let count = 0;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length)) count++;
  return count;
}

/**
 * @param {WorkBook} workbook
 * @returns {Table[]}
 */
function tablesOf({ SheetNames, Sheets, Workbook }) {
  const epoch = Workbook?.WBProps?.date1904 ? 1904 : 1900;
  const readCell = createCellReader(epoch);
  let textLength = 0;

  return SheetNames.map((name, index) => {
    const hidden = Boolean(Workbook?.Sheets?.[index]?.Hidden);
    // SheetJS leaves out a sheet that it fails to read.
    if (!Sheets[name] && !hidden) throw new Refusal('DAMAGED');
    /** @type {CellObject[][]} with holes */
    const cells = Sheets[name]?.['!data'] ?? [];
    checkExtent(cells.length, 1);
    const width = cells.reduce((widest, row) => Math.max(widest, row.length), 0);
    checkExtent(cells.length, width);

    const kinds = new Uint8Array(cells.length * width);
    const rows = Array.from(cells, (row, rowIndex) => {
      if (!row) return [];
      const texts = Array(width).fill('');
      row.forEach((cell, column) => {
        const { text, kind } = readCell(cell);
        texts[column] = text;
        kinds[rowIndex * width + column] = kind;
        textLength += text.length;
      });
      // A long shared string, used often, is another way to be small on disk.
      if (textLength > MOST_UNPACKED_BYTES) throw new Refusal('TOO_BIG_UNPACKED');
      return texts;
    });
    return { name, rows, width, kinds, hidden, epoch, strayQuotes: new Set() };
  });
}
