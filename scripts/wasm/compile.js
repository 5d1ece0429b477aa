// C to wasm. Linking is the slow step, so its results are kept, named by a hash of their inputs.
import { createHash } from 'node:crypto';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { run, runBinaryen } from './tools.js';

const CACHE = 'node_modules/.cache/luach-wasm';
// -Os alone would forbid all inlining, even in the hot exports.
const FLAGS = '-std=c11 -Wall -Wextra -Wconversion -Werror -flto -sINLINING_LIMIT=0'.split(' ');
const LINK_FLAGS = [
  '--no-entry',
  '-sSTANDALONE_WASM',
  '-sINITIAL_MEMORY=65536',
  '-sTOTAL_STACK=8192',
];
/** Besides the objects, these decide a module's bytes. */
const RECIPE = run('emcc', ['-dumpversion']) + readFileSync(new URL(import.meta.url));

/** @typedef {{ name: string, path: string, level: string, defines: string[], uses: string[] }} ObjectFile */

/**
 * @param {string[]} sources
 * @param {string} folder a new one, for the objects
 * @param {string} level of optimisation
 * @returns {ObjectFile[]}
 */
export function compile(sources, folder, level) {
  mkdirSync(folder);
  run('emcc', [...FLAGS, level, '-c', ...sources.map((source) => resolve(source))], folder);
  const names = sources.map((source) => basename(source, '.c'));
  const listing = run('emnm', ['-A', '-g', '-P', ...names.map((name) => `${name}.o`)], folder);
  const symbols = [...listing.matchAll(/^(.+)\.o: (\S+) (\w)/gm)];
  /** @type {(name: string, wanted: (kind: string) => boolean) => string[]} */
  const symbolsOf = (name, wanted) =>
    symbols.filter(([, file, , kind]) => file === name && wanted(kind)).map((row) => row[2]);
  return names.map((name) => ({
    name,
    path: join(folder, `${name}.o`),
    level,
    defines: symbolsOf(name, (kind) => kind !== 'U'),
    uses: symbolsOf(name, (kind) => kind === 'U'),
  }));
}

/**
 * A module's object with those of the core that it needs, so that no other's change relinks it.
 *
 * @param {ObjectFile} module
 * @param {ObjectFile[]} core
 */
function inputsOf(module, core) {
  const needed = new Set([module]);
  for (const { uses } of needed) {
    for (const object of core) {
      if (object.defines.some((symbol) => uses.includes(symbol))) needed.add(object);
    }
  }
  return [module, ...core.filter((object) => needed.has(object))].map(({ path }) => path);
}

/**
 * Drops the exports that Emscripten adds for its own glue, and all that only they use.
 *
 * @param {string} wasm
 */
function dropGlue(wasm) {
  const built = new WebAssembly.Module(readFileSync(wasm));
  const imports = WebAssembly.Module.imports(built).map(({ name }) => name);
  if (imports.length) throw new Error(`${wasm} must import nothing, but imports ${imports}`);

  const ours = WebAssembly.Module.exports(built)
    .filter(({ name }) => !/^(_|stack[A-Z])/.test(name))
    .map(({ name }) => ({ name, export: name, root: true }));
  writeFileSync(`${wasm}.json`, JSON.stringify(ours));
  runBinaryen('wasm-metadce', [wasm, '-f', `${wasm}.json`, '-o', wasm]);
  runBinaryen('wasm-opt', [wasm, '-Oz', '--converge', '-o', wasm]);
}

/**
 * @param {ObjectFile} module
 * @param {ObjectFile[]} core
 * @returns {string} the path of the wasm
 */
export function link(module, core) {
  const inputs = inputsOf(module, core);
  const hash = createHash('sha256').update(RECIPE);
  for (const path of inputs) hash.update(readFileSync(path));
  const kept = `${CACHE}/${module.name}-${hash.digest('hex')}.wasm`;
  if (existsSync(kept)) return kept;

  const wasm = `${module.path}.wasm`;
  run('emcc', [...FLAGS, module.level, ...LINK_FLAGS, ...inputs, '-o', wasm]);
  dropGlue(wasm);
  // In two steps, so that a build which is cut short leaves no half of a file under that name.
  mkdirSync(CACHE, { recursive: true });
  copyFileSync(wasm, `${kept}.${process.pid}`);
  renameSync(`${kept}.${process.pid}`, kept);
  return kept;
}
