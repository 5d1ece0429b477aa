export { dailyStudy } from './study.js';

/** @typedef {import('./study.js').Study} Study */
/** @typedef {import('./study.js').StudyCycle} StudyCycle */
/** @typedef {import('./study.js').StudyOptions} StudyOptions */
/** @typedef {import('./study.js').StudyPart} StudyPart */
