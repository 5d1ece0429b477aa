// Reads a file, or pasted text, into tables. A file's bytes say what it is, not its name.
import { findDateColumn } from '../layout/date-column.js';
import { createPace, stage } from '../pace.js';
import { isBlank } from '../table.js';
import { decode } from './decode.js';
import { readDelimited } from './delimited.js';
import { MOST_BYTES, Refusal } from './refusal.js';
import { findSeparator, takeSeparatorLine } from './separator.js';

/** @import { Pace, Watch } from '../pace.js' */
/** @import { Table } from '../table.js' */
/** @import { Decoding } from './decode.js' */

/**
 * @typedef {object} Source
 * @property {Table[]} tables those that are not empty: at least one
 * @property {number} likeliestTable the first with dates, of those that are not hidden
 * @property {string} [separator] of text
 * @property {Decoding} [decoding] of a text file
 */

/** @typedef {{ encoding?: string, separator?: string }} ReadChoices */
/** @typedef {(bytes: Uint8Array, watch: Watch) => Promise<Table[]>} ReadWorkbook */

const ZIP = '80 75 3 4';
/** The container of .xls, and of an .xlsx with a password. */
const COMPOUND_FILE = '208 207 17 224';

/**
 * @param {Blob | string} input
 * @param {ReadChoices} choices in place of what would be found
 * @param {ReadWorkbook} readWorkbook in a worker, where there are workers
 * @param {Watch} [watch]
 * @returns {Promise<Source>}
 * @throws {Refusal}
 */
export async function readSource(input, { encoding, separator }, readWorkbook, watch = {}) {
  const pace = createPace(watch);
  const isText = typeof input === 'string';
  if ((isText ? input.length : input.size) > MOST_BYTES) throw new Refusal('TOO_BIG');
  if (isText) return fromText(input, separator, pace);

  const bytes = await bytesOf(input);
  const signature = bytes.subarray(0, 4).join(' ');
  if (signature === ZIP || signature === COMPOUND_FILE) {
    const tables = withContent(await readWorkbook(bytes, watch));
    return { tables, likeliestTable: await findSheet(tables, stage(pace, 1, 1)) };
  }
  const { text, decoding } = decode(bytes, encoding);
  return { ...(await fromText(text, separator, pace)), decoding };
}

/** @param {Blob} file */
async function bytesOf(file) {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (error) {
    throw new Refusal('UNAVAILABLE', error);
  }
}

/**
 * @param {string} text
 * @param {string | undefined} chosen
 * @param {Pace} pace
 */
async function fromText(text, chosen, pace) {
  // Many systems export a web page under the name .xls.
  if (/^\s*(?:<(?:\?xml|!doctype|html|meta|table)\b|\{\\rtf)/i.test(text)) {
    throw new Refusal('MARKUP');
  }
  // DOS ends a file with Ctrl-Z.
  const unmarked = text.slice(Number(text[0] === '\ufeff'), text.endsWith('\x1a') ? -1 : undefined);
  const { declared, body } = takeSeparatorLine(unmarked);
  const separator = chosen ?? declared ?? (await findSeparator(body, stage(pace, 0, 0)));
  const tables = withContent([await readDelimited(body, separator, pace)]);
  return { tables, likeliestTable: 0, separator };
}

/**
 * @param {Table[]} tables
 * @param {Pace} pace
 */
async function findSheet(tables, pace) {
  const allHidden = tables.every(({ hidden }) => hidden);
  const scores = [];
  for (const table of tables) {
    scores.push(table.hidden && !allHidden ? -1 : (await findDateColumn(table, pace)).score);
  }
  // A cover sheet may have a date or two of its own.
  const enough = Math.max(...scores) / 2;
  return scores.findIndex((score) => score >= enough);
}

/** @param {Table[]} tables */
function withContent(tables) {
  const kept = tables.filter(({ rows }) => !rows.every(isBlank));
  if (!kept.length) throw new Refusal('EMPTY');
  return kept;
}
