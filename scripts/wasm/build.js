// Builds each wasm/NAME.c into generated/NAME.js, which holds the wasm as text, and into
// generated/plain/NAME.js, which is the same module as plain JavaScript.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SCRIPT_BANNER } from '../generated.js';
import { compile, link } from './compile.js';
import { asPlainJavaScript, asText } from './embed.js';

/** @param {string} folder */
const sourcesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.c'))
    .sort() // the order decides the bytes
    .map((name) => `${folder}/${name}`);

/** Their speed hardly depends on the level of optimisation, so size decides. */
const SMALLEST = ['prayers', 'readings', 'study', 'sun', 'years'].map((name) => `wasm/${name}.c`);

const scratch = mkdtempSync(join(tmpdir(), 'luach-wasm-'));

/**
 * @param {string[]} modules
 * @param {string} level of optimisation
 */
function build(modules, level) {
  const core = compile(sourcesIn('core'), join(scratch, `core${level}`), level);
  return compile(modules, join(scratch, `wasm${level}`), level).map((object) => {
    const wasm = link(object, core);
    return { name: object.name, text: asText(readFileSync(wasm)), plain: asPlainJavaScript(wasm) };
  });
}

try {
  const modules = sourcesIn('wasm');
  const built = [
    ...build(
      modules.filter((path) => !SMALLEST.includes(path)),
      '-Os',
    ),
    ...build(SMALLEST, '-Oz'),
  ];
  rmSync('wasm/generated', { recursive: true, force: true });
  mkdirSync('wasm/generated/plain', { recursive: true });
  for (const { name, text, plain } of built) {
    writeFileSync(`wasm/generated/${name}.js`, `${SCRIPT_BANNER}export default ${text};\n`);
    writeFileSync(`wasm/generated/plain/${name}.js`, `${SCRIPT_BANNER}export default ${plain}`);
  }
} finally {
  rmSync(scratch, { recursive: true });
}
