import { hebrewDateAt, toGregorian, toHebrew } from 'luach-wasm';
import { useEffect, useState } from 'preact/hooks';

/** @import { CivilDate, HebrewDate, Place } from 'luach-wasm' */
/** @typedef {{ hebrew: HebrewDate, civil: CivilDate, afterSunset: boolean }} Today */

/**
 * Today, kept current. With a place, it turns at sunset.
 *
 * @param {Place | null} place
 * @returns {Today}
 */
export function useToday(place) {
  const [, setTick] = useState(0);
  useEffect(() => {
    const refresh = () => setTick(Date.now());
    const timer = setInterval(refresh, 20000);
    document.addEventListener('visibilitychange', refresh);
    return () => {
      clearInterval(timer);
      document.removeEventListener('visibilitychange', refresh);
    };
  }, []);

  const now = new Date();
  const daytime = toHebrew(now, { timeZone: place?.timeZone });
  const hebrew = place ? hebrewDateAt(now, place) : daytime;
  // In the far north, sunset can come after midnight; the day shown is then still yesterday.
  const afterSunset = daytime.daysUntil(hebrew) > 0;
  return { hebrew, civil: toGregorian(afterSunset ? daytime : hebrew), afterSunset };
}
