// Runs one row of the benchmark in a process or a page of its own. Inputs made after another row's
// race land in the holes that its garbage left, and fetching one then takes as long as converting it.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { rolldown } from 'rolldown';
import { launchChromium } from '../support/chromium.js';

const here = fileURLToPath(new URL('.', import.meta.url));

/** Runs a module's text in a new process, and gives the JSON that it prints. */
export const inNewProcess = (program) =>
  JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', program], { cwd: here }));

const imports = (file, entry) => `import * as luach from '${entry}';
  import { race } from '${here}race.js'; import { ROWS } from '${here}rows/${file}';`;

// In each engine, race({ file, index }, entry, only) races a row; `only` names the one peer wanted.

export const node = () => ({
  name: `Node.js ${process.version}`,
  race: ({ file, index }, entry, only) =>
    inNewProcess(`${imports(file, entry)}
      console.log(JSON.stringify(await race(ROWS[${index}](luach), ${JSON.stringify(only)})));`),
  close() {},
});

async function bundleForBrowser(file, entry) {
  const input = `${here}page.js`;
  const code = `${imports(file, entry)}
    globalThis.raceRow = (index, only) => race(ROWS[index](luach), only);`;
  const bundler = await rolldown({
    input,
    platform: 'browser',
    logLevel: 'silent',
    plugins: [
      {
        name: 'page',
        resolveId: (id) => (id === input ? id : null),
        load: (id) => (id === input ? code : null),
      },
    ],
  });
  return (await bundler.generate({ format: 'iife', strict: true })).output[0].code;
}

export async function chromium() {
  const browser = await launchChromium();
  const bundles = {};
  return {
    name: `Chromium ${browser.version()}`,
    async race({ file, index }, entry, only) {
      const content = (bundles[file + entry] ??= await bundleForBrowser(file, entry));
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
      await page.addScriptTag({ content });
      const result = await page.evaluate((row) => globalThis.raceRow(...row), [index, only]);
      await page.close();
      return result;
    },
    close: () => browser.close(),
  };
}
