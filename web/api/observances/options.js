import { readOptions } from '../options.js';
import { readLand } from '../sun/land.js';
import { readLocale } from '../text/read-locale.js';

/** @import { Locale } from '../text/locales/index.js' */

/**
 * @typedef {object} ObservanceOptions
 * @property {boolean} [israel] The diaspora by default.
 * @property {Locale} [locale] The language and spelling of names.
 */

/** @param {ObservanceOptions} [options] */
export function readObservanceOptions(options) {
  const given = readOptions(options);
  return { land: readLand(given), locale: readLocale(given.locale) };
}
