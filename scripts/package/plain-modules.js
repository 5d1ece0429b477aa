// The modules of luach-wasm/js: copies of the package's own, so that bundlers shake them alike,
// with the plain JavaScript form of each wasm module in its place.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { BANNER } from '../generated.js';

const FOLDER = 'web/api/generated/js';

/** @returns {string} the path of the entry */
export function writePlainModules() {
  const sources = ['wasm', 'web/api']
    .flatMap((top) => readdirSync(top, { recursive: true }).map((path) => `${top}/${path}`))
    .filter((path) => path.endsWith('.js') && !path.includes('generated'));
  rmSync(FOLDER, { recursive: true, force: true });
  for (const path of sources) {
    mkdirSync(dirname(`${FOLDER}/${path}`), { recursive: true });
    writeFileSync(`${FOLDER}/${path}`, BANNER + readFileSync(path, 'utf8'));
  }

  writeFileSync(`${FOLDER}/wasm/load.js`, `${BANNER}export const load = (start) => start();\n`);
  cpSync('wasm/generated/plain', `${FOLDER}/wasm/generated`, { recursive: true });
  return `${FOLDER}/web/api/index.js`;
}
