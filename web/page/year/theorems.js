// The paper's theorems, stated as checks on the public API.

export const PERIOD = 689472;

/** The paper's number for 1970-01-01. */
const EPOCH = 2092592;

/** Each weekday on which a year may begin, with the lengths that it may then have. */
export const YEAR_TYPES = [
  { dayOfWeek: 1, lengths: [353, 355, 383, 385] },
  { dayOfWeek: 2, lengths: [354, 384] },
  { dayOfWeek: 4, lengths: [354, 355, 383, 385] },
  { dayOfWeek: 6, lengths: [353, 355, 383, 385] },
];

/**
 * @typedef {object} Findings
 * @property {number} years checked so far, from the year 1
 * @property {number} months
 * @property {{ lengths?: number, types?: number, landau?: number }} failures each one's first year
 */

/**
 * Checks some more years.
 *
 * @param {Findings} findings
 * @param {number} count
 * @param {Pick<typeof import('luach-wasm'), 'yearInfo' | 'molad'>} calendar
 * @returns {Findings}
 */
export function checkYears(findings, count, { yearInfo, molad }) {
  const years = Math.min(PERIOD, findings.years + count);
  const failures = { ...findings.failures };
  let { months } = findings;
  for (let year = findings.years + 1; year <= years; year++) {
    const info = yearInfo(year);
    const { dayOfWeek } = info.roshHashanah;
    if (Math.abs(info.daysInYear - (info.inLeapYear ? 384 : 354)) > 1) failures.lengths ??= year;
    if (
      !YEAR_TYPES.some(
        (type) => type.dayOfWeek === dayOfWeek && type.lengths.includes(info.daysInYear),
      )
    ) {
      failures.types ??= year;
    }
    for (const { month, start } of info.months) {
      if (molad(year, month).day > start.epochDay + EPOCH) failures.landau ??= year;
      months++;
    }
  }
  return { years, months, failures };
}
