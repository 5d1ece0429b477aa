import { HebrewDate, parsha, toGregorian } from 'luach-wasm';
import { useState } from 'preact/hooks';
import { LandSwitch } from '../settings/quick-settings.jsx';
import { useApp, useStrings } from '../shell/context.js';
import { useWording } from '../shell/wording.js';
import { civilDateOf, hasAdarCustom } from './entry-form.jsx';
import { mitzvahDate, occurrences } from '../saved/occurrences.js';
import { STRINGS } from './strings.js';

/** @import { Entry } from '../saved/entry.js' */

/** @param {{ entry: Entry, years: number, onEdit: () => void, onDelete: () => void }} props */
export function EntryCard({ entry, years, onEdit, onDelete }) {
  const { today } = useApp();
  const t = useStrings(STRINGS);
  const wording = useWording();
  const [open, setOpen] = useState(false);
  const event = HebrewDate.from(entry.date);
  const [next] = occurrences(entry, today.hebrew, 1);
  // Counted from the civil day, so that "this evening" is not said of tomorrow's.
  const days = next.date.equals(today.hebrew) ? 0 : next.date.epochDay - today.civil.epochDay;
  const origin = [
    t.kinds[entry.kind],
    wording.hebrew(event),
    entry.sunset && `${wording.civil(civilDateOf(entry))}, ${t[entry.sunset].toLowerCase()}`,
    hasAdarCustom(entry.kind, event) && t.keptIn[entry.adar],
  ];

  return (
    <article class="card stack entry">
      <div>
        <h2>
          <bdi>{entry.name}</bdi>
        </h2>
        <p class="hint">{origin.filter(Boolean).join(' · ')}</p>
      </div>
      <div>
        <p class="row spread">
          <strong class="next">{wording.civilLong(toGregorian(next.date))}</strong>
          <span class="when">{t.when(days)}</span>
        </p>
        <p class="hint">
          {wording.hebrew(next.date)} · {t.count(next.count ?? 0)}.{' '}
          {wording.begins(toGregorian(next.date.subtract({ days: 1 })))}.
        </p>
      </div>
      <Mitzvah entry={entry} />
      <div class="entry-foot">
        <details onToggle={(toggled) => setOpen(toggled.currentTarget.open)}>
          <summary>{t.coming(years)}</summary>
          {open && <ComingYears entry={entry} years={years} />}
        </details>
        <div class="row">
          <button class="quiet" aria-label={`${t.edit}: ${entry.name}`} onClick={onEdit}>
            {t.edit}
          </button>
          <button class="quiet" aria-label={`${t.delete}: ${entry.name}`} onClick={onDelete}>
            {t.delete}
          </button>
        </div>
      </div>
    </article>
  );
}

/** @param {{ entry: Entry }} props */
function Mitzvah({ entry }) {
  const { locale, settings } = useApp();
  const t = useStrings(STRINGS);
  const wording = useWording();
  const date = mitzvahDate(entry);
  if (!date) return null;
  const reading = parsha(date, { israel: settings.israel, locale });
  return (
    <div class="row spread mitzvah">
      <div>
        <p>
          <strong>{t.mitzvah[entry.mitzvah]}:</strong> {wording.hebrew(date)},{' '}
          {wording.civil(toGregorian(date))}
        </p>
        <p>
          {wording.portion(reading)}, {wording.civilLong(toGregorian(reading.date))}
        </p>
      </div>
      <LandSwitch />
    </div>
  );
}

/** @param {{ entry: Entry, years: number }} props */
function ComingYears({ entry, years }) {
  const { today } = useApp();
  const t = useStrings(STRINGS);
  const wording = useWording();
  return (
    <table class="table">
      <thead>
        <tr>
          {t.columns.map((column) => (
            <th key={column} scope="col">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {occurrences(entry, today.hebrew, years).map(({ date, count }) => (
          <tr key={date.epochDay}>
            <td>{count}</td>
            <td>{wording.hebrew(date)}</td>
            <td>{wording.civilLong(toGregorian(date))}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
