// The cells that a date adds to its row.
import { formatHebrew, HebrewDate, toGregorian, toHebrew } from 'luach-wasm';
import { readCell } from './cell.js';

/** @import { Direction } from '../layout.js' */
/** @import { Answers, CellReason } from './cell.js' */
/** @typedef {'civil' | 'hebrew' | 'hebrewLetters' | 'weekday'} AddedColumn */

/**
 * @typedef {object} Outcome
 * @property {string[]} [cells] absent if the date was not converted
 * @property {CellReason | 'ALREADY_HEBREW' | 'ALREADY_CIVIL' | 'UNUSUAL_YEAR' | 'MAYBE_JULIAN'} [reason]
 * @property {string} [detail]
 */

/** @type {Record<Direction, AddedColumn[]>} */
export const ADDED_COLUMNS = {
  toHebrew: ['hebrew', 'hebrewLetters', 'weekday'],
  toCivil: ['civil', 'weekday'],
  both: ['civil', 'hebrew', 'hebrewLetters', 'weekday'],
};

/** Beyond these a slip is likelier than history: 3/4/202, or 14 Nisan 2024. */
const USUAL_YEARS = { from: 1000, to: 2999 };
/** 14 September 1752, when Britain and its colonies left the Julian calendar. */
const FIRST_GREGORIAN_DAY = -79_366;
/** More than the days of a century and a half. */
const MOST_REMEMBERED = 60_000;

/**
 * Gives a function from a date cell to its outcome. It remembers outcomes: a century has only
 * 36,525 days, so a long list repeats itself.
 *
 * @param {Answers & { direction: Direction }} plan
 * @param {{ locale: 'en' | 'ashkenazi', weekdays: string[] }} wording weekdays from Monday
 */
export function createConverter(plan, { locale, weekdays }) {
  const { direction } = plan;

  /** @type {(cell: string) => Outcome} */
  const convert = (cell) => {
    const { date, reason, detail } = readCell(cell, plan);
    const isHebrew = date instanceof HebrewDate || reason === 'WHICH_ADAR';
    if (isHebrew && direction === 'toHebrew') return { reason: 'ALREADY_HEBREW' };
    if (!date) return { reason, detail };
    if (!isHebrew && direction === 'toCivil') return { reason: 'ALREADY_CIVIL' };

    const hebrew = date instanceof HebrewDate ? date : toHebrew(date);
    const civil = date instanceof HebrewDate ? toGregorian(date) : date;
    const cells = ADDED_COLUMNS[direction].map((column) => {
      if (column === 'civil') return String(civil);
      if (column === 'weekday') return weekdays[hebrew.dayOfWeek - 1];
      return formatHebrew(hebrew, { locale: column === 'hebrew' ? locale : 'he' });
    });
    if (civil.year < USUAL_YEARS.from || civil.year > USUAL_YEARS.to) {
      return { cells, reason: 'UNUSUAL_YEAR' };
    }
    return { cells, reason: hebrew.epochDay < FIRST_GREGORIAN_DAY ? 'MAYBE_JULIAN' : undefined };
  };

  /** @type {Map<string, Outcome>} */
  const remembered = new Map();
  return (/** @type {string} */ cell) => {
    let outcome = remembered.get(cell);
    if (!outcome) {
      outcome = convert(cell);
      if (remembered.size < MOST_REMEMBERED) remembered.set(cell, outcome);
    }
    return outcome;
  };
}
