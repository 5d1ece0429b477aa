// node tests/bench/batch.js [rows…]: times the built page in Chromium, from choosing a file until
// its download is ready.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { formatHebrew } from 'luach-wasm';
import { numberCell, STYLE, workbook, xmlRow } from '../batch/support.js';
import { launchChromium } from '../support/chromium.js';
import { median } from './race.js';

const PAGE = new URL('../../dist/index.html#view=batch&lang=en', import.meta.url).href;
const ROUNDS = 3;
const SIZES = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [100_000, 1_000_000];

/** Scattered over 1902 to 2025, as a spreadsheet's day numbers. */
const serialOf = (row) => 1000 + ((row * 7919) % 45_001);
const isoOf = (serial) => new Date((serial - 25_569) * 86_400_000).toISOString().slice(0, 10);
const lines = (count, write) => Array.from({ length: count }, (_, row) => write(row)).join('');
const csv =
  (dateOf, serial = serialOf) =>
  (count) =>
    `ID,Name,Date\n${lines(count, (row) => `${row},Person ${row},${dateOf(isoOf(serial(row)))}\n`)}`;

const FILES = {
  'CSV, 2024-03-24': csv((iso) => iso),
  'CSV, 24/03/2024': csv((iso) => iso.split('-').reverse().join('/')),
  'CSV, 14 Adar II 5784': csv((iso) => formatHebrew(iso)),
  'CSV, Hebrew letters': csv((iso) => formatHebrew(iso, { locale: 'he' })),
  // The worst case: the slowest form, and nothing to remember.
  'CSV, Hebrew letters, no date twice': csv(
    (iso) => formatHebrew(iso, { locale: 'he' }),
    (row) => row,
  ),
  '.xlsx, date cells': (count) =>
    workbook({
      Dates: lines(count, (row) => xmlRow(numberCell(row), numberCell(serialOf(row), STYLE.date))),
    }),
};

/** Runs in the page. A pause is the time between two turns of a timer. */
function startWatching() {
  globalThis.timing = new Promise((resolve) => {
    const onChange = () => {
      const start = performance.now();
      let last = start;
      let pause = 0;
      setInterval(() => {
        const now = performance.now();
        pause = Math.max(pause, now - last);
        last = now;
        const summary = globalThis.document.querySelector('.batch-result h2, .batch [role=alert]');
        if (summary) resolve({ total: now - start, pause, summary: summary.textContent });
      }, 10);
    };
    globalThis.addEventListener('change', onChange, { capture: true, once: true });
  });
}

/** The processor time of the page's thread, which other work on the machine changes little. */
async function threadClock(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  return async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'ThreadTime').value;
  };
}

/** In a new page, so that loading the readers and warming up are counted. */
async function timeOnce(browser, path, count) {
  const page = await browser.newPage();
  await page.goto(PAGE);
  await page.evaluate(startWatching);
  const threadTime = await threadClock(page);
  const before = await threadTime();
  await page.locator('[type=file]').setInputFiles(path);
  const timing = await page.evaluate(() => globalThis.timing);
  const cpu = (await threadTime()) - before;
  await page.close();
  const all = count.toLocaleString('en');
  assert.equal(timing.summary, `${all} of ${all} rows converted`);
  return { ...timing, cpu };
}

const folder = mkdtempSync(join(tmpdir(), 'luach-batch-'));
const browser = await launchChromium();
try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`);
  const results = [];
  for (const count of SIZES) {
    for (const [file, write] of Object.entries(FILES)) {
      const path = join(folder, 'list');
      writeFileSync(path, write(count));
      const timings = [];
      while (timings.length < ROUNDS) timings.push(await timeOnce(browser, path, count));
      results.push({
        file,
        rows: count,
        MB: Number((statSync(path).size / 1e6).toFixed(1)),
        'median ms': Math.round(median(timings.map(({ total }) => total))),
        'processor ms': Math.round(median(timings.map(({ cpu }) => cpu))),
        'longest pause ms': Math.round(Math.max(...timings.map(({ pause }) => pause))),
        load: Number(loadavg()[0].toFixed(1)),
      });
    }
  }
  console.table(results);
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
