// When a topic falls.
import { parsha, parshiyot, toGregorian, toHebrew } from 'luach-wasm';
import { spansOf } from '../../calendar/spans.js';
import { ifInRange } from '../../shell/chosen-day.js';
import { YEARS_APART } from '../../shell/read-year.js';

/** @import { HebrewDate } from 'luach-wasm' */
/** @import { Options, Span } from '../../calendar/spans.js' */
/** @import { Topic } from './topics.js' */

/** @typedef {{ name: string, date: HebrewDate, span?: Span, portions?: number[] }} Occurrence `date` is its first day */

/** Birkat HaChamah is the rarest. */
const YEARS_SEARCHED = 29;

/**
 * @param {Topic} topic a holiday or a portion
 * @param {number} year Hebrew
 * @param {Options} options
 * @returns {Occurrence[]}
 */
function inHebrewYear({ holiday, monthly, portion = 0, names }, year, options) {
  if (holiday) {
    // In a leap year "Rosh Chodesh Adar" is the start of two names.
    const name = `${names[options.locale]} `;
    return spansOf(year, options)
      .filter((span) => span.id === holiday && (monthly || `${span.name} `.startsWith(name)))
      .map((span) => ({ name: span.name, date: span.days[0].date, span }));
  }
  return (ifInRange(() => parshiyot(year, options)) ?? []).filter(({ portions }) =>
    portions.includes(portion),
  );
}

/**
 * Those that begin in a year. A civil year may have none, or two.
 *
 * @param {Topic} topic
 * @param {import('../../shell/read-year.js').Year} year
 * @param {Options} options
 */
export function occurrencesIn(topic, { by, year }, options) {
  if (by === 'hebrew') return inHebrewYear(topic, year, options);
  return [0, 1]
    .flatMap((step) => inHebrewYear(topic, year + YEARS_APART + step, options))
    .filter(({ date }) => toGregorian(date).year === year);
}

/**
 * The first that is not yet over.
 *
 * @param {Topic} topic
 * @param {import('../../shell/today.js').Today} today
 * @param {Options} options
 * @returns {Occurrence | undefined}
 */
export function nextOccurrence(topic, { hebrew: today, civil }, options) {
  const name = topic.names[options.locale];
  if (topic.days === 'shabbat') return parsha(today, options);
  if (topic.days === 0) return { name, date: today };
  // After sunset, tomorrow's Hebrew day has already begun.
  if (topic.days) return { name, date: toHebrew(civil).add({ days: topic.days }) };
  for (let step = 0; step < YEARS_SEARCHED; step++) {
    const next = inHebrewYear(topic, today.year + step, options).find(
      ({ date, span }) => (span?.last ?? date).epochDay >= today.epochDay,
    );
    if (next) return next;
  }
  return undefined;
}
