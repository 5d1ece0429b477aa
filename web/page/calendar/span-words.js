// When a holiday is, in words.
import { toGregorian } from 'luach-wasm';
import { later } from '../shell/chosen-day.js';

/** @import { Span } from './spans.js' */
/** @import { Wording } from '../shell/wording.js' */

const en = {
  evening: 'evening',
  dawn: 'dawn',
  night: 'after Shabbat',
  sunrise: 'sunrise',
  begins: 'Begins',
  noWork: 'No work',
  now: 'Now',
  /** @param {number} days */
  inDays: (days) => (days === 1 ? 'Tomorrow' : `In ${days} days`),
};

/** @type {typeof en} */
const he = {
  evening: 'בערב',
  dawn: 'בעלות השחר',
  night: 'במוצאי שבת',
  sunrise: 'בהנץ החמה',
  begins: 'מתחיל',
  noWork: 'אסור במלאכה',
  now: 'עכשיו',
  inDays: (days) => ['מחר', 'מחרתיים'][days - 1] ?? `בעוד ${days} ימים`,
};

export const SPAN_WORDS = { en, he };

/**
 * Most days begin on the evening before. These begin on the day itself.
 *
 * @type {Partial<Record<Span['id'], 'dawn' | 'night' | 'sunrise'>>}
 */
const BEGIN_ON_THE_DAY = {
  'tzom-gedaliah': 'dawn',
  'asara-btevet': 'dawn',
  'taanit-esther': 'dawn',
  'taanit-bechorot': 'dawn',
  'tzom-tammuz': 'dawn',
  'leil-selichot': 'night',
  'birkat-hachamah': 'sunrise',
};

/**
 * @param {Span} span
 * @returns {{ date: Span['first'], part: 'evening' | 'dawn' | 'night' | 'sunrise' }}
 */
export function beginningOf({ id, days, first }) {
  const part = BEGIN_ON_THE_DAY[id];
  const eve = later(days[0].date, -1);
  return part || !eve
    ? { date: first, part: part ?? 'dawn' }
    : { date: toGregorian(eve), part: 'evening' };
}

/** As "Wed 21 Apr, evening". @type {(span: Span, t: typeof en, wording: Wording) => string} */
export function beginningInWords(span, t, wording) {
  const { date, part } = beginningOf(span);
  return `${wording.civilShort(date)}, ${t[part]}`;
}

/** As "15–22 Nisan". @type {(span: Span, wording: Wording) => string} */
export const hebrewDaysOf = ({ days }, wording) =>
  wording.hebrewSpan(days[0].date, days[days.length - 1].date);

/** @param {Span} span */
export const restDaysOf = ({ days }) =>
  days.filter(({ workForbidden }) => workForbidden).map(({ date }) => toGregorian(date));

/**
 * @param {Span} span
 * @param {import('luach-wasm').HebrewDate} today
 * @param {typeof en} t
 * @returns {string | undefined} nothing once it is over
 */
export function countdownTo({ first, last }, { epochDay }, t) {
  if (last.epochDay < epochDay) return undefined;
  return first.epochDay > epochDay ? t.inDays(first.epochDay - epochDay) : t.now;
}
