// Reads one cell as a date, or gives the reason why not.
import { HebrewDate, LuachError, toGregorian, toHebrew } from 'luach-wasm';
import { parseTyped } from '../../shell/parse-typed.js';
import { disagree, plainText, readingsOf } from './order.js';

/** @import { CivilDate } from 'luach-wasm' */
/** @import { Order } from './order.js' */

/**
 * What the person, or the whole column, has settled.
 *
 * @typedef {object} Answers
 * @property {Order | 'each'} [order] with 'each', only dates that have one reading are read
 * @property {number} [twoDigitYearStart]
 * @property {'first' | 'second'} [adar]
 * @property {1900 | 1904} [epoch] of bare day numbers
 */

/**
 * @typedef {'NO_DATE' | 'UNREADABLE' | 'NO_SUCH_DATE' | 'WRONG_WEEKDAY' | 'OUT_OF_RANGE' | 'NUMBER'
 *   | 'OTHER_ORDER' | 'WHICH_ORDER' | 'WHICH_CENTURY' | 'WHICH_ADAR' | 'WHICH_EPOCH'} CellReason
 */

/**
 * @typedef {object} Reading
 * @property {HebrewDate | CivilDate} [date]
 * @property {CellReason} [reason]
 * @property {string} [detail] the package's own account of the reason, in English
 */

/** The day number of 1970-01-01. */
const SERIAL_OF_1970 = { 1900: 25_569, 1904: 24_107 };

/** Five digits: 1927 to 2173. A shorter number may be a year. @param {string} text */
export const isSerial = (text) => /^[1-9]\d{4}(?:[.,]\d+)?$/.test(text);

/**
 * @param {string} cell
 * @param {Answers} answers
 * @returns {Reading}
 */
export function readCell(cell, answers) {
  const text = plainText(cell);
  if (!text) return { reason: 'NO_DATE' };
  if (isSerial(text)) return readSerial(text, answers);
  if (/^-?\d+(?:[.,]\d+)?$/.test(text) && !/^\d{8}$/.test(text)) return { reason: 'NUMBER' };

  const readings = readingsOf(text);
  const order = answers.order === 'each' ? undefined : answers.order;
  if (!readings?.length) return parse(text, order === 'ymd' ? undefined : order, answers);
  if (!order && disagree(readings)) {
    // The words around the numbers may make it no date in any order.
    const trial = /\p{L}/u.test(text) ? parse(readings[0].dayFirst, 'dmy', answers) : undefined;
    return trial?.reason === 'UNREADABLE' ? { reason: 'UNREADABLE' } : { reason: 'WHICH_ORDER' };
  }
  const reading = readings.find((each) => !order || each.order === order);
  return reading ? parse(reading.dayFirst, 'dmy', answers) : { reason: 'OTHER_ORDER' };
}

/**
 * @param {string} text
 * @param {Answers} answers
 * @returns {Reading}
 */
function readSerial(text, { epoch }) {
  if (!epoch) return { reason: 'WHICH_EPOCH' };
  return { date: toGregorian(HebrewDate.fromEpochDay(parseInt(text) - SERIAL_OF_1970[epoch])) };
}

/**
 * @param {string} text
 * @param {'dmy' | 'mdy' | undefined} order
 * @param {Answers} answers
 * @returns {Reading}
 */
function parse(text, order, { twoDigitYearStart, adar }) {
  try {
    return { date: plainDate(text, order) ?? parseTyped(text, { order, twoDigitYearStart }) };
  } catch (error) {
    if (!(error instanceof LuachError)) throw error;
    const { code, message, candidates = [] } = error;
    if (code !== 'AMBIGUOUS') {
      const isWeekday = code === 'NO_SUCH_DATE' && /, not a \w+day$/.test(message);
      return { reason: isWeekday ? 'WRONG_WEEKDAY' : code, detail: message };
    }
    if (!(candidates[0] instanceof HebrewDate)) {
      const monthsDiffer = candidates.some(({ month }) => month !== candidates[0].month);
      return { reason: monthsDiffer ? 'WHICH_ORDER' : 'WHICH_CENTURY' };
    }
    if (!adar) return { reason: 'WHICH_ADAR' };
    const monthName = adar === 'first' ? 'Adar I' : 'Adar II';
    const date = candidates.find((each) => 'monthName' in each && each.monthName === monthName);
    return date ? { date } : { reason: 'NO_SUCH_DATE' };
  }
}

/**
 * The two commonest forms, which need none of parseDate's grammar.
 *
 * @param {string} text
 * @param {'dmy' | 'mdy' | undefined} order
 */
function plainDate(text, order) {
  const iso = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text);
  if (iso) return toGregorian(toHebrew({ year: +iso[1], month: +iso[2], day: +iso[3] }));
  const dmy = order === 'dmy' && /^(\d\d?)\/(\d\d?)\/(\d{4})$/.exec(text);
  return dmy ? toGregorian(toHebrew({ year: +dmy[3], month: +dmy[2], day: +dmy[1] })) : undefined;
}
