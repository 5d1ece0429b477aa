// The list as calendar events and as rows of a table.
import { toGregorian } from 'luach-wasm';
import { byDayAndName, occasionOf, occurrences } from '../saved/occurrences.js';

/** @import { HebrewDate } from 'luach-wasm' */
/** @import { Entry } from '../saved/entry.js' */
/** @import { Words } from './words.js' */

/**
 * @param {Entry[]} entries
 * @param {HebrewDate} today
 * @param {number} years
 * @param {Words} words
 */
function listOf(entries, today, years, { t }) {
  const occasions = { ...t.kinds, ...t.mitzvah };
  return entries
    .flatMap((entry) => occurrences(entry, today, years))
    .sort(byDayAndName)
    .map((occurrence) => ({
      ...occurrence,
      occasion: occasions[occasionOf(occurrence)],
      civil: toGregorian(occurrence.date),
      eve: toGregorian(occurrence.date.subtract({ days: 1 })),
    }));
}

/** @param {Parameters<typeof listOf>} list */
export function calendarEvents(...list) {
  const { t, wording } = list[3];
  return listOf(...list).map(({ entry, date, count, index, occasion, civil, eve }) => ({
    // No date in the UID: a corrected entry then moves its events instead of doubling them.
    uid: `${entry.id}-${date.year}-${index}`,
    sequence: entry.revision,
    title: `${occasion}: ${entry.name}`,
    description: [
      `${wording.hebrew(date)}${count ? ` (${t.count(count)})` : ''}. ${wording.begins(eve)}.`,
      entry.sunset === 'unknown' && `${t.sunsets.unknown}.`,
      entry.note,
      entry.doubt,
    ]
      .filter(Boolean)
      .join('\n'),
    date: civil,
    remind: true,
  }));
}

/** import/own-export.js reads these back. @param {Parameters<typeof listOf>} list */
export function tableRows(...list) {
  const { t, wording, dateOf } = list[3];
  return [
    t.csvColumns,
    ...listOf(...list).map(({ entry, date, count, occasion, civil, eve }) =>
      [
        entry.name,
        occasion,
        count ?? '',
        wording.hebrew(date),
        civil,
        eve,
        dateOf(entry),
        entry.sunset ? t.sunsets[entry.sunset] : '',
        entry.note,
        entry.doubt,
      ].map(String),
    ),
  ];
}
