// What the person has given and chosen, and which choices outlive a change.

/** @import { Answers } from '../dates/cell.js' */
/** @import { Example } from '../dates/order.js' */
/** @import { Layout } from '../plan.js' */
/** @import { ReadChoices } from '../read/source.js' */

/**
 * @typedef {object} Job
 * @property {string} text in the box
 * @property {File | string} [attached] a file, or a paste too long for the box; read in place of `text`
 * @property {ReadChoices} reading
 * @property {number} [sheet]
 * @property {Partial<Layout>} layout
 * @property {Answers} answers
 * @property {Partial<Record<keyof Answers, Example>>} asked the cell that raised each answered question
 */

/** An answer is about one column. Carried to another, it could give wrong dates. */
const UNANSWERED = { answers: {}, asked: {} };
const UNCHOSEN = { ...UNANSWERED, layout: {} };

/** @type {Job} */
export const NO_JOB = { text: '', reading: {}, ...UNCHOSEN };

/** @type {(job: Job, attached: Job['attached']) => Job} */
export const withAttached = ({ text }, attached) => ({ ...NO_JOB, text, attached });

/** @type {(job: Job, text: string) => Job} */
export const withText = (job, text) => ({
  ...(changesOneRow(job.text, text) ? job : NO_JOB),
  text,
});

/** @type {(job: Job, changes: ReadChoices) => Job} */
export const withReading = (job, changes) => ({
  ...job,
  ...(changes.separator && UNCHOSEN),
  reading: { ...job.reading, ...changes },
});

/** @type {(job: Job, sheet: number) => Job} */
export const withSheet = (job, sheet) => ({ ...job, ...UNCHOSEN, sheet });

/** @type {(job: Job, column: number) => Job} */
export const withColumn = (job, column) => ({
  ...job,
  ...UNANSWERED,
  layout: { column, headerRow: job.layout.headerRow },
});

/** @type {(job: Job, changes: Partial<Layout>) => Job} */
export const withLayout = (job, changes) => ({ ...job, layout: { ...job.layout, ...changes } });

/** @type {(job: Job, name: keyof Answers, value: Answers[keyof Answers], example: Example) => Job} */
export const withAnswer = (job, name, value, example) => ({
  ...job,
  answers: { ...job.answers, [name]: value },
  asked: { ...job.asked, [name]: example },
});

/**
 * The job's choices, unless an edit has taken away the column or the row that they name.
 *
 * @param {Job} job
 * @param {import('../table.js').Table} table
 * @returns {import('../plan.js').Choices}
 */
export function choicesFor({ layout, answers }, { rows, width }) {
  const fits = (layout.column ?? 0) < width && (layout.headerRow ?? 0) < rows.length;
  return { ...(fits && layout), ...answers };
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
