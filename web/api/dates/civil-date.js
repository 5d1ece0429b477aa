import { core } from '../../../wasm/dates.js';
import { dayOf, monthOf, yearOf } from '../../../wasm/packed.js';
import { LuachError } from '../errors.js';
import { CHECKED } from './checked.js';
import { CALENDARS, isoDate, readCalendar, readCivilFields } from './civil-fields.js';

/** @import { CivilCalendar } from './civil-fields.js' */

/** A day in the Gregorian or the Julian calendar, with no time and no time zone. */
export class CivilDate {
  /**
   * @private
   * @param {number} packed
   * @param {CivilCalendar} calendar
   * @param {object} checked
   */
  constructor(packed, calendar, checked) {
    if (checked !== CHECKED) throw new TypeError('Make a CivilDate with toGregorian or toJulian');
    /** Astronomical: 0 is 1 BCE. @readonly */
    this.year = yearOf(packed);
    /** @readonly */
    this.month = monthOf(packed);
    /** @readonly */
    this.day = dayOf(packed);
    /** @readonly */
    this.calendar = calendar;
  }

  /** Days from 1970-01-01. */
  get epochDay() {
    return readCivilFields(this, readCalendar(this.calendar));
  }

  /** Monday is 1 and Sunday 7. */
  get dayOfWeek() {
    return core.dayOfWeek(this.epochDay);
  }

  /** The start of this day in the machine's time zone. */
  toDate() {
    const { year, month, day } = civilOfDay(this.epochDay, 0);
    // Date's constructor would put the years 0 to 99 in the 1900s.
    const date = new Date(2000, 0);
    if (Number.isNaN(date.setFullYear(year, month - 1, day))) {
      throw new LuachError('OUT_OF_RANGE', `${this} is later than a Date can hold`);
    }
    if (date.getDate() === day) return date;
    throw new LuachError('NO_SUCH_DATE', `This machine's time zone skipped ${this}`);
  }

  /** The ISO form, such as "2024-03-24", in this date's own calendar. */
  toString() {
    return isoDate(this.year, this.month, this.day);
  }

  /**
   * The ISO form; but the fields of a Julian date, whose ISO form would be read back as Gregorian.
   *
   * @returns {string | { year: number, month: number, day: number, calendar: CivilCalendar }}
   */
  toJSON() {
    return this.calendar === 'julian' ? { ...this } : this.toString();
  }
}

/**
 * @param {number} packed
 * @param {CivilCalendar} calendar
 * @returns {CivilDate}
 */
// @ts-expect-error The constructor is private to users, not to this module.
export const unpackCivil = (packed, calendar) => new CivilDate(packed, calendar, CHECKED);

/**
 * @param {number} epochDay known to be in range
 * @param {number} calendar the core's number for it
 */
export const civilOfDay = (epochDay, calendar) =>
  unpackCivil(core.civilOfDay(epochDay, calendar), CALENDARS[calendar]);
