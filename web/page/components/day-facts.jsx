import { eventsBetween, isForCalendar } from '../calendar/events.js';
import { later } from '../shell/chosen-day.js';
import { useApp, useStrings } from '../shell/context.js';

const STRINGS = { en: { coming: 'Coming Shabbat:' }, he: { coming: 'בשבת הקרובה:' } };

/**
 * A day's holidays, Omer and portion; when `full`, also its lesser days and the molad.
 *
 * @param {{ day: import('luach-wasm').HebrewDate, full?: boolean }} props
 */
export function DayFacts({ day, full }) {
  const app = useApp();
  const t = useStrings(STRINGS);
  const rows = eventsBetween(day, day, app, ['omer', 'molad', 'lesser']).filter(
    (row) => !row.time && (full || (isForCalendar(row) && row.kind !== 'molad')),
  );
  const shabbat = day.dayOfWeek === 6 ? undefined : later(day, 6 - (day.dayOfWeek % 7));
  const onShabbat = shabbat ? eventsBetween(shabbat, shabbat, app) : [];
  const coming = onShabbat.find(({ kind }) => kind === 'parsha') ?? onShabbat[0];

  return (
    <ul class="tags">
      {rows.map(({ uid, title, category }) => (
        <li key={uid} class={category ?? 'plain'}>
          {title}
        </li>
      ))}
      {coming && <li class="plain">{`${t.coming} ${coming.title}`}</li>}
    </ul>
  );
}
