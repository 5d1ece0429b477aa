import { fromHebrewNumeral, LuachError } from 'luach-wasm';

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
