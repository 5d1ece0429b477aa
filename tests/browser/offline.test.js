import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, readFileSync, symlinkSync } from 'node:fs';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { serve } from '../../scripts/site/serve.js';
import { ROOT, scratchFolder } from '../support/scratch.js';
import { downloadFrom, eventsIn, open, shows, SITE } from './support.js';

/** Uses the parts that load late. */
async function useEverything(page) {
  await shows(page.locator('h1'), '10 Tevet 5787');
  await page.getByRole('link', { name: 'Month', exact: true }).click();
  await page.getByRole('button', { name: 'Choose a place' }).click();
  await page.getByLabel('Search for a city').fill('London');
  await page.getByRole('button', { name: 'London United Kingdom' }).click();
  await page.keyboard.press('Escape');
  assert.ok(eventsIn((await downloadFrom(page, /Download/)).text).length > 200);
  assert.ok(
    await page.evaluate(() => [...document.fonts].every(({ status }) => status !== 'error')),
  );
}

test('the site works with its server stopped, and takes up a new version', async (t) => {
  const copy = scratchFolder();
  for (const path of [
    'package.json',
    'tsconfig.json',
    'index.html',
    'LICENSE',
    'scripts',
    'wasm',
    'web',
    'dist',
  ]) {
    cpSync(ROOT + path, `${copy}/${path}`, { recursive: true });
  }
  symlinkSync(`${ROOT}node_modules`, `${copy}/node_modules`);
  let { server, url } = await serve(copy, 0);
  t.after(() => server.close());
  const page = await open(t, `${url}dist/`, { serviceWorkers: 'allow' });
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const devTools = await page.context().newCDPSession(page);
  const { installabilityErrors } = await devTools.send('Page.getInstallabilityErrors');
  assert.deepEqual(
    installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito'),
    [],
  );

  server.close();
  server.closeAllConnections();
  await page.reload();
  await useEverything(page);

  appendFileSync(`${copy}/web/page/main.jsx`, "root.dataset.release = 'second';");
  execFileSync(process.execPath, [`${copy}/scripts/site/build.js`]);
  ({ server, url } = await serve(copy, Number(new URL(url).port)));
  await page.goto(`${url}dist/`);
  await page.getByRole('button', { name: 'Reload' }).click();
  await page.locator('[data-release=second]').waitFor();
  assert.equal((await page.evaluate(() => caches.keys())).length, 1);
});

test('the single file works alone, from disk', async (t) => {
  const file = `${scratchFolder()}/luach.html`;
  cpSync(`${ROOT}dist/luach.html`, file);
  await useEverything(await open(t, pathToFileURL(file).href));
});

test('index.html works from disk once built, and says what to run before that', async (t) => {
  await useEverything(await open(t, pathToFileURL(`${ROOT}index.html`).href));
  const unbuilt = `${scratchFolder()}/index.html`;
  cpSync(`${ROOT}index.html`, unbuilt);
  await shows((await open(t, pathToFileURL(unbuilt).href)).locator('body'), 'run npm start');
});

test('the first view needs at most 80 KB gzipped, and the policy allows no other origin', async (t) => {
  const page = await open(t, '');
  const urls = await page.evaluate(() =>
    [...document.querySelectorAll('script, link')].map((tag) => tag.src ?? tag.href),
  );
  const files = ['index.html', 'service-worker.js', ...urls.map((url) => url.replace(SITE, ''))];
  const size = files.reduce(
    (sum, file) => sum + gzipSync(readFileSync(`${ROOT}dist/${file}`)).length,
    0,
  );
  t.diagnostic(`${size} bytes: ${files}`);
  assert.ok(files.includes('app.js') && size <= 80000, `${size}`);

  const policy = await page
    .locator('meta[http-equiv=Content-Security-Policy]')
    .getAttribute('content');
  assert.match(policy, /^default-src 'none';/);
  assert.doesNotMatch(policy, /\*|https?:|connect-src|'unsafe-/);
});
