// Writes a spreadsheet's values as text.

const DAY_MILLISECONDS = 86_400_000;
const EPOCH_1900 = Date.UTC(1899, 11, 30);
const EPOCH_1904 = Date.UTC(1904, 0, 1);
const SERIAL_OF_MARCH_1900 = 61;

/**
 * A whole number keeps every digit. Others show 15, as in a spreadsheet: 1.1 is stored as
 * 1.1000000000000001.
 *
 * @param {string} stored
 */
export const numberText = (stored) =>
  /^-?\d+$/.test(stored) || Number.isNaN(Number(stored))
    ? stored
    : String(Number(Number(stored).toPrecision(15)));

/**
 * @param {string} stored days from the epoch, and a fraction for the time
 * @param {boolean} from1904
 */
export function dateText(stored, from1904) {
  const serial = Number(stored);
  // The fraction is inexact, so 10:30 may be stored as a hair less.
  const date = new Date(
    (from1904 ? EPOCH_1904 : EPOCH_1900) + Math.round(serial * DAY_MILLISECONDS),
  );
  if (Number.isNaN(date.getTime())) return '#NUM!';
  const iso = date.toISOString();
  const day = iso.slice(0, -'T00:00:00.000Z'.length);
  const clock = iso.slice(day.length + 1, -'.000Z'.length);
  if (serial >= 0 && serial < 1) return clock;
  // Excel has a 29 February 1900 and others do not, so before it they disagree by a day.
  if (!from1904 && serial >= 0 && serial < SERIAL_OF_MARCH_1900) {
    return String(Number(serial.toFixed(6)));
  }
  return clock === '00:00:00' ? day : `${day} ${clock}`;
}
