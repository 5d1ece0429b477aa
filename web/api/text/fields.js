// Sorts the tokens of one date, Hebrew or civil, into day, month and year. Knows no calendar.
import { ADAR, ADAR_I } from '../dates/month-names.js';
import { TRAILING, UNMARKED } from './lexicon.js';
import { WORDLIKE_YEARS } from './numerals.js';
import { isNamedDay, isNumber, mayBeWeekday, weekdayOf } from './setting.js';

/** @import { HolidayId } from '../observances/holidays.js' */
/** @import { Token } from './tokens.js' */

/**
 * @typedef {object} Fields
 * @property {boolean} hebrew
 * @property {number} [year]
 * @property {'exact' | 'short' | 'digits'} yearIs A short Hebrew year lacks its thousands, and a
 *   short civil one its century. One in digits may be meant in several ways.
 * @property {number} [month] for a Hebrew date, its place in the spellings, from 1
 * @property {number} [day]
 * @property {boolean} numeric the month is a number
 * @property {boolean} swappable day and month are numbers in either order, given here as day first
 * @property {'gregorian' | 'julian'} [calendar]
 * @property {Named} [named]
 */

/**
 * @typedef {object} Named
 * @property {HolidayId | 'omer'} id
 * @property {number} [month] the one that Rosh Chodesh opens
 * @property {number} [count] which of its days; -1 for the last
 * @property {number} [orWeekday] what the count may mean instead
 * @property {boolean} intermediate only Chol HaMoed
 * @property {boolean} observed
 */

/** @typedef {'not-a-date' | 'mixed-calendars' | 'adar-or-thousands' | 'year-zero'} Fault */

/** No civil year that people write is greater. */
export const LAST_CIVIL_YEAR = 3760;

/**
 * @param {Token[]} tokens used up
 * @returns {Fields | Fault} a missing day or year is no fault here
 */
export function readFields(tokens) {
  const isGedcom = tokens[0]?.kind === 'calendar';
  const calendar = take(tokens, 'calendar')?.value;
  const era = take(tokens, 'era')?.value;
  const named = takeNamed(tokens);
  const index = tokens.findIndex(isMonth);
  const month = index < 0 ? undefined : tokens[index];

  /** @type {Fields} */
  const fields = {
    hebrew: month ? month.kind === 'month' : Boolean(named),
    year: undefined,
    yearIs: 'digits',
    month: month?.value,
    day: undefined,
    numeric: !month && !named,
    swappable: false,
    calendar: calendar === 'hebrew' ? undefined : calendar,
    named,
  };
  const fault = fields.numeric
    ? readNumeric(tokens, fields)
    : readAround(tokens, index, fields, era);
  if (fault) return fault;
  if (named && !fields.hebrew) return 'not-a-date';
  if (isGedcom && fields.yearIs !== (fields.hebrew ? 'short' : '')) fields.yearIs = 'exact';
  if (calendar && !fitsCalendar(fields, calendar === 'hebrew')) return 'mixed-calendars';
  return era ? applyEra(fields, era) : fields;
}

/** @param {Token} token */
const isMonth = ({ kind }) => kind === 'month' || kind === 'civilMonth';

/** @param {Token} token */
const isLong = ({ kind, text }) => kind === 'digits' && text.length > 2;

/**
 * @param {Token[]} tokens
 * @param {Token['kind']} kind
 */
function take(tokens, kind) {
  for (let index = 0; index < tokens.length; index++) {
    if (tokens[index].kind === kind) return tokens.splice(index, 1)[0];
  }
  return undefined;
}

/**
 * A date in numbers is civil, unless it is said to be Hebrew and has a year that could be.
 *
 * @param {Fields} fields
 * @param {boolean} hebrew
 */
function fitsCalendar(fields, hebrew) {
  if (hebrew && fields.numeric) fields.hebrew = (fields.year ?? 0) > LAST_CIVIL_YEAR;
  return fields.hebrew === hebrew;
}

/**
 * @param {Fields} fields
 * @param {string} era
 * @returns {Fields | Fault}
 */
function applyEra(fields, era) {
  if (!fitsCalendar(fields, era === 'mundi' || era === 'short')) return 'mixed-calendars';
  const { year, hebrew } = fields;
  if (year === undefined) return fields;
  if (!hebrew && year < 1) return 'year-zero';
  if (era === 'before') fields.year = 1 - year;
  const isShort = hebrew && year < 1000 && (era === 'short' || fields.yearIs === 'short');
  fields.yearIs = isShort ? 'short' : 'exact';
  return fields;
}

