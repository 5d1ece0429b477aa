export { LuachError } from '../errors.js';
export { CivilDate } from './civil-date.js';
export { fromHebrewColumns, toHebrewColumns } from './columns.js';
export { toGregorian, toHebrew, toJulian } from './convert.js';
export { HebrewDate } from './hebrew-date.js';
export { molad } from './molad.js';
export { yearInfo } from './year-info.js';

/** @typedef {import('./read-date.js').DateLike} DateLike */
/** @typedef {import('./month-names.js').MonthName} MonthName */
/** @typedef {import('./molad.js').Molad} Molad */
/** @typedef {import('./year-info.js').YearInfo} YearInfo */
