import { decode } from '../shell/storage.js';
import { readEntry, VERSION } from '../saved/entry.js';

/** @import { Entry } from '../saved/entry.js' */

const FORMAT = 'luach-anniversaries';

/** @param {Entry[]} entries */
export const writeBackup = (entries) =>
  `${JSON.stringify({ format: FORMAT, version: VERSION, entries }, null, 2)}\n`;

/**
 * A file is taken whole or not at all.
 *
 * @param {string} text
 */
export const readBackup = (text) =>
  decode(text, VERSION, ({ format, entries }) => {
    if (format !== FORMAT) throw new Error('Not a backup');
    return /** @type {unknown[]} */ (entries).map(readEntry);
  });
