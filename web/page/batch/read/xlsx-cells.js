// Walks a worksheet's cells. read-excel-file takes a sheet in one go, which would freeze the page,
// so it is given cells a few at a time, and only text that needs decoding.
import { Refusal } from './refusal.js';
import { dateText, numberText } from './xlsx-values.js';
import { attribute, elements } from './xml.js';

/**
 * @typedef {object} Workbook
 * @property {string[]} sharedStrings
 * @property {(string | undefined)[]} digitMasks by style
 * @property {boolean[]} showsDate by style
 * @property {boolean} from1904
 */

/**
 * Either its text, or its XML for the library to decode.
 *
 * @typedef {{ text: string } | { content: string }} Value
 */

const [addressIn, typeIn, styleIn] = ['r', 't', 's'].map(attribute);
const VALUE = /<(?:\w+:)?v(?:\s[^<>]*)?>([^<]*)/;
const INLINE_STRING = /<(?:\w+:)?is>([^]*)<\/(?:\w+:)?is>/;
/** One run of text, with nothing that could be an escape. */
const PLAIN_STRING = /^<t(?: xml:space="preserve")?>([^<&_]*)<\/t>$/;

/**
 * The cells that hold something, with rows and columns counted from 0.
 *
 * @param {string} sheet
 * @param {Workbook} workbook
 * @returns {Generator<{ row: number, column: number, value: Value, done: number }>}
 */
export function* cellsOf(sheet, workbook) {
  const cellPattern = elements('c');
  let row = -1;
  for (const { 1: rowAttributes, 2: cells = '', index } of sheet.matchAll(elements('row'))) {
    const next = Number(addressIn(rowAttributes) ?? row + 2) - 1;
    if (!Number.isInteger(next) || next <= row) throw new Refusal('DAMAGED');
    row = next;

    let column = -1;
    for (let cell; (cell = cellPattern.exec(cells));) {
      const address = addressIn(cell[1]);
      const previous = column;
      column = address ? columnIndex(address) : column + 1;
      if (column <= previous) throw new Refusal('DAMAGED');
      const value = cell[2] && valueOf(cell[1], cell[2], workbook);
      if (value) yield { row, column, value, done: index / sheet.length };
    }
  }
}

/**
 * @param {string} attributes
 * @param {string} content
 * @param {Workbook} workbook
 * @returns {Value | undefined}
 */
function valueOf(attributes, content, { sharedStrings, digitMasks, showsDate, from1904 }) {
  const type = typeIn(attributes) ?? 'n';
  if (type === 'inlineStr') return stringValue(INLINE_STRING.exec(content)?.[1] ?? '');
  const stored = VALUE.exec(content)?.[1];
  if (!stored) return undefined;
  if (type === 's') return stringValue(sharedStrings[Number(stored)]);
  if (type === 'b') return { text: stored === '1' || stored === 'true' ? 'TRUE' : 'FALSE' };
  // As text: the library drops an error such as #N/A, and reads an ISO date in the local zone.
  if (type !== 'n') return stringValue(`<t>${stored}</t>`);

  const style = Number(styleIn(attributes) ?? 0);
  const mask = digitMasks[style];
  if (mask && /^\d+$/.test(stored)) return { text: fillMask(mask, stored) };
  return { text: showsDate[style] ? dateText(stored, from1904) : numberText(stored) };
}

/**
 * @param {string | undefined} xml
 * @returns {Value}
 */
function stringValue(xml) {
  if (xml === undefined) throw new Refusal('DAMAGED');
  const text = PLAIN_STRING.exec(xml)?.[1];
  return text === undefined ? { content: `<is>${xml}</is>` } : { text };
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
function columnIndex(address) {
  let number = 0;
  for (let index = 0; address[index] >= 'A'; index++) {
    number = number * 26 + address.charCodeAt(index) - 64;
  }
  return number - 1;
}
