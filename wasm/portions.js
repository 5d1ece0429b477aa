// The weekly portions' module. Arguments must be in range; a land is 0 for the diaspora or 1 for Israel.
import binary from './generated/portions.js';
import { onFirstUse } from './on-first-use.js';

const running = /* @__PURE__ */ onFirstUse(binary);

/**
 * @param {number} shabbat an epoch day
 * @param {number} land
 */
export function readingRow(shabbat, land) {
  const bytes = running().core.reading(shabbat, land);
  return { portion: bytes & 255, portions: (bytes >> 8) & 255, festival: bytes >> 16 };
}
