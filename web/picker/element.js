// The element: a text field and a calendar that hold one date for a form.
import { toHebrew } from 'luach-wasm/js';
import { Calendar } from './calendar.js';
import { civilOf, dateOf, hebrewOf, isHebrew, today } from './days.js';
import { button, create, setAttributes, setText } from './dom.js';
import { FormControl, labelsOf, reflect, submitImplicitly } from './form-control.js';
import { createPopup } from './popup.js';
import { readText } from './reading.js';
import { styleSheet } from './styles.js';
import { wordingFor } from './wording.js';

/** @import { AnyDate } from './days.js' */
/** @import { Reading } from './reading.js' */

const TEXTS = ['name', 'min', 'max', 'locale'];
const FLAGS = ['required', 'disabled', 'inline', 'israel'];
/** Half a date is no mistake while the person is still typing. */
const TYPING_PAUSE_MS = 600;

/** @param {any} value */
function dayOf(value) {
  try {
    return value ? toHebrew(value).epochDay : undefined;
  } catch {
    return undefined;
  }
}

export class LuachDatePicker extends FormControl {
  static observedAttributes = ['value', 'aria-label', 'aria-labelledby', ...TEXTS, ...FLAGS];

  /** @type {Reading} */
  #reading = {};
  #wording = wordingFor('', false);
  /** Whether the text is the person's, and so is not to be reworded. */
  #typed = false;
  /** As in an input: once true, the value attribute only serves a reset. */
  #dirty = false;
  /** Whether the person has had their turn, so that a problem shows as an error. */
  #touched = false;
  #announcing = false;
  #committed = '';
  #customError = '';
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #pause;

