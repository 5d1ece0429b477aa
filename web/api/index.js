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

export { birthday, yahrzeit } from './observances/anniversaries.js';
export { holidays, holidaysOn, omer } from './observances/holidays.js';
export { parsha, parshiyot } from './observances/parsha.js';

export { candleTimes } from './sun/candle-times.js';
export { hebrewDateAt, zmanim } from './sun/zmanim.js';

/** @typedef {import('./dates/read-date.js').DateLike} DateLike */
/** @typedef {import('./dates/month-names.js').MonthName} MonthName */
/** @typedef {import('./dates/molad.js').Molad} Molad */
/** @typedef {import('./dates/year-info.js').YearInfo} YearInfo */
/** @typedef {import('./text/locales/index.js').Locale} Locale */
/** @typedef {import('./observances/holidays.js').Holiday} Holiday */
/** @typedef {import('./observances/parsha.js').Parsha} Parsha */
/** @typedef {import('./sun/place.js').Place} Place */
/** @typedef {import('./sun/zmanim.js').Zmanim} Zmanim */
/** @typedef {import('./sun/candle-times.js').CandleTime} CandleTime */
