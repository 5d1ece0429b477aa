import './year.css';
import { toHebrew, yearInfo } from 'luach-wasm';
import { YearPicker } from '../components/year-picker.jsx';
import { chosenDay, ifInRange } from '../shell/chosen-day.js';
import { useApp, useStrings } from '../shell/context.js';
import { useWording } from '../shell/wording.js';
import { STRINGS } from './strings.js';
import { TheoremCheck } from './theorem-check.jsx';
import { Timeline } from './timeline.jsx';
import { clockText, Cycle, Months, YearType } from './year-facts.jsx';

/** @param {number} year */
const infoOf = (year) => ifInRange(() => yearInfo(year));

export function YearView() {
  const app = useApp();
  const t = useStrings(STRINGS);
  const wording = useWording();
  const info = yearInfo(Number(app.route.year ?? chosenDay(app).year));
  const before = infoOf(info.year - 1);
  const { clock } = info.molad;

  return (
    <div class="stack">
      <div class="row spread view-head">
        <h1>{t.title(wording.hebrewYear(toHebrew(info.roshHashanah)))}</h1>
        <YearPicker
          shown={{ by: 'hebrew', year: info.year }}
          thisYear={app.today.hebrew.year}
          only="hebrew"
          far
          exists={({ year }) => Boolean(infoOf(year))}
          onShow={({ year }, gesture) => app.navigate({ year: String(year) }, gesture)}
          words={t}
        />
      </div>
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
