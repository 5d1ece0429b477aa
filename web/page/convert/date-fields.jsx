// Day, month and year pickers. The person's own choice is kept as a draft while the year is typed,
// so that passing through a year without Adar I or a 30th does not lose it.
import { HebrewDate, LuachError, toGregorian, toHebrew, toJulian, yearInfo } from 'luach-wasm';
import { Check } from '../components/check.jsx';
import { Select } from '../components/select.jsx';
import { TextField } from '../components/text-field.jsx';
import { YearDoubt } from '../components/year-doubt.jsx';
import { useStrings } from '../shell/context.js';
import { isCertain, yearsMeant } from '../shell/read-year.js';
import { typedYear } from '../shell/typed-year.js';
import { useWording } from '../shell/wording.js';
import { STRINGS } from './strings.js';

/** @import { CivilDate } from 'luach-wasm' */
/** @typedef {{ year: string, doubted?: boolean }} TypedYear */
/** @typedef {TypedYear & { bce: boolean, month: number, day: number }} CivilDraft */
/** @typedef {TypedYear & { monthCode: string, day: number }} HebrewDraft */

/**
 * @template T
 * @param {() => T} call
 */
function ifExists(call) {
  try {
    return call();
  } catch (error) {
    if (error instanceof LuachError) return undefined;
    throw error;
  }
}

/**
 * The date on that day of a month, or on the month's last day if it is shorter.
 *
 * @template T
 * @param {number} day
 * @param {(day: number) => T} dateOn
 */
const atMost = (day, dateOn) =>
  [day, 30, 29, 28]
    .filter((last) => last <= day)
    .map((last) => ifExists(() => dateOn(last)))
    .find(Boolean);

/** @type {(count: number, text: (number: number) => string) => [number, string][]} */
const numbered = (count, text) =>
  Array.from({ length: count }, (_, index) => [index + 1, text(index + 1)]);

/**
 * The years to ask about, of those in which the draft has a date.
 *
 * @template {TypedYear} Draft
 * @param {Draft} draft
 * @param {'hebrew' | 'civil'} by
 * @param {(draft: Draft) => unknown} dateOf
 */
const doubtsOf = (draft, by, dateOf) =>
  draft.doubted
    ? yearsMeant(draft.year, by).filter(({ year }) => dateOf({ ...draft, year: String(year) }))
    : [];

/**
 * @param {CivilDraft} draft
 * @param {CivilDate['calendar']} calendar
 */
function civilDateOf({ year: text, bce, month, day: wanted }, calendar) {
  if (!/^\s*0*[1-9]\d*\s*$/.test(text)) return undefined;
  const year = bce ? 1 - Number(text) : Number(text);
  return atMost(wanted, (day) => civilDateOn({ year, month, day }, calendar));
}

/**
 * @param {{ year: number, month: number, day: number }} fields
 * @param {CivilDate['calendar']} calendar
 * @returns {CivilDate | undefined} none if that calendar has no such day
 */
export function civilDateOn({ year, month, day }, calendar) {
  const inCalendar = calendar === 'julian' ? toJulian : toGregorian;
  return ifExists(() => inCalendar(toHebrew({ year, month, day }, { calendar })));
}

/**
 * @param {object} props
 * @param {CivilDate} props.date
 * @param {CivilDraft} [props.draft]
 * @param {boolean} props.afterSunset
 * @param {(date: CivilDate | undefined, draft: CivilDraft) => void} props.onChange
 * @param {(after: boolean) => void} props.onSunset
 * @param {(julian: boolean) => void} props.onJulian
 */
