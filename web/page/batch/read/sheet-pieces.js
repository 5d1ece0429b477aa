// Cuts a worksheet's XML into small sheets that stand alone. read-excel-file reads a sheet in
// one go, which would freeze the page; and on the way it loses some cells, which are mended here.
import { columnName } from '../table.js';
import { checkExtent, MOST_BYTES, Refusal } from './refusal.js';

/**
 * @typedef {object} Piece
 * @property {string} xml rows numbered from 1, with no gaps
 * @property {number[]} rowIndexes where each belongs in the whole sheet
 * @property {number} done the share of the sheet cut so far
 */

const PIECE_LENGTH = 131_072;

/** Matches an element, in any namespace, giving its attributes and content. @param {string} name */
export const elements = (name) =>
  new RegExp(`<(?:\\w+:)?${name}(\\s[^<>]*?)?(?:/>|>([^]*?)</(?:\\w+:)?${name}>)`, 'g');

/** @param {string} name */
export function attribute(name) {
  const pattern = new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`);
  return (attributes = '') => pattern.exec(attributes)?.[2];
}

const [ROWS, CELLS] = ['row', 'c'].map(elements);
const [addressIn, typeIn, styleIn] = ['r', 't', 's'].map(attribute);
const VALUE = /<(?:\w+:)?v(?:\s[^<>]*)?>([^<]*)/;

/**
 * @param {string} sheet
 * @param {{ sharedStrings: string[], digitMasks: (string | undefined)[] }} workbook
 * @returns {Generator<Piece>}
 */
export function* sheetPieces(sheet, workbook) {
  let xml = '';
  /** @type {number[]} */
  let rowIndexes = [];
  let rowNumber = 0;
  let width = 0;
  let totalLength = 0;
  for (const { 1: rowAttributes, 2: cells = '', index } of sheet.matchAll(ROWS)) {
    const nextNumber = Number(addressIn(rowAttributes) ?? rowNumber + 1);
    if (!(nextNumber > rowNumber)) throw new Refusal('DAMAGED');
    rowNumber = nextNumber;

    let row = '';
    let column = 0;
    CELLS.lastIndex = 0;
    for (let cell; (cell = CELLS.exec(cells));) {
      const address = addressIn(cell[1]);
      column = address ? columnNumber(address) : column + 1;
      if (!cell[2]) continue;
      width = Math.max(width, column);
      row += `<c r="${columnName(column - 1)}${rowIndexes.length + 1}"${restOfCell(cell, workbook)}</c>`;
      // A long shared string, used often, is another way to be small on disk.
      if (totalLength + row.length > 4 * MOST_BYTES) throw new Refusal('TOO_BIG_UNPACKED');
    }
    if (!row) continue;
    checkExtent(rowNumber, width);
    totalLength += row.length;
    xml += `<row>${row}</row>`;
    rowIndexes.push(rowNumber - 1);
    if (xml.length + rowIndexes.length * width >= PIECE_LENGTH) {
      yield { xml, rowIndexes, done: index / sheet.length };
      [xml, rowIndexes] = ['', []];
    }
  }
  if (xml) yield { xml, rowIndexes, done: 1 };
}

/**
 * @param {RegExpExecArray} cell
 * @param {Parameters<typeof sheetPieces>[1]} workbook
 */
function restOfCell([, attributes, content], { sharedStrings, digitMasks }) {
  const type = typeIn(attributes) ?? 'n';
  if (type === 'inlineStr') return ` t="inlineStr">${content}`;
  const value = VALUE.exec(content)?.[1];
  if (!value) return '>';
  if (type === 's') {
    const shared = sharedStrings[Number(value)];
    if (shared === undefined) throw new Refusal('DAMAGED');
    return ` t="inlineStr"><is>${shared}</is>`;
  }
  if (type === 'b') return ` t="b"><v>${Number(value === '1' || value === 'true')}</v>`;
  // As text: the library drops an error such as #N/A, and reads an ISO date in the local zone.
  if (type !== 'n') return ` t="str"><v>${value}</v>`;

  const style = Number(styleIn(attributes) ?? 0);
  const mask = digitMasks[style];
  if (mask && /^\d+$/.test(value)) return ` t="str"><v>${fillMask(mask, value)}</v>`;
  return `${style ? ` s="${style}"` : ''}><v>${value}</v>`;
}

/**
 * @param {string} mask such as 000-0000
 * @param {string} number
 */
function fillMask(mask, number) {
  const digits = [...number];
  const filled = [...mask].reverse().map((mark) => (mark === '0' ? (digits.pop() ?? '0') : mark));
  return digits.join('') + filled.reverse().join('');
}

/** @param {string} address such as AB12 */
function columnNumber(address) {
  let number = 0;
  for (let index = 0; address[index] >= 'A'; index++) {
    number = number * 26 + address.charCodeAt(index) - 64;
  }
  return number;
}
