// When an entry falls in the years to come.
import { birthday, HebrewDate, yahrzeit } from 'luach-wasm';

/** @import { Entry } from './entry.js' */

/**
 * @typedef {object} Occurrence
 * @property {HebrewDate} date
 * @property {number} count years since the event
 * @property {number} index 1 for the second Adar when both are kept, else 0
 */

/**
 * Those from today on, in as many Hebrew years as are asked for.
 *
 * @param {Entry} entry
 * @param {HebrewDate} today
 * @param {number} years
 * @returns {Occurrence[]}
 */
export function occurrences({ kind, date: fields, adar }, today, years) {
  const event = HebrewDate.from(fields);
  const coming = [];
  for (let year = Math.max(today.year, event.year + 1); coming.length < years; year++) {
    const dates = kind === 'yahrzeit' ? yahrzeit(event, year, { adar }) : [birthday(event, year)];
    const ahead = dates
      .map((date, index) => ({ date, count: year - event.year, index }))
      .filter(({ date }) => today.daysUntil(date) >= 0);
    if (ahead.length) coming.push(ahead);
  }
  return coming.flat();
}

const AGES = { bar: 13, bat: 12 };

/** @param {Entry} entry */
export const mitzvahDate = ({ kind, mitzvah, date }) =>
  kind === 'birthday' && mitzvah !== 'none'
    ? birthday(HebrewDate.from(date), date.year + AGES[mitzvah])
    : undefined;
