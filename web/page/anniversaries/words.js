// An entry in words.
import { formatHebrew, toGregorian } from 'luach-wasm';
import { dateLike, daytimeOf, hasAdarCustom } from '../saved/entry.js';
import { useApp, useStrings } from '../shell/context.js';
import { useWording } from '../shell/wording.js';
import { STRINGS } from './strings.js';

/** @import { Entry } from '../saved/entry.js' */
/** @typedef {ReturnType<typeof useWords>} Words */

export function useWords() {
  const { locale } = useApp();
  const t = useStrings(STRINGS);
  const wording = useWording();

  /** @param {Entry} entry */
  const dateOf = ({ date }) =>
    formatHebrew(dateLike(date), { locale, fields: date.year ? undefined : 'day-month' });

  /** When it happened, and how it is kept. @param {Entry} entry */
  const originOf = (entry) =>
    [
      dateOf(entry),
      !entry.date.year && t.noYear,
      entry.sunset &&
        `${wording.civil(toGregorian(daytimeOf(entry)))}, ${t.sunsets[entry.sunset].toLowerCase()}`,
      hasAdarCustom(entry) && t.keptIn[entry.adar],
    ]
      .filter(Boolean)
      .join(' · ');

  return { t, wording, dateOf, originOf };
}
