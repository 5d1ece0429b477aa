// Reads ISO 8601 dates, with the annotations of RFC 9557 that Temporal writes.
import { refusal, show } from '../errors.js';
import { readCivilFields } from './civil-fields.js';

/** A time in UTC with another zone after it is left out, since its written day is not its day there. */
const ISO_DATE =
  /^(\d{4}|[+-]\d{4,6})-\d\d-\d\d([T ]([01]\d|2[0-3]):[0-5]\d(:([0-5]\d|60)([.,]\d+)?)?(Z(?=$|\[u(tc]|-))|[+-]\d\d(:?\d\d)?)?)?(\[!?[\w/:+-]+\])?(\[!?u-ca=[\w-]+\])?$/i;

/** @type {(text: string, at: number) => number} */
const twoDigits = (text, at) => (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;

/**
 * The day as written: a time, an offset or a zone after it changes nothing.
 *
 * @param {string} text
 * @param {number} calendar
 * @returns {number} the epoch day
 */
export function readIso(text, calendar) {
  if (!ISO_DATE.test(text)) {
    const message = `${show(text)} is not an ISO date such as "2024-03-24"; parseDate reads other forms`;
    throw refusal('UNREADABLE', 'not-iso', message, { text });
  }
  const dash = text.indexOf('-', 1);
  // parseInt is slow, and only a signed year needs it.
  const year = dash > 4 ? parseInt(text) : twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const fields = { year, month: twoDigits(text, dash + 1), day: twoDigits(text, dash + 4) };
  // Whatever calendar an annotation names, the fields before it are Gregorian.
  return readCivilFields(fields, text.endsWith(']') ? 0 : calendar);
}
