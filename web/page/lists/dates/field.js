// Reads one date field of every row.
import { HebrewDate, toHebrew } from 'luach-wasm';
import { namesHebrew } from '../layout/headings.js';
import { joinParts } from '../layout/split-dates.js';
import { isWaiting } from '../notes.js';
import { stage } from '../pace.js';
import { isFilled, KIND, kindAt } from '../table.js';
import { readCell } from './cell.js';
import { calendarIn, takeCalendar } from './julian.js';
import { plainText, surveyOrder } from './order.js';
import { createSunsetJudge, isLate } from './sunset.js';
import { mayBeSwapped, swapped } from './swaps.js';
import { timeColumnReader } from './time-column.js';
import { takeNamedEvening, takeTime } from './time-of-day.js';

/** @import { CivilDate } from 'luach-wasm' */
/** @import { FieldLayout } from '../layout/fields.js' */
/** @import { Body } from '../list.js' */
/** @import { Note } from '../notes.js' */
/** @import { Pace } from '../pace.js' */
/** @import { Answers, Ask, QuestionName } from './answers.js' */
/** @import { MonthDay } from './cell.js' */
/** @import { Example, OrderSurvey } from './order.js' */
/** @import { NamedPlace } from './sunset.js' */

/**
 * Rows that say the same share one.
 *
 * @typedef {object} RowDate
 * @property {HebrewDate} [date] of the event, with sunset allowed for
 * @property {MonthDay} [monthDay] in place of `date`, where there is no year
 * @property {CivilDate} [civil] as written, if the cell was civil
 * @property {'before' | 'after' | null} sunset null for a Hebrew cell, or if the list does not say
 * @property {Note} [error] why there is neither a date nor a day and month
 * @property {Note[]} notes doubts about the row
 */

/**
 * @typedef {object} FieldFindings
 * @property {RowDate[]} dates by the table's row
 * @property {(row: number) => string} textOf
 * @property {number[]} usedColumns its own, and those that say more about it
 * @property {Answers} answers the person's, and what the column settled itself
 * @property {Partial<Record<QuestionName, Example>>} questions each with the first cell to raise it
 * @property {OrderSurvey} survey
 * @property {number} earliestLateTime of those asked about, in minutes
 * @property {boolean} hasOldDates civil ones, from when the Julian calendar was still in use
 * @property {number} waiting how many rows wait for an answer
 */

/** @typedef {FieldLayout & FieldFindings} Field */

/** 14 September 1752, when Britain and its colonies left the Julian calendar. */
const FIRST_GREGORIAN_DAY = -79_366;
/** Russia left it in 1918, and Greece in 1923. */
const LAST_JULIAN_YEAR = 1923;
/** More than the days of a century and a half. */
const MOST_REMEMBERED = 60_000;
const NUMBERS_WITHOUT_HEBREW_YEAR = /^\d+[/ ]\d+(?:\/(?![45]\d{3})\d+)?$/;

/** @type {(error: Note) => RowDate} */
const failed = (error) => ({ sunset: null, error, notes: [] });

/**
 * @param {Body} body
 * @param {FieldLayout} layout
 * @param {Answers} given
 * @param {NamedPlace | null | undefined} place
 * @param {Pace} pace
 * @returns {Promise<Field>}
 */
export async function readField(body, layout, given, place, pace) {
  const { table, dataRows } = body;
  const { columns, calendarColumn } = layout;
  const timeColumns = given.timeColumns ?? layout.timeColumns;
  const textOf = (/** @type {number} */ row) => joinParts(table.rows[row], columns);
  const isSplit = columns.length > 1;
  const survey = await surveyOrder(isSplit ? [] : dataRows, textOf, stage(pace, 0, 0.15));
  const onlyOrder = survey.possible.length === 1 ? survey.possible[0] : undefined;

  /** @type {Field} */
  const field = {
    ...layout,
    timeColumns,
    usedColumns: [
      ...columns,
      ...timeColumns,
      ...(calendarColumn === undefined ? [] : [calendarColumn]),
    ],
    textOf,
    survey,
    answers: {
      calendar: layout.julian ? 'julian' : undefined,
      order: isSplit ? 'dmy' : onlyOrder,
      ...given,
    },
    questions: { order: survey.doubtful },
    dates: Array(table.rows.length),
    earliestLateTime: Infinity,
    hasOldDates: false,
    waiting: 0,
  };
  const checksSwaps = !isSplit && survey.seen.length > 0 && mayBeSwapped(body, columns[0]);
  const readRow = createRowReader(body, field, checksSwaps, place);

  // A century has only 36,525 days, so a long list repeats itself.
  /** @type {Map<string, RowDate>} */
  const remembered = new Map();
  for (const [index, row] of dataRows.entries()) {
    if (index % 256 === 0) await pace(0.15 + (0.85 * index) / dataRows.length);
    let key = String(kindAt(table, row, columns[0]));
    for (const column of field.usedColumns) key += `\x1f${table.rows[row][column]}`;
    const read = remembered.get(key) ?? readRow(row);
    if (remembered.size < MOST_REMEMBERED) remembered.set(key, read);

    const fault = body.faultIn(row);
    field.dates[row] = fault ? { ...read, notes: [...read.notes, fault] } : read;
    if (read.error && isWaiting(read.error)) field.waiting++;
  }
  return field;
}

