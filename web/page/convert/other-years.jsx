import { birthday, HebrewDate } from 'luach-wasm';
import { ifInRange, paramsOf } from '../shell/chosen-day.js';
import { useApp, useStrings } from '../shell/context.js';
import { fragmentOf } from '../shell/route.js';
import { useWording } from '../shell/wording.js';
import { STRINGS } from './strings.js';

/** @import { CivilDate } from 'luach-wasm' */

const YEARS_BEFORE = 2;
const YEARS = 10;
/** The first year of 385 days, which has every date that any year has. */
const FULLEST_YEAR = 6;

/**
 * birthday looks only forward, so it is asked about the same date in an early year.
 *
 * @param {HebrewDate} date
 * @param {number} year
 */
const sameDateIn = ({ monthCode, day }, year) =>
  birthday(HebrewDate.from({ year: FULLEST_YEAR, monthCode, day }), year);

/** @param {{ day: HebrewDate, inCalendar: (date: HebrewDate) => CivilDate }} props */
export function OtherYears({ day, inCalendar }) {
  const { lang, today } = useApp();
  const t = useStrings(STRINGS);
  const wording = useWording();
  // Of a date long ago, people want to know when it falls now.
  const first = Math.max(day.year, today.hebrew.year) - YEARS_BEFORE;
  const years = Array.from({ length: YEARS }, (_, index) => first + index);
  const dates = years.flatMap((year) => ifInRange(() => sameDateIn(day, year)) ?? []);

  return (
    <section class="card stack">
      <h2>{t.otherYears}</h2>
      <ul class="other-years">
        {dates.map((date) => (
          <li key={date.year} class={date.year === today.hebrew.year ? 'current' : undefined}>
            <a href={fragmentOf({ view: 'convert', ...paramsOf(date), lang })}>
              {wording.hebrew(date)}
            </a>
            <span>{wording.civilLong(inCalendar(date))}</span>
          </li>
        ))}
      </ul>
      {(day.day === 30 || day.monthName.startsWith('Adar')) && (
        <p class="hint">{t.otherYearsNote}</p>
      )}
    </section>
  );
}
