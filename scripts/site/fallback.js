// Lets the page run where WebAssembly is refused, as in Safari's Lockdown Mode. There the loader
// first fetches the modules' plain JavaScript forms, which runtime/load.js then starts instead.
import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const PLAIN = 'wasm/generated/plain';

/** @type {import('rolldown').Plugin} */
export const eitherForm = {
  name: 'either-form',
  resolveId: {
    filter: { id: /^\.\/load\.js$/ },
    handler: (_, importer) =>
      resolve(importer ?? '', '..') === resolve('wasm')
        ? resolve('scripts/site/runtime/load.js')
        : null,
  },
  transform: {
    filter: { id: /\/wasm\/generated\/[^/]+\.js$/ },
    handler: (code, id) =>
      `${code.replace('export default', 'const text =')}
      export default { name: '${basename(id, '.js')}', text };`,
  },
};

/** The chunk that holds the plain form of every module. */
export async function plainChunk() {
  const members = [];
  for (const file of readdirSync(PLAIN).sort()) {
    const { default: start } = await import(pathToFileURL(`${PLAIN}/${file}`).href);
    members.push(`'${basename(file, '.js')}':${start}`);
  }
  const body = `self.luachPlain={${members}}`;
  const fileName = `plain-${createHash('sha256').update(body).digest('hex').slice(0, 8)}.js`;
  return { fileName, code: `(self.luachChunks??={})['./${fileName}']=function(){${body}};` };
}
