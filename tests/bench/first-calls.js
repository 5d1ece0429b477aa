// The import and the first call in a new process, where no table has been filled yet.
import { inNewProcess } from './engines.js';
import { median } from './race.js';

const RUNS = 9;
const PLACE = "{ latitude: 40.714, longitude: -74.006, timeZone: 'America/New_York' }";
const LOCATION = "new m.Location(40.714, -74.006, false, 'America/New_York')";
const DAY = 'new m.HDate(738969)';

/** The work, Luach's call, and each peer's; `m` is the module. */
const CALLS = [
  [
    'toHebrew',
    'm.toHebrew({ year: 2024, month: 3, day: 24 })',
    { '@hebcal/hdate': 'm.abs2hebrew(738969)', '@hebcal/core': DAY },
  ],
  [
    'parseDate',
    "m.parseDate('כ״ז בתמוז תשפ״ג')",
    { '@hebcal/hdate': "m.HDate.fromGematriyaString('כ״ז בתמוז תשפ״ג')" },
  ],
  ['holidaysOn', "m.holidaysOn('2024-03-24')", { '@hebcal/core': `m.getHolidaysOnDate(${DAY})` }],
  [
    'zmanim',
    `m.zmanim('2024-03-24', ${PLACE})`,
    { '@hebcal/core': `new m.Zmanim(${LOCATION}, ${DAY}, false).sunset()` },
  ],
  [
    'events, a year with a place',
    `m.events('2024-01-01', '2024-12-31', { place: ${PLACE} })`,
    {
      '@hebcal/core': `m.HebrewCalendar.calendar({ year: 2024, sedrot: true, candlelighting: true, location: ${LOCATION} })`,
    },
  ],
  [
    'readingsOn',
    "m.readingsOn('2024-03-23')",
    {
      '@hebcal/leyning':
        "m.getLeyningOnDate(new (await import('@hebcal/hdate')).HDate(738968), false, true)",
    },
  ],
  [
    'dailyStudy',
    "m.dailyStudy('2024-03-24', 'daf-yomi')",
    { '@hebcal/learning': 'new m.DafYomi(738969)' },
  ],
];

const nanoseconds = (module, call) =>
  inNewProcess(`const start = performance.now(); const m = await import('${module}'); ${call};
    console.log((performance.now() - start) * 1e6);`);

export function* raceFirstCalls() {
  for (const [work, ours, peers] of CALLS) {
    const calls = Object.entries({ 'luach-wasm': ours, ...peers });
    const runs = Array.from({ length: RUNS }, () => calls.map((call) => nanoseconds(...call)));
    const results = calls.map(([name], index) => ({
      name,
      ns: median(runs.map((run) => run[index])),
    }));
    yield { work, results };
  }
}
