import './year.css';
import { toHebrew, yearInfo } from 'luach-wasm';
import { useLayoutEffect, useState } from 'preact/hooks';
import { Notice } from '../components/notice.jsx';
import { Stepper } from '../components/stepper.jsx';
import { TextField } from '../components/text-field.jsx';
import { chosenDay, ifInRange } from '../shell/chosen-day.js';
import { useApp, useStrings } from '../shell/context.js';
import { typedYear } from '../shell/typed-year.js';
import { useWording } from '../shell/wording.js';
import { STRINGS } from './strings.js';
import { TheoremCheck } from './theorem-check.jsx';
import { Timeline } from './timeline.jsx';
import { clockText, Cycle, Months, YearType } from './year-facts.jsx';

/** @param {string} text */
const infoOf = (text) => ifInRange(() => yearInfo(typedYear(text)));

export function YearView() {
  const app = useApp();
  const t = useStrings(STRINGS);
  const wording = useWording();
  const info = yearInfo(Number(app.route.year ?? chosenDay(app).year));
  const [before, after] = [-1, 1].map((step) => infoOf(String(info.year + step)));
  const [typed, setTyped] = useState(String(info.year));
  // What is being typed stays, so long as it names the year shown.
  useLayoutEffect(
    () => setTyped((text) => (typedYear(text) === info.year ? text : String(info.year))),
    [info.year],
  );

  /** @type {(year: number, gesture?: string) => void} */
  const show = (year, gesture) => app.navigate({ year: String(year) }, gesture);
  const { clock } = info.molad;

  return (
    <div class="stack">
      <div class="row spread">
        <h1>{t.title(wording.hebrewYear(toHebrew(info.roshHashanah)))}</h1>
        <div class="row year-picker">
          <Stepper
            labels={t.steps}
            onBack={before && (() => show(before.year))}
            onNow={() => show(app.today.hebrew.year)}
            onForward={after && (() => show(after.year))}
          />
          <TextField
            label={t.year}
            value={typed}
            aria-invalid={!infoOf(typed)}
            onText={(text) => {
              setTyped(text);
              if (infoOf(text)) show(typedYear(text), 'year');
            }}
          />
        </div>
      </div>
      {!infoOf(typed) && <Notice kind="error">{t.badYear}</Notice>}
      <section class="card stack">
        <div class="stack explanation">
          <p>
            {t.molad(wording.weekdays[clock.date.dayOfWeek - 1], clockText(clock, t))}{' '}
            {clock.hour >= 18 && t.evening(wording.weekdays[clock.date.dayOfWeek % 7])}{' '}
            {!info.postponements.length && t.none}
          </p>
          {info.postponements.map((rule) => (
            <p key={rule}>
              <strong>{t.rules[rule]}.</strong> {t.reasons[rule]}
            </p>
          ))}
          <p class="result">{t.result(wording.civilLong(info.roshHashanah))}</p>
        </div>
        {/* The year 0 would have ended a cycle, as a leap year. */}
        <Timeline info={info} afterLeapYear={before?.inLeapYear ?? true} />
      </section>
      <div class="columns">
        <YearType info={info} />
        <Cycle info={info} />
      </div>
      <Months info={info} />
      <TheoremCheck />
    </div>
  );
}
