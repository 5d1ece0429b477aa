import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { test } from 'node:test';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { convert, numberCell, read, rowsOf, STYLE, textCell, workbook, xmlRow } from './support.js';

const cellsOf = async (cells, options) =>
  (await rowsOf(workbook({ Sheet: xmlRow(...cells) }, options)))[0];

const refuses = (code, input) => assert.rejects(read(input), { name: 'Refusal', code });

/** Rewrites the unpacked size that the zip's directory gives for its last entry. */
function statingSize(size, zip) {
  const bytes = Buffer.from(zip);
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}

test('a date cell is the same day in every time zone', async () => {
  const cells = [
    numberCell(45375, STYLE.date),
    numberCell(45375.999, STYLE.customDate),
    '<c t="d" s="1"><v>2024-03-24T00:00:00</v></c>',
  ];
  for (process.env.TZ of ['Pacific/Kiritimati', 'America/Los_Angeles', 'Asia/Jerusalem']) {
    assert.deepEqual(await cellsOf(cells), [
      '2024-03-24',
      '2024-03-24 23:58:33',
      '2024-03-24T00:00:00',
    ]);
  }
});

test('knows the 1904 epoch, as Excel and as LibreOffice mark it', async () => {
  const cells = [43913, 1, 0.4375].map((serial) => numberCell(serial, STYLE.date));
  for (const date1904 of ['1', 'true']) {
    assert.deepEqual(await cellsOf(cells, { date1904 }), ['2024-03-24', '1904-01-02', '10:30:00']);
  }
});

test('gives no date for the days of 1900 on which spreadsheets disagree', async () => {
  const cells = [-1, 1, 60, 61].map((serial) => numberCell(serial, STYLE.date));
  assert.deepEqual(await cellsOf(cells), ['1899-12-29', '1', '60', '1900-03-01']);
});

test('keeps other cells as the spreadsheet shows them', async () => {
  const expected = new Map([
    [numberCell(1234, STYLE.nineDigits), '000001234'],
    [numberCell(521234567, STYLE.phone), '052-1234567'],
    [numberCell('12345678901234567890'), '12345678901234567890'],
    [numberCell('1.2345678901234501E+17'), '123456789012345000'],
    [numberCell('1.1000000000000001'), '1.1'],
    [numberCell('0.43749999999999994', STYLE.time), '10:30:00'],
    ['<c t="e"><f>NA()</f><v>#N/A</v></c>', '#N/A'],
    ['<c t="b"><v>1</v></c>', 'TRUE'],
    ['<c s="1"/>', ''],
    ['<c t="str"><f>A1</f><v>007</v></c>', '007'],
    ['<c t="s"><v>1</v></c>', ' שרה & Dan'],
  ]);
  const strings = ['<t>unused</t>', '<r><t> שרה </t></r><r><rPr><b/></rPr><t>&amp; Dan</t></r>'];
  assert.deepEqual(await cellsOf([...expected.keys()], { strings }), [...expected.values()]);
});

test('finds the date style among as many styles as Excel allows', async () => {
  const parts = unzipSync(workbook({ Sheet: xmlRow(numberCell(45375, 65_000), numberCell(7, 9)) }));
  const styles = `<cellXfs>${'<xf numFmtId="2"><alignment/></xf>'.repeat(65_000)}<xf numFmtId="14"/>`;
  parts['xl/styles.xml'] = strToU8(strFromU8(parts['xl/styles.xml']).replace('<cellXfs>', styles));
  assert.deepEqual(await rowsOf(zipSync(parts)), [['2024-03-24', '7']]);
});

test('keeps rows and columns in their places, through a long sheet', async () => {
  const numbers = Array.from({ length: 9000 }, (_, index) => 2 * index + 2);
  const xml = numbers.map((row) => `<row r="${row}"><c r="C${row}"><v>${row}</v></c></row>`);
  assert.deepEqual(
    await rowsOf(workbook({ Sheet: xml.join('') })),
    numbers.flatMap((row) => [[], ['', '', String(row)]]),
  );
});

test('offers each sheet that has something in it, and starts with the one with dates', async () => {
  const file = workbook({
    Cover: xmlRow(textCell('Our family')),
    Blank: '',
    'שמות &amp; dates': xmlRow(textCell('Sarah'), numberCell(45375, STYLE.date)),
  });
  assert.deepEqual(
    (await read(file)).tables.map(({ name }) => name),
    ['Cover', 'שמות & dates'],
  );
  assert.deepEqual((await convert(file)).rows[0].slice(0, 3), [
    'Sarah',
    '2024-03-24',
    '14 Adar II 5784',
  ]);
});

test('refuses a zip that is too big unpacked, or lies about its size', async () => {
  const noise = randomBytes(200_000).toString('hex');
  const file = workbook({ Sheet: xmlRow(textCell(noise)) });
  await refuses('TOO_BIG_UNPACKED', statingSize(101 * 2 ** 20, file));
  await refuses('DAMAGED', statingSize(1000, file));
  await refuses('DAMAGED', statingSize(2_000_000, file));
});

test('refuses a small workbook that would fill the memory', async () => {
  const farCorner = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>';
  await refuses('TOO_MANY_CELLS', workbook({ Sheet: farCorner }));
  const strings = [`<t>${'a'.repeat(1_000_000)}</t>`];
  const repeated = xmlRow('<c t="s"><v>0</v></c>'.repeat(500));
  await refuses('TOO_BIG_UNPACKED', workbook({ Sheet: repeated }, { strings }));
});

test('refuses other zips, and damaged or empty workbooks', async () => {
  await refuses('OTHER_ZIP', zipSync({ 'content.xml': strToU8('<document/>') }));
  await refuses('DAMAGED', workbook({ Sheet: xmlRow(textCell('a')) }).slice(0, -100));
  await refuses('DAMAGED', workbook({ Sheet: xmlRow('<c t="s"><v>7</v></c>') }));
  await refuses('EMPTY', workbook({ Sheet: '' }));
});
