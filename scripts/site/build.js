// Builds the site into dist/, from the committed wasm. Needs only Node.js and the npm packages.
import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { bundledFiles, bundleScript } from './bundle.js';
import { licencesOf } from './licences.js';
import { singleFile } from './single-file.js';
import { splitBundle } from './split.js';

process.chdir(fileURLToPath(new URL('../..', import.meta.url)));

const files = await splitBundle('web/page/main.jsx');
for (const name of readdirSync('web/page/static')) {
  files.set(name, readFileSync(`web/page/static/${name}`));
}
files.set('licences.txt', Buffer.from(licencesOf([...bundledFiles])));

const html = readFileSync('index.html', 'utf8')
  .replaceAll('"dist/', '"')
  .replace(/ *<p id="unbuilt">[^]*?<\/p>\n/, '');
const oneFile = singleFile(html, files);
const installable =
  '<link rel="manifest" href="manifest.webmanifest" /><link rel="apple-touch-icon" href="icon-512.png" />';
files.set('index.html', Buffer.from(html.replace('</head>', `${installable}</head>`)));

const version = createHash('sha256')
  .update(Buffer.concat([...files.values()]))
  .digest('hex');
const worker = await bundleScript('web/page/service-worker.js', {
  SITE: { version, files: [...files.keys()] },
});

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
for (const [name, content] of files) writeFileSync(`dist/${name}`, content);
writeFileSync('dist/service-worker.js', worker);
writeFileSync('dist/luach.html', oneFile);

cpSync('web/picker/example', 'dist/picker', { recursive: true });
cpSync('web/api/generated/luach-picker.min.js', 'dist/picker/luach-picker.js');
