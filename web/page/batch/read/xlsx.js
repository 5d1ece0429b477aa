// Reads the sheets of an .xlsx workbook as tables of text.
import { strToU8, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { stage } from '../pace.js';
import { Refusal } from './refusal.js';
import { attribute, elements, sheetPieces } from './sheet-pieces.js';
import { unzipXml } from './unzip.js';
import { cellText, numberText } from './xlsx-values.js';

/** @import { Pace } from '../pace.js' */
/** @import { Table } from '../table.js' */
/** @typedef {Map<string, string>} Parts */

const WORKBOOK = 'xl/workbook.xml';
const RELATIONS = 'xl/_rels/workbook.xml.rels';
/** LibreOffice writes "true", which the library would take for the 1900 epoch: four years out. */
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
  const workbook = {
    sharedStrings: await readSharedStrings(partNamed(/\/sharedStrings\d*\.xml$/i)?.[1] ?? '', pace),
    digitMasks: readDigitMasks(styles?.[1] ?? ''),
  };
  const from1904 = EPOCH_1904.test(parts.get(WORKBOOK) ?? '');
  const frame = new Map([
    [WORKBOOK, parts.get(WORKBOOK)?.replace(EPOCH_1904, ' date1904="1"') ?? ''],
    [RELATIONS, parts.get(RELATIONS) ?? ''],
    ...(styles ? [styles] : []),
  ]);

  const sheets = await listSheets(parts, frame);
  const tables = [];
  for (const [index, { name, path }] of sheets.entries()) {
    /** @type {Table} */
    const table = { name, rows: [], width: 0, strayQuotes: new Set() };
    for (const { xml, rowIndexes, done } of sheetPieces(parts.get(path) ?? '', workbook)) {
      const [{ data }] = await readWith(frame, [[path, xml]], [name]);
      data.forEach((cells, place) => {
        while (table.rows.length < rowIndexes[place]) table.rows.push([]);
        table.rows.push(cells.map((cell) => cellText(cell, from1904)));
        table.width = Math.max(table.width, cells.length);
      });
      await pace((index + done) / sheets.length);
    }
    // Every row has every column, as in the spreadsheet.
    for (const row of table.rows) while (row.length && row.length < table.width) row.push('');
    tables.push(table);
  }
  return tables;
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
  const options = { sheets: names, trim: false, parseNumber: numberText };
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
 * @param {string} xml
 * @param {Pace} pace
 */
async function readSharedStrings(xml, pace) {
  const strings = [];
  for (const [, , content = ''] of xml.matchAll(elements('si'))) {
    if (strings.push(content) % 4096 === 0) await pace(0);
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
