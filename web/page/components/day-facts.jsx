import { omer, parsha } from 'luach-wasm';
import { ifInRange } from '../shell/chosen-day.js';
import { useApp, useStrings } from '../shell/context.js';
import { observancesOn } from '../shell/observances.js';
import { useWording } from '../shell/wording.js';

const STRINGS = { en: { coming: 'Coming Shabbat:' }, he: { coming: 'בשבת הקרובה:' } };

/**
 * A day's holidays, Omer and portion.
 *
 * @param {{ day: import('luach-wasm').HebrewDate }} props
 */
export function DayFacts({ day }) {
  const { locale, settings } = useApp();
  const t = useStrings(STRINGS);
  const wording = useWording();
  const options = { israel: settings.israel, locale };
  const reading = ifInRange(() => parsha(day, options));
  const count = omer(day);

  return (
    <ul class="tags">
      {observancesOn(day, options).map((holiday) => (
        <li key={holiday.id} class={holiday.category}>
          {wording.holiday(holiday)}
        </li>
      ))}
      {count && <li class="plain">{wording.omer(count)}</li>}
      {reading && !reading.date.equals(day) && (
        <li class="plain">{`${t.coming} ${wording.portion(reading)}`}</li>
      )}
      {reading?.date.equals(day) && reading.portions.length > 0 && (
        <li class="plain">{wording.portion(reading)}</li>
      )}
    </ul>
  );
}
