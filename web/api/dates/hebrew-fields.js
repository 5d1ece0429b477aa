// Checks the year, month and day of a Hebrew date, and says what is wrong with them.
import { core, NO_SUCH_DATE } from '../../../wasm/dates.js';
import { isInt32, saturate, wholeNumber } from '../arguments.js';
import { LuachError, noSuch, outOfRange, show, wrongType } from '../errors.js';
import {
  ADAR,
  ADAR_I,
  ADAR_II,
  codeOfId,
  isLeap,
  MONTH_NAMES,
  monthNameOf,
} from './month-names.js';

/** @import { HebrewDate } from './hebrew-date.js' */
/** @typedef {{ year?: unknown, month?: unknown, monthCode?: unknown, day?: unknown }} Fields */
/** @typedef {(epochDay: number) => HebrewDate} MakeCandidate */

/** @param {unknown} value */
export function readYear(value) {
  const year = wholeNumber('year', value);
  if (core.dayOfHebrew(saturate(year), 1, 1) <= NO_SUCH_DATE) throw outOfRange(`Year ${year}`);
  return year;
}

/**
 * @param {Fields} fields
 * @param {MakeCandidate} makeCandidate
 * @returns {number} the epoch day
 */
export function readHebrewFields(fields, makeCandidate) {
  const year = readYear(fields.year);
  const day = wholeNumber('day', fields.day);
  const month = readMonth(fields, year, day, makeCandidate);
  const epochDay = core.dayOfHebrew(year, month, saturate(day));
  if (epochDay > NO_SUCH_DATE) return epochDay;
  throw noSuch(`${monthNameOf(year, month)} ${year}`, core.daysInMonth(year, month), 'day', day);
}

/**
 * As readHebrewFields, for fields that are all numbers: quick when they are sound.
 *
 * @param {Fields} fields
 * @param {MakeCandidate} makeCandidate
 */
export function epochDayOfNumbers({ year, month, day }, makeCandidate) {
  if (isInt32(year) && isInt32(month) && isInt32(day)) {
    const epochDay = core.dayOfHebrew(year, month, day);
    if (epochDay > NO_SUCH_DATE) return epochDay;
  }
  return readHebrewFields({ year, month, day }, makeCandidate);
}

/**
 * @param {Fields} fields
 * @param {number} year
 * @param {number} day
 * @param {MakeCandidate} makeCandidate
 * @returns {number} the month's position
 */
function readMonth({ month, monthCode }, year, day, makeCandidate) {
  const coded =
    monthCode === undefined
      ? 0
      : positionOf(year, 'monthCode', monthCode, MONTH_NAMES.slice(0, ADAR_I).map(codeAtIndex));
  if (coded && month === undefined) return coded;

  if (month === 'Adar' && isLeap(year)) {
    const candidates = [ADAR_I, ADAR]
      .map((id) => core.dayOfHebrew(year, core.monthPosition(year, id), saturate(day)))
      .filter((epochDay) => epochDay > NO_SUCH_DATE)
      .map(makeCandidate);
    if (!candidates.length) return core.monthPosition(year, ADAR_I);
    throw new LuachError('AMBIGUOUS', `${year} is a leap year: say Adar I or Adar II`, candidates);
  }
  const position =
    typeof month === 'string'
      ? positionOf(year, 'month', month, MONTH_NAMES)
      : wholeNumber('month', month);
  const months = core.monthsInYear(year);
  if (position < 1 || position > months) throw noSuch(`Year ${year}`, months, 'month', position);
  if (coded && coded !== position) {
    throw new LuachError('NO_SUCH_DATE', `In ${year}, month ${month} is not ${monthCode}`);
  }
  return position;
}

/** @type {(_: unknown, index: number) => string} */
const codeAtIndex = (_, index) => codeOfId(index + 1);

/**
 * @param {number} year
 * @param {string} field
 * @param {unknown} label
 * @param {readonly string[]} labels by id less one
 */
function positionOf(year, field, label, labels) {
  if (typeof label !== 'string') throw wrongType(field, 'a string', label);
  const id = labels.indexOf(label) + 1;
  if (!id) {
    throw new LuachError('UNREADABLE', `${show(label)} is no ${field}: use ${labels.join(', ')}`);
  }
  if (id >= ADAR_I && !isLeap(year)) {
    throw new LuachError('NO_SUCH_DATE', `${year} is a common year: it has Adar, but no ${label}`);
  }
  return core.monthPosition(year, id === ADAR_II ? ADAR : id);
}
