// The sun module. Arguments must be in range. Days are epoch days of the place's mean solar time;
// times are seconds from 1970, or NaN where the sun gives none.
import binary from './generated/sun.js';
import { onFirstUse } from './on-first-use.js';

/** @typedef {{ measure: number, amount: number }} Twilight */

/**
 * A place, and the opinions by which its times are reckoned.
 *
 * @typedef {object} Site
 * @property {number} latitude
 * @property {number} longitude
 * @property {number} elevation
 * @property {string} timeZone
 * @property {number} minutesBefore
 * @property {number} chametzByMga
 * @property {readonly Twilight[]} twilights in the order of luach_twilight_id
 */

const running = /* @__PURE__ */ onFirstUse(binary);

/** What the module holds now. @type {Site | undefined} */
let held;

/** @param {Site} site */
function runningAt(site) {
  const { core } = running();
  if (site !== held) {
    core.setPlace(
      site.latitude,
      site.longitude,
      site.elevation,
      site.minutesBefore,
      site.chametzByMga,
    );
    site.twilights.forEach(({ measure, amount }, id) => core.setTwilight(id, measure, amount));
    held = site;
  }
  return running();
}

/** @type {(solarDay: number, longitude: number) => number} */
export const meanNoon = (solarDay, longitude) => running().core.meanNoon(solarDay, longitude);

/**
 * @template T
 * @param {number} solarDay
 * @param {Site} site
 * @param {(times: Float64Array, at: number) => T} read the fields of luach_all_times, from `at`
 */
export function dayTimes(solarDay, site, read) {
  const { core, doubles } = runningAt(site);
  return read(doubles, core.zmanim(solarDay) >> 3);
}

/**
 * @param {number} time
 * @param {Site} site
 */
export function solarDayAt(time, site) {
  const halves = runningAt(site).core.halfDayAt(time);
  return { solarDay: halves >> 1, evening: halves & 1 };
}

/**
 * @param {number} solarDay
 * @param {number} timing
 * @param {Site} site
 */
export function usableTime(solarDay, timing, site) {
  const { core, doubles, bytes } = runningAt(site);
  const at = core.timeOf(solarDay, timing);
  return { seconds: doubles[at >> 3], approximate: bytes[at + 8] > 0 };
}
