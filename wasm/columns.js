// The columns module. Rows pass through its one small buffer, so memory use does not grow.
import binary from './generated/columns.js';
import { load } from './load.js';

/** @typedef {{ year: Int32Array, month: Uint8Array, day: Uint8Array }} Columns */

const CHUNK = 2048;

/** Lays views over chunk_of_columns. */
function start() {
  const core = load(binary);
  const address = core.start();
  const { buffer } = core.memory;
  return {
    core,
    epochDay: new Int32Array(buffer, address, CHUNK),
    year: new Int32Array(buffer, address + 4 * CHUNK, CHUNK),
    month: new Uint8Array(buffer, address + 8 * CHUNK, CHUNK),
    day: new Uint8Array(buffer, address + 9 * CHUNK, CHUNK),
  };
}

/** @type {ReturnType<typeof start> | undefined} */
let chunk;

/**
 * @param {Int32Array} epochDays
 * @param {Columns} columns filled in
 * @returns {number} the index of the first bad row, or -1
 */
export function fillHebrew(epochDays, { year, month, day }) {
  chunk ??= start();
  for (let first = 0; first < epochDays.length; first += CHUNK) {
    const count = Math.min(CHUNK, epochDays.length - first);
    chunk.epochDay.set(epochDays.subarray(first, first + count));
    const converted = chunk.core.toHebrew(count);
    if (converted < count) return first + converted;
    year.set(chunk.year.subarray(0, count), first);
    month.set(chunk.month.subarray(0, count), first);
    day.set(chunk.day.subarray(0, count), first);
  }
  return -1;
}

/**
 * @param {Columns} columns
 * @param {Int32Array} epochDays filled in
 * @returns {number} the index of the first bad row, or -1
 */
export function fillEpochDays({ year, month, day }, epochDays) {
  chunk ??= start();
  for (let first = 0; first < epochDays.length; first += CHUNK) {
    const count = Math.min(CHUNK, epochDays.length - first);
    chunk.year.set(year.subarray(first, first + count));
    chunk.month.set(month.subarray(first, first + count));
    chunk.day.set(day.subarray(first, first + count));
    const converted = chunk.core.fromHebrew(count);
    if (converted < count) return first + converted;
    epochDays.set(chunk.epochDay.subarray(0, count), first);
  }
  return -1;
}
