import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundleOf } from '../support/bundle-size.js';
import { ROOT } from '../support/scratch.js';
import { run } from './support.js';

for (const [names, limit, modules] of [
  ['{ toHebrew, toGregorian }', 6600, 1],
  ['*', 48000, 11],
]) {
  test(`${names} is at most ${limit} bytes, minified and gzipped, with its wasm`, async () => {
    const { text, gzipped } = bundleOf(names);
    assert.ok(gzipped <= limit, `${gzipped} bytes`);
    assert.equal(text.split('(~3~E~?)(((').length - 1, modules); // how each wasm module begins
    const { toHebrew } = await import(`data:text/javascript,${encodeURIComponent(text)}`);
    assert.equal(String(toHebrew('2024-03-24')), '14 Adar II 5784');
  });
}

test('100 million days pass through the columns with no memory beyond input and output', () => {
  const count = 1e8;
  const program = `import { fromHebrewColumns, toHebrewColumns } from 'luach-wasm';
    const before = process.resourceUsage().maxRSS;
    const days = new Int32Array(${count});
    for (let row = 0; row < days.length; row++) days[row] = row % 100000;
    const back = fromHebrewColumns(toHebrewColumns(days));
    const grown = (process.resourceUsage().maxRSS - before) * 1024;
    console.log(JSON.stringify({ grown, same: !Buffer.compare(Buffer.from(days.buffer), Buffer.from(back.buffer)) }));`;
  const { grown, same } = JSON.parse(run(ROOT, 'node', '--input-type=module', '-e', program));
  assert.ok(same);
  // Four bytes a row in, six in the columns, four back. One more byte a row would be 100 MB.
  assert.ok(grown < count * 14 + 50e6, `${grown} bytes`);
});
