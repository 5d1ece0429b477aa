import { LuachError, zmanim } from 'luach-wasm';
import { DayFacts } from '../components/day-facts.jsx';
import { useApp, useStrings } from '../shell/context.js';
import { useWording } from '../shell/wording.js';
import { STRINGS } from './strings.js';

/** @import { Place, Zmanim } from 'luach-wasm' */
/** @import { Day } from './days.js' */

/** Times before which something may not be done. The rest are deadlines, and round down. */
const ROUNDED_UP = [
  'misheyakir',
  'sunrise',
  'minchaGedolah',
  'minchaKetanah',
  'plagHaMincha',
  'nightfall',
];
const MINUTE = 60000;

/** @param {{ day: Day }} props */
export function DayPanel({ day }) {
  const { place } = useApp().settings;
  const t = useStrings(STRINGS);
  const wording = useWording();
  return (
    <section class="card stack day-panel screen-only">
      <div>
        <h2>{wording.hebrew(day.hebrew)}</h2>
        <p class="hint">{wording.civilLong(day.civil)}</p>
      </div>
      <DayFacts day={day.hebrew} />
      {place ? <Times day={day} place={place} /> : <p class="hint">{t.needPlace}</p>}
    </section>
  );
}

/** @param {{ day: Day, place: Place & { name: string } }} props */
function Times({ day, place }) {
  const t = useStrings(STRINGS);
  const wording = useWording();
  let times;
  try {
    times = zmanim(day.hebrew, place);
  } catch (error) {
    if (!(error instanceof LuachError)) throw error;
    return <p class="hint">{error.code === 'OUT_OF_RANGE' ? t.noSun : error.message}</p>;
  }
  const rows = [
    ...day.times.map(({ kind, time }) => ({ label: wording.events[kind], time, event: true })),
    .../** @type {[keyof Zmanim, Date | null][]} */ (Object.entries(times)).map(([name, time]) => ({
      label: t.zmanim[name],
      time: time && ROUNDED_UP.includes(name) ? new Date(Math.ceil(+time / MINUTE) * MINUTE) : time,
      event: false,
    })),
  ];
  return (
    <>
      <p class="hint">
        <bdi>{wording.place(place)}</bdi>
      </p>
      <dl class="zmanim">
        {rows.map(({ label, time, event }) => (
          <div key={label} class={event ? 'time' : undefined}>
            <dt>{label}</dt>
            <dd>
              <bdi>{wording.time(time, place.timeZone)}</bdi>
            </dd>
          </div>
        ))}
      </dl>
      <p class="hint">
        {rows.some(({ time }) => !time) && `${t.dash} `}
        {t.custom}
      </p>
    </>
  );
}
