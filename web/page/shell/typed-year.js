import { fromHebrewNumeral, LuachError } from 'luach-wasm';

/**
 * The civil years in which the page expects a date. There are no more than 1000, so that a year
 * such as תשפ״ד has one reading.
 *
 * @type {readonly [number, number]}
 */
export const PLAUSIBLE_YEARS = [1101, 2100];

/**
 * A Hebrew year in digits or letters, or 0. As in a written date, letters without their thousands
 * are in the 5000s.
 *
 * @param {string} text
 */
export function typedYear(text) {
  if (/^\s*\d+\s*$/.test(text)) return Number(text);
  try {
    const number = fromHebrewNumeral(text);
    return number < 1000 ? 5000 + number : number;
  } catch (error) {
    if (error instanceof LuachError) return 0;
    throw error;
  }
}
