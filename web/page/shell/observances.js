import { holidaysOn } from 'luach-wasm';
import { ifInRange } from './chosen-day.js';

/** @typedef {Omit<import('luach-wasm').Holiday, 'id'> & { id: string }} Observance */

/**
 * A day's holidays, and the eve of Chanukah: with only "day 1" marked, people would light a day late.
 *
 * @param {import('luach-wasm').HebrewDate} day
 * @param {Parameters<typeof holidaysOn>[1]} options
 * @returns {Observance[]}
 */
export function observancesOn(day, options) {
  const tomorrow = ifInRange(() => holidaysOn(day.add({ days: 1 }), options));
  const first = tomorrow?.find((holiday) => holiday.id === 'chanukah' && holiday.day === 1);
  /** @type {Observance[]} */
  const eve = first ? [{ ...first, id: 'erev-chanukah', category: 'eve', date: day }] : [];
  return [...holidaysOn(day, options), ...eve];
}
