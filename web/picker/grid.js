// A month's days as the rows of a table.
import { dateOf, isHebrew, monthOf, today, weekdayOf } from './days.js';
import { create } from './dom.js';

/** @import { CalendarState } from './calendar.js' */
/** @import { AnyDate } from './days.js' */

const SHABBAT = 6;
/** A dot on every eve and special Shabbat would hide the days that matter. */
const UNMARKED = ['eve', 'special-shabbat'];

/**
 * @param {number} day
 * @param {AnyDate} cursor
 * @param {CalendarState} state
 */
function dayCell(day, cursor, { wording, selected, min = day, max = day, disabled }) {
  const holidays = wording.holidays(day);
  /** @type {Record<string, boolean>} */
  const marks = {
    day: true,
    today: day === today(),
    selected: day === selected,
    shabbat: weekdayOf(day) === SHABBAT,
    holiday: holidays.some(({ category }) => !UNMARKED.includes(category)),
    festival: holidays.some(({ workForbidden }) => workForbidden),
    disabled: disabled || day < min || day > max,
  };
  const [main, other] = [isHebrew(cursor), !isHebrew(cursor)].map((byHebrew) =>
    wording.write(dateOf(day, byHebrew), 'day'),
  );
  return create(
    'td',
    {
      part: Object.keys(marks)
        .filter((mark) => marks[mark])
        .join(' '),
      'data-day': day,
      tabindex: !disabled && (day === cursor.epochDay ? 0 : -1),
      'aria-selected': marks.selected,
      'aria-current': marks.today && 'date',
      'aria-disabled': marks.disabled,
    },
    create('span', { 'aria-hidden': true }, main, create('small', { part: 'other-day' }, other)),
    create('span', { class: 'unseen' }, wording.describe(day)),
  );
}

/**
 * The head and body of the table for the cursor's month.
 *
 * @param {AnyDate} cursor
 * @param {CalendarState} state
 */
export function monthRows(cursor, state) {
  const [first, last] = monthOf(cursor);
  const sunday = first - weekdayOf(first);
  /** @type {(start: number, cell: (day: number) => Node) => Node} */
  const week = (start, cell) =>
    create('tr', {}, ...Array.from({ length: 7 }, (_, index) => cell(start + index)));

  const { civil } = state.wording;
  const head = week(sunday, (day) =>
    create('th', { part: 'weekday', abbr: civil(day, 'weekday') }, civil(day, 'initial')),
  );
  const body = create('tbody');
  for (let start = sunday; start <= last; start += 7) {
    body.append(
      week(start, (day) =>
        day < first || day > last ? create('td') : dayCell(day, cursor, state),
      ),
    );
  }
  return [create('thead', {}, head), body];
}
