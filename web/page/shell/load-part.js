// Heavy code and data load when first used. Each file in parts/ is built as a classic script,
// because browsers refuse modules from disk; in the one-file page they are already present.

/**
 * @typedef {object} Parts
 * @property {typeof import('../parts/batch.js')} batch
 * @property {typeof import('../parts/cities.js')} cities
 * @property {typeof import('../parts/exports.js')} exports
 */

const folder = /** @type {HTMLScriptElement} */ (document.currentScript).src;
/** @type {Window & { luachParts?: Record<string, () => any> }} */
const page = self;
const starters = (page.luachParts ??= {});
/** @type {Map<string, Promise<any>>} */
const loaded = new Map();

/**
 * @template {keyof Parts} Name
 * @param {Name} name
 * @returns {Promise<Parts[Name]>}
 */
export function loadPart(name) {
  const part = loaded.get(name) ?? fetchPart(name).then(() => starters[name]());
  loaded.set(name, part);
  // A failure is not remembered, so that trying again can work.
  part.catch(() => loaded.delete(name));
  return part;
}

/** @param {string} name */
async function fetchPart(name) {
  if (starters[name]) return;
  const script = document.createElement('script');
  script.src = new URL(`${name}.js`, folder).href;
  await new Promise((resolve, reject) => {
    script.onload = resolve;
    script.onerror = () => reject(new Error(`Could not load ${name}.js`));
    document.head.append(script);
  });
}
