// The fields of a date that boundary.h has packed into one integer.

/** @param {number} packed */
export const yearOf = (packed) => packed >> 9;

/** @param {number} packed */
export const monthOf = (packed) => (packed >> 5) & 15;

/** @param {number} packed */
export const dayOf = (packed) => packed & 31;

/** @type {(year: number, month: number, day: number) => number} */
export const pack = (year, month, day) => (year << 9) | (month << 5) | day;
