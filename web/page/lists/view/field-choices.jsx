import { useState } from 'preact/hooks';
import { Select } from '../../components/select.jsx';
import { useStrings } from '../../shell/context.js';
import { STRINGS } from '../strings.js';
import { columnName, isFilled, SAMPLE_SIZE } from '../table.js';
import { quoted } from './excerpt.js';
import { answersFor, choicesFor, withAnswers, withChoices } from './job.js';

/** @import { Field } from '../dates/field.js' */
/** @import { List } from '../list.js' */
/** @import { Job } from './job.js' */
/** @typedef {[value: string, text: string][]} Options */
/** @typedef {{ job: Job, onJob: (job: Job) => void, list: List }} Props */

const SPLIT = 'split';
const NONE = '';

/** @param {string} value */
const columnsIn = (value) => (value === NONE ? [] : value.split(',').map(Number));

/**
 * Columns by their letters, and by their headings or else their first cells.
 *
 * @param {List} list
 * @param {number[]} columns
 * @returns {Options[number]}
 */
function optionFor({ table, headings, dataRows }, columns) {
  const firstCell = (/** @type {number} */ column) =>
    dataRows
      .slice(0, SAMPLE_SIZE)
      .map((row) => table.rows[row][column])
      .find(isFilled);
  const words = columns.map((column) => headings[column] || firstCell(column)).filter(isFilled);
  const letters = columns.map(columnName).join('+');
  return [String(columns), words.length ? `${letters}: ${quoted(words.join(', '))}` : letters];
}

/**
 * Which columns hold the dates, and which say more about them.
 *
 * @param {Props & { several?: boolean }} props
 */
export function FieldChoices({ job, onJob, list, several }) {
  const t = useStrings(STRINGS);
  const [splitting, setSplitting] = useState(false);
  const chosen = choicesFor(job, list.table).fields ?? list.fields.map(({ columns }) => columns);
  const [first, ...others] = chosen;
  const isChosen = (/** @type {number[]} */ columns) =>
    chosen.map(String).includes(String(columns));
  const choose = (/** @type {number[][]} */ fields) => onJob(withChoices(job, { fields }));

  const single = list.headings.map((_, column) => optionFor(list, [column]));
  const found = list.found.map(({ columns }) => columns);
  const split = found.filter(({ length }) => length > 1).map((columns) => optionFor(list, columns));
  const offered = several ? found.filter((columns) => String(columns) !== String(first)) : [];
  const isSplitting = splitting && first.length > 1;

  /** @param {string} value */
  function chooseFirst(value) {
    setSplitting(value === SPLIT);
    if (value !== SPLIT) choose([columnsIn(value)]);
    else if (first.length === 1) choose([[0, 1, 2].slice(0, single.length)]);
  }

  return (
    <>
      <Select
        label={t.column}
        options={[
          ...split,
          ...single,
          ...(single.length > 1 ? /** @type {Options} */ ([[SPLIT, t.splitColumns]]) : []),
        ]}
        value={isSplitting ? SPLIT : String(first)}
        onChange={chooseFirst}
      />
      {isSplitting &&
        t.parts.map((label, part) => (
          <Select
            key={part}
            label={label}
            options={part === 2 ? [[NONE, t.none], ...single] : single}
            value={String(first[part] ?? NONE)}
            onChange={(value) => choose([first.toSpliced(part, 1, ...columnsIn(value)), ...others])}
          />
        ))}
      {offered.length > 0 && (
        <fieldset>
          <legend>{t.alsoRead}</legend>
          {offered.map((columns) => (
            <label key={String(columns)} class="check">
              <input
                type="checkbox"
                checked={isChosen(columns)}
                onChange={() =>
                  choose(
                    isChosen(columns)
                      ? chosen.filter((each) => String(each) !== String(columns))
                      : [...chosen, columns],
                  )
                }
              />
              {optionFor(list, columns)[1]}
            </label>
          ))}
        </fieldset>
      )}
      {list.fields.map((field) => (
        <CivilChoices key={String(field.columns)} {...{ job, onJob, list, field, single }} />
      ))}
    </>
  );
}

/**
 * What only a civil date can need: its side of sunset, and its calendar.
 *
 * @param {Props & { field: Field, single: Options }} props
 */
function CivilChoices({ job, onJob, list, field, single }) {
  const t = useStrings(STRINGS);
  const { columns, name } = field;
  const { timeColumns = field.timeColumns, calendar = field.answers.calendar } = answersFor(
    job,
    columns,
  );
  const named = (/** @type {string} */ label) =>
    list.fields.length > 1 ? `${label} (${quoted(name || columnName(columns[0]))})` : label;
  const dateColumns = list.found.flatMap((each) => each.columns);
  const beside = single.filter((_, column) => !dateColumns.includes(column));
  if (timeColumns.length > 1) beside.unshift(optionFor(list, timeColumns));
  const asksTime =
    timeColumns.length > 0 || (field.calendars.includes('civil') && beside.length > 0);

  return (
    <>
      {asksTime && (
        <Select
          label={named(t.timeColumn)}
          options={[[NONE, t.none], ...beside]}
          value={String(timeColumns)}
          onChange={(value) => onJob(withAnswers(job, columns, { timeColumns: columnsIn(value) }))}
        />
      )}
      {(field.hasOldDates || calendar) && (
        <Select
          label={named(t.calendar)}
          options={Object.entries(t.calendars)}
          value={calendar ?? 'gregorian'}
          onChange={(value) =>
            onJob(withAnswers(job, columns, { calendar: value === 'julian' ? value : 'gregorian' }))
          }
        />
      )}
    </>
  );
}