/**
 * Gives a function that reads a row, and records in the field the questions that it raises.
 *
 * @param {Body} body
 * @param {Field} field
 * @param {boolean} checksSwaps
 * @param {NamedPlace | null | undefined} place
 * @returns {(row: number) => RowDate}
 */
function createRowReader({ table, headings }, field, checksSwaps, place) {
  const { columns, timeColumns, calendarColumn, answers } = field;
  const timeReaders = timeColumns.map((column) => timeColumnReader(headings[column]));
  let current = 0;
  const cell = (/** @type {number} */ column) => plainText(table.rows[current][column] ?? '');
  const calendarOfRow = () =>
    calendarColumn === undefined
      ? undefined
      : calendarIn(cell(calendarColumn), headings[calendarColumn]);
  const hasHebrewMonths = columns.length > 1 && namesHebrew(headings[columns[1]]);

  /** @type {Ask} */
  const ask = (name) => {
    const shown = [field.textOf(current), ...(name === 'sunset' ? timeColumns.map(cell) : [])];
    field.questions[name] ??= { row: current, text: shown.join(' ').trim() };
    return answers[name];
  };
  const judge = createSunsetJudge(place, (minutes) => {
    field.earliestLateTime = Math.min(field.earliestLateTime, minutes);
    return ask('sunset');
  });

  return (row) => {
    current = row;
    let text = field.textOf(row);
    const kind = columns.length === 1 ? kindAt(table, row, columns[0]) : KIND.TEXT;
    if (kind === KIND.PART) return failed({ reason: 'PART_SHOWN' });
    // Without its day, "Adar 2 5747" would pass for the 2nd of Adar.
    if (text && !isFilled(table.rows[row][columns[0]])) return failed({ reason: 'NO_DAY' });
    // Read as it stands, "14/7/1987" would be a day in July.
    if (hasHebrewMonths && NUMBERS_WITHOUT_HEBREW_YEAR.test(text))
      return failed({ reason: 'MONTH_NUMBER' });

    /** @type {Note[]} */
    const notes = [];
    const otherWay = checksSwaps && kind === KIND.DATE && swapped(text);
    if (otherWay && ask('swapped') !== false) {
      notes.push({ reason: answers.swapped ? 'SWAPPED' : 'MAYBE_SWAPPED' });
      if (answers.swapped) text = otherWay;
    }

    const marked = takeCalendar(text);
    const calendar = marked.calendar ?? calendarOfRow() ?? answers.calendar;
    const { date, monthDay, error, unusual, said } = readTimed(
      marked.rest,
      { order: answers.order, calendar },
      ask,
    );
    if (error) return failed(error);
    if (unusual) notes.push({ reason: 'UNUSUAL_YEAR' });

    const beside = timeColumns.map((column, index) => timeReaders[index](cell(column)));
    const whens = [...said, ...beside].filter((each) => each !== undefined);
    if (!date || date instanceof HebrewDate) {
      if (whens.some(isLate)) notes.push({ reason: 'HEBREW_AS_WRITTEN' });
      return { date, monthDay, sunset: null, notes };
    }

    field.hasOldDates ||= date.year <= LAST_JULIAN_YEAR;
    const isUnmarked = !calendar && date.calendar !== 'julian';
    if (isUnmarked && !unusual && date.epochDay < FIRST_GREGORIAN_DAY)
      notes.push({ reason: 'MAYBE_JULIAN' });
    const side = whens.length ? judge(date, whens) : { sunset: null };
    if (side.error) return failed(side.error);
    if (side.note) notes.push(side.note);
    const hebrew = toHebrew(date, { afterSunset: side.sunset === 'after' });
    return { date: hebrew, civil: date, sunset: side.sunset, notes };
  };
}

/**
 * A date, and what its own cell says of the time.
 *
 * @param {string} text
 * @param {Pick<Answers, 'order' | 'calendar'>} settled
 * @param {Ask} ask
 */
function readTimed(text, settled, ask) {
  const { rest, when } = takeTime(text);
  const reading = readCell(rest, settled, ask);
  const evening = reading.error?.cause?.reason === 'civil-evening' && takeNamedEvening(rest);
  if (!evening) return { ...reading, said: [when] };
  return { ...readCell(evening.rest, settled, ask), said: [when, evening.when] };
}
