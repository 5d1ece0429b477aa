// One settings object can be passed to every function, so all of them know the same names.
import { readKeys } from './arguments.js';

// prettier-ignore
const KNOWN = [
  'israel', 'locale', 'place', 'timeZone', 'afterSunset', 'calendar', 'adar', 'rite', 'include',
  'overflow', 'vowels', 'weekday', 'fields', 'order', 'between', 'twoDigitYearStart', 'name',
  'minutesBefore', 'havdalah', 'fastEnds', 'dawn', 'misheyakir', 'nightfall', 'mgaDay',
  'chametz', 'kiddushLevana', 'useElevation',
];
const NONE = {};

/**
 * @template {object} T
 * @param {T | undefined} options
 * @returns {Partial<T>}
 */
export const readOptions = (options) =>
  options === undefined ? NONE : readKeys('options', options, KNOWN);
