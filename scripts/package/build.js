// Builds the package's other ways in. docs/install.md says who is given which.
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { rolldown } from 'rolldown';
import { BANNER } from '../generated.js';
import { writeModules } from './modules.js';

const PICKER = 'web/picker/index.js';
/** A classic script gets copied away from the package. */
const CREDIT = '/*! Luach, MIT licence. See LICENSE and NOTICE in the npm package luach-wasm. */\n';

/** @type {(name: string, code: string) => void} */
const write = (name, code) => writeFileSync(`web/api/generated/${name}`, BANNER + code);

/**
 * @param {import('rolldown').InputOptions} input
 * @param {import('rolldown').OutputOptions} output
 */
async function join(input, output) {
  // The paths in tsconfig.json are for the page, which takes the wasm.
  const build = await rolldown({ ...input, tsconfig: false });
  const built = await build.generate({ comments: false, strict: true, ...output });
  await build.close();
  return built.output[0];
}

writeModules('wasm');
const plain = writeModules('js');

/**
 * It takes the plain build, which no Content Security Policy refuses. It is all ASCII, since a page
 * in another encoding than UTF-8 would garble the Hebrew.
 *
 * @param {string} input
 * @param {string} [name] of the global
 */
async function classicScript(input, name) {
  const { code } = await join(
    { input, resolve: { alias: { 'luach-wasm/js': resolve(plain) } } },
    { format: 'iife', name, minify: true },
  );
  const escape = (/** @type {string} */ unit) =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return CREDIT + code.replace(/[^\0-~]/g, escape);
}

write('node.cjs', (await join({ input: 'web/api/index.js' }, { format: 'cjs' })).code);

const { code, exports } = await join({ input: plain }, { format: 'cjs' });
write('js.cjs', code);
// So that import and require give Node.js the one same module.
write('js.js', `export { ${exports.join(', ')} } from './js.cjs';\n`);
write('luach.min.js', await classicScript(plain, 'Luach'));

write(
  'picker.cjs',
  (await join({ input: PICKER, external: 'luach-wasm/js' }, { format: 'cjs' })).code,
);
write('picker.d.cts', readFileSync('web/picker/index.d.ts', 'utf8'));
write('picker.d.ts', "export * from './picker.cjs';\n");
write('luach-picker.min.js', await classicScript(PICKER));
