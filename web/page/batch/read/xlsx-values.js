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
 * @param {unknown} value as read-excel-file gives it
 * @param {boolean} from1904
 */
export const cellText = (value, from1904) =>
  value instanceof Date ? dateText(value, from1904) : String(value ?? '');

/**
 * @param {Date} date whose UTC fields are the cell's
 * @param {boolean} from1904
 */
function dateText(date, from1904) {
  if (Number.isNaN(date.getTime())) return '#NUM!';
  const serial = (date.getTime() - (from1904 ? EPOCH_1904 : EPOCH_1900)) / DAY_MILLISECONDS;
  // The library rounds down, so 10:30 may arrive a millisecond early.
  const iso = new Date(date.getTime() + 1).toISOString();
  const day = iso.slice(0, -'T00:00:00.000Z'.length);
  const clock = iso.slice(day.length + 1, -'.000Z'.length);
  if (serial >= 0 && serial < 1) return clock;
  // Excel has a 29 February 1900 and others do not, so before it they disagree by a day.
  if (!from1904 && serial >= 0 && serial < SERIAL_OF_MARCH_1900) {
    return String(Number(serial.toFixed(6)));
  }
  return clock === '00:00:00' ? day : `${day} ${clock}`;
}
