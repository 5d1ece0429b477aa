// Reads what a list says of the time of day: a clock time, or words beside a date.

/**
 * @typedef {object} When
 * @property {'before' | 'after' | 'late' | 'unknown'} [side] of sunset; a `late` hour may be on either
 * @property {number} [minutes] since midnight
 * @property {boolean} [pm] said apart from the clock time
 * @property {string} [zone] as written after the time
 */

const SUNSET = String.raw`(?:(?:the )?(?:sun[ -]?(?:set|down)|dark|nightfall|sh?e?'?kiah?)|ה?שקיע[הת](?: החמה)?|צאת הכוכבים|צאה["״]כ)`;
export const AFTER = String.raw`(?:after|aft\.?|post|אחרי|לאחר|אחר)`;
export const BEFORE = String.raw`(?:before|pre|לפני|קודם)`;
const DAYTIME = String.raw`morning|noon|afternoon|day ?time|ב?בוקר|לפנות בוקר|ב?צהרי?ים|אחה["״]צ|אחרי? הצהרי?ים`;
const EVENING = String.raw`evening|night|p\.?m\.?|בערב|בלילה|לפנות ערב`;
const TWILIGHT = String.raw`twilight|dusk|(?:at|around|about|near) ${SUNSET}|בין השמשות|ביה["״]ש`;

/** @param {string} words with the brackets or the comma that set them off */
const setOff = (words) => String.raw`[ ,;(-]*(?<!\p{L})(?:${words})(?!\p{L})\)?`;
/** Only at the end: "בערב פסח" is the eve of Pesach. @param {string} words */
const atEnd = (words) => `${setOff(`(?:in the |at )?(?:${words})`)}$`;

/** @type {[RegExp, When['side']][]} */
const SIDES = /** @type {const} */ ([
  [`${setOff(`(?:${AFTER}|${BEFORE})[ -]${SUNSET}`)} ?\\?\\)?`, 'unknown'],
  [setOff(`${AFTER}[ -]${SUNSET}`), 'after'],
  [setOff(`${BEFORE}[ -]${SUNSET}`), 'before'],
  [setOff(TWILIGHT), 'unknown'],
  [atEnd(DAYTIME), 'before'],
  [atEnd(EVENING), 'late'],
  ['^(?:on )?(?:the )?(?:evening|night) of ', 'late'],
]).map(([words, side]) => [new RegExp(words, 'iu'), side]);

const HALF_DAY = String.raw`(?<half>[ap]\.?m\b\.?|(?:in the |at )?(?:morning|afternoon|evening|night)|בבוקר|לפנות בוקר|לפנה["״]צ|אחה["״]צ|בצהרי?ים|בערב|בלילה)`;
const ZONE = String.raw`(?<zone> ?(?:Z|(?:UTC|GMT)?[+-]\d\d?(?::?\d\d)?|UTC|GMT|[A-Z]{1,2}[SD]T|[CEW]ET)(?![\p{L}\d])(?:\[[^\]]*\]| \([^)]*\))*)?`;
const LEAD = String.raw`(?:^|(?<=\d)T|,? \(?)(?:(?:at|@|בשעה|ב-) ?)?(?<hour>\d\d?)`;
/** 23:30 and 11:30 pm; 9pm and 9.30pm; and, after a year, 23.30 and 23h30. */
const CLOCKS = [
  String.raw`${LEAD}:(?<minute>\d\d)(?::\d\d(?:[.,]\d+)?)?(?: ?${HALF_DAY}| ?h(?:rs?)?\b)?${ZONE}\)?`,
  String.raw`${LEAD}(?:\.(?<minute>\d\d))? ?${HALF_DAY}${ZONE}\)?`,
  String.raw`(?<=\d{4}|^)${LEAD}[.h](?<minute>\d\d)$`,
].map((pattern) => new RegExp(pattern, 'iu'));

const DAY_MINUTES = 24 * 60;
/** In characters. The patterns would take very long over a very long text. */
export const LONGEST_DATE = 300;
/** Spares the plain dates of a long list all the patterns above. */
const PLAIN = /^\d+[-/.]\d+[-/.]\d+$/;

/**
 * Takes the time of day out of a date's text.
 *
 * @param {string} text
 * @returns {{ rest: string, when?: When }}
 */
export function takeTime(text) {
  if (text.length > LONGEST_DATE || PLAIN.test(text)) return { rest: text };
  // A spreadsheet's day number has its time as a fraction.
  const serial = /^(\d{5})[.,](\d+)$/.exec(text);
  if (serial) {
    return {
      rest: serial[1],
      when: { minutes: Math.floor(+`0.${serial[2]}` * DAY_MINUTES + 0.01) },
    };
  }

  let rest = text;
  /** @type {When | undefined} */
  let when;
  for (const pattern of CLOCKS) {
    const match = pattern.exec(rest);
    when = match?.groups && readClock(match.groups);
    if (!when) continue;
    rest = rest.replace(pattern, ' ').trim();
    break;
  }
  // The parser would drop in silence a time that was not understood here.
  if (/\d[:T]\d/i.test(rest)) when = { side: 'unknown' };
  const words = SIDES.find(([pattern]) => pattern.test(rest));
  if (!words) return { rest, when };
  return { rest: rest.replace(words[0], ' ').trim(), when: { ...when, side: words[1] } };
}

/**
 * @param {Record<string, string | undefined>} parts
 * @returns {When | undefined}
 */
function readClock({ hour, minute = '0', half, zone }) {
  let hours = Number(hour);
  if (hours > (half && minute === '0' ? 12 : 24) || +minute > 59) return undefined;
  if (half && hours <= 12) {
    const isNight = /night|לילה/i.test(half);
    // Midnight could be the day's start or its end.
    if (isNight && hours === 12) return { side: 'unknown' };
    const isEarly = isNight ? hours < 5 : /^a\.?m|morning|בוקר|לפנה/i.test(half);
    hours = (hours % 12) + (isEarly ? 0 : 12);
  }
  return { minutes: hours * 60 + +minute, zone: zone?.trim() };
}

const SHABBAT_ENDED =
  /mot[sz]a?'?[aei]+y? shabb?[ao][st]h?|מוצאי שבת(?: קודש)?|מוצ["״]ש(?:["״]?ק)?|מוצש["״]ק/i;
const WEEKDAY_NIGHT = /(?<=\b(?:sun|mon|tue|wed|thu|fri|sat)[a-z]*\.?) (?:night|evening)/i;

/**
 * Beside a civil date, "Saturday night" is that Saturday. Beside a Hebrew one it is not, and is left
 * to the parser.
 *
 * @param {string} text of a civil date
 * @returns {{ rest: string, when: When } | undefined}
 */
export function takeNamedEvening(text) {
  if (SHABBAT_ENDED.test(text))
    return { rest: text.replace(SHABBAT_ENDED, 'Saturday'), when: { side: 'after' } };
  if (WEEKDAY_NIGHT.test(text))
    return { rest: text.replace(WEEKDAY_NIGHT, ''), when: { side: 'late' } };
  return undefined;
}