  #input = create('input', {
    part: 'input',
    autocomplete: 'off',
    spellcheck: 'false',
    'aria-describedby': 'status',
  });
  #opener = button('open', () => this.showPicker());
  #field = create('div', { part: 'field' }, this.#input, this.#opener);
  #status = create('div', { part: 'status', id: 'status', role: 'status' });
  #candidates = create('div', { part: 'candidates' });
  #popup = createPopup(this.#opener);
  #closer = button('close', this.#popup.close);
  #calendar = new Calendar((date) => this.#choose(date));
  #frame = create('div', {}, this.#field, this.#status, this.#candidates, this.#popup.dialog);
  #labelWatch = new MutationObserver(() => this.#name());

  constructor() {
    super();
    const root = this.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [styleSheet()];
    root.append(this.#frame);
    this.#calendar.footer.append(this.#closer);

    this.#input.oninput = (event) => {
      event.stopPropagation();
      this.#onTyping();
    };
    this.#input.onchange = () => this.#commit();
    this.#input.onkeydown = (event) => {
      if (event.altKey && event.key === 'ArrowDown') this.showPicker();
      if (event.key !== 'Enter' || event.isComposing) return;
      this.#commit();
      if (this.form) submitImplicitly(this.form);
    };
    // A click on a label arrives as one on the element itself.
    this.addEventListener('click', (event) => event.composedPath()[0] === this && this.focus());
    this.addEventListener('invalid', () => {
      this.#touched = true;
      this.#explain();
    });
  }

  get value() {
    const { date } = this.#reading;
    return date ? String(civilOf(date.epochDay)) : '';
  }

  set value(value) {
    // A framework hands back what it was just told, which must not wipe half-typed text.
    const isEcho =
      (value ?? '') === this.value && (value || this.#announcing || this.#input.matches(':focus'));
    const day = dayOf(value);
    if (isEcho) this.#dirty = true;
    else if (day === undefined) this.text = value;
    else this.date = dateOf(day, this.#calendar.byHebrew);
  }

  get hebrewDate() {
    const { date } = this.#reading;
    return date ? hebrewOf(date.epochDay) : null;
  }

  set hebrewDate(date) {
    this.date = date && toHebrew(date);
  }

  get date() {
    return this.#reading.date ?? null;
  }

  set date(date) {
    const own = date ? dateOf(toHebrew(date).epochDay, isHebrew(date)) : undefined;
    this.#hold({ date: own }, false);
    this.#committed = this.value;
  }

  get text() {
    return this.#input.value;
  }

  set text(text) {
    this.#input.value = text ?? '';
    this.#hold(readText(this.text, this.#limits), true);
    this.#committed = this.value;
  }

  /** @param {string} message */
  setCustomValidity(message) {
    this.#customError = message;
    this.#update();
  }

  /** @param {FocusOptions} [options] */
  focus(options) {
    this.#focusTarget?.focus(options);
  }

  showPicker() {
    if (this.hasAttribute('inline') || this.matches(':disabled') || this.#popup.dialog.open) return;
    this.#showCalendar(this.date?.epochDay ?? today());
    this.#popup.open(this.#field, this.#wording.rtl);
    this.#calendar.cursorCell?.focus();
  }

  connectedCallback() {
    // Properties that were set before the element was defined hide its accessors.
    const own = /** @type {Record<string, any>} */ (this);
    for (const [name, value] of Object.entries(own)) {
      delete own[name];
      own[name] = value;
    }
    this.#configure();
    // Its label may come later in the document.
    setTimeout(() => this.#name());
  }

  disconnectedCallback() {
    this.#popup.close();
    this.#labelWatch.disconnect();
  }

  /** @type {(name: string, old: string | null, value: string | null) => void} */
  attributeChangedCallback(name, old, value) {
    if (name === 'value' && !this.#dirty) this.formResetCallback();
    if ((name === 'min' || name === 'max') && value && dayOf(value) === undefined) {
      console.error(`luach-date-picker: ${name} must be an ISO date, not "${value}"`);
    }
    if (this.isConnected) this.#configure();
  }

  formDisabledCallback() {
    this.#popup.close();
    this.#update();
  }

  formResetCallback() {
    this.date = null;
    this.value = this.getAttribute('value') ?? '';
    this.#dirty = this.#touched = false;
    this.#explain();
  }

  /** @param {string} text */
  formStateRestoreCallback(text) {
    this.text = text;
  }

  get #limits() {
    return { min: dayOf(this.getAttribute('min')), max: dayOf(this.getAttribute('max')) };
  }

  get #focusTarget() {
    return this.hasAttribute('inline') ? this.#calendar.cursorCell : this.#input;
  }

  /** The first reason why the form cannot be sent. @returns {[keyof ValidityStateFlags, string] | []} */
  get #problem() {
    const { t, write } = this.#wording;
    const { date, error } = this.#reading;
    const { min = -Infinity, max = Infinity } = this.#limits;
    if (this.#customError) return ['customError', this.#customError];
    if (error?.candidates) return ['badInput', error.code === 'AMBIGUOUS' ? t.which : t.confirm];
    if (error) return ['badInput', t.explain(error)];
    if (!date) return this.hasAttribute('required') ? ['valueMissing', t.missing] : [];
    /** @param {number} day */
    const limit = (day) => write(dateOf(day, isHebrew(date)));
    if (date.epochDay < min) return ['rangeUnderflow', `${t.early} ${limit(min)}.`];
    return date.epochDay > max ? ['rangeOverflow', `${t.late} ${limit(max)}.`] : [];
  }

  /** @type {(reading: Reading, typed: boolean) => void} */
  #hold(reading, typed) {
    this.#reading = reading;
    this.#typed = typed;
    this.#dirty = true;
    if (reading.date) this.#calendar.byHebrew = isHebrew(reading.date);
    this.#update(reading.date?.epochDay);
  }

  #onTyping() {
    this.#touched = false;
    this.#hold(readText(this.text, this.#limits), true);
    if (!this.date) this.#explain(true);
    this.#explainSoon();
    this.#announce('input');
  }

  /** @param {AnyDate} date */
  #choose(date) {
    this.#hold({ date }, false);
    this.#popup.close();
    if (this.hasAttribute('inline')) this.focus();
    this.#announce('input');
    this.#commit();
  }

  #commit() {
    this.#touched = true;
    // A message that came in the middle of a click would push its target from under the pointer.
    this.#explainSoon();
    if (this.value === this.#committed) return;
    this.#committed = this.value;
    this.#announce('change');
  }

  /** @param {'input' | 'change'} type */
  #announce(type) {
    this.#announcing = true;
    setTimeout(() => (this.#announcing = false));
    this.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
  }

  #name() {
    const labels = labelsOf(this);
    for (const label of labels) {
      this.#labelWatch.observe(label, { subtree: true, childList: true, characterData: true });
    }
    const text = labels.map((label) => label.textContent?.trim()).join(' ');
    const name = this.getAttribute('aria-label') || text || this.#wording.t.open;
    const inline = this.hasAttribute('inline');
    setAttributes(this.#input, { 'aria-label': !inline && name });
    setAttributes(this.#calendar.element, { 'aria-label': inline && name });
  }

  /** Applies the attributes. */
  #configure() {
    const tag =
      this.getAttribute('locale') ||
      (this.closest('[lang]') ?? document.documentElement).getAttribute('lang');
    this.#wording = wordingFor(tag ?? '', this.hasAttribute('israel'));
    const { t, rtl } = this.#wording;
    const inline = this.hasAttribute('inline');
    setAttributes(this.#frame, { lang: rtl ? 'he' : 'en', dir: rtl ? 'rtl' : 'ltr' });
    setAttributes(this.#opener, { 'aria-label': t.open, 'aria-haspopup': 'dialog' });
    setAttributes(this.#popup.dialog, { 'aria-label': t.open });
    setAttributes(this.#input, { 'aria-required': this.hasAttribute('required') });
    setText(this.#closer, t.close);
    this.#field.hidden = this.#closer.hidden = inline;
    if (inline) this.#popup.close();
    const home = inline ? this.#frame : this.#popup.dialog;
    if (this.#calendar.element.parentNode !== home) home.prepend(this.#calendar.element);
    this.#name();
    this.#update();
  }

  /** @param {number} [day] */
  #showCalendar(day) {
    const state = { wording: this.#wording, disabled: this.matches(':disabled'), ...this.#limits };
    this.#calendar.show({ ...state, selected: this.date?.epochDay }, day);
  }

  /** @param {number} [day] for the calendar to turn to */
  #update(day) {
    const { date } = this.#reading;
    if (!this.#typed) this.#input.value = date ? this.#wording.write(date) : '';
    setAttributes(this.#input, { dir: this.text !== '' && 'auto' });
    this.#input.disabled = this.#opener.disabled = this.matches(':disabled');
    if (this.hasAttribute('inline') || this.#popup.dialog.open) this.#showCalendar(day);

    const [flag, message] = this.#problem;
    const anchor = this.#focusTarget;
    // jsdom, where users test their forms, lacks these.
    this.internals.setFormValue?.(this.value, this.text);
    this.internals.setValidity?.(
      flag ? { [flag]: true } : {},
      message,
      anchor?.isConnected ? anchor : undefined,
    );
    this.#explain();
  }

  #explainSoon() {
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => this.#explain(), TYPING_PAUSE_MS);
  }

  /** Says how the text was read, or why it was not. */
  #explain(wait = false) {
    const { write, describe } = this.#wording;
    const { date, error } = this.#reading;
    const candidates = (!wait && error?.candidates) || [];
    const [flag, message = ''] = this.#problem;
    const shown = flag && !wait && (this.#touched || flag !== 'valueMissing');
    const understood = date && !this.hasAttribute('inline') ? describe(date.epochDay) : '';
    const isError = Boolean(shown && this.#touched);
    setText(this.#status, shown ? message : understood);
    setAttributes(this.#status, {
      part: isError && !candidates.length ? 'status error' : 'status',
    });
    setAttributes(this.#input, { 'aria-invalid': isError });

    // Leaving the field for a candidate comes here too, and must not replace it under the pointer.
    const names = candidates.map((candidate) => write(candidate));
    if (names.join('') === this.#candidates.textContent) return;
    this.#candidates.replaceChildren(
      ...candidates.map((candidate, index) => {
        const choose = () => {
          this.focus();
          this.#choose(candidate);
        };
        return button('candidate', choose, names[index]);
      }),
    );
  }
}

reflect(LuachDatePicker, TEXTS, FLAGS);
