// Splits the page at each import(), into classic scripts that runtime/loader.js runs.
import { bundle, bundleScript } from './bundle.js';
import { plainChunk } from './fallback.js';
import { bundleStyles } from './styles.js';

const ENTRY = 'app.js';

/** How rolldown writes an import() in CommonJS. The chunk has to be fetched first. */
const LATE_REQUIRE = /Promise\.resolve\(\)(?=\.then\(\(\) => [^"\n]*require\(("\.\/[^"]+")\))/g;

/** @type {import('rolldown').Plugin} */
const classicScripts = {
  name: 'classic-scripts',
  renderChunk(code, { fileName, imports, dynamicImports }) {
    const body = code.replace(LATE_REQUIRE, 'fetchChunk($1)');
    const missed = dynamicImports.find(
      (name) => ![fileName, ...imports].includes(name) && !body.includes(`fetchChunk("./${name}")`),
    );
    if (missed) throw new Error(`${fileName} imports ${missed} in a form that split.js misses`);
    return `(self.luachChunks ??= {})['./${fileName}'] = function (exports, require, fetchChunk) {
      ${body}
    };`;
  },
};

/**
 * All that a node leads to, each once and after what it leads to.
 *
 * @param {string} start
 * @param {(node: string) => string[]} next
 * @returns {string[]}
 */
function reachedFrom(start, next, seen = new Set()) {
  if (seen.has(start)) return [];
  seen.add(start);
  return [...next(start).flatMap((node) => reachedFrom(node, next, seen)), start];
}

/**
 * Lists the style sheets that scripts import, in their order, and keeps them out of the scripts.
 *
 * @param {string[]} sheets filled in
 * @returns {import('rolldown').Plugin}
 */
const listSheets = (sheets) => ({
  name: 'list-sheets',
  load: { filter: { id: /\.css$/ }, handler: () => ({ code: '', moduleType: 'js' }) },
  buildEnd(error) {
    if (error) return;
    const modules = [...this.getModuleIds()];
    const [entry] = modules.filter((id) => this.getModuleInfo(id)?.isEntry);
    const ordered = reachedFrom(entry, (id) => {
      const { importedIds = [], dynamicallyImportedIds = [] } = this.getModuleInfo(id) ?? {};
      return [...importedIds, ...dynamicallyImportedIds];
    });
    sheets.push(...ordered.filter((id) => id.endsWith('.css')));
  },
});

/**
 * @param {string} input
 * @returns {Promise<Map<string, Buffer>>} app.js, which holds all that the start needs; the chunks
 *   that load late; app.css, which holds every style; and the fonts
 */
export async function splitBundle(input) {
  /** @type {string[]} */
  const sheets = [];
  const built = await bundle(
    { input, preserveEntrySignatures: false, plugins: [listSheets(sheets), classicScripts] },
    { format: 'cjs', exports: 'named', entryFileNames: ENTRY },
  );
  const chunks = Object.fromEntries(built.map((chunk) => [chunk.fileName, chunk]));
  /** @param {string} name */
  const withImports = (name) => reachedFrom(name, (other) => chunks[other].imports);

  const first = withImports(ENTRY);
  const late = built.filter(({ fileName }) => !first.includes(fileName));
  const needs = late.flatMap(({ fileName }) => {
    const others = withImports(fileName).filter((name) => ![fileName, ...first].includes(name));
    return others.length ? [[`./${fileName}`, others.map((name) => `./${name}`)]] : [];
  });
  const plain = await plainChunk();
  const loader = await bundleScript('scripts/site/runtime/loader.js', {
    CHUNKS: { entry: `./${ENTRY}`, plain: `./${plain.fileName}`, needs: Object.fromEntries(needs) },
  });

  const files = new Map(
    [...late, plain].map(({ fileName, code }) => [fileName, Buffer.from(code)]),
  );
  files.set(ENTRY, Buffer.from([...first.map((name) => chunks[name].code), loader].join('\n')));
  return new Map([...files, ...(await bundleStyles(sheets))]);
}
