const LONGEST = 60;

/**
 * A cell, cut to a length that the page can show.
 *
 * @param {string} [cell]
 */
export const excerpt = (cell = '') =>
  cell.length > LONGEST ? `${cell.slice(0, LONGEST).replace(/[\ud800-\udbff]$/, '')}…` : cell;

/**
 * A cell to quote within a sentence, in whose direction it takes no part.
 *
 * @param {string} [cell]
 */
export const quoted = (cell) => `\u2068${excerpt(cell).trim()}\u2069`;
