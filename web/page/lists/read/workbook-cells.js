// Writes a workbook's cells as text: dates in ISO form, and the rest much as the sheet shows them.
import { SSF, utils } from '@e965/xlsx';
import { KIND } from '../table.js';

/** @import { CellObject } from '@e965/xlsx' */
/** @typedef {{ text: string, kind: number }} Cell */
/** @typedef {'date' | 'part' | 'clock' | 'duration' | 'digits' | 'number'} Shows */

const DAY_MILLISECONDS = 86_400_000;
const DAY_ZERO = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };
const SERIAL_OF_MARCH_1900 = 61;
/** What SheetJS gives a date whose format it did not find. */
const STAND_IN_FORMAT = 'm/d/yy';
const CLOCK = /\d+(?::\d+)+(?: ?[ap]m)?/i;

/** @type {(text: string, kind?: number) => Cell} */
const cell = (text, kind = KIND.TEXT) => ({ text, kind });

/**
 * @param {1900 | 1904} epoch
 * @returns {(source: CellObject) => Cell}
 */
export function createCellReader(epoch) {
  /** @type {Map<string, Shows>} */
  const formats = new Map();
  return (source) => {
    const { t: type, w: shown } = source;
    // The copies of a repeated cell have their date as text.
    const value = type === 'd' ? new Date(/** @type {Date | string} */ (source.v)) : source.v;
    if (type === 'e') return cell(utils.format_cell(source) ?? '#VALUE!');
    if (type === 'b') return cell(value ? 'TRUE' : 'FALSE');
    if (type !== 'n' && type !== 'd') return cell(String(value ?? ''));

    // SheetJS misses a format that an .ods sets for a whole column, but there it has the text as shown.
    if (
      shown &&
      value instanceof Date &&
      source.z === STAND_IN_FORMAT &&
      !showsWholeDate(shown, value)
    ) {
      return cell(shown, CLOCK.test(shown) && !shown.replace(CLOCK, '') ? KIND.TEXT : KIND.PART);
    }
    if (shown && type === 'n' && /^0\d[\d -]*$/.test(shown)) return cell(shown);

    const format = String(source.z ?? '');
    const shows = formats.get(format) ?? shownBy(format);
    formats.set(format, shows);
    if (value instanceof Date) {
      const serial = (value.getTime() - DAY_ZERO[epoch]) / DAY_MILLISECONDS;
      return dateCell(serial, shows, format, epoch);
    }
    const number = Number(value);
    if (shows === 'number') return numberCell(number);
    // The leading zeros of a postcode or an identity number are in its format.
    if (shows === 'digits')
      return Number.isInteger(number) ? cell(SSF.format(format, number)) : numberCell(number);
    // Excel has a 29 February 1900 and others do not, so before it they disagree by a day.
    const isDisputed = epoch === 1900 && number >= 1 && number < SERIAL_OF_MARCH_1900;
    if (shows === 'date' && isDisputed) return numberCell(number);
    const isTimeAlone = shows === 'date' && number >= 0 && number < 1;
    return dateCell(number, isTimeAlone ? 'clock' : shows, format, epoch);
  };
}

/**
 * @param {string} format such as d-mmm-yy
 * @returns {Shows}
 */
function shownBy(format) {
  if (/^0[0 -]*0$/.test(format.replace(/["\\]/g, ''))) return 'digits';
  if (!SSF.is_date(format)) return 'number';
  if (/\[(?:h+|m+|s+)\]/i.test(format)) return 'duration';
  const codes = format
    .replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|am\/pm|a\/p/gi, '')
    .toLowerCase()
    // Beside hours or seconds, m is minutes.
    .replace(/h+\W*m{1,2}(?!m)|(?<!m)m{1,2}\W*s+/g, '');
  // ddd is the weekday, and e the year of an era.
  const parts = [/(?<!d)dd?(?!d)/, /m/, /[ye]/].filter((part) => part.test(codes)).length;
  if (parts === 3) return 'date';
  return parts || codes.includes('d') ? 'part' : 'clock';
}

/** @type {(shown: string, date: Date) => boolean} */
function showsWholeDate(shown, date) {
  const text = shown.replace(CLOCK, '');
  const numbers = text.match(/\d+/g)?.map(Number) ?? [];
  const year = date.getUTCFullYear();
  const hasThreeParts = numbers.length + Number(/\p{L}/u.test(text)) >= 3;
  const hasDayAndYear =
    numbers.includes(date.getUTCDate()) && (numbers.includes(year) || numbers.includes(year % 100));
  return (hasThreeParts && hasDayAndYear) || /\d{8}/.test(text);
}

/**
 * A spreadsheet shows 15 digits: 1.1 is stored as 1.1000000000000001.
 *
 * @param {number} number
 */
const numberCell = (number) =>
  cell(String(Number.isSafeInteger(number) ? number : Number(number.toPrecision(15))), KIND.NUMBER);

/**
 * @param {number} serial days from the epoch, and a fraction for the time
 * @param {Shows} shows
 * @param {string} format
 * @param {1900 | 1904} epoch
 */
function dateCell(serial, shows, format, epoch) {
  if (shows === 'part' || shows === 'duration') {
    return cell(asShown(format, serial, epoch), shows === 'part' ? KIND.PART : KIND.TEXT);
  }
  // The fraction is inexact, so 10:30 may be stored as a hair less.
  const date = new Date(DAY_ZERO[epoch] + Math.round(serial * DAY_MILLISECONDS));
  if (Number.isNaN(date.getTime())) return cell('#NUM!');
  const [day, time] = date.toISOString().split('T');
  const clock = time.slice(0, '00:00:00'.length);
  if (shows === 'clock') return cell(clock);
  return cell(clock === '00:00:00' ? day : `${day} ${clock}`, KIND.DATE);
}

/** @type {(format: string, serial: number, epoch: 1900 | 1904) => string} */
function asShown(format, serial, epoch) {
  try {
    // SheetJS takes a bare full stop for a decimal point, as in mm.yyyy.
    const escaped = format.replace(/(?<=[dmy])\./gi, '\\.');
    return SSF.format(escaped, serial, { date1904: epoch === 1904 }) || String(serial);
  } catch {
    return String(serial);
  }
}
