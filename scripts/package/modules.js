// What bundlers are given: the package's modules one by one, so that they drop the unused ones.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, posix } from 'node:path';
import { BANNER } from '../generated.js';
import { DECODER, withLettersAsAscii } from './letters-as-ascii.js';

/**
 * @param {'wasm' | 'js'} build
 * @returns {string} the path of the entry
 */
export function writeModules(build) {
  const folder = `web/api/generated/${build}`;
  /** @type {(path: string, code: string) => void} */
  const write = (path, code) => {
    mkdirSync(dirname(`${folder}/${path}`), { recursive: true });
    writeFileSync(`${folder}/${path}`, BANNER + code);
  };
  rmSync(folder, { recursive: true, force: true });

  const sources = ['wasm', 'web/api']
    .flatMap((top) => readdirSync(top, { recursive: true }).map((path) => `${top}/${path}`))
    .filter((path) => path.endsWith('.js') && !path.includes('generated'));
  for (const path of sources) {
    const decoder = posix.relative(dirname(path), 'letters.js');
    write(path, withLettersAsAscii(readFileSync(path, 'utf8'), decoder));
  }
  write('letters.js', DECODER);

  const modules = build === 'js' ? 'wasm/generated/plain' : 'wasm/generated';
  for (const name of readdirSync(modules).filter((file) => file.endsWith('.js'))) {
    cpSync(`${modules}/${name}`, `${folder}/wasm/generated/${name}`);
  }
  if (build === 'js') write('wasm/load.js', 'export const load = (start) => start();\n');
  return `${folder}/web/api/index.js`;
}
