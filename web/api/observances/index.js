export { birthday, yahrzeit } from './anniversaries.js';
export { holidays, holidaysOn, omer } from './holidays.js';
export { parsha, parshiyot } from './parsha.js';

/** @typedef {import('./holidays.js').Holiday} Holiday */
/** @typedef {import('./parsha.js').Parsha} Parsha */
