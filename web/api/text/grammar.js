// Sorts the words of a date into weekday, day, month, year and era. Knows no calendar.
import { ADAR, ADAR_I } from '../dates/month-names.js';
import { LuachError, show } from '../errors.js';
import { lexicon } from './lexicon.js';
import { readNumeral } from './numerals.js';
import { isDigits, phraseAt, unreadableWord, wordsOf } from './words.js';

/** @import { Word } from './words.js' */

/**
 * @typedef {object} Written
 * @property {boolean} hebrew
 * @property {number} year
 * @property {boolean} shortYear one or two digits, with no era
 * @property {number} month for a Hebrew date, its place in MONTH_NAMES, from 1
 * @property {number} day
 * @property {boolean} swappable day and month are numbers in either order, given here as day first
 * @property {number} [weekday]
 */

/** @typedef {Omit<Written, 'year' | 'shortYear' | 'weekday'> & { year: Word }} Fields */

const ANNO_MUNDI = 1;
const BCE = 3;

/**
 * @param {string} text
 * @returns {Written}
 */
export function readWritten(text) {
  const words = wordsOf(text);
  const weekday = takeWeekday(words);
  const month = findMonth(words);
  const era = takeEra(words, month ? month.index + month.length : 0);
  const fields = month ? fieldsAround(words, month) : numericFields(significant(words));
  if (!fields) {
    throw new LuachError(
      'UNREADABLE',
      `Cannot read ${show(text)} as one day, month and year, such as 14 Nisan 5784 or 2024-04-22`,
    );
  }
  if (era && fields.hebrew !== (era === ANNO_MUNDI)) {
    throw new LuachError('UNREADABLE', `${show(text)} mixes the Hebrew and the civil calendar`);
  }
  const shortYear = !fields.hebrew && !era && fields.year.text.length < 3;
  return { ...fields, year: yearOf(fields, era), shortYear, weekday };
}

/** @param {Word[]} words */
function takeWeekday(words) {
  const start = words[0] && !phraseAt('weekdays', words, 0) && isFiller(words[0]) ? 1 : 0;
  const weekday = phraseAt('weekdays', words, start);
  if (!weekday) return undefined;
  const end = start + weekday.length;
  // In "יום ב׳ ניסן" the letter is the day of the month.
  if (words[end - 1].key.length === 1 && findMonth(significant(words.slice(end)))?.index === 0) {
    return undefined;
  }
  words.splice(0, end);
  return weekday.value;
}

/** @param {Word[]} words */
function findMonth(words) {
  for (let index = 0; index < words.length; index++) {
    const hebrew = phraseAt('months', words, index);
    const month = hebrew ?? phraseAt('civilMonths', words, index);
    if (month) return { index, length: month.length, value: month.value, hebrew: Boolean(hebrew) };
  }
  return undefined;
}

/**
 * @param {Word[]} words
 * @param {number} from
 */
function takeEra(words, from) {
  for (let index = from; index < words.length; index++) {
    const era = phraseAt('eras', words, index);
    if (era) {
      words.splice(index, era.length);
      return era.value;
    }
  }
  return 0;
}

/** @param {Word} word */
const isFiller = (word) => lexicon().fillers.has(word.key);

/** @param {Word[]} words */
const significant = (words) => words.filter((word) => !isFiller(word));

/** @param {Word} word */
const isLongYear = ({ text }) => /^(?:\d{3,}|[+-]\d{4,})$/.test(text);

/**
 * Refuses the first word that is no number.
 *
 * @param {Word[]} words
 * @param {boolean} letters whether Hebrew numerals count
 */
function checkNumbers(words, letters) {
  const bad = words.find(
    (word, index) =>
      !isDigits(word.text) && !(letters ? readNumeral(word.text) : index === 0 && isLongYear(word)),
  );
  if (bad) throw unreadableWord(bad);
}

/**
 * @param {Word[]} words
 * @returns {Fields | undefined}
 */
function numericFields(words) {
  // With no month found, a misspelt one is a likelier fault than the numerals around it.
  checkNumbers(
    words.filter((word) => !readNumeral(word.text)),
    false,
  );
  const compact = words.length === 1 && /^(\d{4})(\d\d)(\d\d)$/.exec(words[0].text);
  const parts = compact ? compact.slice(1).map((text) => ({ text, key: text })) : words;
  if (parts.length !== 3) return undefined;
  checkNumbers(parts, false);

  const swappable = !isLongYear(parts[0]);
  const [day, month, year] = swappable ? parts : [parts[2], parts[1], parts[0]];
  return { hebrew: false, year, month: +month.text, day: +day.text, swappable };
}

