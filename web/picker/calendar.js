// The month grid and its controls, after the WAI-ARIA date picker pattern.
import { dateOf, isHebrew, monthOf, shifted, today, weekdayOf } from './days.js';
import { button, create, setAttributes, setText } from './dom.js';
import { monthRows } from './grid.js';
import { readYear } from './reading.js';

/** @import { AnyDate } from './days.js' */

/**
 * @typedef {object} CalendarState
 * @property {import('./wording.js').Wording} wording
 * @property {number} [selected]
 * @property {number} [min]
 * @property {number} [max]
 * @property {boolean} disabled
 */

/** The grid keeps to the civil years 1 to 9999. */
const FIRST_DAY = -719162;
const LAST_DAY = 2932896;
/** A typed year from here on is Hebrew, and one before it civil. */
const HEBREW_YEARS_FROM = 3761;

export class Calendar {
  byHebrew = true;
  /** The day that takes the focus. Its month is shown. */
  #cursor = today();
  #state = /** @type {CalendarState} */ ({});
  #onPick;

  #previous = button('previous', () => this.#moveTo(shifted(this.#date, -1)));
  #next = button('next', () => this.#moveTo(shifted(this.#date, 1)));
  #month = create('select', { part: 'month' });
  #year = create('input', { part: 'year', autocomplete: 'off' });
  #heading = create('span', { class: 'unseen' });
  #span = create('span');
  #grid = create('table', { part: 'grid', role: 'grid', 'aria-labelledby': 'heading' });
  #note = create('div', { part: 'note', 'aria-hidden': true });
  #today = button('today-button', () => this.#moveTo(today(), true));
  #switch = button('switch', () => {
    this.byHebrew = !this.byHebrew;
    this.#render();
  });
  footer = create('div', { part: 'footer' }, this.#today, this.#switch);
  element = create(
    'fieldset',
    { part: 'calendar' },
    create('div', { part: 'header' }, this.#previous, this.#month, this.#year, this.#next),
    create(
      'div',
      { part: 'span', id: 'heading', 'aria-live': 'polite' },
      this.#heading,
      this.#span,
    ),
    this.#grid,
    this.#note,
    this.footer,
  );

  /** @param {(date: AnyDate) => void} onPick */
  constructor(onPick) {
    this.#onPick = onPick;
    const year = this.#year;
    // Turning pages is no change of the picker's value.
    this.element.oninput = (event) => event.stopPropagation();
    this.#month.onchange = () =>
      this.#moveTo(shifted(this.#date, this.#month.selectedIndex + 1 - this.#date.month));
    year.onfocus = () => year.select();
    year.onmousedown = (event) => {
      if (year.matches(':focus')) return;
      // WebKit would go on to place the caret, and so undo the selection.
      event.preventDefault();
      year.focus();
    };
    year.oninput = () => /^\d{4}$/.test(year.value) && this.#goToYear();
    year.onchange = () => this.#goToYear();
    year.onkeydown = (event) => this.#onYearKey(event);
    this.#grid.onkeydown = (event) => this.#onGridKey(event);
    this.#grid.onclick = (event) => this.#pick(dayAt(event));
    this.#grid.onpointerover = (event) => this.#annotate(dayAt(event));
    this.#grid.onpointerleave = () => this.#annotate();
  }

  /**
   * @param {CalendarState} state
   * @param {number} [day] to turn to
   */
  show(state, day = this.#cursor) {
    this.#state = state;
    this.#moveTo(day, this.#grid.matches(':focus-within'));
  }

  get cursorCell() {
    return /** @type {HTMLElement | null} */ (this.#grid.querySelector('[tabindex="0"]'));
  }

  get #date() {
    return dateOf(this.#cursor, this.byHebrew);
  }

  /** @param {number} day */
  #clamp(day) {
    const { min = FIRST_DAY, max = LAST_DAY } = this.#state;
    return Math.min(Math.max(day, min, FIRST_DAY), Math.max(max, FIRST_DAY), LAST_DAY);
  }

  /** @type {(day: number, focus?: boolean) => void} */
  #moveTo(day, focus) {
    this.#cursor = this.#clamp(day);
    this.#render();
    if (focus) this.cursorCell?.focus();
  }

  /** @param {number} [day] */
  #pick(day) {
    if (day !== undefined && day === this.#clamp(day) && !this.#state.disabled) {
      this.#onPick(dateOf(day, this.byHebrew));
    }
  }

  /** A year of either calendar will do, whichever is shown. */
  #goToYear() {
    const year = readYear(this.#year.value.trim());
    const years = year && year - dateOf(this.#cursor, year >= HEBREW_YEARS_FROM).year;
    // Leaving the box comes here too, and must not replace the cell that is taking the focus.
    if (years) this.#moveTo(shifted(this.#date, 0, years));
    else this.#year.value = this.#state.wording.write(this.#date, 'year');
  }

  /** @param {KeyboardEvent} event */
  #onYearKey(event) {
    const years = { ArrowUp: 1, ArrowDown: -1, Enter: 0 }[event.key];
    if (years === undefined) return;
    event.preventDefault();
    this.#goToYear();
    this.#moveTo(shifted(this.#date, 0, years), !years);
  }

  /** @param {KeyboardEvent} event */
  #onGridKey(event) {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const day = dayAt(event) ?? this.#cursor;
    const date = dateOf(day, this.byHebrew);
    const right = this.#state.wording.rtl ? -1 : 1;
    /** @param {number} step */
    const page = (step) => (event.shiftKey ? shifted(date, 0, step) : shifted(date, step));
    const target = {
      ArrowLeft: day - right,
      ArrowRight: day + right,
      ArrowUp: day - 7,
      ArrowDown: day + 7,
      Home: day - weekdayOf(day),
      End: day - weekdayOf(day) + 6,
      PageUp: page(-1),
      PageDown: page(1),
    }[event.key];
    if (target !== undefined) this.#moveTo(target, true);
    else if (event.key === 'Enter' || event.key === ' ') this.#pick(day);
    else return;
    event.preventDefault();
  }

  /** Names the holidays of the day pointed at. */
  #annotate(day = this.#cursor) {
    const names = this.#state.wording.holidays(day).map(({ name }) => name);
    setText(this.#note, names.join(' · '));
  }

  #render() {
    const { wording, disabled } = this.#state;
    const { t, write } = wording;
    const date = this.#date;
    const [first, last] = monthOf(date);

    this.element.disabled = disabled;
    // Not `disabled`, which would drop the focus on reaching the limit.
    setAttributes(this.#previous, {
      'aria-label': t.previous,
      'aria-disabled': this.#clamp(first - 1) >= first,
    });
    setAttributes(this.#next, {
      'aria-label': t.next,
      'aria-disabled': this.#clamp(last + 1) <= last,
    });
    setAttributes(this.#month, { 'aria-label': t.month });
    setAttributes(this.#year, { 'aria-label': t.year, inputmode: !wording.rtl && 'numeric' });
    setText(this.#today, t.today);
    setText(this.#switch, this.byHebrew ? t.byCivil : t.byHebrew);

    const months = Array.from({ length: isHebrew(date) ? date.monthsInYear : 12 }, (_, index) =>
      write(dateOf(shifted(date, index + 1 - date.month), this.byHebrew), 'month'),
    );
    this.#month.replaceChildren(...months.map((name) => new Option(name)));
    this.#month.selectedIndex = date.month - 1;
    this.#year.value = write(date, 'year');

    const [from, to] = [first, last].map((day) => dateOf(day, !this.byHebrew));
    const start = write(from, from.year === to.year ? 'month' : 'month-year');
    const end = write(to, 'month-year');
    setText(this.#heading, `${write(date, 'month-year')}, `);
    setText(this.#span, from.month === to.month ? end : `${start} – ${end}`);
    this.#grid.replaceChildren(...monthRows(date, this.#state));
    this.#annotate();
  }
}

/** @param {Event} event */
function dayAt({ target }) {
  const day = /** @type {Element} */ (target).closest('td')?.dataset.day;
  return day ? Number(day) : undefined;
}
