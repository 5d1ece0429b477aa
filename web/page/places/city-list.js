/**
 * The list as scripts/site/cities.js packs it.
 *
 * @typedef {object} Columns
 * @property {[key: string, rows: number][]} regions runs of rows with one "country,state,zone,other zone"
 * @property {string} names a line for each row; a bar parts its names, and the first is the usual one
 * @property {number[]} latitudes each a step from the row before, in thousandths of a degree
 * @property {number[]} longitudes likewise
 * @property {number[]} sizes the population's logarithm
 */

/** @typedef {{ country: string, state: string, timeZone: string, otherZone: string }} Region */

/** @param {number[]} steps */
function degreesOf(steps) {
  let sum = 0;
  return steps.map((step) => (sum += step) / 1000);
}

/** @param {string} packed gzipped JSON in base 64 */
export async function unpackCities(packed) {
  const binary = atob(packed);
  const bytes = new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
  const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'));
  /** @type {Columns} */
  const columns = await new Response(json).json();
  return {
    names: columns.names,
    sizes: columns.sizes,
    latitudes: degreesOf(columns.latitudes),
    longitudes: degreesOf(columns.longitudes),
    /** @type {Region[]} */
    regions: columns.regions.flatMap(([key, rows]) => {
      const [country, state, timeZone, otherZone] = key.split(',');
      return Array(rows).fill({ country, state, timeZone, otherZone });
    }),
  };
}

/** @typedef {Awaited<ReturnType<typeof unpackCities>>} CityList */
