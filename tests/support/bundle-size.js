import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** Bundles `export NAMES from 'PACKAGE'` for a browser; gives the minified code and its gzipped size. */
export function bundleOf(names, from = 'luach-wasm') {
  const [{ text }] = buildSync({
    stdin: {
      contents: `export ${names} from '${from}';`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    tsconfigRaw: {}, // resolve as a user's project does, not by this one's paths
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles;
  return { text, gzipped: gzipSync(text, { level: 9 }).length };
}
