// The study module. Arguments must be in range.
import { core as dates } from './dates.js';
import binary from './generated/study.js';
import { onFirstUse } from './on-first-use.js';
import { dayOf, pack } from './packed.js';

const running = /* @__PURE__ */ onFirstUse(binary);

/**
 * @param {{ epochDay: number, year: number, month: number, day: number }} date Hebrew
 * @param {number} cycle
 * @returns {number} which lesson of the cycle, or -1 on a day with nothing to learn
 */
export function lessonNumber({ epochDay, year, month, day }, cycle) {
  // The morrow's day is 0 after the calendar's end.
  const endsMonth = day > 28 && dayOf(dates.hebrewOfDay(epochDay + 1)) <= 1;
  return running().core.lessonOn(epochDay, pack(year, month, day), +endsMonth, cycle);
}

/**
 * A lesson's second passage is made first, and is the `rest` of its first.
 *
 * @template T
 * @param {number} cycle
 * @param {number} number
 * @param {(work: number, chapter: number, verse: number, toChapter: number, toVerse: number, rest?: T) => T} make
 */
export function lessonRow(cycle, number, make) {
  const { core, words } = running();
  /** @type {(at: number, rest?: T) => T} */
  const passage = (at, rest) =>
    make(words[at], words[at + 1], words[at + 2], words[at + 3], words[at + 4], rest);
  const at = core.lesson(cycle, number) >> 2;
  return passage(at + 1, words[at] > 1 ? passage(at + 6) : undefined);
}
