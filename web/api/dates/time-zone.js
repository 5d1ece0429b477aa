// The civil day on which an instant falls. Zone data comes from Intl.
import { LuachError, wrongType } from '../errors.js';

export const MS_PER_DAY = 864e5;

/** Making a formatter costs a hundred times more than using it. @type {Map<string, Intl.DateTimeFormat>} */
const weekdayFormats = new Map();

/** @param {unknown} timeZone */
export function weekdayFormatIn(timeZone) {
  if (typeof timeZone === 'string') {
    try {
      const format =
        weekdayFormats.get(timeZone) ??
        new Intl.DateTimeFormat('en-US', { timeZone, weekday: 'short' });
      weekdayFormats.set(timeZone, format);
      return format;
    } catch {
      // Intl's only complaint here is an unknown zone.
    }
  }
  throw wrongType('timeZone', 'a time zone such as "Asia/Jerusalem"', timeZone);
}

/**
 * @param {Date} instant
 * @param {string} [timeZone] the machine's by default
 * @returns {number} the epoch day
 */
export function epochDayAt(instant, timeZone) {
  const time = instant.getTime();
  if (Number.isNaN(time)) throw new LuachError('NO_SUCH_DATE', 'The Date is an Invalid Date');
  // A zone is less than a day from UTC, so its weekday settles its date, in any era.
  const weekday = timeZone
    ? 'SunMonTueWedThuFriSat'.indexOf(weekdayFormatIn(timeZone).format(time)) / 3
    : instant.getDay();
  return Math.floor(time / MS_PER_DAY) + ((weekday - instant.getUTCDay() + 8) % 7) - 1;
}
