// Builds the package's other ways in. docs/install.md says who is given which.
import { writeFileSync } from 'node:fs';
import { build } from 'rolldown';
import { BANNER } from '../generated.js';
import { writePlainModules } from './plain-modules.js';

/** A classic script gets copied away from the package. */
const CREDIT = '/*! Luach, MIT licence. See LICENSE and NOTICE in the npm package luach-wasm. */\n';

/**
 * @param {string} input
 * @param {string} file
 * @param {import('rolldown').OutputOptions} output
 */
async function join(input, file, output) {
  const built = await build({
    input,
    tsconfig: false, // its paths are for the page, which takes the wasm
    write: false,
    output: { comments: false, strict: true, ...output },
  });
  const [chunk] = built.output;
  // A page in another encoding than UTF-8 would garble a classic script's Hebrew.
  writeFileSync(
    file,
    BANNER + (output.format === 'iife' ? CREDIT + inAscii(chunk.code) : chunk.code),
  );
  return chunk;
}

/** @param {string} code */
const inAscii = (code) =>
  code.replace(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

const plainEntry = writePlainModules();

await join('web/api/index.js', 'web/api/generated/node.cjs', { format: 'cjs' });
const { exports } = await join(plainEntry, 'web/api/generated/js.cjs', { format: 'cjs' });
// So that import and require give Node.js the one same module.
writeFileSync(
  'web/api/generated/js.js',
  `${BANNER}export { ${exports.join(', ')} } from './js.cjs';\n`,
);
await join(plainEntry, 'web/api/generated/luach.min.js', {
  format: 'iife',
  name: 'Luach',
  minify: true,
});
