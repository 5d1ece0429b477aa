// npm run bench: Luach's public API beside its peers, as ratios within one run.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { flags, HebrewCalendar } from '@hebcal/core';
import { buildSync } from 'esbuild';
import { holidays, parshiyot } from 'luach-wasm';
import { bundleOf } from '../support/bundle-size.js';
import { launchChromium } from '../support/chromium.js';
import { raceConversions } from './conversions.js';
import { median, race } from './race.js';

const here = fileURLToPath(new URL('.', import.meta.url));

function raceYears() {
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

function raceImports() {
  const programs = {
    Luach: "(await import('luach-wasm')).toHebrew({ year: 2024, month: 3, day: 24 }).day",
    '@hebcal/hdate': "(await import('@hebcal/hdate')).abs2hebrew(738969).dd",
    '@hebcal/core': "new (await import('@hebcal/core')).HDate(738969).getDate()",
  };
  const runs = Array.from({ length: 15 }, () =>
    Object.values(programs).map((program) => {
      const timed = `const start = performance.now(); const day = ${program};
        const ms = performance.now() - start; console.log(JSON.stringify({ ms, day }));`;
      return JSON.parse(
        execFileSync(process.execPath, ['--input-type=module', '-e', timed], { cwd: here }),
      );
    }),
  );
  return {
    work: 'First import and one conversion',
    results: Object.keys(programs).map((name, index) => ({
      name,
      ns: median(runs.map((run) => run[index].ms)) * 1e6,
      agrees: runs.every((run) => run[index].day === run[0].day),
    })),
  };
}

async function raceInChromium() {
  const [{ text }] = buildSync({
    entryPoints: [`${here}conversions.js`],
    bundle: true,
    globalName: 'bench',
    write: false,
  }).outputFiles;
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    // Only an isolated page gets a fine clock. The request is answered here and never leaves.
    await page.route('**/*', (route) =>
      route.fulfill({
        contentType: 'text/html',
        headers: {
          'Cross-Origin-Opener-Policy': 'same-origin',
          'Cross-Origin-Embedder-Policy': 'require-corp',
        },
      }),
    );
    await page.goto('http://localhost/');
    await page.addScriptTag({ content: text });
    const rows = await page.evaluate(() => globalThis.bench.raceConversions());
    print(`Chromium ${browser.version()}`, rows);
  } finally {
    await browser.close();
  }
}

function duration(ns) {
  const [size, unit] = ns < 1e3 ? [1, 'ns'] : ns < 1e6 ? [1e3, 'µs'] : [1e6, 'ms'];
  return `${(ns / size).toPrecision(3)} ${unit}`;
}

function print(title, rows) {
  console.log(`\n${title}`);
  for (const { work, results } of rows) {
    console.log(`  ${work}`);
    for (const { name, ns, agrees } of results) {
      const ratio = name === 'Luach' ? '' : `${(ns / results[0].ns).toFixed(1)}×`;
      const note = agrees ? '' : '  (its results differ from Luach’s)';
      console.log(`    ${name.padEnd(26)}${duration(ns).padStart(9)}${ratio.padStart(10)}${note}`);
    }
  }
}

console.log(
  `${cpus()[0].model}, ${cpus().length} cores. Median times, and how many times Luach’s.`,
);
print(`Node.js ${process.version}`, [
  ...(await raceConversions()),
  await raceYears(),
  raceImports(),
]);
await raceInChromium();

console.log('\nBundles, minified and gzipped');
for (const [names, from] of [
  ['{ toHebrew, toGregorian }', 'luach-wasm'],
  ['{ HDate }', '@hebcal/hdate'],
  ['*', 'luach-wasm'],
  ['*', '@hebcal/core'],
]) {
  console.log(`  ${`${names} from ${from}`.padEnd(45)}${bundleOf(names, from).gzipped} B`);
}
