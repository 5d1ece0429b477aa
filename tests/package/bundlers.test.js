// The installed package under bundlers with no configuration, in a page and in a Web Worker.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { createServer } from 'vite';
import { serve } from '../../scripts/site/serve.js';
import { launchChromium } from '../support/chromium.js';
import { pack, projectWith, RESULT, runTool, USE } from './support.js';

const project = projectWith(pack(), {
  'index.html': '<script type="module" src="./main.js"></script>',
  'out.html': '<script type="module" src="./out/main.js"></script>',
  'main.js': `import * as luach from 'luach-wasm';
    const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }) => (window.results = [${USE}, data]);`,
  'worker.js': `import * as luach from 'luach-wasm'; postMessage(${USE});`,
});
const browser = await launchChromium();
after(() => browser.close());

async function assertWorksAt(address) {
  const page = await browser.newPage();
  await page.goto(address);
  const results = await page.waitForFunction(() => window.results, null, { timeout: 120000 });
  assert.deepEqual(await results.jsonValue(), [RESULT, RESULT]);
  await page.close();
}

async function assertServedWorks(t, folder, path = '') {
  const { server, url } = await serve(folder, 0);
  t.after(() => server.close());
  await assertWorksAt(url + path);
}

test('esbuild', async (t) => {
  runTool(project, 'esbuild', 'main.js', 'worker.js', '--bundle', '--format=esm', '--outdir=out');
  await assertServedWorks(t, project, 'out.html');
});

test("Vite's build", async (t) => {
  runTool(project, 'vite', 'build');
  await assertServedWorks(t, `${project}/dist`);
});

test("Vite's development server", async (t) => {
  const server = await createServer({ root: project, logLevel: 'silent' });
  t.after(() => server.close());
  await server.listen();
  await assertWorksAt(server.resolvedUrls.local[0]);
});
