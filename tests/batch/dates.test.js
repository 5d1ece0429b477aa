import assert from 'node:assert/strict';
import { test } from 'node:test';
import { convert, outcomes } from './support.js';

const gives = async (cells, expected, choices) =>
  assert.deepEqual(await outcomes(cells, choices), expected);

test('one date, however far down, settles the order of the whole column', async () => {
  await gives(['03/04/2024', '25/12/2024'], ['2024-04-03', '2024-12-25']);
  await gives(['03/04/2024', 'Wed 12/25/2024 9:30 PM'], ['2024-03-04', '2024-12-25']);
  await gives(['3.4.2024', '\u200f25\u200f.12.2024'], ['2024-04-03', '2024-12-25']);
  const { plan, rows } = await convert(`${'03/04/2024\n'.repeat(5000)}12/25/2024`);
  assert.deepEqual(plan.survey.proofs.at(-1), { row: 5000, text: '12/25/2024' });
  assert.equal(rows[0][1], '24 Adar I 5784');
});

test('dates in other forms, and impossible ones, settle nothing', async () => {
  await gives(
    ['03/04/2024', '04/04/2024', '2024-12-25', '25 Dec 2024', '31/04/2024'],
    ['WHICH_ORDER', '2024-04-04', '2024-12-25', '2024-12-25', 'NO_SUCH_DATE'],
  );
});

test('a column with both orders is never settled by a majority', async () => {
  const cells = ['25/12/2024', '26/12/2024', '12/27/2024', '03/04/2024'];
  const certainOnly = ['2024-12-25', '2024-12-26', '2024-12-27', 'WHICH_ORDER'];
  await gives(cells, certainOnly);
  await gives(cells, certainOnly, { order: 'each' });
  await gives(cells, ['2024-12-25', '2024-12-26', 'OTHER_ORDER', '2024-04-03'], { order: 'dmy' });
  await gives(cells, ['OTHER_ORDER', 'OTHER_ORDER', '2024-12-27', '2024-03-04'], { order: 'mdy' });
});

test('two-digit years wait for their century', async () => {
  const cells = ['25/12/85', '3-Apr-24'];
  await gives(cells, ['WHICH_CENTURY', 'WHICH_CENTURY']);
  await gives(cells, ['1985-12-25', '2024-04-03'], { twoDigitYearStart: 1927 });
  await gives(cells, ['1985-12-25', '1924-04-03'], { twoDigitYearStart: 1900 });
});

test('a two-digit year may come first', async () => {
  const twoDigitYearStart = 1927;
  await gives(['24-03-25'], ['WHICH_ORDER'], { twoDigitYearStart });
  await gives(['24-03-25'], ['2025-03-24'], { twoDigitYearStart, order: 'dmy' });
  await gives(['24-03-25', '85-11-03'], ['2024-03-25', '1985-11-03'], { twoDigitYearStart });
});

test('bare Adar in a leap year waits to be told which', async () => {
  const cells = ['14 Adar 5784', '14 Adar 5785', '30 Adar 5784', 'Adar-2-10-5784'];
  await gives(cells, ['WHICH_ADAR', '2025-03-14', 'WHICH_ADAR', '2024-03-20']);
  await gives(cells, ['2024-02-23', '2025-03-14', '2024-03-10', '2024-03-20'], { adar: 'first' });
  await gives(cells, ['2024-03-24', '2025-03-14', 'NO_SUCH_DATE', '2024-03-20'], {
    adar: 'second',
  });
});

test('a bare number is a date only once its epoch is given', async () => {
  const cells = ['45375', '45375.75', '1985', '20240324'];
  await gives(cells, ['WHICH_EPOCH', 'WHICH_EPOCH', 'NUMBER', '2024-03-24']);
  await gives(cells, ['2024-03-24', '2024-03-24', 'NUMBER', '2024-03-24'], { epoch: 1900 });
  await gives(['43913'], ['2024-03-24'], { epoch: 1904 });
});

test('each bad date gets its own reason', async () => {
  const reasons = {
    '': 'NO_DATE',
    unknown: 'UNREADABLE',
    '14 Nisan': 'UNREADABLE',
    'about 03/04/2024': 'UNREADABLE',
    '30 Cheshvan 5784': 'NO_SUCH_DATE',
    '29/02/2023': 'NO_SUCH_DATE',
    'Monday 24 March 2024': 'WRONG_WEEKDAY',
    '1 May 5000 BCE': 'OUT_OF_RANGE',
  };
  await gives(Object.keys(reasons), Object.values(reasons));
});

test('a year that looks like a slip is converted with a note', async () => {
  const [civil, hebrew] = await outcomes(['25/4/202', '14 Nisan 2024']);
  assert.equal(civil, '0202-04-25 UNUSUAL_YEAR');
  assert.match(hebrew, /^'-001736-.* UNUSUAL_YEAR$/);
});

test('a date that may be Julian is converted with a note', async () => {
  await gives(['1752-09-13', '1752-09-14'], ['1752-09-13 MAYBE_JULIAN', '1752-09-14']);
});

test('a time and its zone never move the day that is written', async () => {
  await gives(['2024-03-24T23:30:00Z', '2024-03-24T00:30+14:00'], ['2024-03-24', '2024-03-24']);
});

test('reads dates that are marked as text for a spreadsheet', async () => {
  await gives(['="2024-03-24"', "'+002024-03-24"], ['2024-03-24', '2024-03-24']);
});
