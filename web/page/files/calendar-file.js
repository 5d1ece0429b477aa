// The package's events as a calendar file that updates the one before it.
import { formatHebrew, toICalendar } from 'luach-wasm';
import { optionsOf } from '../calendar/events.js';
import { STRINGS as SETTINGS } from '../settings/strings.js';
import { decode, withStorage } from '../shell/storage.js';

/** @import { Choices } from '../calendar/events.js' */

const KEY = 'luach.exports';
const VERSION = 1;

/** @param {any} record */
function readRecord({ sequence, choices }) {
  if (!Number.isInteger(sequence) || sequence < 0) throw new Error('Bad sequence');
  return { sequence, choices };
}

/**
 * Calendars take up a changed event only if its SEQUENCE has risen. Events change with the settings,
 * so this counts the exports whose settings differed from those before. The first release wrote 0.
 *
 * @param {Choices} choices
 */
function sequenceFor(choices) {
  const now = JSON.stringify([optionsOf(choices), choices.settings.place]);
  const { value: text } = withStorage((storage) => storage.getItem(KEY));
  const { value: last, problem } = text ? decode(text, VERSION, readRecord) : {};
  if (last?.choices === now) return last.sequence;

  const sequence = (last?.sequence ?? 0) + 1;
  const record = JSON.stringify({ version: VERSION, sequence, choices: now });
  if (!problem) withStorage((storage) => storage.setItem(KEY, record));
  return sequence;
}

/**
 * Ends a timed row's UID with the position, as the first release did. The package can only guess from
 * the digits whether a position is a device's; the page knows.
 *
 * @param {string} uid
 * @param {import('../settings/stored.js').SavedPlace} place
 */
function uidAt(uid, { name, latitude, longitude }) {
  const fromDevice = Object.values(SETTINGS).some(({ here }) => here === name);
  const position = [latitude, longitude].map((degrees) =>
    fromDevice ? +degrees.toFixed(2) : degrees,
  );
  return uid.replace(/--?[\d.]+_-?[\d.]+$/, `-${position.join('_')}`);
}

/**
 * @param {string} name
 * @param {import('luach-wasm').CalendarEvent[]} rows
 * @param {Choices} choices
 */
export function calendarFile(name, rows, choices) {
  const { locale, settings } = choices;
  const sequence = sequenceFor(choices);
  return toICalendar(
    rows.map((row) => ({
      ...row,
      uid: settings.place ? uidAt(row.uid, settings.place) : row.uid,
      sequence,
      description: row.time ? settings.place?.name : formatHebrew(row.hebrewDate, { locale }),
    })),
    { name },
  );
}
