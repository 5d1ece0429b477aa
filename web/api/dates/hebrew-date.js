import { core, NO_SUCH_DATE, OUT_OF_RANGE } from '../../../wasm/dates.js';
import { dayOf, monthOf, yearOf } from '../../../wasm/packed.js';
import { choice, isInt32, readOptions, wholeNumber } from '../arguments.js';
import { LuachError, outOfRange } from '../errors.js';
import { CHECKED } from './checked.js';
import { readDuration } from './duration.js';
import { epochDayOfNumbers } from './hebrew-fields.js';
import { codeOfId, isLeap, monthNameOf } from './month-names.js';
import { readFields } from './read-date.js';

/** @import { Duration } from './duration.js' */
/** @import { HebrewDateLike } from './read-date.js' */
/** @typedef {{ overflow?: 'constrain' | 'reject' }} OverflowOptions */

/** A day in the Hebrew calendar. Field names and numbering are Temporal's. */
export class HebrewDate {
  /**
   * @private
   * @param {number} packed
   * @param {object} checked
   */
  constructor(packed, checked) {
    if (checked !== CHECKED) throw new TypeError('Make a HebrewDate with HebrewDate.from');
    /** @readonly */
    this.year = yearOf(packed);
    /** The position in the year: Tishrei is 1, so Nisan is 7 or 8. @readonly */
    this.month = monthOf(packed);
    /** @readonly */
    this.day = dayOf(packed);
  }

  /** @param {HebrewDateLike} fields */
  static from(fields) {
    return hebrewOfDay(hebrewEpochDay(fields));
  }

  /** @param {number} epochDay days from 1970-01-01 */
  static fromEpochDay(epochDay) {
    return hebrewOfDay(epochDay);
  }

  /**
   * @param {HebrewDateLike} a
   * @param {HebrewDateLike} b
   * @returns {number} -1, 0 or 1, as `sort` wants
   */
  static compare(a, b) {
    return Math.sign(hebrewEpochDay(a) - hebrewEpochDay(b));
  }

  /** Tells Luach, and Temporal too, how to read the fields. @returns {'hebrew'} */
  get calendar() {
    return 'hebrew';
  }

  /** Days from 1970-01-01. @returns {number} */
  get epochDay() {
    return epochDayOfNumbers(this, hebrewOfDay);
  }

  /** "M01" to "M12". Adar I is "M05L"; Adar and Adar II are "M06". */
  get monthCode() {
    return codeOfId(core.monthId(this.year, this.month));
  }

  get monthName() {
    return monthNameOf(this.year, this.month);
  }

  /** Monday is 1 and Sunday 7. */
  get dayOfWeek() {
    return core.dayOfWeek(this.epochDay);
  }

  get dayOfYear() {
    return this.epochDay - core.dayOfHebrew(this.year, 1, 1) + 1;
  }

  get daysInMonth() {
    return core.daysInMonth(this.year, this.month);
  }

  get daysInYear() {
    return core.daysInYear(this.year);
  }

  get monthsInYear() {
    return core.monthsInYear(this.year);
  }

  get inLeapYear() {
    return isLeap(this.year);
  }

  /**
   * Adds years (keeping the month's name), then months, then weeks and days.
   *
   * @param {Duration} duration
   * @param {OverflowOptions} [options]
   */
  add(duration, options) {
    return move(this, readDuration(duration, 1), options);
  }

  /**
   * @param {Duration} duration
   * @param {OverflowOptions} [options]
   */
  subtract(duration, options) {
    return move(this, readDuration(duration, -1), options);
  }

  /** @param {HebrewDateLike} other */
  daysUntil(other) {
    return hebrewEpochDay(other) - this.epochDay;
  }

  /** @param {HebrewDateLike} other */
  equals(other) {
    return this.daysUntil(other) === 0;
  }

  /** Such as "14 Adar II 5784". */
  toString() {
    return `${this.day} ${this.monthName} ${this.year}`;
  }

  /** Fields that `HebrewDate.from` reads back. */
  toJSON() {
    return { year: this.year, monthCode: this.monthCode, day: this.day };
  }
}

/**
 * @param {number} packed
 * @returns {HebrewDate}
 */
// @ts-expect-error The constructor is private to users, not to this module.
export const unpackHebrew = (packed) => new HebrewDate(packed, CHECKED);

/** @param {number} epochDay */
export function hebrewOfDay(epochDay) {
  const packed = isInt32(epochDay) && core.hebrewOfDay(epochDay);
  if (packed) return unpackHebrew(packed);
  throw outOfRange(`Epoch day ${wholeNumber('epochDay', epochDay)}`);
}

/**
 * @param {HebrewDateLike} date
 * @returns {number}
 */
export const hebrewEpochDay = (date) => readFields(date, 'hebrew', hebrewOfDay);

/**
 * @param {HebrewDate} date
 * @param {number[]} amounts
 * @param {OverflowOptions} [options]
 * @returns {HebrewDate}
 */
function move(date, [years, months, days], options) {
  const { overflow } = readOptions(options, ['overflow']);
  const reject = choice('overflow', overflow, ['constrain', 'reject']);
  const sum = core.add(date.year, date.month, date.day, years, months, days, reject);
  if (sum > NO_SUCH_DATE) return unpackHebrew(sum);

  const step = `${date} moved by ${years} years, ${months} months and ${days} days`;
  if (sum === OUT_OF_RANGE) throw outOfRange(step);
  throw new LuachError(
    'NO_SUCH_DATE',
    `${step} meets a month or day that the year lacks; overflow "constrain" takes the nearest`,
  );
}
