// Finds the character between a text's cells.
import { findDateColumn } from '../layout.js';
import { commonest } from '../table.js';
import { readDelimited } from './delimited.js';

/** @import { Pace } from '../pace.js' */

/** The first wins a tie, and a tab leaves a list of one column whole. */
const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE_LENGTH = 16_000;

/**
 * Takes off the line by which Excel lets a file name its separator.
 *
 * @param {string} text
 */
export function takeSeparatorLine(text) {
  const line = /^"?sep=([^\r\n"])"?[,;\t]*(?:\r\n?|\n)/i.exec(text);
  return { declared: line?.[1], body: text.slice(line?.[0].length) };
}

/**
 * The separator that leaves dates whole, and then the one that gives even rows. Evenness alone
 * would split "March 24, 2024".
 *
 * @param {string} text
 * @param {Pace} pace
 */
export async function findSeparator(text, pace) {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const trials = [];
  for (const separator of SEPARATORS) {
    if (separator !== '\t' && !sample.includes(separator)) continue;
    const table = await readDelimited(sample, separator, pace);
    const widths = table.rows.map((row) => row.length).filter((width) => width > 1);
    const usualWidth = commonest(widths);
    const isPunctuation = separator === ',' && !/,\S/.test(sample);
    trials.push({
      separator,
      dates: (await findDateColumn(table, pace)).score,
      evenRows: isPunctuation ? 0 : widths.filter((width) => width === usualWidth).length,
    });
  }
  const mostDates = Math.max(...trials.map(({ dates }) => dates));
  return trials
    .filter(({ dates }) => dates >= mostDates / 2)
    .reduce((best, trial) => (trial.evenRows > best.evenRows ? trial : best)).separator;
}
