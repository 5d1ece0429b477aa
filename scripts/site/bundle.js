// Bundles the page's scripts and workers. Not esbuild: when it splits, all that any view uses of the
// package lands in the first chunk.
import { rolldown } from 'rolldown';
import { packedCities } from './cities.js';
import { eitherForm } from './fallback.js';

/** Every file that has gone into a bundle. @type {Set<string>} */
export const bundledFiles = new Set();

/** @type {import('rolldown').Plugin} */
const cityList = {
  name: 'city-list',
  resolveId: { filter: { id: /^city-list$/ }, handler: (id) => id },
  load: {
    filter: { id: /^city-list$/ },
    handler: () => `export default '${packedCities()}';`,
  },
};

/**
 * Makes './NAME.worker.js?worker' a function that loads the worker, bundled on its own, and starts it.
 *
 * @type {import('rolldown').Plugin}
 */
const workers = {
  name: 'workers',
  load: {
    filter: { id: /\.worker\.js\?(worker|text)$/ },
    async handler(id) {
      const [path, form] = id.split(/\?(?=\w+$)/);
      if (form === 'text') return `export default ${JSON.stringify(await bundleScript(path))};`;
      const starter = `${process.cwd()}/scripts/site/runtime/start-worker.js`;
      return `import { workerStarter } from ${JSON.stringify(starter)};
        export default workerStarter(() => import(${JSON.stringify(`${path}?text`)}));`;
    },
  },
};

/**
 * @param {import('rolldown').InputOptions} input
 * @param {import('rolldown').OutputOptions} output
 */
export async function bundle(input, output) {
  const build = await rolldown({
    cwd: process.cwd(),
    platform: 'browser',
    tsconfig: 'tsconfig.json',
    checks: { pluginTimings: false },
    ...input,
    transform: { target: 'es2022', ...input.transform },
    plugins: [cityList, workers, eitherForm, input.plugins],
  });
  // licences.txt has the legal comments whole.
  const built = await build.generate({ minify: true, comments: false, strict: true, ...output });
  await build.close();
  const chunks = built.output.filter((file) => file.type === 'chunk');
  for (const path of chunks.flatMap(({ moduleIds }) => moduleIds)) bundledFiles.add(path);
  return chunks;
}

/**
 * One classic script that holds all that it imports.
 *
 * @param {string} input
 * @param {Record<string, unknown>} constants the values of global names
 */
export async function bundleScript(input, constants = {}) {
  const define = Object.fromEntries(
    Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]),
  );
  const [{ code }] = await bundle(
    { input, transform: { define } },
    { format: 'iife', codeSplitting: false },
  );
  return code;
}
