// The days that a written Hebrew date may be in one year, or why it is none.
import { core, NO_SUCH_DATE } from '../../../wasm/dates.js';
import { isInt32, saturate } from '../arguments.js';
import { readHebrewFields, readYear } from '../dates/hebrew-fields.js';
import { ADAR, ADAR_I, ADAR_II, isLeap, MONTH_NAMES } from '../dates/month-names.js';
import { refusal, show } from '../errors.js';
import { namedDays } from './named-days.js';

/** @import { Written } from './grammar.js' */

/** The first Adar, whether the year has one or two. ADS, which follows it in GEDCOM, is the last. */
const ADR = 15;
const NISAN = 7;

/**
 * @param {number} month as in Fields
 * @param {number} year
 * @returns {number[]} its positions in the year: two for a bare Adar, none for one that the year lacks
 */
function positionsOf(month, year) {
  if (month !== ADAR && month < ADAR_I) return [core.monthPosition(year, month)];
  if (!isLeap(year)) return month === ADAR_I || month === ADAR_II ? [] : [ADAR];
  const [first, second] = [core.monthPosition(year, ADAR_I), core.monthPosition(year, ADAR)];
  return month === ADAR ? [first, second] : [month === ADAR_I || month === ADR ? first : second];
}

/**
 * A month in digits counts from Tishrei, or from Nisan as in the Torah.
 *
 * @param {number} month
 * @param {number} year
 */
function countedPositions(month, year) {
  const count = core.monthsInYear(year);
  if (month < 1 || month > count) return [];
  return [month, ((core.monthPosition(year, NISAN) + month - 2) % count) + 1];
}

/**
 * @param {number} year
 * @param {number[]} positions
 * @param {number} day
 */
function daysAt(year, positions, day) {
  const days = [];
  for (const position of positions) {
    const epochDay = core.dayOfHebrew(year, position, saturate(day));
    if (epochDay > NO_SUCH_DATE) days.push(epochDay);
  }
  return days;
}

/** @param {number} year */
const isYear = (year) => isInt32(year) && core.dayOfHebrew(year, 1, 1) > NO_SUCH_DATE;

/**
 * The days of a date in numbers, taken as Hebrew.
 *
 * @param {{ month: number, day: number }[]} orders
 * @param {number} year
 */
export const numericDays = (orders, year) =>
  isYear(year)
    ? orders.flatMap(({ month, day }) => daysAt(year, countedPositions(month, year), day))
    : [];

/**
 * @param {Written} written with a month's name, or a named day
 * @param {number} year
 * @returns {number[]} epoch days, in any order
 */
export function hebrewDays({ fields: { month = 0, day, named }, setting: { shift } }, year) {
  if (!isYear(year)) return [];
  const positions = month ? positionsOf(month, year) : [];
  const days = day === undefined ? undefined : daysAt(year, positions, day);
  if (!named) {
    const dated = days ?? [];
    // "ערב י״ד" is said of the 13th, and of the night that opens the 14th.
    if (shift === 'erev') return dated.flatMap((epochDay) => [epochDay - 1, epochDay]);
    return shift === 'after' ? dated.map((epochDay) => epochDay + 1) : dated;
  }

  const offset = shift && (shift === 'after' ? 1 : -1);
  const opened = named.month ? positionsOf(named.month, year) : [];
  const found = namedDays(named, year, offset || 0, opened);
  // The eve of the new year is written with the year that it ends, or the one that it opens.
  if (named.id === 'rosh-hashanah' && offset === -1 && isYear(year + 1)) {
    found.push(...namedDays(named, year + 1, offset, opened));
  }
  if (days) return found.filter((epochDay) => days.includes(epochDay));
  if (!month) return found;
  return found.filter((epochDay) =>
    daysAt(year, positions, 1).some((first, index) => {
      return epochDay >= first && epochDay < first + core.daysInMonth(year, positions[index]);
    }),
  );
}

/**
 * Throws the reason why hebrewDays found none.
 *
 * @param {Written} written
 * @param {number} year
 * @returns {never}
 */
export function refuseYear({ text, fields: { month, day, named } }, year) {
  readYear(year);
  for (const written of [month, named?.month]) {
    if (!written) continue;
    const [position] = positionsOf(written, year);
    const fields = { year, month: position ?? MONTH_NAMES[written - 1] };
    readHebrewFields({ ...fields, day: written === month ? (day ?? 1) : 1 });
  }
  if (month) throw disagreement(text);
  const message = `${show(text)} names no day in ${year}`;
  throw refusal('NO_SUCH_DATE', 'not-kept', message, { text, year });
}

/** @param {string} text */
export const disagreement = (text) =>
  refusal('NO_SUCH_DATE', 'dates-disagree', `The parts of ${show(text)} are not the same day`, {
    text,
  });
