import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { cpSync, symlinkSync } from 'node:fs';
import { test } from 'node:test';
import { ROOT, scratchFolder } from '../support/scratch.js';

test('npm start needs no tool but Node.js to build the page and serve it', async (t) => {
  // A copy, because other tests are reading dist/.
  const copy = scratchFolder();
  for (const path of 'index.html package.json package-lock.json tsconfig.json LICENSE scripts wasm web'.split(
    ' ',
  )) {
    cpSync(ROOT + path, `${copy}/${path}`, { recursive: true });
  }
  symlinkSync(`${ROOT}node_modules`, `${copy}/node_modules`);
  const child = spawn(process.execPath, ['scripts/start.js'], {
    cwd: copy,
    env: { PATH: '', PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  t.after(() => child.kill());

  let output = '';
  for await (const chunk of child.stdout) {
    output += chunk;
    if (output.includes('Ctrl+C')) break;
  }
  const [address] = /http:\/\/localhost:\d+\//.exec(output) ?? assert.fail(output);
  assert.match(await (await fetch(address)).text(), /<script src="app\.js/);
  assert.match(await (await fetch(`${address}app.js`)).text(), /WebAssembly/);
});
