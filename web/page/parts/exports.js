export { toCsv } from '../files/csv.js';
export { toIcs } from '../files/ics.js';
