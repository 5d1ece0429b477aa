// Takes the place of wasm/load.js in the page and its workers. See ../fallback.js.
import { load as loadWasm } from '../../../wasm/load.js';

/** @param {{ name: string, text: string }} module */
export const load = ({ name, text }) =>
  self.luachPlain ? self.luachPlain[name]() : loadWasm(text);
