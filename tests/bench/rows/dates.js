// The everyday calls on dates, each given what a program would have at hand.
import { HDate, Molad } from '@hebcal/core';
import { abs2hebrew, daysInMonth, daysInYear, hebrew2abs, monthsInYear } from '@hebcal/hdate';
import { CalendarDate, HebrewCalendar } from '@internationalized/date';
import { localNoon, mix, randomDays, RATA_DIE } from '../inputs.js';

const count = 20000;
const days = [...randomDays(count)];
const hdates = days.map((day) => new HDate(day + RATA_DIE));
const hebrewDates = ({ HebrewDate }) => days.map((day) => HebrewDate.fromEpochDay(day));
const isoStrings = () => days.map((day) => new Date(day * 864e5).toISOString().slice(0, 10));
const mixOurs = (sum, date) => mix(sum, date.year, date.day);
const mixTheirs = (sum, date) => mix(sum, date.getFullYear(), date.getDate());

const row = (work, contenders) => ({ work, count, contenders });

function isoRow({ toHebrew }) {
  const strings = isoStrings();
  const dateOf = (text) => new Date(+text.slice(0, 4), text.slice(5, 7) - 1, +text.slice(8));
  return row('toHebrew(isoString)', {
    Luach: () => strings.reduce((sum, text) => mixOurs(sum, toHebrew(text)), 0),
    '@hebcal/hdate': () =>
      strings.reduce((sum, text) => mixTheirs(sum, new HDate(dateOf(text))), 0),
  });
}

function dateRow({ toHebrew }) {
  const noons = days.map(localNoon);
  return row('toHebrew(Date)', {
    Luach: () => noons.reduce((sum, noon) => mixOurs(sum, toHebrew(noon)), 0),
    '@hebcal/hdate': () => noons.reduce((sum, noon) => mixTheirs(sum, new HDate(noon)), 0),
  });
}

function zoneRow({ toHebrew }) {
  const instants = days
    .slice(0, count / 10)
    .map((day, index) => new Date(day * 864e5 + index * 4e4));
  const timeZone = 'Asia/Jerusalem';
  const format = new Intl.DateTimeFormat('en-u-ca-hebrew', { day: 'numeric', timeZone });
  const contenders = {
    Luach: () => instants.reduce((sum, at) => mix(sum, 0, toHebrew(at, { timeZone }).day), 0),
    Intl: () => instants.reduce((sum, at) => mix(sum, 0, +format.format(at)), 0),
  };
  return { work: 'toHebrew(Date, { timeZone })', count: instants.length, contenders };
}

function fromRow({ HebrewDate }) {
  const fields = hebrewDates({ HebrewDate }).map((date) => ({
    year: date.year,
    month: date.monthName,
    day: date.day,
  }));
  return row('HebrewDate.from, with a month’s name', {
    Luach: () => fields.reduce((sum, given) => mixOurs(sum, HebrewDate.from(given)), 0),
    '@hebcal/hdate': () =>
      fields.reduce((sum, { year, month, day }) => mixTheirs(sum, new HDate(day, month, year)), 0),
  });
}

function civilRow(work, convert) {
  return (luach) => {
    const dates = hebrewDates(luach);
    const call = convert(luach);
    return row(work, {
      Luach: () => dates.reduce((sum, date) => mix(sum, 0, call(date).dayOfWeek % 7), 0),
      '@hebcal/hdate': () => hdates.reduce((sum, date) => mix(sum, 0, date.greg().getDay()), 0),
    });
  };
}

function addDaysRow(luach) {
  const dates = hebrewDates(luach);
  return row('add({ days })', {
    Luach: () => dates.reduce((sum, date, i) => mixOurs(sum, date.add({ days: i % 400 })), 0),
    '@hebcal/hdate': () =>
      hdates.reduce((sum, date, i) => mixTheirs(sum, date.add(i % 400, 'd')), 0),
  });
}

function calendarDates(dates) {
  const calendar = new HebrewCalendar();
  return dates.map(({ year, month, day }) => new CalendarDate(calendar, year, month, day));
}

function subtractMonthsRow(luach) {
  const dates = hebrewDates(luach);
  const theirs = calendarDates(dates);
  return row('subtract({ months })', {
    Luach: () => dates.reduce((sum, date, i) => mixOurs(sum, date.subtract({ months: i % 12 })), 0),
    '@internationalized/date': () =>
      theirs.reduce((sum, date, i) => mixOurs(sum, date.subtract({ months: i % 12 })), 0),
  });
}

function withRow(luach) {
  const dates = hebrewDates(luach);
  const theirs = calendarDates(dates);
  return row('with({ day })', {
    Luach: () => dates.reduce((sum, date) => mixOurs(sum, date.with({ day: 15 })), 0),
    '@internationalized/date': () =>
      theirs.reduce((sum, date) => mixOurs(sum, date.set({ day: 15 })), 0),
    '@hebcal/hdate': () =>
      hdates.reduce(
        (sum, date) => mixTheirs(sum, new HDate(15, date.getMonth(), date.getFullYear())),
        0,
      ),
  });
}

function daysUntilRow(luach) {
  const dates = hebrewDates(luach);
  return row('daysUntil', {
    Luach: () => dates.reduce((sum, date, i) => mix(sum, 0, date.daysUntil(dates[i >> 1])), 0),
    '@hebcal/hdate': () =>
      hdates.reduce((sum, date, i) => mix(sum, 0, hdates[i >> 1].deltaDays(date)), 0),
  });
}

function moladRow({ molad, HebrewDate }) {
  const dates = hebrewDates({ HebrewDate });
  return row('molad', {
    Luach: () =>
      dates.reduce((sum, { year, month }) => {
        const { clock } = molad(year, month);
        return mix(sum, clock.hour, clock.minute);
      }, 0),
    '@hebcal/core': () =>
      hdates.reduce((sum, date) => {
        const moment = new Molad(date.getFullYear(), date.getMonth());
        return mix(sum, moment.getHour(), moment.getMinutes());
      }, 0),
  });
}

/** No peer has one call for this, so hdate gives each month's length and first day. */
function yearInfoRow({ yearInfo }) {
  const years = days.slice(0, count / 10).map((day) => abs2hebrew(day + RATA_DIE).yy);
  const theirInfo = (year) => ({
    daysInYear: daysInYear(year),
    molad: new Molad(year, 7),
    months: Array.from({ length: monthsInYear(year) }, (_, index) => ({
      daysInMonth: daysInMonth(index + 1, year),
      start: new HDate(hebrew2abs(year, index + 1, 1)).greg(),
    })),
  });
  const mixInfo = (sum, info) => mix(sum, info.daysInYear, info.months.length);
  const contenders = {
    Luach: () => years.reduce((sum, year) => mixInfo(sum, yearInfo(year)), 0),
    '@hebcal/core': () => years.reduce((sum, year) => mixInfo(sum, theirInfo(year)), 0),
  };
  return { work: 'yearInfo', count: years.length, contenders };
}

export const ROWS = [
  isoRow,
  dateRow,
  zoneRow,
  fromRow,
  civilRow('toGregorian(hebrewDate)', (luach) => luach.toGregorian),
  civilRow('toJulian, beside Gregorian', (luach) => luach.toJulian),
  civilRow('CivilDate.from', (luach) => luach.CivilDate.from),
  addDaysRow,
  subtractMonthsRow,
  withRow,
  daysUntilRow,
  moladRow,
  yearInfoRow,
];
