// Reads ISO 8601 dates, with the annotations of RFC 9557 that Temporal writes.
import { refusal, show } from '../errors.js';
import { readCivilFields } from './civil-fields.js';
import { epochDayAt } from './time-zone.js';

const FULL =
  /^((\d{4}|[+-]\d{4,6})-(\d\d)-(\d\d)(?:[T ](?:[01]\d|2[0-3]):[0-5]\d(?::(?:[0-5]\d|60)(?:[.,]\d+)?)?(Z|[+-]\d\d(?::?\d\d)?)?)?)(?:\[!?([\w/:+-]+)\])?(\[!?u-ca=[\w-]+\])?$/i;

/** @type {(text: string, at: number) => number} */
const twoDigits = (text, at) => (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;

/**
 * The day as written. Only a string that names both its offset and its zone is an instant, as the
 * ZonedDateTime that wrote it was.
 *
 * @param {string} text
 * @param {number} calendar
 * @param {string} [timeZone]
 * @returns {number} the epoch day
 */
export function readIso(text, calendar, timeZone) {
  if (text.length === 10 && FULL.test(text)) {
    const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
    return readCivilFields({ year, month: twoDigits(text, 5), day: twoDigits(text, 8) }, calendar);
  }
  const match = FULL.exec(text);
  if (!match) {
    const message = `${show(text)} is not an ISO date such as "2024-03-24"; parseDate reads other forms`;
    throw refusal('UNREADABLE', 'not-iso', message, { text });
  }
  const [, stamp, year, month, day, offset, zone, annotation] = match;
  // Whatever calendar an annotation names, the fields before it are Gregorian.
  const written = readCivilFields(
    { year: +year, month: +month, day: +day },
    zone || annotation ? 0 : calendar,
  );
  return zone && offset && (timeZone || /z/i.test(offset))
    ? epochDayAt(new Date(stamp), timeZone ?? zone)
    : written;
}
