// The Hebrew alphabet and its marks, by character code.

/** Nine units, nine tens and four hundreds. */
export const LETTERS = 'אבגדהוזחטיכלמנסעפצקרשת';

const ALEPH = 0x5d0;
const TAV = 0x5ea;

/** Unicode has each final letter just before its usual form. */
// prettier-ignore
const PLACES = [
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 10, 11, 12, 12, 13, 13, 14, 15, 16, 16, 17, 17, 18, 19, 20, 21,
];

/** @param {number} code */
export const isHebrew = (code) => code >= ALEPH && code <= TAV;

/** A letter's place in LETTERS. @param {number} code */
export const placeOf = (code) => PLACES[code - ALEPH];

/** A letter's number, or 0 for any other character. @param {number} code */
export function valueOf(code) {
  if (!isHebrew(code)) return 0;
  const place = placeOf(code);
  return place < 9 ? place + 1 : place < 18 ? (place - 8) * 10 : (place - 17) * 100;
}

/** The real mark or the keyboard's. @param {number} code */
export const isGeresh = (code) => code === 0x5f3 || code === 0x27;

/** A geresh or gershayim. @param {number} code */
export const isMark = (code) => isGeresh(code) || code === 0x5f4 || code === 0x22;
