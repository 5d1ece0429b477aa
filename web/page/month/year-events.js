/** @import { CalendarEvent } from '../files/ics.js' */

/**
 * A calendar file's events for some days. A UID names the land or the place wherever that changes
 * the event, so that files for two places can be imported side by side.
 *
 * @param {import('./days.js').Day[]} days
 * @param {import('../settings/use-settings.js').Settings} settings
 * @param {import('../shell/wording.js').Wording} wording
 * @returns {CalendarEvent[]}
 */
export function eventsOf(days, { israel, place }, wording) {
  const land = israel ? 'israel' : 'diaspora';
  return days.flatMap(({ hebrew, civil, holidays, reading, times }) => {
    const allDay = { epochDay: civil.epochDay, description: wording.hebrew(hebrew) };
    return [
      ...holidays.map((holiday) => ({
        ...allDay,
        uid: `${civil}-${holiday.id}-${land}`,
        summary: wording.holiday(holiday),
      })),
      ...(reading
        ? [{ ...allDay, uid: `${civil}-portion-${land}`, summary: wording.portion(reading) }]
        : []),
      ...times.map(({ kind, time }) => ({
        uid: `${civil}-${kind}-${place?.latitude}_${place?.longitude}`,
        epochDay: civil.epochDay,
        // Where the sun gives no time the event stays, for the whole day.
        time: time ?? undefined,
        summary: kind === 'late-candles' ? wording.lateCandlesTitle : wording.events[kind],
        description: place?.name,
      })),
    ];
  });
}
