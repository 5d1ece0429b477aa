import './month.css';
import { Choice } from '../components/choice.jsx';
import { ExportButton } from '../components/export-button.jsx';
import { Stepper } from '../components/stepper.jsx';
import { LandSwitch, PlaceButton } from '../settings/quick-settings.jsx';
import { STRINGS as SETTINGS } from '../settings/strings.js';
import { chosenDay, paramsOf } from '../shell/chosen-day.js';
import { useApp, useStrings } from '../shell/context.js';
import { useWording } from '../shell/wording.js';
import { DayPanel } from './day-panel.jsx';
import { daysAround, describeDay, monthLater } from './days.js';
import { DayEntries, MonthGrid } from './month-grid.jsx';
import { STRINGS } from './strings.js';
import { eventsOf } from './year-events.js';

/** @import { HebrewDate } from 'luach-wasm' */
/** @import { Day } from './days.js' */

export function MonthView() {
  const app = useApp();
  const { route, navigate, settings } = app;
  const t = useStrings(STRINGS);
  const { lands } = useStrings(SETTINGS);
  const wording = useWording();
  const by = route.by ?? 'hebrew';
  const chosen = chosenDay(app);
  const days = daysAround(chosen, by, 'month').map((day) => describeDay(day, app));
  const day = days[days[0].hebrew.daysUntil(chosen)];

  /** @type {(date: HebrewDate, gesture?: string) => void} */
  const choose = (date, gesture) => navigate(paramsOf(date), gesture);
  const [back, forward] = /** @type {const} */ ([-1, 1]).map((step) =>
    monthLater(chosen, by, step),
  );

  /** @type {(names: (day: Day) => string[]) => string} */
  const span = (names) => {
    const months = [...new Set(days.map((each) => names(each).join('\t')))].map((both) =>
      both.split('\t'),
    );
    return months
      .map(([month, year], index) => (year === months[index + 1]?.[1] ? month : `${month} ${year}`))
      .join(' – ');
  };
  const titles = [
    span(({ hebrew }) => [wording.hebrewMonth(hebrew), wording.hebrewYear(hebrew)]),
    span(({ civil }) => [wording.months[civil.month - 1], wording.civilYear(civil.year)]),
  ];
  const [title, subtitle] = by === 'civil' ? titles.reverse() : titles;
  const year = by === 'civil' ? String(day.civil.year) : wording.hebrewYear(chosen);

  return (
    <div class="stack month">
      <div class="row spread">
        <div>
          <h1 id="month-title" aria-live="polite">
            {title}
          </h1>
          <p class="hint">
            {subtitle}
            <span class="print-only">
              {' · '}
              {lands[settings.israel ? 'israel' : 'diaspora']}
              {settings.place && ` · ${wording.place(settings.place)}`}
            </span>
          </p>
        </div>
        <div class="row screen-only">
          <Stepper
            labels={t.steps}
            onBack={back && (() => choose(back))}
            onNow={() => navigate({ ...paramsOf(chosen), date: undefined })}
            onForward={forward && (() => choose(forward))}
          />
          <Choice
            label={t.by}
            hideLabel
            options={t.months}
            value={by}
            onChange={(value) => navigate({ by: value })}
          />
          <LandSwitch />
          <PlaceButton />
        </div>
      </div>
      <div class="month-body">
        <MonthGrid days={days} chosen={chosen} by={by} onChoose={choose} />
        <DayPanel day={day} />
      </div>
      <Agenda days={days} />
      <div class="row screen-only">
        <button onClick={() => print()}>{t.print}</button>
        {/* iCalendar has only four-digit years. */}
        {day.civil.year > 1000 && day.civil.year < 9998 && (
          <ExportButton
            fileName={`luach-${(by === 'civil' ? day.civil : chosen).year}.ics`}
            write={({ toIcs }) =>
              toIcs(
                `Luach ${year}`,
                eventsOf(
                  daysAround(chosen, by, 'year').map((each) => describeDay(each, app)),
                  settings,
                  wording,
                ),
              )
            }
          >
            {t.download(year)}
          </ExportButton>
        )}
      </div>
    </div>
  );
}

/**
 * On a phone the grid has no room for words, so they are listed below it.
 *
 * @param {{ days: Day[] }} props
 */
function Agenda({ days }) {
  const t = useStrings(STRINGS);
  const wording = useWording();
  return (
    <section class="card agenda screen-only">
      <h2>{t.inMonth}</h2>
      <dl>
        {days
          .filter(({ holidays, reading, times }) => holidays.length || reading || times.length)
          .map((day) => (
            <div key={day.civil.epochDay}>
              <dt>
                {`${wording.shortWeekdays[day.civil.dayOfWeek - 1]} ${day.civil.day} ${wording.shortMonths[day.civil.month - 1]}`}
                <span class="hint">{`${wording.hebrewDay(day.hebrew.day)} ${wording.hebrewMonth(day.hebrew)}`}</span>
              </dt>
              <dd>
                <DayEntries day={day} />
              </dd>
            </div>
          ))}
      </dl>
    </section>
  );
}
