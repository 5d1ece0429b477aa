/**
 * A row of the list, which has the largest cities first. The first name is the city's usual one.
 *
 * @typedef {[names: string[], country: string, state: string, latitude: number, longitude: number, timeZone: string]} CityRow
 */

/** @typedef {import('luach-wasm').Place & { name: string, country: string, state: string }} City */

const MOST_RESULTS = 8;

/**
 * Without accents, punctuation or the commonest differences of transliteration.
 *
 * @param {string} name
 */
const keyOf = (name) =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{Pd},]/gu, ' ')
    .replace(/[^\p{L} ]/gu, '')
    .replace(/\bsaint\b/g, 'st')
    .replace(/tz/g, 'ts')
    .replace(/ei/g, 'e')
    .replace(/(.)\1+/g, '$1')
    .trim();

/**
 * @param {CityRow[]} rows
 * @returns {(query: string) => City[]}
 */
export function citySearch(rows) {
  const keys = rows.map(([names]) => names.map(keyOf));
  const joinedKeys = keys.map((names) => names.map((key) => key.replaceAll(' ', '')));
  const regions = rows.map(([, country, state]) => (state || country).toLowerCase());

  /** @param {string} query */
  function find(query) {
    const wanted = keyOf(query);
    const joined = wanted.replaceAll(' ', '');
    if (joined.length < 2) return [];
    /** @type {((row: number, index: number) => boolean)[]} */
    const tests = [
      // The usual name, then any whole name, then their beginnings, then later words.
      (row, index) => index === 0 && joinedKeys[row][0] === joined,
      (row, index) =>
        ['', regions[row]].some((region) => joinedKeys[row][index] + region === joined),
      (row, index) => joinedKeys[row][index].startsWith(joined),
      (row, index) => keys[row][index].includes(` ${wanted}`),
    ];
    /** @type {City[][]} */
    const ranks = tests.map(() => []);
    rows.forEach(([names, country, state, latitude, longitude, timeZone], row) => {
      const rank = tests.findIndex((matches) => names.some((_, index) => matches(row, index)));
      if (rank < 0) return;
      // The list does not say which Hebrew name is the usual one, so show the one that was typed.
      const name =
        names.find((_, index) => !/[א-ת]/.test(wanted) || tests[rank](row, index)) ?? names[0];
      ranks[rank].push({ name, country, state, latitude, longitude, timeZone });
    });
    return ranks.flat().slice(0, MOST_RESULTS);
  }

  // The list knows regions only by their codes, so "Lakewood, New Jersey" offers every Lakewood.
  return (query) => {
    const found = find(query);
    return found.length || !query.includes(',') ? found : find(query.split(',')[0]);
  };
}
