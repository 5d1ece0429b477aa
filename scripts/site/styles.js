// Joins the styles that the page's scripts import into app.css.
import { basename } from 'node:path';
import { build } from 'esbuild';
import { bundledFiles } from './bundle.js';

/**
 * @param {string[]} sheets in the order of the cascade
 * @returns {Promise<[string, Buffer][]>} app.css and its fonts
 */
export async function bundleStyles(sheets) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: process.cwd(),
    stdin: {
      contents: sheets.map((path) => `@import ${JSON.stringify(path)};`).join('\n'),
      loader: 'css',
      resolveDir: '.',
    },
    bundle: true,
    minify: true,
    charset: 'utf8',
    legalComments: 'none',
    outfile: 'dist/app.css',
    assetNames: '[name]',
    loader: { '.woff2': 'file' },
    write: false,
    metafile: true,
  });
  for (const path of Object.keys(metafile.inputs)) bundledFiles.add(path);
  return outputFiles.map(({ path, contents }) => [basename(path), Buffer.from(contents)]);
}
