// The two forms in which a wasm module goes into JavaScript.
import { transformSync } from 'esbuild';
import { runBinaryen } from './tools.js';

/** @param {number} byte */
const encode = (byte) =>
  ['', '~', ' '][Math.floor(byte / 86)] + String.fromCharCode(40 + (byte % 86));

/**
 * A string literal, in the encoding that wasm/load.js describes.
 *
 * @param {Buffer} bytes
 */
export function asText(bytes) {
  // The exports' names stay as they are, for gzip to match with the calls of them. Each is
  // followed by its kind, a small number.
  const written = bytes
    .toString('latin1')
    .replace(/([a-z][a-zA-Z]{3,})(?=\p{Control})|[^]/gu, (byte, name) =>
      name ? `!${name}!` : encode(byte.charCodeAt(0)),
    );
  return JSON.stringify(written);
}

/**
 * Numbers gzip better than base64 and its decoder.
 *
 * @param {string} code from wasm2js
 */
const withDataAsNumbers = (code) =>
  code
    .replace(/ *var base64ReverseLookup[^]*?(?=^function initActiveSegments)/m, '')
    .replace(
      /base64DecodeToExistingUint8Array\(bufferView, (\d+), "(.*)"\)/g,
      (_, address, base64) => `bufferView.set([${[...Buffer.from(base64, 'base64')]}], ${address})`,
    );

/**
 * wasm2js declares every kind of view and Math function, and minifiers dare not drop them.
 *
 * @param {string} code
 */
const withoutUnusedNames = (code) =>
  code.replace(/^ var (HEAP\w+|Math_\w+) = .*\n/gm, (line, name) =>
    code.split(new RegExp(`\\b${name}\\b`)).length > 2 ? line : '',
  );

/**
 * A function that starts the module and gives its exports. It uses no name outside itself.
 *
 * @param {string} wasm a path
 */
export function asPlainJavaScript(wasm) {
  const [definitions, instantiation] = runBinaryen('wasm2js', ['-O2', wasm]).split(
    'var retasmFunc',
  );
  if (!instantiation) throw new Error('This version of wasm2js writes a form that embed.js misses');
  const start = `function start() {
    ${withoutUnusedNames(withDataAsNumbers(definitions))}
    return asmFunc({ abort() { throw new Error('Luach reached unreachable code'); } });
  }`;
  return transformSync(start, { minify: true, target: 'es2020', lineLimit: 120 }).code;
}