/**
 * @param {Word[]} words
 * @param {{ index: number, length: number, value: number, hebrew: boolean }} found
 * @returns {Fields | undefined}
 */
function fieldsAround(words, { index, length, value, hebrew }) {
  const rawBefore = words.slice(0, index);
  const before = withOrdinals(significant(rawBefore));
  const rest = significant(words.slice(index + length));
  // Intl writes the years 5001 and 5002 so, though it looks like an Adar with no year.
  const asIntl = words[index].text === 'באדר' && rest.length === 1 && /^[אב]'$/.test(rest[0].text);
  const whichAdar =
    hebrew && value === ADAR && !asIntl ? takeWhichAdar(rawBefore, before, rest) : 0;
  const after = withOrdinals(rest);

  // "ה־14 במרץ" and "14 ב־ניסן": beside a day in digits, a lone letter is a prefix.
  const leading = before.some(({ text }) => isDigits(text))
    ? before.filter(({ key }) => !/^[בהל]$/.test(key))
    : before;
  const numbers = [...leading, ...after];
  // A year in letters may be several words: "ה׳ תשפ״ד".
  const yearText = numbers.slice(1).map(({ text }) => text);
  if (hebrew && leading.length === 1 && readNumeral(yearText.join(' '))) {
    numbers.splice(1, Infinity, { text: yearText.join(' '), key: '' });
  }
  checkNumbers(numbers, hebrew);
  if (numbers.length !== 2 || !after.length) return undefined;

  const [day, year] = isLongYear(numbers[0]) ? [numbers[1], numbers[0]] : numbers;
  // Letters after the month are never its day: "אדר ב׳ תשפ״ד" names a month alone.
  if (!isDigits(day.text) && day !== leading[0]) return undefined;
  if (hebrew && value === ADAR && !whichAdar && /^[אב]'[^ ]/.test(year.text)) {
    throw new LuachError(
      'UNREADABLE',
      `${show(year.text)} may start with which Adar or with the thousands: add a space, or use digits`,
    );
  }
  return {
    hebrew,
    year,
    month: whichAdar ? ADAR_I - 1 + whichAdar : value,
    day: isDigits(day.text) ? +day.text : readNumeral(day.text),
    swappable: false,
  };
}

/**
 * Removes the word that says which Adar. In "Adar 2, 5785" and "5785 Adar 2" it is the day instead.
 *
 * @param {Word[]} rawBefore
 * @param {Word[]} before
 * @param {Word[]} after
 * @returns {number} 1, 2, or 0 if there is none
 */
function takeWhichAdar(rawBefore, before, after) {
  const { whichAdar } = lexicon();
  const which = whichAdar.get(after[0]?.key);
  if (which) {
    const isNumber = isDigits(after[0].text) || readNumeral(after[0].text);
    const dayBefore = before.length === 1 && !isLongYear(before[0]);
    if (isNumber && before.length + after.length < 3 && !dayBefore) return 0;
    after.shift();
    return which;
  }
  // "the 14th of 2nd Adar"
  const number = rawBefore.at(-2);
  const ordinal = before.length === 2 && before[1] === number && whichAdar.get(number.key);
  if (ordinal) before.pop();
  return ordinal || 0;
}

/**
 * Writes "twenty-first" as 21.
 *
 * @param {Word[]} words
 */
function withOrdinals(words) {
  const ordinal = phraseAt('ordinals', words, 0);
  if (!ordinal) return words;
  const text = String(ordinal.value);
  return [{ text, key: text }, ...words.slice(ordinal.length)];
}

/**
 * @param {Fields} fields
 * @param {number} era
 */
function yearOf({ year: { text }, hebrew }, era) {
  if (hebrew && !isDigits(text)) {
    const year = readNumeral(text);
    return year < 1000 ? 5000 + year : year;
  }
  if (era && !hebrew && +text < 1) {
    throw new LuachError('NO_SUCH_DATE', `There is no year ${+text} in an era: 1 CE follows 1 BCE`);
  }
  return era === BCE ? 1 - +text : +text;
}
