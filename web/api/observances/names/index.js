import { ashkenazi } from './ashkenazi.js';
import { en } from './en.js';
import { he } from './he.js';

/**
 * @typedef {object} NameTable
 * @property {readonly string[]} holidays in the order of HOLIDAY_IDS
 * @property {readonly string[]} portions from Bereshit to Ha'azinu
 * @property {string} hyphen between two joined portions
 */

/** @type {Record<import('../../text/locales/index.js').Locale, NameTable>} */
export const NAMES = { en, ashkenazi, he };
