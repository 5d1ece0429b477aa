import { flag, readOptions } from '../arguments.js';
import { readLocale } from '../text/read-locale.js';

/** @import { Locale } from '../text/locales/index.js' */

/**
 * @typedef {object} ObservanceOptions
 * @property {boolean} [israel] The diaspora by default.
 * @property {Locale} [locale] The language and spelling of names.
 */

/** @param {ObservanceOptions} [options] */
export function readObservanceOptions(options) {
  const { israel, locale } = readOptions(options, ['israel', 'locale']);
  return { land: flag('israel', israel), locale: readLocale(locale) };
}
