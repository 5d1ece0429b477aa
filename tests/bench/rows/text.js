// Reading and writing dates.
import { gematriya, gematriyaStrToNum, HDate } from '@hebcal/hdate';
import { mix, randomDays, RATA_DIE } from '../inputs.js';

const count = 20000;
const days = [...randomDays(count)];
const hdates = days.map((day) => new HDate(day + RATA_DIE));
const hebrewDates = (HebrewDate) => days.map((day) => HebrewDate.fromEpochDay(day));

/** As if read from a file: an engine keeps a joined string in pieces until it is first read. */
const asLines = (texts) => JSON.parse(JSON.stringify(texts));

// The two spell a few months differently, so the checksum takes the ends of the text. Reading them
// also makes the engine join its pieces, as any use of it would.
const mixEnds = (sum, text) => mix(sum, text.charCodeAt(0), text.charCodeAt(text.length - 1));

const parseRow =
  (work, pointed) =>
  ({ parseDate }) => {
    const texts = asLines(hdates.map((date) => date.renderGematriya(!pointed)));
    const contenders = {
      Luach: () =>
        texts.reduce((sum, text) => {
          const date = parseDate(text);
          return mix(sum, date.year, date.day);
        }, 0),
      '@hebcal/hdate': () =>
        texts.reduce((sum, text) => {
          const date = HDate.fromGematriyaString(text);
          return mix(sum, date.getFullYear(), date.getDate());
        }, 0),
    };
    return { work, count, contenders };
  };

// hdate has no reader for these, so the caller takes the text apart.
function parseEnglishRow({ formatHebrew, HebrewDate, parseDate }) {
  const texts = asLines(hebrewDates(HebrewDate).map((date) => formatHebrew(date)));
  const contenders = {
    Luach: () =>
      texts.reduce((sum, text) => {
        const date = parseDate(text);
        return mix(sum, date.year, date.day);
      }, 0),
    '@hebcal/hdate': () =>
      texts.reduce((sum, text) => {
        const [, day, month, year] = /^(\d+) (.+) (\d+)$/.exec(text);
        const date = new HDate(+day, month, +year);
        return mix(sum, date.getFullYear(), date.getDate());
      }, 0),
  };
  return { work: 'parseDate, English', count, contenders };
}

function parseMonthDayRow({ parseMonthDay }) {
  const texts = asLines(hdates.map((date) => date.renderGematriya(true, true)));
  const contenders = {
    Luach: () => texts.reduce((sum, text) => mix(sum, 0, parseMonthDay(text).day), 0),
    '@hebcal/hdate': () =>
      texts.reduce(
        (sum, text) => mix(sum, 0, HDate.fromGematriyaString(`${text} תשפ״ז`).getDate()),
        0,
      ),
  };
  return { work: 'parseMonthDay', count, contenders };
}

const formatRow =
  (language, locale, render) =>
  ({ formatHebrew, HebrewDate }) => {
    const dates = hebrewDates(HebrewDate);
    const contenders = {
      Luach: () => dates.reduce((sum, date) => mixEnds(sum, formatHebrew(date, { locale })), 0),
      '@hebcal/hdate': () => hdates.reduce((sum, date) => mixEnds(sum, render(date)), 0),
    };
    return { work: `formatHebrew, ${language}`, count, contenders };
  };

const numbers = hdates.map((date, index) =>
  index % 2 ? date.getDate() : date.getFullYear() % 1000,
);

function toNumeralRow({ toHebrewNumeral }) {
  const contenders = {
    Luach: () => numbers.reduce((sum, number) => mixEnds(sum, toHebrewNumeral(number)), 0),
    '@hebcal/hdate': () => numbers.reduce((sum, number) => mixEnds(sum, gematriya(number)), 0),
  };
  return { work: 'toHebrewNumeral', count, contenders };
}

function fromNumeralRow({ fromHebrewNumeral }) {
  const texts = asLines(numbers.map(gematriya));
  const contenders = {
    Luach: () => texts.reduce((sum, text) => mix(sum, 0, fromHebrewNumeral(text)), 0),
    '@hebcal/hdate': () => texts.reduce((sum, text) => mix(sum, 0, gematriyaStrToNum(text)), 0),
  };
  return { work: 'fromHebrewNumeral', count, contenders };
}

export const ROWS = [
  parseRow('parseDate, Hebrew', false),
  parseRow('parseDate, pointed Hebrew', true),
  parseEnglishRow,
  parseMonthDayRow,
  formatRow('Hebrew', 'he', (date) => date.renderGematriya(true)),
  formatRow('English', 'en', (date) => date.toString()),
  toNumeralRow,
  fromNumeralRow,
];
