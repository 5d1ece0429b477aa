// The weekly portions' module. Arguments must be in range; a land is 0 for the diaspora or 1 for Israel.
import binary from './generated/portions.js';
import { load } from './load.js';

function start() {
  const exports = load(binary);
  exports.start();
  return exports;
}

/** @type {any} */
let core;

/**
 * @param {number} shabbat an epoch day
 * @param {number} land
 */
export function readingRow(shabbat, land) {
  const bytes = (core ??= start()).reading(shabbat, land);
  return { portion: bytes & 255, portions: (bytes >> 8) & 255, festival: bytes >> 16 };
}
