// The anniversaries module. Every argument must be a 32-bit integer.
import binary from './generated/anniversaries.js';
import { onFirstUse } from './on-first-use.js';
import { pack } from './packed.js';

/** @typedef {{ year: number, month: number, day: number }} Fields */

const running = /* @__PURE__ */ onFirstUse(binary);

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
