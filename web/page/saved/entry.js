// One saved date, as it is stored and backed up. docs/page.md gives the format.
import { HebrewDate } from 'luach-wasm';

export const VERSION = 1;
/** Keeps a century of anniversaries within the four-digit years of a calendar file. */
export const LAST_YEAR = 9999;

/**
 * @typedef {object} Entry
 * @property {string} id
 * @property {'yahrzeit' | 'birthday' | 'anniversary'} kind
 * @property {string} name
 * @property {{ year: number, monthCode: string, day: number }} date Hebrew
 * @property {'before' | 'after' | null} sunset if the person gave a civil date
 * @property {'first' | 'second' | 'both'} adar
 * @property {'none' | 'bar' | 'bat'} mitzvah
 */

/**
 * Throws on anything that is not an entry. Keys come out in one order, so entries compare as JSON.
 *
 * @param {any} record
 * @returns {Entry}
 */
export function readEntry({ id, kind, name, date, sunset, adar, mitzvah }) {
  const hebrew = HebrewDate.from({ year: date.year, monthCode: date.monthCode, day: date.day });
  const sound =
    typeof id === 'string' &&
    /^[\w-]{1,64}$/.test(id) &&
    typeof name === 'string' &&
    hebrew.year <= LAST_YEAR &&
    ['yahrzeit', 'birthday', 'anniversary'].includes(kind) &&
    ['before', 'after', null].includes(sunset) &&
    ['first', 'second', 'both'].includes(adar) &&
    ['none', 'bar', 'bat'].includes(mitzvah);
  if (!sound) throw new Error('Not an entry');
  return { id, kind, name, date: fieldsOf(hebrew), sunset, adar, mitzvah };
}

/** Whether two entries say the same, whatever their ids. @type {(a: Entry, b: Entry) => boolean} */
export const sameContent = (a, b) =>
  JSON.stringify(readEntry({ ...a, id: b.id })) === JSON.stringify(readEntry(b));

/** crypto.randomUUID is missing on plain http. */
export const newId = () =>
  Array.from(crypto.getRandomValues(new Uint32Array(4)), (word) => word.toString(36)).join('-');

/** @param {HebrewDate} date */
export const fieldsOf = ({ year, monthCode, day }) => ({ year, monthCode, day });
