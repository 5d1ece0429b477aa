// What becomes of each row: whether it is converted, and with which notes.
import { isWaiting } from '../lists/notes.js';
import { dependsOnCustom } from './anniversaries.js';

/** @import { HebrewDate } from 'luach-wasm' */
/** @import { Field, RowDate } from '../lists/dates/field.js' */
/** @import { List } from '../lists/list.js' */
/** @import { Note } from '../lists/notes.js' */
/** @import { Anniversaries } from './anniversaries.js' */
/** @typedef {'toHebrew' | 'toCivil' | 'both'} Direction */
/** @typedef {{ reason: keyof typeof import('./strings.js').STRINGS.en.reasons }} OwnNote */

/**
 * @typedef {object} Wanted
 * @property {Direction} [direction] by default, that of each field
 * @property {Anniversaries} [anniversaries]
 * @property {HebrewDate} today
 */

/**
 * @typedef {object} Outcome of one field in one row
 * @property {RowDate} read
 * @property {boolean} converted
 * @property {(Note | OwnNote)[]} notes the first says why, if it was not converted
 */

const NOTED_ROWS_SHOWN = 50;

/**
 * @param {List} list
 * @param {Field} field
 * @returns {Direction}
 */
export function directionOf({ dataRows }, { dates, calendars }) {
  const found = new Set(calendars);
  for (const row of dataRows) {
    const { date, civil } = dates[row];
    // A Julian date is given its Gregorian one too.
    if (date && civil?.calendar !== 'gregorian') found.add('hebrew');
    if (civil) found.add('civil');
  }
  if (!found.has('hebrew')) return 'toHebrew';
  return found.has('civil') ? 'both' : 'toCivil';
}

/**
 * @param {List} list
 * @param {number} row
 * @param {Wanted} wanted
 * @returns {Outcome[]} one for each field
 */
export function outcomesOf({ fields }, row, wanted) {
  const isEmpty = (/** @type {Field} */ field) => field.dates[row].error?.reason === 'NO_DATE';
  return fields.map((field) => {
    const read = field.dates[row];
    // The living have a date of birth alone, and that is no fault.
    if (isEmpty(field) && !fields.every(isEmpty)) return { read, converted: false, notes: [] };
    const error = read.error ?? obstacle(read, wanted);
    if (error) return { read, converted: false, notes: [error, ...read.notes] };
    const doubt = doubtAbout(read, wanted);
    return { read, converted: true, notes: doubt ? [...read.notes, doubt] : read.notes };
  });
}

/** @type {(read: RowDate, wanted: Wanted) => OwnNote | undefined} */
function obstacle(read, { direction, anniversaries }) {
  if (anniversaries) {
    const waits = anniversaries.kind === 'yahrzeit' && !anniversaries.adar && needsCustom(read);
    return waits ? { reason: 'WHICH_CUSTOM' } : undefined;
  }
  if (read.monthDay) return { reason: 'NO_YEAR' };
  if (direction === 'toHebrew' && !read.civil) return { reason: 'ALREADY_HEBREW' };
  if (direction === 'toCivil' && read.civil?.calendar === 'gregorian')
    return { reason: 'ALREADY_CIVIL' };
  return undefined;
}

/** @param {RowDate} read */
export function needsCustom({ date, monthDay }) {
  const death = date ?? monthDay;
  return death !== undefined && dependsOnCustom(death);
}

/** @type {(read: RowDate, wanted: Wanted) => OwnNote | undefined} */
function doubtAbout({ date, monthDay }, { anniversaries, today }) {
  if (!anniversaries) return undefined;
  if (date && date.epochDay > today.epochDay) return { reason: 'NOT_YET' };
  // The rule for these days looks at the year after the death.
  const isVarying = monthDay?.day === 30 && ['M02', 'M03'].includes(monthDay.monthCode);
  return isVarying && anniversaries.kind === 'yahrzeit' ? { reason: 'THIRTIETH' } : undefined;
}

/**
 * Counts the rows by what became of them. `toCheck` are those of the converted that have a note.
 *
 * @param {List} list
 * @param {Wanted} wanted
 */
export function summarize(list, wanted) {
  const counts = { converted: 0, toCheck: 0, waiting: 0, failed: 0 };
  /** @type {number[][]} the first of each: those that failed matter most */
  const [failedRows, doubtfulRows] = [[], []];
  for (const row of list.dataRows) {
    const noted = outcomesOf(list, row, wanted).filter(({ notes }) => notes.length);
    const errors = noted.filter(({ converted }) => !converted).map(({ notes }) => notes[0]);
    if (errors.length) counts[errors.every(isWaiting) ? 'waiting' : 'failed']++;
    else counts.converted++;
    if (noted.length && !errors.length) counts.toCheck++;
    const shown = errors.length ? failedRows : doubtfulRows;
    if (noted.length && shown.length < NOTED_ROWS_SHOWN) shown.push(row);
  }
  return { counts, notedRows: [...failedRows, ...doubtfulRows].slice(0, NOTED_ROWS_SHOWN) };
}