export function CivilFields({ date, draft, afterSunset, onChange, onSunset, onJulian }) {
  const t = useStrings(STRINGS);
  const wording = useWording();
  const { year, month, day, calendar } = date;
  const shown = { year: String(year < 1 ? 1 - year : year), bce: year < 1, month, day };
  /** @type {CivilDraft} */
  const fields = draft ?? shown;
  const doubts = doubtsOf(fields, 'civil', (each) => civilDateOf(each, calendar));
  const sound = !doubts.length && Boolean(civilDateOf(fields, calendar));
  const lastDay = civilDateOf({ ...shown, day: 31 }, calendar)?.day ?? 31;
  /** @param {Partial<CivilDraft>} changes */
  function change(changes) {
    const next = { ...fields, ...changes };
    onChange(next.doubted ? undefined : civilDateOf(next, calendar), next);
  }

  return (
    <fieldset>
      <legend>{t.civil}</legend>
      <div class="fields">
        <Select
          label={t.day}
          options={numbered(lastDay, String)}
          value={sound ? day : fields.day}
          onChange={(value) => change({ day: Number(value) })}
        />
        <Select
          label={t.month}
          options={numbered(12, (number) => wording.months[number - 1])}
          value={fields.month}
          onChange={(value) => change({ month: Number(value) })}
        />
        <TextField
          label={t.year}
          inputMode="numeric"
          value={fields.year}
          aria-invalid={!sound && !doubts.length}
          onText={(text) =>
            change({ year: text, doubted: !fields.bce && !isCertain(yearsMeant(text, 'civil')) })
          }
        />
      </div>
      <div class="row checks">
        <Check label={t.afterSunset} checked={afterSunset} onChange={onSunset} />
        <Check
          label={t.bce}
          checked={fields.bce}
          onChange={(bce) => change({ bce, doubted: false })}
        />
        <Check label={t.julian} checked={calendar === 'julian'} onChange={onJulian} />
      </div>
      <p role="status" class="hint problem">
        {sound ? fields.day !== day && t.nearest(wording.civil(date)) : !doubts.length && t.badYear}
      </p>
      {doubts.length > 0 && (
        <YearDoubt
          years={doubts}
          onChoose={(chosen) => change({ year: String(chosen.year), doubted: false })}
        />
      )}
    </fieldset>
  );
}

/** @param {HebrewDraft} draft */
function hebrewDateOf({ year: text, monthCode, day: wanted }) {
  const year = typedYear(text);
  /** @param {string} code */
  const inMonth = (code) =>
    atMost(wanted, (day) => HebrewDate.from({ year, monthCode: code, day }));
  return inMonth(monthCode) ?? inMonth('M06');
}

/**
 * @param {object} props
 * @param {HebrewDate} props.date
 * @param {HebrewDraft} [props.draft]
 * @param {(date: HebrewDate | undefined, draft: HebrewDraft) => void} props.onChange
 */
export function HebrewFields({ date, draft, onChange }) {
  const t = useStrings(STRINGS);
  const wording = useWording();
  const { year, monthCode, day } = date;
  /** @type {HebrewDraft} */
  const fields = draft ?? { year: String(year), monthCode, day };
  const doubts = doubtsOf(fields, 'hebrew', hebrewDateOf);
  const sound = !doubts.length && Boolean(hebrewDateOf(fields));
  /** @param {Partial<HebrewDraft>} changes */
  function change(changes) {
    const next = { ...fields, ...changes };
    onChange(next.doubted ? undefined : hebrewDateOf(next), next);
  }

  return (
    <fieldset>
      <legend>{t.hebrew}</legend>
      <div class="fields">
        <Select
          label={t.day}
          options={numbered(date.daysInMonth, wording.hebrewDay)}
          value={day}
          onChange={(value) => change({ monthCode, day: Number(value) })}
        />
        <Select
          label={t.month}
          options={yearInfo(year).months.map((month) => [
            month.monthCode,
            wording.hebrewMonth(toHebrew(month.start)),
          ])}
          value={monthCode}
          onChange={(value) => change({ monthCode: value })}
        />
        <TextField
          label={t.year}
          value={fields.year}
          aria-invalid={!sound && !doubts.length}
          onText={(text) => change({ year: text, doubted: !isCertain(yearsMeant(text, 'hebrew')) })}
        />
      </div>
      <p role="status" class="hint problem">
        {sound
          ? (fields.day !== day || fields.monthCode !== monthCode) &&
            t.nearest(wording.hebrew(date))
          : !doubts.length && t.badYear}
      </p>
      {doubts.length > 0 && (
        <YearDoubt
          years={doubts}
          onChoose={(chosen) => change({ year: String(chosen.year), doubted: false })}
        />
      )}
    </fieldset>
  );
}
