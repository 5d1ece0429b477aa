// What a person typed, as a date or as a reason why it is none.
import { fromHebrewNumeral, LuachError, parseDate } from 'luach-wasm/js';
import { civilOf, today } from './days.js';

/** @import { AnyDate } from './days.js' */

/**
 * With `candidates` and no `error`, the date is so remote that it needs confirming.
 *
 * @typedef {{ date?: AnyDate, error?: LuachError, candidates?: AnyDate[] }} Reading
 */

const LIFETIME = 120;
const PLANS = 50;
/** @type {[number, number]} */
const HISTORY = [1000, 2300];

/** @type {(text: string, between?: [number, number]) => Reading} */
function attempt(text, between) {
  try {
    return { date: parseDate(text, { between }) };
  } catch (error) {
    if (error instanceof LuachError) return { error, candidates: error.candidates };
    throw error;
  }
}

/**
 * A short or doubtful year is looked for in the likely years first, then in history.
 *
 * @param {string} text
 * @param {{ min?: number, max?: number }} limits
 * @returns {Reading}
 */
export function readText(text, { min, max }) {
  if (!text.trim()) return {};
  const [now, low, high] = [today(), min, max].map((day) =>
    day === undefined ? undefined : civilOf(day).year,
  );
  const first = low ?? Math.min(Number(now), high ?? Infinity) - LIFETIME;
  const last = Math.max(first, high ?? Math.max(Number(now), first) + PLANS);
  for (const between of [/** @type {[number, number]} */ ([first, last]), HISTORY]) {
    const reading = attempt(text, between);
    if (reading.error?.code !== 'OUT_OF_RANGE') return reading;
  }
  const asWritten = attempt(text);
  return asWritten.date ? { candidates: [asWritten.date] } : asWritten;
}

/** Four digits, or Hebrew letters with or without the thousands. Otherwise 0. @param {string} text */
export function readYear(text) {
  if (/^\d{4}$/.test(text)) return Number(text);
  try {
    const number = fromHebrewNumeral(text);
    return number < 1000 ? 5000 + number : number;
  } catch {
    return 0;
  }
}
