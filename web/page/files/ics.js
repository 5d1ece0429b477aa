import ical, { ICalAlarmType, ICalEventTransparency } from 'ical-generator';

/**
 * @typedef {object} CalendarEvent
 * @property {string} uid the same in every export, so that a second import adds no copy
 * @property {string} summary
 * @property {string} [description]
 * @property {number} epochDay
 * @property {Date} [time] without it, the event lasts all day
 * @property {boolean} [remind] at 9 in the morning of the day before
 */

const MS_PER_DAY = 864e5;

/** iCalendar has no escape for control characters other than the line feed. @param {string} text */
const printable = (text) => text.replace(/\r\n?/g, '\n').replace(/[^\P{Cc}\n]/gu, ' ');

/**
 * @param {string} name
 * @param {CalendarEvent[]} events
 */
export function toIcs(name, events) {
  const calendar = ical({ name, prodId: { company: 'Luach', product: 'luach-wasm' } });
  for (const { uid, summary, description, epochDay, time, remind } of events) {
    calendar.createEvent({
      id: `${uid}@luach`,
      summary: printable(summary),
      description: description && printable(description),
      allDay: !time,
      start: time ?? new Date(epochDay * MS_PER_DAY),
      end: time ?? new Date((epochDay + 1) * MS_PER_DAY),
      transparency: ICalEventTransparency.TRANSPARENT,
      alarms: remind ? [{ type: ICalAlarmType.display, trigger: 15 * 3600 }] : [],
    });
  }
  return `${calendar.toString().trimEnd()}\r\n`;
}
