// The prayers module. Arguments must be in range.
import { core as dates } from './dates.js';
import binary from './generated/prayers.js';
import { onFirstUse } from './on-first-use.js';
import { yearOf } from './packed.js';

const KISLEV = 3;
const HALLEL = /** @type {const} */ ([null, 'half', 'full']);

const running = /* @__PURE__ */ onFirstUse(binary);

/**
 * @param {number} epochDay
 * @param {number} land
 */
export function prayerRow(epochDay, land) {
  const { core, bytes } = running();
  const packed = dates.hebrewOfDay(epochDay);
  const at = core.prayers(epochDay, packed, dates.daysInMonth(yearOf(packed), KISLEV), land);
  return {
    hallel: HALLEL[bytes[at]],
    tachanun: { shacharit: !!bytes[at + 4], mincha: !!bytes[at + 5] },
    yaalehVeyavo: !!bytes[at + 6],
    alHanissim: !!bytes[at + 7],
    mashivHaruach: !!bytes[at + 8],
    talUmatar: !!bytes[at + 9],
    yizkor: !!bytes[at + 10],
  };
}
