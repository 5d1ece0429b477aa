export { formatHebrew } from './format.js';
export { fromHebrewNumeral, toHebrewNumeral } from './numerals.js';
export { parseDate } from './parse.js';

/** @typedef {import('./locales/index.js').Locale} Locale */
