// The list as calendar events and as rows of a table.
import { toGregorian } from 'luach-wasm';
import { mitzvahDate, occurrences } from '../saved/occurrences.js';

/** @import { HebrewDate } from 'luach-wasm' */
/** @import { Entry } from '../saved/entry.js' */
/** @typedef {{ t: typeof import('./strings.js').STRINGS.en, wording: import('../shell/wording.js').Wording }} Words */

/**
 * @param {Entry[]} entries
 * @param {HebrewDate} today
 * @param {number} years
 * @param {Words} words
 */
function listOf(entries, today, years, { t }) {
  return entries
    .flatMap((entry) =>
      occurrences(entry, today, years).map((occurrence) => ({
        ...occurrence,
        entry,
        kind: mitzvahDate(entry)?.equals(occurrence.date)
          ? t.mitzvah[entry.mitzvah]
          : t.kinds[entry.kind],
        civil: toGregorian(occurrence.date),
        eve: toGregorian(occurrence.date.subtract({ days: 1 })),
      })),
    )
    .sort((a, b) => b.date.daysUntil(a.date));
}

/** @type {(...args: Parameters<typeof listOf>) => import('../files/ics.js').CalendarEvent[]} */
export const calendarEvents = (entries, today, years, { t, wording }) =>
  listOf(entries, today, years, { t, wording }).map(
    ({ entry, date, count, index, kind, civil, eve }) => ({
      // No date in the UID: a corrected entry then moves its events instead of doubling them.
      uid: `${entry.id}-${date.year}-${index}`,
      summary: `${kind}: ${entry.name}`,
      description: `${wording.hebrew(date)} (${t.count(count ?? 0)}). ${wording.begins(eve)}.`,
      epochDay: civil.epochDay,
      remind: true,
    }),
  );

/** @type {(...args: Parameters<typeof listOf>) => string[][]} */
export const tableRows = (entries, today, years, { t, wording }) => [
  t.csvColumns,
  ...listOf(entries, today, years, { t, wording }).map(({ entry, date, count, kind, civil, eve }) =>
    [entry.name, kind, count, wording.hebrew(date), civil, eve].map(String),
  ),
];
