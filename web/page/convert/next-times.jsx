import { describeDay, later } from '../month/days.js';
import { useApp } from '../shell/context.js';
import { useWording } from '../shell/wording.js';

/**
 * Candles and fasts at the person's place, from a day until the next havdalah.
 *
 * @param {{ day: import('luach-wasm').HebrewDate }} props
 */
export function NextTimes({ day }) {
  const app = useApp();
  const wording = useWording();
  const { place } = app.settings;
  if (!place) return null;

  // A festival can follow Shabbat and put havdalah off by two days.
  const rows = Array.from({ length: 9 }, (_, days) => later(day, days))
    .flatMap((each) => (each ? describeDay(each, app) : []))
    .flatMap(({ civil, times }) => times.map((row) => ({ ...row, civil })));
  const shown = rows.slice(0, rows.findIndex(({ kind }) => kind === 'havdalah') + 1);
  if (!shown.length) return null;

  return (
    <div class="next-times">
      <p class="hint">
        <bdi>{wording.place(place)}</bdi>
      </p>
      <dl>
        {shown.map(({ kind, civil, time }) => (
          <div key={`${civil} ${kind}`}>
            <dt>{`${wording.shortWeekdays[civil.dayOfWeek - 1]} ${civil.day} ${wording.shortMonths[civil.month - 1]}`}</dt>
            <dd>
              {wording.events[kind]} <bdi>{wording.time(time, place.timeZone)}</bdi>
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
