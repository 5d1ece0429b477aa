import { load } from './load.js';

/**
 * @typedef {object} Running
 * @property {any} core the module's exports
 * @property {number} epoch what its `start` gave, if it has one: the core's day of 1970-01-01
 * @property {Int32Array} words its memory
 * @property {Uint8Array} bytes the same
 * @property {Float64Array} doubles the same
 */

/**
 * Starts a module when it is first asked for, so that it slows nobody's import.
 *
 * @param {string} binary
 * @returns {() => Running}
 */
export function onFirstUse(binary) {
  /** @type {Running | undefined} */
  let running;
  return () => (running ??= start(load(binary)));
}

/** @param {any} core */
function start(core) {
  const { buffer } = core.memory;
  return {
    core,
    epoch: core.start?.(),
    words: new Int32Array(buffer),
    bytes: new Uint8Array(buffer),
    doubles: new Float64Array(buffer),
  };
}
