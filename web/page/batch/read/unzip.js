// Unpacks a workbook's XML, without trusting the sizes that the zip states.
import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { MOST_BYTES, Refusal } from './refusal.js';

/** @import { Pace } from '../pace.js' */

/** Deflate can grow a thousandfold, so one step gives at most 16 MB. */
const STEP_BYTES = 16_384;

/**
 * @param {Uint8Array} zip
 * @param {Pace} pace
 * @returns {Promise<Map<string, string>>} the text of each XML part, by its path
 */
export async function unzipXml(zip, pace) {
  const statedSizes = readStatedSizes(zip);
  if ([...statedSizes.values()].reduce((sum, size) => sum + size, 0) > MOST_BYTES) {
    throw new Refusal('TOO_BIG_UNPACKED');
  }
  if (!statedSizes.has('xl/workbook.xml')) throw new Refusal('OTHER_ZIP');

  const parts = new Map();
  const unzip = new Unzip((file) => {
    let bytesLeft = statedSizes.get(file.name) ?? -1;
    if (bytesLeft < 0) return;
    const decoder = new TextDecoder('utf-8', { fatal: true });
    let text = '';
    file.ondata = (error, bytes, isLast) => {
      if (error) throw error;
      bytesLeft -= bytes.length;
      if (bytesLeft < 0 || (isLast && bytesLeft > 0)) throw new Refusal('DAMAGED');
      text += decoder.decode(bytes, { stream: !isLast });
      if (isLast) parts.set(file.name, text);
    };
    statedSizes.set(file.name, -1); // a second entry of this name is not read
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let start = 0; start < zip.length; start += STEP_BYTES) {
    unzip.push(zip.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= zip.length);
    await pace(start / zip.length);
  }
  if (parts.size !== statedSizes.size) throw new Refusal('DAMAGED');
  return parts;
}

/** @param {Uint8Array} zip */
function readStatedSizes(zip) {
  /** @type {Map<string, number>} */
  const sizes = new Map();
  unzipSync(zip, {
    filter({ name, originalSize }) {
      if (/^xl\/.*\.(?:xml|rels)$/.test(name)) sizes.set(name, originalSize);
      return false;
    },
  });
  return sizes;
}
