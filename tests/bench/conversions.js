// The conversion rows, for Node.js and for the browser. Inputs are made beforehand, in the form
// that each library likes best. Each contender has a loop of its own, so that none shares the
// engine's type feedback with another.
import { HDate } from '@hebcal/core';
import { abs2greg, abs2hebrew, hebrew2abs } from '@hebcal/hdate';
import {
  CalendarDate,
  GregorianCalendar,
  HebrewCalendar,
  toCalendar,
} from '@internationalized/date';
import { toGregorianDate, toJewishDate } from 'jewish-date';
import { JewishDate } from 'kosher-zmanim';
import { HebrewDate, toGregorian, toHebrew, toHebrewColumns } from 'luach-wasm';
import { race } from './race.js';

const COUNT = 100000;
/** hebcal counts days from 0001-01-01. */
const RATA_DIE = 719163;
// Only the browser's own Temporal races: in Node.js, a peer has installed a polyfill.
const Temporal = globalThis.window?.Temporal;

function randomDays(count, first, last) {
  let state = 5787;
  return Int32Array.from({ length: count }, () => {
    state = (state * 48271) % 2147483647;
    return first + Math.floor((state / 2147483647) * (last - first + 1));
  });
}

const MODERN = [Date.UTC(1900, 0, 1) / 864e5, Date.UTC(2100, 11, 31) / 864e5];
const days = randomDays(COUNT, ...MODERN);
const rataDie = days.map((day) => day + RATA_DIE);
const civil = Array.from(days, (epochDay) => {
  const date = new Date(epochDay * 864e5);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
});
const noons = civil.map(({ year, month, day }) => new Date(year, month - 1, day, 12));
const hebrewCalendar = new HebrewCalendar();

// Libraries number the Hebrew months differently; a wrong month would show in the day.
const mix = (sum, year, day) => (sum * 31 + year * 32 + day) | 0;

function luachLoop(inputs) {
  let sum = 0;
  for (let i = 0; i < inputs.length; i++) {
    const date = toHebrew(inputs[i]);
    sum = mix(sum, date.year, date.day);
  }
  return sum;
}

function hdateLoop(inputs) {
  let sum = 0;
  for (let i = 0; i < inputs.length; i++) {
    const date = abs2hebrew(inputs[i]);
    sum = mix(sum, date.yy, date.dd);
  }
  return sum;
}

function toHebrewRow() {
  const calendarDates = civil.map(({ year, month, day }) => new CalendarDate(year, month, day));
  const format = new Intl.DateTimeFormat('en-u-ca-hebrew', { year: 'numeric', day: 'numeric' });
  const contenders = {
    Luach: () => luachLoop(civil),
    '@hebcal/hdate': () => hdateLoop(rataDie),
    '@hebcal/core': () =>
      noons.reduce((sum, noon) => {
        const date = new HDate(noon);
        return mix(sum, date.getFullYear(), date.getDate());
      }, 0),
    '@internationalized/date': () =>
      calendarDates.reduce((sum, input) => {
        const date = toCalendar(input, hebrewCalendar);
        return mix(sum, date.year, date.day);
      }, 0),
    'jewish-date': () =>
      noons.reduce((sum, noon) => {
        const date = toJewishDate(noon);
        return mix(sum, date.year, date.day);
      }, 0),
    'kosher-zmanim': () =>
      noons.reduce((sum, noon) => {
        const date = new JewishDate(noon);
        return mix(sum, date.getJewishYear(), date.getJewishDayOfMonth());
      }, 0),
    Intl: () =>
      noons.reduce((sum, noon) => {
        const text = format.format(noon);
        return mix(sum, +/\d{4}/.exec(text)[0], +/\b\d\d?\b/.exec(text)[0]);
      }, 0),
  };
  if (Temporal) {
    const plainDates = civil.map((fields) => Temporal.PlainDate.from(fields));
    contenders.Temporal = () =>
      plainDates.reduce((sum, input) => {
        const date = input.withCalendar('hebrew');
        return mix(sum, date.year, date.day);
      }, 0);
  }
  return { work: 'toHebrew, 1900–2100', count: COUNT, rounds: 11, contenders };
}