/**
 * @param {Token[]} tokens
 * @param {Fields} fields
 * @returns {Fault | undefined}
 */
function readNumeric(tokens, fields) {
  if (tokens.some(({ kind }) => kind !== 'digits')) return 'not-a-date';
  const texts = tokens.map(({ text }) => text);
  const parts = (texts.length === 1 && /^(\d{4})(\d\d)(\d\d)$/.exec(texts[0])?.slice(1)) || texts;
  if (parts.length !== 3) return 'not-a-date';
  fields.swappable = parts[0].length < 3;
  const [day, month, year] = fields.swappable ? parts : parts.reverse();
  fields.day = +day;
  fields.month = +month;
  fields.year = +year;
  if (year.length < 3) fields.yearIs = 'short';
  return undefined;
}

/**
 * Reads the day and the year around a month's name, or the year of a named day.
 *
 * @param {Token[]} tokens
 * @param {number} index of the month, or -1
 * @param {Fields} fields
 * @param {string} [era]
 * @returns {Fault | undefined}
 */
function readAround(tokens, index, fields, era) {
  const before = tokens.slice(0, Math.max(index, 0));
  const after = tokens.slice(index + 1);
  if (fields.hebrew && fields.month === ADAR) {
    fields.month = takeWhichAdar(before, tokens[index], after);
    if (fields.month === ADAR && after.length === 1 && /^[אב]['׳][א-ת]/.test(after[0].text)) {
      return 'adar-or-thousands';
    }
  }
  if (!before.every(isNumber) || !after.every(isNumber)) return 'not-a-date';

  const yearFirst = before.length > 0 && (isLong(before[0]) || before[0].cue === 'year');
  const year = yearFirst ? before.splice(0, 1) : after;
  let day = before.pop();
  if (!day && index >= 0 && after.length) {
    if (mayBeDay(after[0], after.length > 1 || yearFirst)) day = after.shift();
    else if (after.length === 2 && isLong(after[0])) day = after.pop();
  }
  if (before.length || (yearFirst && after.length)) return 'not-a-date';
  if (day && (day.kind === 'letters' ? !fields.hebrew : day.value > 99)) return 'not-a-date';
  fields.day = day?.value;

  // On a stone, ל׳ after the year is short for לפ״ק.
  if (year.length > 1 && year[0].value > 99 && year[1].numeral === 30) year.splice(1, 1);
  return year.length ? readYear(year, day, fields, era) : undefined;
}

/**
 * Letters that follow the month are its day only where they could not begin its year.
 *
 * @param {Token} token
 * @param {boolean} hasYear whether something else can be the year
 */
function mayBeDay(token, hasYear) {
  if (token.hebrew) return hasYear && token.value > 9 && token.value <= 30;
  return !isLong(token) && token.value < 100;
}

/**
 * Removes the word that says which Adar. In "Adar 2, 5785" and "5785 Adar 2" it is the day instead.
 *
 * @param {Token[]} before
 * @param {Token} adar
 * @param {Token[]} after
 * @returns {number} the month
 */
function takeWhichAdar(before, adar, after) {
  const next = after.at(0);
  const previous = before.at(-1);
  if (next && (isNumber(next) || next.kind === 'place') && isOneOrTwo(next)) {
    const hasDay = before.length + after.length > 2 || (previous && !isLong(previous));
    if (next.kind === 'digits' && !hasDay) return ADAR;
    after.shift();
    return ADAR_I - 1 + next.value;
  }
  // "Second Adar", and "the 14th of 2nd Adar"
  const isOrdinal = previous?.kind === 'nth' ? !adar.cue : adar.cue === 'nth' && before.length > 1;
  if (!previous || !isOrdinal || !isOneOrTwo(previous) || adar.prefix) return ADAR;
  before.pop();
  return ADAR_I - 1 + previous.value;
}

/** @param {Token} token */
const isOneOrTwo = ({ kind, value, text, cue }) =>
  (value === 1 || value === 2) && cue !== 'year' && (kind !== 'digits' || text.length === 1);

/**
 * @param {Token[]} tokens numbers
 * @param {Token | undefined} day
 * @param {Fields} fields
 * @param {string} [era]
 * @returns {Fault | undefined}
 */
function readYear(tokens, day, fields, era) {
  const [first, second] = tokens;
  if (first.kind === 'digits') {
    fields.year = first.value;
    if (!fields.hebrew && !isLong(first)) fields.yearIs = 'short';
    // Only a year that is meant as it stands is padded.
    if (first.text.length > 3 && first.value < 1000) fields.yearIs = 'exact';
    return second && 'not-a-date';
  }
  let year = first.numeral || first.value;
  if (second) {
    // "ה׳ תשפ״ד". Unmarked, ב would be the word "in".
    const isThousands =
      first.numeral && year < 10 && (first.mark || (year > 2 && second.value > 99));
    if (!isThousands || tokens.length > 2 || !second.numeral || second.numeral > 999) {
      return 'not-a-date';
    }
    year = 1000 * year + second.numeral;
  } else if (first.prefix || (!era && isWord(first, day))) return undefined;
  if (!fields.hebrew && (first.hebrew || year < 1000)) return 'not-a-date';
  fields.year = year;
  fields.yearIs = year < 1000 ? 'short' : first.hebrew ? 'exact' : 'digits';
  return undefined;
}

/**
 * Whether what stands in the place of the year is likelier to be a word.
 *
 * @param {Token} token
 * @param {Token | undefined} day
 */
function isWord({ numeral, value, mark, cue }, day) {
  if (!numeral) return value < 400;
  if (cue === 'year') return false;
  if (WORDLIKE_YEARS.includes(numeral)) return true;
  // Most short words are numerals too. One who marks the day would have marked the year.
  const marksNone = day?.kind === 'letters' && day.mark === UNMARKED;
  return mark === UNMARKED && numeral % 1000 < 500 && !marksNone;
}

/**
 * Removes a named day, with the words that say which of its days.
 *
 * @param {Token[]} tokens
 * @returns {Named | undefined}
 */
function takeNamed(tokens) {
  let start = tokens.findIndex(isNamedDay);
  const at = start < 0 ? start : tokens.findIndex(({ kind }) => kind === 'holiday');
  if (at < 0 || at > start + 1) return undefined;
  const { value: id } = tokens[at];
  /** @type {Named} */
  const named = { id, intermediate: at > start, observed: false };
  let end = at + 1;
  if ((id === 'rosh-chodesh' || id === 'shabbat-mevarchim') && tokens[end]?.kind === 'month') {
    const after = tokens.slice(end + 1);
    const isAdar = tokens[end].value === ADAR;
    named.month = isAdar ? takeWhichAdar([tokens[at]], tokens[end], after) : tokens[end].value;
    end = tokens.length - after.length;
  }

  const [name, previous] = [tokens[start], tokens[start - 1]];
  if (previous && mayCount(previous, id) && !isMonth(tokens[start - 2] ?? name)) {
    start--;
    // Only "ב׳ דחנוכה" and its like surely count: "ב׳ חנוכה" may be a Monday.
    setCount(named, previous, name.cue === 'of' || /[דל]/.test(name.prefix));
  } else if (countsAfter(tokens[end], tokens[end + 1], named)) {
    setCount(named, tokens[end], tokens[end].cue !== 'day');
    end++;
  }
  tokens.splice(start, end - start);
  if (take(tokens, 'intermediate') && !named.count) named.intermediate = true;
  named.observed = Boolean(take(tokens, 'observed'));
  return named;
}

/**
 * @param {Token} token
 * @param {Named['id']} id
 */
const mayCount = (token, id) =>
  token.kind === 'last' ||
  ((isNumber(token) || token.kind === 'place') && token.value < (id === 'omer' ? 100 : 13));

/**
 * Whether a number after a name is one of its days, as in "Pesach 2" or "Chanukah, day 3".
 *
 * @param {Token | undefined} token
 * @param {Token | undefined} next
 * @param {Named} named
 */
function countsAfter(token, next, { id, month }) {
  if (!token || !mayCount(token, id) || next?.kind === 'month') return false;
  if (token.cue === 'day' || token.kind === 'place') return true;
  // A number after a month is its day, and ד׳ or ה׳ before a year are its thousands.
  return !month && !(token.numeral > 3 && token.numeral < 6 && isNumber(next));
}

/**
 * @param {Named} named
 * @param {Token} token
 * @param {boolean} surely
 */
function setCount(named, token, surely) {
  const { kind, value, cue, prefix, mark } = token;
  if (named.id === 'omer') {
    // לב׳ is 32 here, and not "on the second".
    named.count = prefix === 'ל' && mark === TRAILING && value < 10 ? 30 + value : value;
  } else if (!surely && value === 1 && cue !== 'day' && named.id === 'rosh-chodesh') {
    // In "א׳ ר״ח אייר" the 1 may be the day of the month, so either day is possible.
    if (kind === 'nth') named.count = 1;
  } else {
    named.count = kind === 'last' ? -1 : value;
    if (!surely && mayBeWeekday(token)) named.orWeekday = weekdayOf(token);
  }
}
