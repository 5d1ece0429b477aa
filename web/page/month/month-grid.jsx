import { useLayoutEffect, useRef } from 'preact/hooks';
import { useApp } from '../shell/context.js';
import { useWording } from '../shell/wording.js';
import { later, monthLater } from './days.js';

/** @import { HebrewDate } from 'luach-wasm' */
/** @import { By, Day } from './days.js' */

const SUNDAY_FIRST = [6, 0, 1, 2, 3, 4, 5];

/**
 * @param {object} props
 * @param {Day[]} props.days
 * @param {HebrewDate} props.chosen
 * @param {By} props.by
 * @param {(day: HebrewDate, gesture?: string) => void} props.onChoose
 */
export function MonthGrid({ days, chosen, by, onChoose }) {
  const { lang } = useApp();
  const wording = useWording();
  const grid = useRef(/** @type {HTMLTableElement | null} */ (null));
  const moved = useRef(false);
  useLayoutEffect(() => {
    /** @type {HTMLElement | null | undefined} */
    const cell = grid.current?.querySelector('[tabindex="0"]');
    if (moved.current || grid.current?.contains(document.activeElement)) cell?.focus();
    moved.current = false;
  });

  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    const right = lang === 'he' ? -1 : 1;
    const column = chosen.dayOfWeek % 7;
    /** @type {Record<string, () => HebrewDate | undefined>} */
    const moves = {
      ArrowRight: () => later(chosen, right),
      ArrowLeft: () => later(chosen, -right),
      ArrowDown: () => later(chosen, 7),
      ArrowUp: () => later(chosen, -7),
      Home: () => later(chosen, -column),
      End: () => later(chosen, 6 - column),
      PageDown: () => monthLater(chosen, by, 1),
      PageUp: () => monthLater(chosen, by, -1),
    };
    // Alt and an arrow is the browser's Back.
    const target = !event.altKey && !event.metaKey && moves[event.key]?.();
    if (!target) return;
    event.preventDefault();
    moved.current = true;
    onChoose(target, 'keys');
  }

  const blanks = days[0].hebrew.dayOfWeek % 7;
  const weeks = Array.from({ length: Math.ceil((blanks + days.length) / 7) }, (_, week) =>
    SUNDAY_FIRST.map((_weekday, column) => days[week * 7 + column - blanks]),
  );
  return (
    <table
      ref={grid}
      class="month-grid"
      role="grid"
      aria-labelledby="month-title"
      onKeyDown={onKeyDown}
    >
      <thead>
        <tr>
          {SUNDAY_FIRST.map((weekday) => (
            <th key={weekday} scope="col" abbr={wording.weekdays[weekday]}>
              {wording.shortWeekdays[weekday]}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {weeks.map((week, row) => (
          <tr key={row}>
            {week.map((day, column) =>
              day ? (
                <Cell
                  key={column}
                  day={day}
                  first={day === days[0]}
                  by={by}
                  chosen={day.hebrew.equals(chosen)}
                  onChoose={onChoose}
                />
              ) : (
                <td key={column} class="blank" />
              ),
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** @param {{ day: Day, first: boolean, by: By, chosen: boolean, onChoose: (day: HebrewDate) => void }} props */
function Cell({ day, first, by, chosen, onChoose }) {
  const { today } = useApp();
  const wording = useWording();
  const { hebrew, civil, holidays } = day;
  const rest = hebrew.dayOfWeek === 6 || holidays.some((holiday) => holiday.workForbidden);
  const [main, other] = by === 'civil' ? [civil, hebrew] : [hebrew, civil];
  /** @param {typeof main} date */
  const number = (date) => (date === hebrew ? wording.hebrewDay(date.day) : date.day);
  const otherMonth =
    other === hebrew ? wording.hebrewMonth(hebrew) : wording.shortMonths[civil.month - 1];

  return (
    <td
      role="gridcell"
      class={[rest && 'rest', holidays.length && 'marked'].filter(Boolean).join(' ')}
      tabIndex={chosen ? 0 : -1}
      aria-selected={chosen}
      aria-current={hebrew.equals(today.hebrew) ? 'date' : undefined}
      onClick={() => onChoose(hebrew)}
    >
      <span class="unseen">{`${wording.hebrew(hebrew)}, ${wording.civil(civil)}`}</span>
      <div class="numbers" aria-hidden="true">
        <span class="main">{number(main)}</span>
        <span class="other">
          {number(other)}
          <span class={first || other.day === 1 ? 'month-name' : 'month-name repeated'}>
            {' '}
            {otherMonth}
          </span>
        </span>
      </div>
      <DayEntries day={day} />
    </td>
  );
}

/** @param {{ day: Day }} props */
export function DayEntries({ day: { holidays, reading, times } }) {
  const { place } = useApp().settings;
  const wording = useWording();
  return (
    <div class="entries">
      {holidays.map((holiday) => (
        <div key={holiday.id} class="holiday">
          {wording.holiday(holiday)}
        </div>
      ))}
      {reading && <div>{reading.name}</div>}
      {place &&
        times.map(({ kind, time }) => (
          <div key={kind} class="time">
            {wording.events[kind]} <bdi>{wording.time(time, place.timeZone)}</bdi>
          </div>
        ))}
    </div>
  );
}
