// The public API. Whatever is exported here is promised for good.
export { LuachError } from './errors.js';

export { CivilDate } from './dates/civil-date.js';
export { fromHebrewColumns, toHebrewColumns } from './dates/columns.js';
export { toGregorian, toHebrew, toJulian } from './dates/convert.js';
export { HebrewDate } from './dates/hebrew-date.js';
export { molad } from './dates/molad.js';
export { yearInfo } from './dates/year-info.js';

export { formatHebrew } from './text/format.js';
export { fromHebrewNumeral, toHebrewNumeral } from './text/numerals.js';
export { parseDate } from './text/parse.js';
