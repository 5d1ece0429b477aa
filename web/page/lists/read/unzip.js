// Unpacks the parts of a workbook that hold its cells, without trusting the sizes that the zip states.
import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { MOST_UNPACKED_BYTES, Refusal } from './refusal.js';

/** Deflate can grow a thousandfold, so one step gives at most 16 MB. */
const STEP_BYTES = 16_384;
/** Pictures and the copies that pivot tables keep can be most of a file, and are not needed. */
const NEEDED = /^(?!.*(?:pivotCache|calcChain|embeddings)).*\.(?:xml|rels|bin)$/i;

/**
 * @param {Uint8Array} zip
 * @param {(path: string, piece: Uint8Array) => void} inspect sees each piece as it comes, and may refuse it
 * @returns {Record<string, Uint8Array>} each part, by its path
 */
export function unzipParts(zip, inspect) {
  const statedSizes = readStatedSizes(zip);
  if ([...statedSizes.values()].reduce((sum, size) => sum + size, 0) > MOST_UNPACKED_BYTES) {
    throw new Refusal('TOO_BIG_UNPACKED');
  }

  /** @type {Record<string, Uint8Array>} */
  const parts = {};
  let unfinished = statedSizes.size;
  const unzip = new Unzip((file) => {
    const size = statedSizes.get(file.name);
    if (size === undefined) return;
    statedSizes.delete(file.name); // a second entry of this name is not read
    const part = (parts[file.name.replaceAll('\\', '/')] = new Uint8Array(size));
    let filled = 0;
    file.ondata = (error, piece, isLast) => {
      if (error) throw error;
      const end = filled + piece.length;
      if (end > size || (isLast && end < size)) throw new Refusal('DAMAGED');
      inspect(file.name, piece);
      part.set(piece, filled);
      filled = end;
      if (isLast) unfinished--;
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let start = 0; start < zip.length; start += STEP_BYTES) {
    unzip.push(zip.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= zip.length);
  }
  if (unfinished) throw new Refusal('DAMAGED');
  return parts;
}

/** @param {Uint8Array} zip */
function readStatedSizes(zip) {
  /** @type {Map<string, number>} */
  const sizes = new Map();
  unzipSync(zip, {
    filter({ name, originalSize }) {
      if (NEEDED.test(name)) sizes.set(name, originalSize);
      return false;
    },
  });
  return sizes;
}
