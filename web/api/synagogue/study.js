import { studyRows } from '../../../wasm/study.js';
import { choice } from '../arguments.js';
import { readDayWith } from '../dates/read-argument.js';
import { readOptions } from '../options.js';
import { readLocale } from '../text/read-locale.js';
import { cite } from './cite.js';
import { WORKS } from './names/works.js';

/** @import { DateLike } from '../dates/date-like.js' */
/** @import { Locale } from '../text/locales/index.js' */
/** @import { LocaleTag } from '../text/read-locale.js' */

/** @typedef {'daf-yomi' | 'yerushalmi' | 'mishnah' | 'nach' | 'tehillim'} StudyCycle */

/**
 * @typedef {object} StudyOptions
 * @property {LocaleTag} [locale] The language and spelling of the title.
 * @property {string} [timeZone] Where to read an instant.
 */

/**
 * @typedef {object} StudyPart
 * @property {string} work The book or tractate, by its English name in every locale.
 * @property {number[]} from `[page]`, `[chapter]`, or `[chapter, mishnah or verse]`.
 * @property {number[]} to The last that is learnt.
 */

/**
 * @typedef {object} Study
 * @property {string} title Such as "Arachin 34".
 * @property {StudyPart[]} parts Two only where a day's mishnayot are in two tractates.
 */

/** In the order of luach_cycle. @type {readonly StudyCycle[]} */
export const STUDY_CYCLES = ['daf-yomi', 'yerushalmi', 'mishnah', 'nach', 'tehillim'];

/**
 * What a cycle learns on a day; or `null` on a day that it skips, or before it began.
 *
 * @param {DateLike} date
 * @param {StudyCycle} cycle
 * @param {StudyOptions} [options]
 * @returns {Study | null}
 */
export function dailyStudy(date, cycle, options) {
  const given = readOptions(options);
  const epochDay = readDayWith(date, given);
  // No cycle is the default.
  return studyOn(epochDay, choice('cycle', cycle ?? null, STUDY_CYCLES), readLocale(given.locale));
}

/**
 * @param {number} epochDay within the calendar
 * @param {number} cycle an index of STUDY_CYCLES
 * @param {Locale} locale
 * @returns {Study | null}
 */
export function studyOn(epochDay, cycle, locale) {
  let title = '';
  const parts = studyRows(epochDay, cycle, (work, chapter, verse, toChapter, toVerse) => {
    const from = verse ? [chapter, verse] : [chapter];
    const to = verse ? [toChapter, toVerse] : [toChapter];
    const cited = cite(work, from, to, locale);
    title = title ? `${title}; ${cited}` : cited;
    return { work: WORKS.en[work], from, to };
  });
  return parts ? { title, parts } : null;
}
