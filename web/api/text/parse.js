// Finds the date that text names, or says why there is not exactly one.
import { choice } from '../arguments.js';
import { readOptions } from '../options.js';
import { civilOfDay } from '../dates/civil-date.js';
import { readCalendar, readCivilFields } from '../dates/civil-fields.js';
import { HebrewDate, hebrewOfDay } from '../dates/hebrew-date.js';
import { MONTH_NAMES } from '../dates/month-names.js';
import { LuachError, show, wrongType } from '../errors.js';
import { readWritten } from './grammar.js';
import { en } from './locales/en.js';

/** @import { CivilDate } from '../dates/civil-date.js' */
/** @import { CivilCalendar } from '../dates/civil-fields.js' */
/** @import { Written } from './grammar.js' */

/**
 * @typedef {object} ParseOptions
 * @property {'dmy' | 'mdy'} [order] How to read 03/04/2024.
 * @property {CivilCalendar} [calendar] The calendar of a civil date.
 * @property {number} [twoDigitYearStart] With 1950, 50 is 1950 and 49 is 2049.
 */

/**
 * Reads a Hebrew or a civil date, in English or Hebrew. It never guesses.
 *
 * @param {string} text
 * @param {ParseOptions} [options]
 * @returns {HebrewDate | CivilDate}
 */
export function parseDate(text, options) {
  const { order, calendar, twoDigitYearStart } = readOptions(options);
  choice('order', order, ['dmy', 'mdy']);
  const calendarNumber = readCalendar(calendar);
  if (twoDigitYearStart !== undefined && !Number.isSafeInteger(twoDigitYearStart)) {
    throw wrongType('twoDigitYearStart', 'a whole year, such as 1950', twoDigitYearStart);
  }

  const written = readWritten(text);
  if (written.hebrew) return hebrewDate(written);

  const years = possibleYears(written, twoDigitYearStart);
  const dates = onWeekday(civilDates(written, years, order, calendarNumber), written.weekday);
  if (dates.length === 1 && years.length === 1) return dates[0];

  const ways = [];
  if (dates.some(({ month }) => month !== dates[0].month)) ways.push('order "dmy" or "mdy"');
  if (years.length > 1) ways.push('the century, or twoDigitYearStart');
  throw new LuachError(
    'AMBIGUOUS',
    `${show(text)} could be ${dates.join(' or ')}: give ${ways.join(', and ')}`,
    dates,
  );
}

/** @param {Written} written */
function hebrewDate({ year, month, day, weekday }) {
  try {
    return onWeekday([HebrewDate.from({ year, month: MONTH_NAMES[month - 1], day })], weekday)[0];
  } catch (error) {
    if (!(error instanceof LuachError) || !error.candidates) throw error;
    throw new LuachError(error.code, error.message, onWeekday(error.candidates, weekday));
  }
}

/**
 * @param {Written} written
 * @param {number} [start]
 */
function possibleYears({ year, shortYear }, start) {
  if (!shortYear) return [year];
  if (start === undefined) return [1900 + year, 2000 + year];
  return [start + ((((year - start) % 100) + 100) % 100)];
}

/**
 * The readings that exist: at least one, or the first reading's error is thrown.
 *
 * @param {Written} written
 * @param {number[]} years
 * @param {string | undefined} order
 * @param {number} calendar
 */
function civilDates({ month, day, swappable }, years, order, calendar) {
  const dayFirst = { month, day };
  const monthFirst = { month: day, day: month };
  let readings = [dayFirst];
  if (swappable && (order ? order === 'mdy' : month > 12)) readings = [monthFirst];
  else if (swappable && !order && day <= 12 && day !== month) readings.push(monthFirst);

  const dates = [];
  let firstError;
  for (const year of years) {
    for (const reading of readings) {
      try {
        const epochDay = readCivilFields({ year, ...reading }, calendar);
        hebrewOfDay(epochDay); // refuses the one civil day that has no Hebrew date
        dates.push(civilOfDay(epochDay, calendar));
      } catch (error) {
        firstError ??= error;
      }
    }
  }
  if (!dates.length) throw firstError;
  return dates;
}

/**
 * @template {HebrewDate | CivilDate} T
 * @param {T[]} dates
 * @param {number} [weekday]
 */
function onWeekday(dates, weekday) {
  if (!weekday) return dates;
  const matching = dates.filter(({ dayOfWeek }) => dayOfWeek === weekday);
  if (matching.length) return matching;
  const facts = dates.map((date) => `${date} is a ${en.weekdays[date.dayOfWeek - 1]}`);
  throw new LuachError('NO_SUCH_DATE', `${facts.join(' and ')}, not a ${en.weekdays[weekday - 1]}`);
}
