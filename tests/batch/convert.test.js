import assert from 'node:assert/strict';
import { test } from 'node:test';
import { convertTable } from '../../web/page/parts/batch.js';
import { convert, read, WORDING } from './support.js';

const PURIM = ['14 Adar II 5784', 'י״ד באדר ב׳ תשפ״ד', 'Sun'];
const NOTHING = ['', '', ''];

test('adds columns, and leaves every row and other cell as it was', async () => {
  const { rows, counts, reasons, notedRows } = await convert(
    'Our family\n\nID;Date;Sum\n007;2024-03-24;-5\n\n12345678901234567890;soon; 1,50\n1E5;2024-03-24\n',
  );
  assert.deepEqual(rows, [
    ['Our family'],
    [''],
    ['ID', 'Date', 'Sum', 'hebrew', 'letters', 'weekday', 'note'],
    ['007', '2024-03-24', '-5', ...PURIM, ''],
    [''],
    ['12345678901234567890', 'soon', ' 1,50', ...NOTHING, 'UNREADABLE'],
    ['1E5', '2024-03-24', '', ...PURIM, ''],
  ]);
  assert.deepEqual(counts, { converted: 2, failed: 1, toCheck: 0 });
  assert.deepEqual(reasons, { UNREADABLE: { row: 5, text: 'soon', count: 1 } });
  assert.deepEqual(
    notedRows.map(({ row }) => row),
    [5],
  );
});

test('the file has one byte-order mark, and no formula', async () => {
  const { csv, rows } = await convert('=1+1,2024-03-24\n'.repeat(30_000));
  const text = Buffer.from(await csv.arrayBuffer()).toString();
  assert.equal(text.lastIndexOf('\ufeff'), 0);
  assert.equal(rows.length, 30_000);
  assert.ok(rows.every(([cell]) => cell === "'=1+1"));
});

test('rows with extra cells or a stray quote are kept whole, and noted', async () => {
  const { rows, counts } = await convert(
    'Date,Name\n2024-03-24,Levi,Dan\n2024-03-24,"Ann\n2024-03-24,Eve',
  );
  assert.deepEqual(rows.slice(1), [
    ['2024-03-24', 'Levi', 'Dan', ...PURIM, 'EXTRA_CELLS'],
    ['2024-03-24', '"Ann', '', ...PURIM, 'STRAY_QUOTE'],
    ['2024-03-24', 'Eve', '', ...PURIM, ''],
  ]);
  assert.equal(counts.toCheck, 2);
});

test('finds the date column and the header row', async () => {
  const cases = [
    ['Ann,2024-03-24\nBob,2024-03-25', 1, -1],
    ['Ann,31/02/2024\nBob,2024-03-25', 1, -1],
    ['Who,When\nAnn,unknown\nBob,2024-03-25', 1, 0],
    ['ID,Phone,Zip,When\n19850312,052-123-4567,45375,2024-03-24', 3, 0],
    ['Born,Died\n1920-01-0x,1990-01-01\n1921-01-01,1991-01-01\n1922-01-01,1992-01-01', 0, 0],
    ['Printed,2024-01-01\n\nName,Date,City\nAnn,2024-03-24,Haifa\nBob,2024-03-25,Acre', 1, 2],
    ['Family dates\n\nDate\n2024-03-24', 0, 2],
    [',Date,Name\n0,2024-03-24,Ann\n1,2024-03-25,Bob', 1, 0],
    ['שם,יום\nשרה בת דוד,ד חשון תשפד', 1, 0],
    ['Name,When\nAnn,45375', 1, 0],
    ['Name,Date\nAnn,soon', 1, 0],
    ['Marhc 24 2024\n2024-03-24', 0, -1],
    ['Season 2023-2024\n2024-03-24', 0, 0],
  ];
  for (const [text, column, headerRow] of cases) {
    const { plan } = await convert(text);
    assert.deepEqual([plan.column, plan.headerRow], [column, headerRow], text);
  }
});

test('a row of units, a total and a code fence keep their places, with no date', async () => {
  const { rows, counts } = await convert(
    '```csv\nName,Born,Sum\n,,NIS\nAnn,2024-03-24,5\nTotal,,5\n```',
  );
  assert.deepEqual(rows, [
    ['```csv'],
    ['Name', 'Born', 'Sum', 'hebrew', 'letters', 'weekday', 'note'],
    ['', '', 'NIS', ...NOTHING, 'NO_DATE'],
    ['Ann', '2024-03-24', '5', ...PURIM, ''],
    ['Total', '', '5', ...NOTHING, 'NO_DATE'],
    ['```', '', '', ...NOTHING, 'NO_DATE'],
  ]);
  assert.deepEqual(counts, { converted: 1, failed: 3, toCheck: 0 });
});

test('headings alone give headings alone', async () => {
  const { rows, counts } = await convert('Name,Born\n');
  assert.deepEqual(rows, [['Name', 'Born', 'hebrew', 'letters', 'weekday', 'note']]);
  assert.deepEqual(counts, { converted: 0, failed: 0, toCheck: 0 });
});

test('finds the direction, and takes the one chosen', async () => {
  assert.deepEqual((await convert('14 Adar II 5784')).rows, [
    ['14 Adar II 5784', '2024-03-24', 'Sun', ''],
  ]);
  const mixed = '2024-03-24\n14 Adar II 5784';
  for (const row of (await convert(mixed)).rows)
    assert.deepEqual(row.slice(1), ['2024-03-24', ...PURIM, '']);
  const notes = async (direction) =>
    (await convert(mixed, { direction })).rows.map((row) => row.at(-1));
  assert.deepEqual(await notes('toHebrew'), ['', 'ALREADY_HEBREW']);
  assert.deepEqual(await notes('toCivil'), ['ALREADY_CIVIL', '']);
});

test('takes the column and header row that are chosen', async () => {
  const { rows } = await convert('1920-01-01,1990-01-01\n1921-01-01,2024-03-24', {
    column: 1,
    headerRow: 0,
  });
  assert.deepEqual(
    rows.map((row) => row[2]),
    ['hebrew', PURIM[0]],
  );
});

test('reports progress in order, and can be stopped', async (context) => {
  const [table] = (await read('2024-03-24\n'.repeat(5000))).tables;
  let now = 0;
  context.mock.method(performance, 'now', () => (now += 1000));

  const shares = [];
  await convertTable(table, {}, WORDING, { onProgress: (done) => shares.push(done) });
  assert.deepEqual(
    shares,
    shares.toSorted((a, b) => a - b),
  );
  assert.ok(shares[0] === 0 && shares.at(-1) > 0.9 && shares.at(-1) <= 1);

  const stopper = new AbortController();
  const watch = { signal: stopper.signal, onProgress: (done) => done > 0.5 && stopper.abort() };
  await assert.rejects(convertTable(table, {}, WORDING, watch), { name: 'AbortError' });
});
