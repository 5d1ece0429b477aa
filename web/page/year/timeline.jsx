// A picture of the postponements. Which of them applied comes from the library, not from here.
import { useStrings } from '../shell/context.js';
import { useWording } from '../shell/wording.js';
import { STRINGS } from './strings.js';

/** Days from the start of Sunday, at 6 pm on Saturday. @type {(day: number, hour: number, part?: number) => number} */
const at = (day, hour, part = 0) => day + (hour + part / 1080) / 24;

const DAYS = [0, 1, 2, 3, 4, 5, 6];
const NOON = 18;

/** Where in the week each rule catches a molad. Lo ADU also catches those moved from the day before. */
const ZONES = {
  'molad-zaken': DAYS.map((day) => [at(day, NOON), day + 1]),
  'lo-adu': [
    [0, at(0, NOON)],
    [at(2, NOON), at(3, NOON)],
    [at(4, NOON), at(5, NOON)],
    [at(6, NOON), 7],
  ],
  gatarad: [[at(2, 9, 204), at(2, NOON)]],
  betutakpat: [[at(1, 15, 589), at(1, NOON)]],
};

/** @param {number} days */
const percent = (days) => `${(days / 7) * 100}%`;

/** @param {{ info: import('luach-wasm').YearInfo, afterLeapYear: boolean }} props */
export function Timeline({ info, afterLeapYear }) {
  const t = useStrings(STRINGS);
  const wording = useWording();
  const { day, hour, part } = info.molad;
  const molad = at((day - 1) % 7, hour, part);
  const inForce = {
    'molad-zaken': true,
    'lo-adu': true,
    gatarad: !info.inLeapYear,
    betutakpat: afterLeapYear,
  };

  return (
    <figure class="stack">
      <div class="timeline" role="img" aria-label={t.timeline}>
        <div class="days">
          {DAYS.map((index) => (
            <div
              key={index}
              class={index === info.roshHashanah.dayOfWeek % 7 ? 'new-year' : undefined}
            >
              {wording.shortWeekdays[(index + 6) % 7]}
              {index === info.roshHashanah.dayOfWeek % 7 && <small>{t.newYear}</small>}
            </div>
          ))}
        </div>
        {
          /** @type {(keyof typeof ZONES)[]} */ (Object.keys(ZONES)).map((rule) => (
            <div key={rule} class="lane">
              <p>
                <strong>{t.rules[rule]}</strong> {t.zones[rule]}
              </p>
              <div class="track">
                {ZONES[rule].map(([from, to]) => (
                  <span
                    key={from}
                    class={
                      !inForce[rule]
                        ? 'hollow'
                        : info.postponements.includes(rule) && from <= molad && molad < to
                          ? 'applied'
                          : undefined
                    }
                    style={{ insetInlineStart: percent(from), width: percent(to - from) }}
                  />
                ))}
                <i style={{ insetInlineStart: percent(molad) }} />
              </div>
            </div>
          ))
        }
        <div class="track mark">
          <b style={{ insetInlineStart: `clamp(0%, ${percent(molad)} - 2rem, 100% - 4rem)` }}>
            {t.moladMark}
          </b>
        </div>
      </div>
      <figcaption class="hint">{t.timelineNote}</figcaption>
    </figure>
  );
}
