// The observances module. Arguments must be in range; a land is 0 for the diaspora or 1 for Israel.
import base64 from './generated/observances.js';
import { load } from './load.js';

/** @typedef {{ year: number, month: number, day: number }} Fields */

const core = load(base64);
const words = new Int32Array(core.memory.buffer);
/** The core's lists hold its own day count. @type {number} */
const EPOCH = core.epoch();

/**
 * Reads a count and the rows after it. An address of 0 is an empty list.
 *
 * @template T
 * @param {number} address
 * @param {number} width of a row, in words
 * @param {(at: number) => T} readRow
 */
function readList(address, width, readRow) {
  const rows = [];
  const count = address && words[address >> 2];
  for (let row = 0; row < count; row++) rows.push(readRow((address >> 2) + 1 + row * width));
  return rows;
}

/**
 * @param {number} year
 * @param {number} land
 */
export const holidayRows = (year, land) =>
  readList(core.holidays(year, land), 5, (at) => ({
    epochDay: words[at] - EPOCH,
    id: words[at + 1],
    category: words[at + 2],
    number: words[at + 3],
    newMonth: words[at + 4],
  }));

/** @param {number} address */
const readingsAt = (address) =>
  readList(address, 4, (at) => ({
    epochDay: words[at] - EPOCH,
    portion: words[at + 1],
    portions: words[at + 2],
    festival: words[at + 3],
  }));

/**
 * @param {number} year
 * @param {number} land
 */
export const readingRows = (year, land) => readingsAt(core.readings(year, land));

/**
 * @param {number} epochDay
 * @param {number} land
 * @returns {ReturnType<typeof readingsAt>[number] | undefined} none if the Shabbat is out of range
 */
export const readingRowFor = (epochDay, land) => readingsAt(core.readingFor(epochDay, land))[0];

/**
 * @param {number} epochDay
 * @param {number} land
 */
export const eventRows = (epochDay, land) =>
  readList(core.events(epochDay, land), 2, (at) => ({ kind: words[at], timing: words[at + 1] }));

/** @type {(epochDay: number) => number} 0 outside the Omer */
export const omerCount = core.omer;

/**
 * @param {Fields} death
 * @param {number} year
 * @param {number} custom
 * @returns {Fields[]} none if the year is too early
 */
export const yahrzeitRows = (death, year, custom) =>
  readList(core.yahrzeit(death.year, death.month, death.day, year, custom), 3, (at) => ({
    year: words[at],
    month: words[at + 1],
    day: words[at + 2],
  }));

/**
 * @param {Fields} birth
 * @param {number} year
 * @returns {number} packed, or 0 if the year is too early
 */
export const packedBirthday = (birth, year) =>
  core.birthday(birth.year, birth.month, birth.day, year);
