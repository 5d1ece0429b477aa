// Runs the page's chunks, which split.js has made classic scripts: browsers refuse modules from disk.
/* global CHUNKS */

/** @typedef {(exports: object, require: typeof run, fetch: typeof fetchWithNeeds) => void} Chunk */

/** @type {{ entry: string, plain: string, needs: Record<string, string[]> }} */
// @ts-expect-error Defined by the build.
const { entry, plain, needs } = CHUNKS;
/** Each chunk adds itself here. In the one-file page, all have. @type {Record<string, Chunk>} */
const chunks = /** @type {any} */ (self).luachChunks;
const folder = /** @type {HTMLScriptElement} */ (document.currentScript).src;
/** @type {Map<string, Promise<unknown>>} */
const fetching = new Map();
/** @type {Map<string, any>} */
const exportsOf = new Map();

/** @param {string} path */
function run(path) {
  if (!exportsOf.has(path)) {
    // Listed before it runs, as chunks may require each other.
    exportsOf.set(path, {});
    try {
      chunks[path](exportsOf.get(path), run, fetchWithNeeds);
    } catch (error) {
      exportsOf.delete(path);
      throw error;
    }
  }
  return exportsOf.get(path);
}

/** @param {string} path */
function addScript(path) {
  const script = document.createElement('script');
  script.src = new URL(path, folder).href;
  return new Promise((resolve, reject) => {
    // Some hosts answer for a missing file with a page, which loads but adds no chunk.
    script.onload = script.onerror = () => {
      script.remove();
      // A failure is not remembered, so that trying again can work.
      fetching.delete(path);
      if (chunks[path]) resolve(undefined);
      else reject(new Error(`Could not load ${path}`));
    };
    document.head.append(script);
  });
}

/** @param {string} path */
function fetchChunk(path) {
  if (!chunks[path] && !fetching.has(path)) fetching.set(path, addScript(path));
  return fetching.get(path);
}

/**
 * What each import() waits for.
 *
 * @param {string} path
 */
const fetchWithNeeds = (path) => Promise.all([path, ...(needs[path] ?? [])].map(fetchChunk));

function wasmRuns() {
  try {
    const empty = new WebAssembly.Module(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0));
    return Boolean(new WebAssembly.Instance(empty));
  } catch {
    return false;
  }
}

if (wasmRuns()) run(entry);
else fetchWithNeeds(plain).then(() => [plain, entry].forEach(run));
