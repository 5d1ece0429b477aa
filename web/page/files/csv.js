// Writes CSV that a spreadsheet shows as it was written.
import Papa from 'papaparse';

/** Without it Excel reads the file in the machine's code page, and garbles Hebrew. */
const BYTE_ORDER_MARK = '\ufeff';
const NEWLINE = '\r\n';

/** A sign starts a formula, unless it stands alone or before nothing but a number. */
const FORMULA = /^(?![+-](?:[\d.,]+(?:e[+-]?\d+|%)?)?$)(?:\s*[=+\-@＝＋－＠]|[\t\r])/i;

/**
 * A whole CSV file. A cell that could run as a formula gets an apostrophe before it.
 *
 * @param {string[][]} rows
 */
export const toCsv = (rows) => BYTE_ORDER_MARK + toCsvLines(rows);

/**
 * More rows for a file that `toCsv` began.
 *
 * @param {string[][]} rows
 */
export function toCsvLines(rows) {
  if (!rows.length) return '';
  const lines = Papa.unparse(rows, {
    newline: NEWLINE,
    escapeFormulae: FORMULA,
    // Some spreadsheets split at these too, which would start a new cell.
    quotes: (cell) => /[;\t]/.test(cell),
  });
  return lines + NEWLINE;
}
