// When an entry falls.
import { birthday, yahrzeit } from 'luach-wasm';
import { dateLike } from './entry.js';

/** @import { HebrewDate } from 'luach-wasm' */
/** @import { Entry } from './entry.js' */

/**
 * @typedef {object} Occurrence
 * @property {Entry} entry
 * @property {HebrewDate} date
 * @property {number} epochDay the date's, which sorting asks for many times
 * @property {number | null} count years since the event, if its year is known
 * @property {number} index 1 for the second Adar when both are kept, else 0
 */

/** As `yahrzeit` and `birthday` take it. @param {Entry} entry */
const eventOf = ({ date }) => (date.year === undefined ? date : dateLike(date));

/**
 * None up to the year of the event itself.
 *
 * @param {Entry} entry
 * @param {number} year
 * @param {ReturnType<typeof eventOf>} [event] the entry's, if it is at hand
 * @returns {Occurrence[]}
 */
export function occurrencesIn(entry, year, event = eventOf(entry)) {
  const count = entry.date.year ? year - entry.date.year : null;
  if (count !== null && count < 1) return [];
  const dates =
    entry.kind === 'yahrzeit'
      ? yahrzeit(event, year, { adar: entry.adar })
      : [birthday(event, year)];
  return dates.map((date, index) => ({ entry, date, epochDay: date.epochDay, count, index }));
}

/**
 * Those from today on, in as many Hebrew years as are asked for.
 *
 * @param {Entry} entry
 * @param {HebrewDate} today
 * @param {number} years
 */
export function occurrences(entry, today, years) {
  const event = eventOf(entry);
  const first = today.epochDay;
  const coming = [];
  for (let year = Math.max(today.year, entry.date.year ?? 0), left = years; left > 0; year++) {
    const ahead = occurrencesIn(entry, year, event).filter(({ epochDay }) => epochDay >= first);
    coming.push(...ahead);
    if (ahead.length) left--;
  }
  return coming;
}

const collator = new Intl.Collator(undefined, { numeric: true });

/** @type {(a: Occurrence, b: Occurrence) => number} */
export const byDayAndName = (a, b) =>
  a.epochDay - b.epochDay || collator.compare(a.entry.name, b.entry.name);

/**
 * All that fall from one day to another inclusive, in order.
 *
 * @param {Entry[]} entries
 * @param {HebrewDate} first
 * @param {HebrewDate} last
 */
export function occurrencesBetween(entries, first, last) {
  const [from, to] = [first.epochDay, last.epochDay];
  const found = [];
  for (let { year } = first; year <= last.year; year++) {
    for (const occurrence of entries.flatMap((entry) => occurrencesIn(entry, year))) {
      if (occurrence.epochDay >= from && occurrence.epochDay <= to) found.push(occurrence);
    }
  }
  return found.sort(byDayAndName);
}

const AGES = { bar: 13, bat: 12 };

/** @param {Entry} entry */
export const mitzvahDate = ({ kind, mitzvah, date }) =>
  kind === 'birthday' && mitzvah !== 'none' && date.year
    ? birthday(dateLike(date), date.year + AGES[mitzvah])
    : undefined;

/** What the day is: the entry's kind, or its bar or bat mitzvah. @param {Occurrence} occurrence */
export const occasionOf = ({ entry, date }) =>
  entry.mitzvah !== 'none' && mitzvahDate(entry)?.equals(date) ? entry.mitzvah : entry.kind;
