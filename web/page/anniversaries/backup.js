import { readEntry, VERSION } from '../saved/entry.js';
import { decode } from '../shell/storage.js';

/** @import { Entry } from '../saved/entry.js' */

const FORMAT = 'luach-anniversaries';
/** Several times what a browser's storage can hold. */
const LARGEST = 40e6;

/** @param {Entry[]} entries */
export const writeBackup = (entries) =>
  `${JSON.stringify({ format: FORMAT, version: VERSION, entries }, null, 2)}\n`;

/**
 * An editor may have saved it again as UTF-16. Any other encoding than these would garble names.
 *
 * @param {Blob} file
 */
async function textOf(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  const isLittleEndian = bytes[0] === 0xff || bytes[1] === 0;
  const encoding = isBigEndian ? 'utf-16be' : isLittleEndian ? 'utf-16le' : 'utf-8';
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

/**
 * A file is taken whole or not at all. `badEntry` counts from 1.
 *
 * @param {Blob} file
 * @returns {Promise<{ value?: Entry[], problem?: string, badEntry?: number }>}
 */
export async function readBackup(file) {
  const text = file.size > LARGEST ? '' : await textOf(file).catch(() => '');
  let reached = 0;
  const { value, problem } = decode(text, VERSION, ({ format, entries }) => {
    if (format !== FORMAT) throw new Error('Not a backup');
    return /** @type {unknown[]} */ (entries).map((record, index) => {
      reached = index + 1;
      return readEntry(record);
    });
  });
  return value ? { value } : { problem, badEntry: reached };
}
