// What SheetJS does not tell of an .ods file.
import { Parser } from 'saxen';
import { checkExtent } from './refusal.js';

/**
 * Holds the sheets to the limits: a few bytes can repeat a cell a billion times, and SheetJS would
 * make every copy.
 *
 * @param {Uint8Array} content the file's content.xml
 * @returns {boolean[]} whether each sheet is hidden
 */
export function surveyOds(content) {
  const hiddenStyles = new Set();
  /** @type {boolean[]} */
  const hidden = [];
  let style = '';
  let [rows, columns, width] = [0, 0, 0];
  const reach = () => checkExtent(rows, (width = Math.max(width, columns)));
  /** @param {string | undefined} count */
  const times = (count) => Math.max(1, Number(count) || 1);

  const parser = new Parser();
  parser.on('openTag', (name, readAttributes) => {
    const attributes = readAttributes();
    if (name === 'style:style') style = attributes['style:name'];
    else if (name === 'style:table-properties') {
      if (attributes['table:display'] === 'false') hiddenStyles.add(style);
    } else if (name === 'table:table') {
      hidden.push(hiddenStyles.has(attributes['table:style-name']));
      rows = width = 0;
    } else if (name === 'table:table-row') {
      rows += times(attributes['table:number-rows-repeated']);
      columns = 0;
    } else if (name === 'table:table-cell' || name === 'table:covered-table-cell') {
      columns += times(attributes['table:number-columns-repeated']);
      // Empty cells are repeated to the sheet's far edges, and cost nothing.
      if (attributes['office:value-type']) reach();
    } else if (name === 'text:p') reach();
  });
  parser.parse(new TextDecoder().decode(content));
  return hidden;
}
