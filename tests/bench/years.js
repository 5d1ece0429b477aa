// The row for a year's holidays and portions.
import { flags, HebrewCalendar } from '@hebcal/core';
import { holidays, parshiyot } from 'luach-wasm';
import { race } from './race.js';

export function raceYears() {
  const count = 40;
  // No year comes twice, so no cache helps. The checksum counts festival days and weekly portions.
  const sumOverYears = (round, countIn) =>
    Array.from({ length: count }, (_, index) => countIn(5800 + round * count + index)).reduce(
      (sum, value) => (sum * 31 + value) | 0,
    );
  return race({
    work: 'holidays and parshiyot, a new year',
    count,
    contenders: {
      Luach: (round) =>
        sumOverYears(
          round,
          (year) =>
            holidays(year).filter((day) => day.workForbidden).length +
            parshiyot(year).filter((week) => week.portions.length).length,
        ),
      '@hebcal/core': (round) =>
        sumOverYears(
          round,
          (year) =>
            HebrewCalendar.calendar({ year, isHebrewYear: true, sedrot: true }).filter(
              (event) => event.getFlags() & (flags.CHAG | flags.PARSHA_HASHAVUA),
            ).length,
        ),
    },
  });
}
