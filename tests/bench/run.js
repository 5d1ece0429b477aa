// npm run bench: Luach's public API beside its peers, as ratios within one run.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { bundleOf } from '../support/bundle-size.js';
import { launchChromium } from '../support/chromium.js';
import { ROWS } from './conversions.js';
import { median } from './race.js';

const here = fileURLToPath(new URL('.', import.meta.url));

/** Runs a module's text in a new process, and gives the JSON that it prints. */
const inNewProcess = (program) =>
  JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', program], { cwd: here }));

const raceAlone = (file, call) =>
  inNewProcess(`console.log(JSON.stringify(await (await import('./${file}')).${call}));`);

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
      return inNewProcess(timed);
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
    const rows = [];
    for (const index of ROWS.keys()) {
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
      rows.push(await page.evaluate((row) => globalThis.bench.raceRow(row), index));
      await page.close();
    }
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
  ...ROWS.map((_, index) => raceAlone('conversions.js', `raceRow(${index})`)),
  raceAlone('years.js', 'raceYears()'),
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
