// Bundles the page's scripts and styles with esbuild.
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { cityRows } from './cities.js';

/** @type {import('esbuild').Plugin} */
const cityList = {
  name: 'city-list',
  setup(bundler) {
    bundler.onResolve({ filter: /^city-list$/ }, ({ path }) => ({ path, namespace: path }));
    bundler.onLoad({ filter: /./, namespace: 'city-list' }, () => ({
      contents: JSON.stringify(cityRows()),
      loader: 'json',
    }));
  },
};

/**
 * @param {import('esbuild').BuildOptions} options
 * @returns {Promise<{ files: Map<string, Buffer>, inputs: string[] }>}
 */
export async function bundle(options) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: process.cwd(),
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    charset: 'utf8',
    legalComments: 'none', // licences.txt has them whole
    outdir: 'dist',
    assetNames: '[name]',
    loader: { '.woff2': 'file' },
    plugins: [cityList],
    ...options,
    write: false,
    metafile: true,
  });
  return {
    files: new Map(
      outputFiles.map(({ path, contents }) => [basename(path), Buffer.from(contents)]),
    ),
    inputs: Object.keys(metafile.inputs),
  };
}

/** Each part becomes a function that load-part.js calls on first use. */
export const bundleParts = () =>
  Promise.all(
    readdirSync('web/page/parts').map((file) =>
      bundle({
        entryPoints: [`web/page/parts/${file}`],
        globalName: 'part',
        banner: { js: `(self.luachParts??={}).${basename(file, '.js')}=()=>{` },
        footer: { js: 'return part};' },
      }),
    ),
  );

/**
 * The licence of everything that the bundles hold.
 *
 * @param {string[]} inputs
 */
export function licencesOf(inputs) {
  const folders = inputs.flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const licences = [...new Set(folders)].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    return `${name}\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : `Licence: ${license}`}`;
  });
  const cities =
    'The list of cities is cut from the data of GeoNames (geonames.org), which is licensed under\nCreative Commons Attribution 3.0 (creativecommons.org/licenses/by/3.0).\n';
  return [`Luach\n\n${readFileSync('LICENSE', 'utf8')}`, cities, ...licences].join('\n\n* * *\n\n');
}
