export { candleTimes } from './candle-times.js';
export { hebrewDateAt, zmanim } from './zmanim.js';

/** @typedef {import('./place.js').Place} Place */
/** @typedef {import('./zmanim.js').Zmanim} Zmanim */
/** @typedef {import('./candle-times.js').CandleTime} CandleTime */
/** @typedef {import('./candle-times.js').CandleOptions} CandleOptions */
/** @typedef {import('./place.js').Opinion} Opinion */
/** @typedef {import('./place.js').Opinions} Opinions */
