/**
 * @typedef {object} Parts
 * @property {typeof import('../parts/exports.js')} exports
 */

const PARTS = {
  exports: () => import('../parts/exports.js'),
};

/**
 * Prefer a plain import().
 *
 * @template {keyof Parts} Name
 * @param {Name} name
 * @returns {Promise<Parts[Name]>}
 */
export const loadPart = (name) => /** @type {any} */ (PARTS[name]());