function toGregorianRow() {
  const hebrew = civil.map((fields) => {
    const { year, month, day } = toHebrew(fields);
    return { year, month, day };
  });
  const hebcal = Array.from(rataDie, (day) => abs2hebrew(day));
  const calendarDates = hebrew.map(
    ({ year, month, day }) => new CalendarDate(hebrewCalendar, year, month, day),
  );
  const jewishDates = noons.map((noon) => toJewishDate(noon));
  const gregorian = new GregorianCalendar();
  const contenders = {
    Luach() {
      let sum = 0;
      for (let i = 0; i < COUNT; i++) {
        const date = toGregorian(hebrew[i]);
        sum = mix(sum, date.year + date.month, date.day);
      }
      return sum;
    },
    '@hebcal/hdate'() {
      let sum = 0;
      for (let i = 0; i < COUNT; i++) {
        const date = abs2greg(hebrew2abs(hebcal[i].yy, hebcal[i].mm, hebcal[i].dd));
        sum = mix(sum, date.getFullYear() + date.getMonth() + 1, date.getDate());
      }
      return sum;
    },
    '@hebcal/core': () =>
      hebcal.reduce((sum, { yy, mm, dd }) => {
        const date = new HDate(dd, mm, yy).greg();
        return mix(sum, date.getFullYear() + date.getMonth() + 1, date.getDate());
      }, 0),
    '@internationalized/date': () =>
      calendarDates.reduce((sum, input) => {
        const date = toCalendar(input, gregorian);
        return mix(sum, date.year + date.month, date.day);
      }, 0),
    'jewish-date': () =>
      jewishDates.reduce((sum, input) => {
        const date = toGregorianDate(input);
        return mix(sum, date.getFullYear() + date.getMonth() + 1, date.getDate());
      }, 0),
    'kosher-zmanim': () =>
      hebcal.reduce((sum, { yy, mm, dd }) => {
        const date = new JewishDate(yy, mm, dd);
        const yearAndMonth = date.getGregorianYear() + date.getGregorianMonth() + 1;
        return mix(sum, yearAndMonth, date.getGregorianDayOfMonth());
      }, 0),
  };
  if (Temporal) {
    const plainDates = hebrew.map((fields) =>
      Temporal.PlainDate.from({ ...fields, calendar: 'hebrew' }),
    );
    contenders.Temporal = () =>
      plainDates.reduce((sum, input) => {
        const date = input.withCalendar('iso8601');
        return mix(sum, date.year + date.month, date.day);
      }, 0);
  }
  return { work: 'toGregorian, 1900–2100', count: COUNT, rounds: 11, contenders };
}

function wholeRangeRow() {
  const anyDays = randomDays(COUNT, -2092590, 363153846);
  const anyRataDie = anyDays.map((day) => day + RATA_DIE);
  const contenders = {
    Luach() {
      let sum = 0;
      for (let i = 0; i < COUNT; i++) {
        const date = HebrewDate.fromEpochDay(anyDays[i]);
        sum = mix(sum, date.year, date.day);
      }
      return sum;
    },
    '@hebcal/hdate': () => hdateLoop(anyRataDie),
  };
  return { work: 'HebrewDate.fromEpochDay, whole range', count: COUNT, contenders };
}

function columnsRow() {
  const contenders = {
    Luach() {
      const { year, day } = toHebrewColumns(days);
      return () => year.reduce((sum, value, index) => mix(sum, value, day[index]), 0);
    },
    '@hebcal/hdate': () => hdateLoop(rataDie),
  };
  return { work: 'toHebrewColumns, 100,000 days', count: COUNT, rounds: 41, contenders };
}

export const ROWS = [toHebrewRow, toGregorianRow, columnsRow, wholeRangeRow];

/**
 * Give each row a process or a page of its own. Inputs made after another row's race land in the
 * holes that its garbage left, and fetching one then takes as long as converting it.
 */
export const raceRow = (index) => race(ROWS[index]());
