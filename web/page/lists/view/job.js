// What the person has given and chosen, and which choices outlive a change.

/** @import { Answers } from '../dates/answers.js' */
/** @import { Choices } from '../list.js' */
/** @import { ReadChoices } from '../read/source.js' */

/**
 * @typedef {object} Job
 * @property {string} text in the box
 * @property {File | string} [attached] a file, or a paste too long for the box; read in place of `text`
 * @property {ReadChoices} reading
 * @property {number} [sheet]
 * @property {Choices} choices
 * @property {symbol} edition changes whenever the choices are dropped, so that a view can drop its own
 */

/** An answer is about one column. Carried to another table, it could give wrong dates. */
const unchosen = () => ({ choices: {}, edition: Symbol() });

/** @type {Job} */
export const NO_JOB = { text: '', reading: {}, ...unchosen() };

/** @type {(job: Job, attached: Job['attached']) => Job} */
export const withAttached = ({ text }, attached) => ({ ...NO_JOB, ...unchosen(), text, attached });

/** @type {(job: Job, text: string) => Job} */
export const withText = (job, text) => ({
  ...(changesOneRow(job.text, text) ? job : { ...NO_JOB, ...unchosen() }),
  text,
});

/** @type {(job: Job, changes: ReadChoices) => Job} */
export const withReading = (job, changes) => ({
  ...job,
  ...(changes.separator && unchosen()),
  reading: { ...job.reading, ...changes },
});

/** @type {(job: Job, sheet: number) => Job} */
export const withSheet = (job, sheet) => ({ ...job, ...unchosen(), sheet });

/** @type {(job: Job, changes: Choices) => Job} */
export const withChoices = (job, changes) => ({ ...job, choices: { ...job.choices, ...changes } });

/** @type {(job: Job, columns: number[]) => Answers} */
export const answersFor = ({ choices }, columns) => choices.answers?.[String(columns)] ?? {};

/** @type {(job: Job, columns: number[], more: Answers) => Job} */
export const withAnswers = (job, columns, more) =>
  withChoices(job, {
    answers: {
      ...job.choices.answers,
      [String(columns)]: { ...answersFor(job, columns), ...more },
    },
  });

/**
 * The job's choices, unless an edit has taken away a column or the row that they name.
 *
 * @param {Job} job
 * @param {import('../table.js').Table} table
 * @returns {Choices}
 */
export function choicesFor({ choices }, { rows, width }) {
  const { fields = [], answers = {}, headerRow = 0 } = choices;
  const columns = [...fields, ...Object.values(answers).map(({ timeColumns = [] }) => timeColumns)];
  return headerRow < rows.length && columns.flat().every((column) => column < width) ? choices : {};
}

/**
 * Whether one row was mended, added or removed, in a list that has others.
 *
 * @param {string} before
 * @param {string} after
 */
function changesOneRow(before, after) {
  const [old, now] = [before, after].map((text) => text.split('\n').filter((line) => line.trim()));
  const shorter = Math.min(old.length, now.length);
  let same = 0;
  while (same < shorter && old[same] === now[same]) same++;
  for (let back = 1; same < shorter && old.at(-back) === now.at(-back); back++) same++;
  return same > 0 && same >= Math.max(old.length, now.length) - 1;
}
