/**
 * A row of the list, which has the largest cities first. The first name is the city's usual one.
 *
 * @typedef {[names: string[], country: string, state: string, latitude: number, longitude: number, timeZone: string]} CityRow
 */

/** @typedef {import('luach-wasm').Place & { name: string, country: string, state: string }} City */

const MOST_RESULTS = 8;

/** @param {string} name */
const keyOf = (name) =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{Pd},]/gu, ' ')
    .replace(/[^\p{L} ]/gu, '')
    .replace(/ +/g, ' ')
    .trim();

/**
 * @param {CityRow[]} rows
 * @returns {(query: string) => City[]}
 */
export function citySearch(rows) {
  const keys = rows.map(([names]) => names.map(keyOf));
  return (query) => {
    const wanted = keyOf(query);
    if (wanted.length < 2) return [];
    /** Whole names come first, then their beginnings, then later words. @type {City[][]} */
    const ranks = [[], [], []];
    rows.forEach(([names, country, state, latitude, longitude, timeZone], row) => {
      const region = (state || country).toLowerCase();
      /** @type {((key: string) => boolean)[]} */
      const tests = [
        (key) => key === wanted || `${key} ${region}` === wanted,
        (key) => key.startsWith(wanted),
        (key) => key.includes(` ${wanted}`),
      ];
      const rank = tests.findIndex((matches) => keys[row].some(matches));
      if (rank < 0) return;
      // The list does not say which Hebrew name is the usual one, so show the one that was typed.
      const name = names[/[א-ת]/.test(wanted) ? keys[row].findIndex(tests[rank]) : 0];
      ranks[rank].push({ name, country, state, latitude, longitude, timeZone });
    });
    return ranks.flat().slice(0, MOST_RESULTS);
  };
}
