import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as jobs from '../../web/page/batch/view/job.js';

const TEXT = '03/04/2024\n05/06/2024\nsoon';
const answered = jobs.withAnswer(jobs.withText(jobs.NO_JOB, TEXT), 'order', 'dmy', { row: 0 });

test('an answer lasts while the dates are the same list', () => {
  for (const job of [
    jobs.withText(answered, TEXT.replace('soon', '07/08/2024')),
    jobs.withText(answered, `${TEXT}\n`),
    jobs.withText(answered, `${TEXT}\n07/08/2024`),
    jobs.withLayout(answered, { direction: 'both' }),
    jobs.withReading(answered, { encoding: 'windows-1255' }),
  ]) {
    assert.deepEqual(job.answers, { order: 'dmy' });
  }
});

test('an answer is never carried to other dates', () => {
  for (const job of [
    jobs.withText(answered, '01/02/2020\n03/04/2020\nsoon'),
    jobs.withText(answered, `${TEXT}\n01/02/2020\n03/04/2020`),
    jobs.withText(answered, ''),
    jobs.withAttached(answered, new Blob([TEXT])),
    jobs.withColumn(answered, 1),
    jobs.withSheet(answered, 1),
    jobs.withReading(answered, { separator: ';' }),
  ]) {
    assert.deepEqual([job.answers, job.asked], [{}, {}]);
  }
});

test('a chosen column that an edit has removed is found again', () => {
  const job = jobs.withColumn(jobs.NO_JOB, 2);
  assert.equal(jobs.choicesFor(job, { rows: [[]], width: 3 }).column, 2);
  assert.equal(jobs.choicesFor(job, { rows: [[]], width: 2 }).column, undefined);
});
