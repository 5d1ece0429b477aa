// Reads back the view's own spreadsheet, which has a row for each coming year of each entry.
import { HebrewDate, LuachError, parseDate, parseMonthDay } from 'luach-wasm';
import { fieldsOf, hasAdarCustom, LAST_YEAR, newEntry } from '../../saved/entry.js';
import { occurrencesIn } from '../../saved/occurrences.js';
import { STRINGS } from '../strings.js';

/** @import { Entry } from '../../saved/entry.js' */
/** @import { Row } from './merge.js' */

const LANGUAGES = Object.values(STRINGS);
/** The first release wrote only these. */
const FIRST_COLUMNS = 6;

/** The row of its headings, or -1 for any other table. @param {string[][]} rows */
export const ownHeaderRow = (rows) =>
  rows
    .slice(0, 10)
    .findIndex((row) =>
      LANGUAGES.some(({ csvColumns }) =>
        csvColumns.slice(0, FIRST_COLUMNS).every((name, index) => row[index]?.trim() === name),
      ),
    );

/**
 * What a word of the export stands for, in either language.
 *
 * @template {string} Key
 * @param {(t: (typeof LANGUAGES)[number]) => Record<Key, string>} words
 * @param {string} text
 */
const keyOf = (words, text) =>
  /** @type {Key | undefined} */ (
    LANGUAGES.flatMap((t) => Object.entries(words(t))).find(([, word]) => word === text)?.[0]
  );

/** Without the apostrophe that kept it from running as a formula. @param {string} text */
const unguarded = (text) => text.replace(/^'(?=\s*[=+\-@＝＋－＠\t\r])/, '');

/** @param {string} text @returns {Entry['date'] | undefined} */
function dateIn(text) {
  try {
    const date = parseDate(text);
    return date instanceof HebrewDate && date.year <= LAST_YEAR ? fieldsOf(date) : undefined;
  } catch (error) {
    if (!(error instanceof LuachError)) throw error;
    return error.reason === 'no-year' ? monthDayIn(text) : undefined;
  }
}

/** @param {string} text */
function monthDayIn(text) {
  try {
    return parseMonthDay(text);
  } catch {
    return undefined;
  }
}

/** @param {string[]} cells */
function readLine(cells) {
  const [name = '', occasion, years, falls = '', , , original = '', sunset, note = '', doubt = ''] =
    cells.map((cell) => unguarded(cell).trim());
  const mitzvah = keyOf(({ mitzvah: { bar, bat } }) => ({ bar, bat }), occasion);
  const kind = mitzvah ? 'birthday' : keyOf((t) => t.kinds, occasion);
  const date = dateIn(falls);
  const year = date?.year && date.year - Number(years || NaN);
  const key = JSON.stringify([name, kind, original || year, sunset, note]);
  return { key, name, kind, mitzvah, date, year, original, sunset, note, doubt };
}

/** @typedef {ReturnType<typeof readLine>} Line */

/** The days of a year that can be kept on this day of a month. @type {(year: number, day: number) => Entry['date'][]} */
function daysLike(year, day) {
  if (!(Number.isInteger(year) && year >= 1 && year <= LAST_YEAR)) return [];
  const first = HebrewDate.from({ year, month: 1, day: 1 });
  return Array.from({ length: first.monthsInYear }, (_, months) => first.add({ months }))
    .flatMap((month) => [...new Set([day, 30])].map((each) => ({ month, each })))
    .filter(({ month, each }) => each <= month.daysInMonth)
    .map(({ month, each }) => ({ ...fieldsOf(month), day: each }));
}

/**
 * Whether an entry falls on just these days. Its first year's may be partly past.
 *
 * @type {(entry: Entry, lines: Line[]) => boolean}
 */
function fallsOn(entry, lines) {
  const years = lines.map(({ date }) => date?.year ?? 0);
  const listed = new Set(lines.map(({ date }) => JSON.stringify(date)));
  let matches = 0;
  for (const year of new Set(years)) {
    const days = year ? occurrencesIn(entry, year) : [];
    const found = days.filter(({ date }) => listed.has(JSON.stringify(fieldsOf(date)))).length;
    if (!found || (found < days.length && year > Math.min(...years))) return false;
    matches += found;
  }
  return matches === listed.size;
}

/** The entries that would give these lines. @param {Line[]} lines */
function entriesBehind(lines) {
  const [{ name, kind, date: first, year, original, sunset, note, doubt }] = lines;
  if (!kind || !first) return [];
  const mitzvah = lines.find((line) => line.mitzvah)?.mitzvah ?? 'none';
  const dates = original ? [dateIn(original) ?? []].flat() : daysLike(year ?? NaN, first.day);
  return dates.flatMap((date) => {
    const side = (date.year && keyOf((t) => t.sunsets, sunset)) || null;
    const entry = newEntry({ kind, name, date, mitzvah, note, doubt, sunset: side });
    /** @type {Entry['adar'][]} */
    const customs = hasAdarCustom(entry) ? ['first', 'second', 'both'] : ['first'];
    return customs.map((adar) => ({ ...entry, adar })).filter((each) => fallsOn(each, lines));
  });
}

/**
 * @param {string[][]} rows
 * @param {number} headerRow
 * @param {{ noName: string, unclear: string }} reasons
 * @returns {Row[]} one for each entry
 */
export function readOwnExport(rows, headerRow, reasons) {
  /** @type {Map<string, { row: number, lines: Line[] }>} */
  const groups = new Map();
  rows.forEach((cells, row) => {
    if (row <= headerRow || !cells.join('').trim()) return;
    const line = readLine(cells);
    const group = groups.get(line.key) ?? { row, lines: [] };
    group.lines.push(line);
    groups.set(line.key, group);
  });
  return Array.from(groups.values(), ({ row, lines }) => {
    const [{ name }] = lines;
    const fitting = entriesBehind(lines);
    if (name && fitting.length === 1) return { row, name, entry: fitting[0] };
    return { row, name, reason: name ? reasons.unclear : reasons.noName };
  });
}
