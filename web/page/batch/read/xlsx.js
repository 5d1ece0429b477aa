// Reads the sheets of an .xlsx workbook as tables of text.
import { strToU8, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { stage } from '../pace.js';
import { columnName } from '../table.js';
import { checkExtent, MOST_BYTES, Refusal } from './refusal.js';
import { unzipXml } from './unzip.js';
import { cellsOf } from './xlsx-cells.js';
import { attribute, elements } from './xml.js';

/** @import { Pace } from '../pace.js' */
/** @import { Table } from '../table.js' */
/** @typedef {Map<string, string>} Parts */
/** @typedef {(cells: string) => Promise<unknown[]>} DecodeRow has the library read cells of XML */

const CELLS_IN_A_STEP = 1024;
const XML_IN_A_STEP = 100_000;
const MOST_TEXT = 2 * MOST_BYTES;

const WORKBOOK = 'xl/workbook.xml';
const RELATIONS = 'xl/_rels/workbook.xml.rels';
/** Excel writes "1", and LibreOffice "true". */
const EPOCH_1904 = /\sdate1904\s*=\s*["'](?:1|true)["']/;

/**
 * @param {Uint8Array} bytes
 * @param {Pace} pace
 * @returns {Promise<Table[]>}
 */
export async function readXlsx(bytes, pace) {
  try {
    return await readSheets(await unzipXml(bytes, stage(pace, 0, 0.15)), stage(pace, 0.15, 1));
  } catch (error) {
    await pace(1); // being stopped is not damage, and throws here
    throw error instanceof Refusal ? error : new Refusal('DAMAGED', error);
  }
}

/**
 * @param {Parts} parts
 * @param {Pace} pace
 */
async function readSheets(parts, pace) {
  /** @param {RegExp} pattern */
  const partNamed = (pattern) => [...parts].find(([path]) => pattern.test(path));
  const styles = partNamed(/\/styles\d*\.xml$/i);
  const frame = new Map([
    [WORKBOOK, parts.get(WORKBOOK) ?? ''],
    [RELATIONS, parts.get(RELATIONS) ?? ''],
    ...(styles ? [styles] : []),
  ]);
  const sheets = await listSheets(parts, frame);
  /** @type {DecodeRow} */
  const decodeRow = async (cells) => {
    const [{ name, path }] = sheets;
    const [{ data }] = await readWith(frame, [[path, `<row r="1">${cells}</row>`]], [name]);
    return data[0] ?? [];
  };
  if (!sheets.length) return [];

  const digitMasks = readDigitMasks(styles?.[1] ?? '');
  const workbook = {
    sharedStrings: await readSharedStrings(partNamed(/\/sharedStrings\d*\.xml$/i)?.[1] ?? '', pace),
    digitMasks,
    showsDate: await findDateStyles(digitMasks.length, decodeRow),
    from1904: EPOCH_1904.test(parts.get(WORKBOOK) ?? ''),
  };
  /** @type {Table[]} */
  const tables = [];
  for (const [index, { name, path }] of sheets.entries()) {
    const sheetPace = stage(pace, index / sheets.length, (index + 1) / sheets.length);
    const grid = await readGrid(cellsOf(parts.get(path) ?? '', workbook), decodeRow, sheetPace);
    tables.push({ name, ...grid, strayQuotes: new Set() });
  }
  return tables;
}

/**
 * @param {ReturnType<typeof cellsOf>} cells
 * @param {DecodeRow} decodeRow
 * @param {Pace} pace
 */
async function readGrid(cells, decodeRow, pace) {
  /** @type {string[][]} */
  const rows = [];
  let width = 0;
  let cellCount = 0;
  let textLength = 0;

  /** @type {[row: number, column: number][]} */
  let waiting = [];
  let xml = '';
  const decodeWaiting = async () => {
    const texts = await decodeRow(xml);
    waiting.forEach(([row, column], place) => (rows[row][column] = String(texts[place] ?? '')));
    [waiting, xml] = [[], ''];
  };

  for (const { row, column, value, done } of cells) {
    width = Math.max(width, column + 1);
    checkExtent(row + 1, width);
    // A long shared string, used often, is another way to be small on disk.
    textLength += 'text' in value ? value.text.length : value.content.length;
    if (textLength > MOST_TEXT) throw new Refusal('TOO_BIG_UNPACKED');

    while (rows.length <= row) rows.push([]);
    if (!rows[row].length) rows[row] = Array(width).fill('');
    while (rows[row].length <= column) rows[row].push('');
    if ('text' in value) rows[row][column] = value.text;
    else {
      xml += `<c r="${columnName(waiting.length)}1" t="inlineStr">${value.content}</c>`;
      waiting.push([row, column]);
      if (xml.length >= XML_IN_A_STEP) await decodeWaiting();
    }
    if (++cellCount % CELLS_IN_A_STEP === 0) await pace(done);
  }
  await decodeWaiting();
  // Every row has every column, as in the spreadsheet.
  for (const row of rows) while (row.length && row.length < width) row.push('');
  return { rows, width };
}

/**
 * Has the library read the workbook with other rows in its sheets. The zip is not compressed, so
 * the library starts no worker, which the page's security policy forbids.
 *
 * @param {Parts} frame
 * @param {[path: string, rows: string][]} sheets
 * @param {string[]} [names] the sheets to read; by default, all
 */
function readWith(frame, sheets, names) {
  const files = Object.fromEntries([...frame].map(([path, xml]) => [path, strToU8(xml)]));
  for (const [path, rows] of sheets) {
    files[path] = strToU8(`<worksheet><sheetData>${rows}</sheetData></worksheet>`);
  }
  const options = { sheets: names, trim: false };
  return readWorkbook(/** @type {ArrayBuffer} */ (zipSync(files, { level: 0 }).buffer), options);
}

/**
 * Learns which part is which sheet, by giving each part its own number as its only cell.
 *
 * @param {Parts} parts
 * @param {Parts} frame
 */
async function listSheets(parts, frame) {
  const paths = [...parts].filter(([, xml]) => /[<:]sheetData\b/.test(xml)).map(([path]) => path);
  const sheets = await readWith(
    frame,
    paths.map((path, index) => [path, `<row><c r="A1"><v>${index}</v></c></row>`]),
  );
  // A sheet that is a chart has no data.
  return sheets
    .filter(({ data }) => data)
    .map(({ sheet, data }) => ({ name: sheet, path: paths[Number(data[0][0])] }));
}

/**
 * Learns which styles show a date, by giving the library one number in each.
 *
 * @param {number} styleCount
 * @param {DecodeRow} decodeRow
 */
async function findDateStyles(styleCount, decodeRow) {
  const cells = Array.from(
    { length: styleCount },
    (_, style) => `<c r="${columnName(style)}1" s="${style}"><v>1</v></c>`,
  );
  return (await decodeRow(cells.join(''))).map((value) => value instanceof Date);
}

/**
 * @param {string} xml
 * @param {Pace} pace
 */
async function readSharedStrings(xml, pace) {
  const strings = [];
  for (const [, , content = ''] of xml.matchAll(elements('si'))) {
    if (strings.push(content) % CELLS_IN_A_STEP === 0) await pace(0);
  }
  return strings;
}

/**
 * Each style's format, where it is like 00000: the leading zeros of a postcode or an identity
 * number are there, and not in the cell.
 *
 * @param {string} styles
 */
function readDigitMasks(styles) {
  const [idIn, codeIn] = ['numFmtId', 'formatCode'].map(attribute);
  const masks = new Map();
  for (const [, attributes] of styles.matchAll(elements('numFmt'))) {
    const code = codeIn(attributes)?.replace(/\\|&quot;/g, '') ?? '';
    if (/^0[0 -]*0$/.test(code)) masks.set(idIn(attributes), code);
  }
  const cellStyles = elements('cellXfs').exec(styles)?.[2] ?? '';
  return [...cellStyles.matchAll(elements('xf'))].map(([, style]) => masks.get(idIn(style)));
}
