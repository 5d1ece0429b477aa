// Every date that a text may mean: with its year as written, or with each year in a range.
import { core } from '../../../wasm/dates.js';
import { yearOf } from '../../../wasm/packed.js';
import { civilOfDay } from '../dates/civil-date.js';
import { readCalendar, readCivilFields } from '../dates/civil-fields.js';
import { hebrewOfDay } from '../dates/hebrew-date.js';
import { LuachError, refusal, show } from '../errors.js';
import { disagreement, hebrewDays, numericDays, refuseYear } from './hebrew-days.js';

/** @import { CivilDate } from '../dates/civil-date.js' */
/** @import { HebrewDate } from '../dates/hebrew-date.js' */
/** @import { Fields } from './fields.js' */
/** @import { Written } from './grammar.js' */

/** @typedef {readonly [number, number]} Years civil, first and last */
/** @typedef {{ order?: string, calendar: number, twoDigitYearStart?: number, between?: Years }} Rules */
/** @typedef {(HebrewDate | CivilDate)[]} Dates */

/** The civil years in which the calendar runs, near enough. */
const [FIRST_YEAR, LAST_YEAR] = [-3759, 996000];
/** The civil years of a two-digit year, when nothing says more. @type {Years} */
const RECENT = [1900, 2099];

/**
 * @param {Written} written
 * @param {Rules} rules
 * @returns {Dates} at least one, or it throws
 */
export function readingsOf(written, rules) {
  const { between } = rules;
  if (!between || written.civil) return asWritten(written, rules);
  const { fields } = written;
  const year = /** @type {number} */ (fields.year);
  if (fields.numeric || !fields.hebrew) {
    const civil = fields.hebrew ? [] : civilDates(fields, rules, []);
    const isHebrew = fields.numeric && fields.yearIs !== 'short' && !fields.calendar;
    const hebrew = isHebrew ? numericDays(ordersOf(fields, rules, true), year) : [];
    const dates = [...civil, ...hebrewDates(hebrew)].filter((date) => isWithin(date, rules));
    return dates.length ? dates : asWritten(written, rules);
  }

  const dates = hebrewDates(daysWithin(written, between, rules.calendar));
  if (dates.length) return dates;
  // A day that does not exist is a likelier fault than a year that is far away.
  const years = completions(fields, between, rules.calendar);
  const lacking = years.find((full) => !hebrewDays(written, full).length);
  if (lacking) refuseYear(written, lacking);
  if (fields.yearIs !== 'digits' || year < between[0] || year > between[1]) {
    return asWritten(written, rules);
  }
  const around = hebrewYearsOf([year, year], rules.calendar);
  const near = hebrewDates(around.flatMap((full) => hebrewDays(written, full)));
  if (!near.length) refuseYear(written, around[0]);
  const message = `${show(written.text)} names no day in the civil year ${year}, but there is ${near[0]}`;
  throw refusal('OUT_OF_RANGE', 'outside-civil-year', message, { text: written.text, year }, near);
}

/**
 * @param {HebrewDate | CivilDate} date
 * @param {Rules} rules
 */
export function isWithin(date, { between, calendar }) {
  const year = date.calendar === 'hebrew' ? civilYearOf(date.epochDay, calendar) : date.year;
  return !between || (year >= between[0] && year <= between[1]);
}

/**
 * @param {Written} written
 * @param {Rules} rules
 * @returns {Dates}
 */
function asWritten(written, rules) {
  const { fields, civil } = written;
  if (civil) return hebrewDates(daysBeside(written, civil, rules));
  if (!fields.hebrew) {
    /** @type {unknown[]} */
    const errors = [];
    const dates = civilDates(fields, { ...rules, between: undefined }, errors);
    if (!dates.length) throw errors[0];
    return dates;
  }
  const year = writtenYear(fields);
  const days = fields.numeric
    ? numericDays(ordersOf(fields, rules, true), year)
    : hebrewDays(written, year);
  if (!days.length) refuseYear(fields.numeric ? { ...written, fields: NO_MONTH } : written, year);
  // Nobody who writes "Purim 2024" can be taken to mean the Hebrew year 2024.
  if (fields.named && fields.yearIs === 'digits' && year >= 1000 && year < 3000) {
    days.push(...daysWithin(written, [year, year], rules.calendar));
  }
  return hebrewDates(days);
}

/** @type {Fields} */
const NO_MONTH = { hebrew: true, yearIs: 'exact', numeric: true, swappable: false };

/** @param {Fields} fields */
const writtenYear = ({ year = 0, yearIs }) => (yearIs === 'short' ? 5000 + year : year);

/** In order, and each once. @param {number[]} days */
const hebrewDates = (days) =>
  days.length === 1
    ? [hebrewOfDay(days[0])]
    : [...new Set(days)].sort((a, b) => a - b).map(hebrewOfDay);

/** @type {(epochDay: number, calendar: number) => number} */
const civilYearOf = (epochDay, calendar) => yearOf(core.civilOfDay(epochDay, calendar));

/**
 * The Hebrew years in which a range of civil years begins and ends.
 *
 * @param {Years} years
 * @param {number} calendar
 */
function hebrewYearsOf([first, last], calendar) {
  /** @param {number} year */
  const atStartOf = (year) =>
    yearOf(core.hebrewOfDay(core.dayOfCivil(Math.min(year, LAST_YEAR), 1, 1, calendar)));
  return [
    first < FIRST_YEAR ? 1 : atStartOf(first),
    last < FIRST_YEAR ? 1 : last < LAST_YEAR ? atStartOf(last + 1) : Infinity,
  ];
}

/**
 * The years in a range that end in some digits.
 *
 * @param {number} digits
 * @param {number} step 100 or 1000
 * @param {readonly number[]} range
 */
