/** @type {(count: number, one: string, many?: string) => string} */
const counted = (count, one, many = `${one}s`) => `${count} ${count === 1 ? one : many}`;

/**
 * The two English locales differ only in a few spellings.
 *
 * @param {string} tav where it has no dagesh
 * @param {string} shabbat
 * @param {string} portion
 */
const english = (tav, shabbat, portion) => ({
  shabbat,
  portion: `${portion} `,
  and: ' and ',
  /** @param {number} day */
  day: (day) => `, day ${day}`,
  intermediate: ' (Chol HaMoed)',
  approximate: ' (approximate)',
  /** By luach_entry_kind. */
  timed: ['Candle lighting', 'Havdalah', 'Fast begins', 'Fast ends', 'Chanukah: '],
  lateCandles: 'Candle lighting (not before)',
  shabbatEnds: `${shabbat} ends (Havdalah after the fast)`,
  /** @param {number} count */
  candles: (count) => counted(count, 'candle'),
  eat: 'Last time to eat chametz',
  burn: 'Last time to burn chametz',
  /** @type {(count: number, weeks: number, days: number) => string} */
  omer(count, weeks, days) {
    const rest = days ? ` and ${counted(days, 'day')}` : '';
    return `Day ${count} of the Omer${weeks ? ` (${counted(weeks, 'week')}${rest})` : ''}`;
  },
  /** @type {(month: string, clock: string, parts: number) => string} */
  molad: (month, clock, parts) =>
    `Molad ${month}: ${clock}${parts ? ` and ${counted(parts, 'chelek', 'chalakim')}` : ''}`,
  levana: ['First time for Kiddush Levana', 'Last time for Kiddush Levana'],
  tekufah: `Tekufa${tav} `,
  /** In the order of STUDY_CYCLES. */
  cycles: ['Daf Yomi', 'Yerushalmi Yomi', 'Mishnah Yomi', 'Nach Yomi', 'Tehillim'],
  /** In the order of LESSER_IDS. */
  // prettier-ignore
  lesser: [
    'Yizkor', 'Eruv Tavshilin', 'Isru Chag', 'Yom Kippur Katan', 'Fast of BeHaB',
    'Erev Chanukah (first candle)', 'Erev Purim', 'Erev Tisha BeAv', `Erev Shemini Atzere${tav}`, "Erev Shevi'i shel Pesach",
    'Yom HaAliyah (state observance)', 'Rabin Memorial Day', 'Ben-Gurion Day', 'Hebrew Language Day', 'Family Day',
    'Herzl Day', 'Jabotinsky Day',
  ],
});

export const en = /* @__PURE__ */ english('t', 'Shabbat', 'Parashat');
export const ashkenazi = /* @__PURE__ */ english('s', 'Shabbos', 'Parshas');
