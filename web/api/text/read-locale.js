import { choice } from '../arguments.js';
import { LOCALES } from './locales/index.js';

/** @param {unknown} locale */
export function readLocale(locale) {
  const locales = /** @type {(keyof typeof LOCALES)[]} */ (Object.keys(LOCALES));
  return locales[choice('locale', locale, locales)];
}
