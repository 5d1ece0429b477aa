// The observances module. Arguments must be in range; a land is 0 for the diaspora or 1 for Israel.
import binary from './generated/observances.js';
import { load } from './load.js';
import { pack } from './packed.js';

/** @typedef {{ year: number, month: number, day: number }} Fields */

function start() {
  const core = load(binary);
  return { core, epoch: core.start(), words: new Int32Array(core.memory.buffer) };
}

/** @type {ReturnType<typeof start> | undefined} */
let started;
const running = () => (started ??= start());

/**
 * @template T
 * @param {number} first an epoch day
 * @param {number} days how many, all in one Hebrew year
 * @param {number} land
 * @param {(epochDay: number, id: number, category: number, number: number, newMonth: number) => T} make
 */
export function holidayRows(first, days, land, make) {
  const { core, epoch, words } = running();
  const list = core.holidays(first, days, land) >> 2;
  const rows = new Array(words[list]);
  for (let row = 0, at = list + 1; row < rows.length; row++, at += 5) {
    rows[row] = make(words[at] - epoch, words[at + 1], words[at + 2], words[at + 3], words[at + 4]);
  }
  return rows;
}

/**
 * @param {number} shabbat an epoch day
 * @param {number} land
 */
export function readingRow(shabbat, land) {
  const bytes = running().core.reading(shabbat, land);
  return { portion: bytes & 255, portions: (bytes >> 8) & 255, festival: bytes >> 16 };
}

/**
 * @param {number} epochDay
 * @param {number} land
 */
export function eventRows(epochDay, land) {
  const { core, words } = running();
  const list = core.events(epochDay, land) >> 2;
  return Array.from({ length: words[list] }, (_, row) => ({
    kind: words[list + 1 + 2 * row],
    timing: words[list + 2 + 2 * row],
  }));
}

/** @type {(epochDay: number) => number} 0 outside the Omer */
export const omerCount = (epochDay) => running().core.omer(epochDay);

/**
 * @template T
 * @param {Fields} death with a year of 0, the month is an id, or 14 for Adar II
 * @param {number} year
 * @param {number} custom
 * @param {(packed: number) => T} unpack
 * @returns {T[] | undefined} none if the core refuses
 */
export function yahrzeitRows(death, year, custom, unpack) {
  const { core, words } = running();
  const list = core.yahrzeit(death.year, death.month, death.day, year, custom) >> 2;
  if (!list) return undefined;
  const first = unpack(pack(year, words[list + 2], words[list + 3]));
  return words[list] > 1 ? [first, unpack(pack(year, words[list + 5], words[list + 6]))] : [first];
}

/**
 * @param {Fields} birth as for a death
 * @param {number} year
 * @returns {number} packed, or 0 if the core refuses
 */
export const packedBirthday = (birth, year) =>
  running().core.birthday(birth.year, birth.month, birth.day, year);
