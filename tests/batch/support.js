import { strToU8, zipSync } from 'fflate';
import Papa from 'papaparse';
import { convertTable, readSource } from '../../web/page/parts/batch.js';

/** Writes each reason as its code. */
export const WORDING = {
  locale: 'en',
  weekdays: ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'],
  headings: {
    civil: 'civil',
    hebrew: 'hebrew',
    hebrewLetters: 'letters',
    weekday: 'weekday',
    note: 'note',
  },
  explain: (reason) => reason,
};

const asInput = (input) => (typeof input === 'string' ? input : new Blob([input]));

export const read = (input, choices) => readSource(asInput(input), choices);

export const rowsOf = async (input, choices) => (await read(input, choices)).tables[0].rows;

/** The conversion, with its CSV read back as `rows`. */
export async function convert(input, choices = {}) {
  const { tables, likeliestTable } = await read(input);
  const conversion = await convertTable(tables[likeliestTable], choices, WORDING);
  const { data } = Papa.parse(await conversion.csv.text(), { delimiter: ',', newline: '\r\n' });
  return { ...conversion, rows: data.slice(0, -1) };
}

/** Converts one column. Gives each row's civil date and note. */
export async function outcomes(cells, choices) {
  const layout = { column: 0, headerRow: -1, direction: 'both' };
  const text = cells.map((cell) => `${cell}\tx`).join('\n');
  const { rows } = await convert(text, { ...layout, ...choices });
  return rows.map((row) => `${row[2]} ${row.at(-1)}`.trim());
}

/** The styles of `workbook`, by their index. */
export const STYLE = { date: 1, time: 2, nineDigits: 3, customDate: 4, phone: 5 };

/** An .xlsx file, from each sheet's name and the XML of its rows. */
export function workbook(sheets, { date1904 = 'false', strings = [] } = {}) {
  const names = Object.keys(sheets);
  const each = (write) => names.map(write).join('');
  const relation = (id, type, target) =>
    `<Relationship Id="${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/>`;
  const parts = {
    'xl/workbook.xml': `<workbook><workbookPr date1904="${date1904}"/><sheets>${each(
      (name, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="s${index}"/>`,
    )}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, index) =>
      relation(`s${index}`, 'worksheet', `worksheets/sheet${names.length - index}.xml`),
    )}${relation('a', 'styles', 'styles.xml')}${relation('b', 'sharedStrings', 'sharedStrings.xml')}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000000000"/><numFmt numFmtId="165" formatCode="dd\\.mm\\.yyyy"/><numFmt numFmtId="166" formatCode="000\\-0000000"/></numFmts><cellXfs>${[0, 14, 20, 164, 165, 166].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
    'xl/sharedStrings.xml': `<sst>${strings.map((xml) => `<si>${xml}</si>`).join('')}</sst>`,
  };
  names.forEach((name, index) => {
    parts[`xl/worksheets/sheet${names.length - index}.xml`] =
      `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`;
  });
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])),
  );
}

export const xmlRow = (...cells) => `<row>${cells.join('')}</row>`;
export const textCell = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
export const numberCell = (value, style = 0) => `<c s="${style}"><v>${value}</v></c>`;

/** Hebrew letters and ASCII. */
export const inWindows1255 = (text) =>
  Buffer.from([...text].map((letter) => letter.charCodeAt(0) - (letter >= 'א' ? 0x4f0 : 0)));
