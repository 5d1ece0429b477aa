// The study module. Arguments must be in range.
import { core as dates } from './dates.js';
import binary from './generated/study.js';
import { onFirstUse } from './on-first-use.js';
import { dayOf } from './packed.js';

const running = /* @__PURE__ */ onFirstUse(binary);

/**
 * @template T
 * @param {number} epochDay
 * @param {number} cycle
 * @param {(work: number, chapter: number, verse: number, toChapter: number, toVerse: number) => T} make
 * @returns {T[] | undefined} none on a day with nothing to learn
 */
export function studyRows(epochDay, cycle, make) {
  const { core, words } = running();
  const packed = dates.hebrewOfDay(epochDay);
  // The morrow's day is 0 after the calendar's end.
  const endsMonth = dayOf(packed) > 28 && dayOf(dates.hebrewOfDay(epochDay + 1)) <= 1;
  const at = core.study(epochDay, packed, +endsMonth, cycle) >> 2;
  if (!words[at]) return undefined;
  const first = make(words[at + 1], words[at + 2], words[at + 3], words[at + 4], words[at + 5]);
  if (words[at] === 1) return [first];
  return [first, make(words[at + 6], words[at + 7], words[at + 8], words[at + 9], words[at + 10])];
}
