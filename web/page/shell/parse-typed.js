import { LuachError, parseDate } from 'luach-wasm';

/**
 * As parseDate, which has to take "י״ד באדר ב׳" for a date in the year 5002, because Intl writes
 * that date so. A person means the second Adar, and has left out the year.
 *
 * @type {typeof parseDate}
 */
export function parseTyped(text, options) {
  const date = parseDate(text, options);
  const inDoubt =
    'monthName' in date && date.monthName === 'Adar' && [5001, 5002].includes(date.year);
  if (!inDoubt || /\d{4}|ה\W?[אב]/.test(text)) return date;
  throw new LuachError('UNREADABLE', 'The year is missing');
}
