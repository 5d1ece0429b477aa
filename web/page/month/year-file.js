import { eventsBetween, isForCalendar } from '../calendar/events.js';
import { calendarFile } from '../files/calendar-file.js';

/**
 * @param {string} name
 * @param {import('luach-wasm').HebrewDate[]} days
 * @param {import('../calendar/events.js').Choices} choices
 */
export function yearFile(name, days, choices) {
  const rows = eventsBetween(days[0], days[days.length - 1], choices, ['lesser']);
  return calendarFile(name, rows.filter(isForCalendar), choices);
}