function yearsEndingIn(digits, step, [first, last]) {
  const years = [];
  const from = Math.max(first, FIRST_YEAR - 1);
  const end = Math.min(last, 1e6);
  for (let year = from + ((((digits - from) % step) + step) % step); year <= end; year += step) {
    years.push(year);
  }
  return years;
}

/**
 * The Hebrew years in a range that a written one may be, with its thousands or hundreds put back.
 *
 * @param {Fields} fields
 * @param {Years} between
 * @param {number} calendar
 */
function completions({ year = 0, yearIs }, between, calendar) {
  const range = hebrewYearsOf(between, calendar);
  if (yearIs !== 'exact' && year < 1000) return yearsEndingIn(year, year < 100 ? 100 : 1000, range);
  return year >= range[0] && year <= range[1] ? [year] : [];
}

/**
 * The days in a range that a Hebrew date may be, however its year is understood.
 *
 * @param {Written} written
 * @param {Years} between
 * @param {number} calendar
 */
function daysWithin(written, between, calendar) {
  const { year = 0, yearIs } = written.fields;
  /** @param {number} civil */
  const isInside = (civil) => civil >= between[0] && civil <= between[1];
  const days = completions(written.fields, between, calendar)
    .flatMap((full) => hebrewDays(written, full))
    .filter((day) => isInside(civilYearOf(day, calendar)));
  if (yearIs !== 'digits') return days;

  for (const civil of year < 100 ? yearsEndingIn(year, 100, between) : [year].filter(isInside)) {
    for (const full of new Set(hebrewYearsOf([civil, civil], calendar))) {
      const found = hebrewDays(written, full);
      // A festival that runs into January belongs to the year in which it begins.
      const start = Math.min(...found);
      const isRun = Math.max(...found) - start < 8;
      days.push(...found.filter((day) => civilYearOf(isRun ? start : day, calendar) === civil));
    }
  }
  return days;
}

/**
 * The ways to take a day and a month that are both numbers.
 *
 * @param {Fields} fields
 * @param {Rules} rules
 * @param {boolean} [hebrew] whether there may be 13 months
 */
function ordersOf({ month = 0, day = 0, swappable }, { order }, hebrew) {
  const dayFirst = { month, day };
  const monthFirst = { month: day, day: month };
  const months = hebrew ? 13 : 12;
  if (!swappable || order === 'dmy' || day === month) return [dayFirst];
  if (order || month > months) return [monthFirst];
  return day > months ? [dayFirst] : [dayFirst, monthFirst];
}

/**
 * @param {Fields} fields
 * @param {Rules} rules
 */
function civilYears({ year = 0, yearIs }, { twoDigitYearStart: start, between = RECENT }) {
  if (yearIs !== 'short') return [year];
  if (start === undefined) return yearsEndingIn(year, 100, between);
  return [start + ((((year - start) % 100) + 100) % 100)];
}

/** @type {(fields: Fields, rules: Rules) => number} */
const calendarOf = (fields, rules) =>
  fields.calendar ? readCalendar(fields.calendar) : rules.calendar;

/**
 * The readings of a civil date that exist.
 *
 * @param {Fields} fields
 * @param {Rules} rules
 * @param {unknown[]} errors receives those of the others
 */
function civilDates(fields, rules, errors) {
  const calendar = calendarOf(fields, rules);
  const dates = [];
  for (const year of civilYears(fields, rules)) {
    for (const { month, day } of ordersOf(fields, rules)) {
      try {
        const epochDay = readCivilFields({ year, month, day }, calendar);
        hebrewOfDay(epochDay); // refuses the one civil day that has no Hebrew date
        dates.push(civilOfDay(epochDay, calendar));
      } catch (error) {
        if (!(error instanceof LuachError)) throw error;
        errors.push(error);
      }
    }
  }
  return dates;
}

/**
 * The days on which a Hebrew date agrees with the civil date beside it. Each settles what the other
 * leaves open.
 *
 * @param {Written} written
 * @param {Fields} civil
 * @param {Rules} rules
 */
function daysBeside(written, civil, rules) {
  const calendar = calendarOf(civil, rules);
  const { year, yearIs } = civil;
  const hasYear = written.fields.year !== undefined;
  const dated = hasYear ? written : { ...written, fields: { ...written.fields, year } };
  /** @type {Years | undefined} */
  let range = rules.between ?? (hasYear ? undefined : RECENT);
  if (year !== undefined && yearIs !== 'short') range = [year, year + 1];
  const days = range ? daysWithin(dated, range, calendar) : [];
  if (hasYear) days.push(...hebrewDays(written, writtenYear(written.fields)));

  /** @param {number} epochDay */
  const isCivilDay = (epochDay) => {
    const date = civilOfDay(epochDay, calendar);
    const inYear =
      year === undefined || (yearIs === 'short' ? date.year % 100 : date.year) === year;
    const orders = civil.month ? ordersOf(civil, rules) : [date];
    return inYear && orders.some(({ month, day }) => month === date.month && day === date.day);
  };
  const byDay = days.filter(isCivilDay);
  const byEvening = days.filter((day) => isCivilDay(day - 1));
  const [likelier, other] = written.setting.atNight ? [byEvening, byDay] : [byDay, byEvening];
  if (likelier.length || other.length) {
    const agreeing = likelier.length ? likelier : other;
    // The weekday may be the civil date's.
    if (agreeing === byEvening || written.setting.weekdayIs) written.setting.weekdayIs = 'either';
    return agreeing;
  }
  if (hasYear && !days.length) refuseYear(written, writtenYear(written.fields));
  throw disagreement(written.text);
}
