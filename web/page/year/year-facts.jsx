// A year's type, its place in the cycle, and its months.
import { molad, toHebrew, yearInfo } from 'luach-wasm';
import { useMemo } from 'preact/hooks';
import { TableHead } from '../components/table-head.jsx';
import { ifInRange, paramsOf } from '../shell/chosen-day.js';
import { useApp, useStrings } from '../shell/context.js';
import { fragmentOf } from '../shell/route.js';
import { useWording } from '../shell/wording.js';
import { STRINGS } from './strings.js';

/** @import { Molad, YearInfo } from 'luach-wasm' */
/** @typedef {{ info: YearInfo }} Props */

/** @param {string} keviyah */
const marked = (keviyah) => `${keviyah.slice(0, 2)}״${keviyah[2]}`;

/** @type {(clock: Molad['clock'], t: typeof STRINGS.en) => string} */
export const clockText = ({ hour, minute, part }, t) =>
  t.clock(`${String(hour).padStart(2, '0')}:${String(minute).padStart(2, '0')}`, part);

/** One year of each type. The rarest comes round well within two centuries. */
function yearTypes() {
  const years = Array.from({ length: 200 }, (_, index) => yearInfo(5700 + index));
  return [...new Map(years.map((info) => [info.keviyah, info])).values()].sort(
    (a, b) => a.roshHashanah.dayOfWeek - b.roshHashanah.dayOfWeek || a.daysInYear - b.daysInYear,
  );
}

/** @param {Props} props */
export function YearType({ info }) {
  const t = useStrings(STRINGS);
  const wording = useWording();
  const types = useMemo(yearTypes, []);
  const weekday = wording.weekdays[info.roshHashanah.dayOfWeek - 1];
  return (
    <section class="card stack">
      <h2>{t.type}</h2>
      <p>{t.typeText(weekday, info.daysInYear, t.kinds[info.kind], marked(info.keviyah))}</p>
      {[false, true].map((leap) => (
        <div key={leap}>
          <p class="hint">{leap ? t.leap : t.common}</p>
          <ul class="tiles types">
            {types
              .filter((type) => type.inLeapYear === leap)
              .map(({ keviyah, roshHashanah, daysInYear }) => (
                <li key={keviyah} aria-current={keviyah === info.keviyah || undefined}>
                  <bdi lang="he">{marked(keviyah)}</bdi>
                  <small>{wording.shortWeekdays[roshHashanah.dayOfWeek - 1]}</small>
                  <small>{daysInYear}</small>
                </li>
              ))}
          </ul>
        </div>
      ))}
    </section>
  );
}

/** @param {Props} props */
export function Cycle({ info }) {
  const { lang } = useApp();
  const t = useStrings(STRINGS);
  const first = info.year - info.yearOfCycle + 1;
  const years = Array.from(
    { length: 19 },
    (_, index) => ifInRange(() => yearInfo(first + index)) ?? [],
  ).flat();
  return (
    <section class="card stack">
      <h2>{t.cycle}</h2>
      <p>
        {t.cycleText(info.yearOfCycle, info.cycle, info.inLeapYear)} {info.shemitah && t.shemitah}
      </p>
      <ol class="tiles">
        {years.map(({ year, yearOfCycle, inLeapYear }) => (
          <li
            key={year}
            class={inLeapYear ? 'leap' : undefined}
            aria-current={year === info.year || undefined}
          >
            <a href={fragmentOf({ view: 'year', year: String(year), lang })}>
              {yearOfCycle} <small>{year}</small>
            </a>
          </li>
        ))}
      </ol>
    </section>
  );
}

/** @param {Props} props */
export function Months({ info }) {
  const { lang } = useApp();
  const t = useStrings(STRINGS);
  const wording = useWording();
  return (
    <section class="card stack">
      <h2>{t.months}</h2>
      <table class="table">
        <TableHead columns={t.columns} />
        <tbody>
          {info.months.map(({ month, daysInMonth, start }) => {
            const first = toHebrew(start);
            const { clock } = molad(info.year, month);
            return (
              <tr key={month}>
                <th scope="row">
                  <a href={fragmentOf({ view: 'month', ...paramsOf(first), lang })}>
                    {wording.hebrewMonth(first)}
                  </a>
                </th>
                <td>{daysInMonth}</td>
                <td>{wording.civil(start)}</td>
                <td>{`${wording.weekdays[clock.date.dayOfWeek - 1]}, ${clockText(clock, t)}`}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </section>
  );
}
