import { HebrewDate, toGregorian, toHebrew } from 'luach-wasm';
import { useState } from 'preact/hooks';
import { Choice } from '../components/choice.jsx';
import { DateBox } from '../components/date-box.jsx';
import { Notice } from '../components/notice.jsx';
import { TextField } from '../components/text-field.jsx';
import { useApp, useStrings } from '../shell/context.js';
import { useWording } from '../shell/wording.js';
import { fieldsOf, LAST_YEAR, newId } from '../saved/entry.js';
import { STRINGS } from './strings.js';

/** @import { Reading } from '../components/date-box.jsx' */
/** @import { Entry } from '../saved/entry.js' */

/**
 * The civil date on which the event happened.
 *
 * @param {Entry} entry
 */
export const civilDateOf = ({ date, sunset }) =>
  toGregorian(HebrewDate.from(date).subtract({ days: sunset === 'after' ? 1 : 0 }));

/**
 * @param {Entry} entry
 * @param {import('../shell/wording.js').Wording} wording
 * @returns {Reading}
 */
function readingOf(entry, wording) {
  const date = entry.sunset ? civilDateOf(entry) : HebrewDate.from(entry.date);
  return { text: date instanceof HebrewDate ? wording.hebrew(date) : wording.civil(date), date };
}

const LIVING_MEMORY = 200;

/**
 * The new entry so far, which outlasts a look at another view.
 *
 * @type {{ kind: Entry['kind'], name: string, reading: Reading } | undefined}
 */
let draft;

/** @param {{ entry?: Entry, onSave: (entry: Entry) => void, onCancel?: () => void }} props */
export function EntryForm({ entry, onSave, onCancel }) {
  const t = useStrings(STRINGS);
  const wording = useWording();
  const { today } = useApp();
  const [kind, setKind] = useState((entry ?? draft)?.kind ?? 'yahrzeit');
  const [name, setName] = useState((entry ?? draft)?.name ?? '');
  const [reading, setReading] = useState(() =>
    entry ? readingOf(entry, wording) : (draft?.reading ?? { text: '' }),
  );
  if (!entry) draft = { kind, name, reading };
  // Neither question has a default: a guess would give a wrong date.
  const [sunset, setSunset] = useState(entry?.sunset ?? undefined);
  const [adar, setAdar] = useState(
    entry && hasAdarCustom(entry.kind, HebrewDate.from(entry.date)) ? entry.adar : undefined,
  );
  const [mitzvah, setMitzvah] = useState(entry?.mitzvah ?? 'none');
  const [tried, setTried] = useState(false);

  const written =
    reading.date && toHebrew(reading.date).year < LAST_YEAR ? reading.date : undefined;
  const isCivil = written && !(written instanceof HebrewDate);
  const date = written && toHebrew(written, { afterSunset: isCivil && sunset === 'after' });
  const asksAdar = date && (!isCivil || sunset) && hasAdarCustom(kind, date);
  const yearsAgo = date ? today.hebrew.year - date.year : 0;
  const missing = [
    !name.trim() && t.missing.name,
    !written && t.missing.date,
    // Only a wedding can be entered ahead. The day's grace is for other time zones.
    written && kind !== 'anniversary' && today.hebrew.daysUntil(written) > 1 && t.missing.past,
    isCivil && !sunset && t.missing.sunset,
    asksAdar && !adar && t.missing.adar,
  ].filter(Boolean);

  /** @param {Event} event */
  function submit(event) {
    event.preventDefault();
    setTried(true);
    if (missing.length || !date) return;
    if (!entry) draft = undefined;
    onSave({
      id: entry?.id ?? newId(),
      kind,
      name: name.trim(),
      date: fieldsOf(date),
      sunset: (isCivil && sunset) || null,
      adar: (asksAdar && adar) || 'first',
      mitzvah: kind === 'birthday' ? mitzvah : 'none',
    });
  }

  return (
    <form class="card stack" aria-label={entry ? t.editing : t.add} onSubmit={submit}>
      <h2>{entry ? t.editing : t.add}</h2>
      <Choice label={t.kind} hideLabel options={t.kinds} value={kind} onChange={setKind} />
      <TextField label={t.name} dir={name ? 'auto' : undefined} value={name} onText={setName} />
      <DateBox
        label={t.dateOf[kind]}
        reading={reading}
        onRead={(next) => {
          setReading(next);
          // The answer was about another date.
          if (!next.date || next.date.epochDay !== reading.date?.epochDay) setSunset(undefined);
        }}
      />
      {yearsAgo > LIVING_MEMORY && <Notice>{t.longAgo(yearsAgo)}</Notice>}
      {isCivil && (
        <Choice
          list
          label={t.sunset}
          options={{
            before: `${t.before}: ${wording.hebrew(toHebrew(written))}`,
            after: `${t.after}: ${wording.hebrew(toHebrew(written, { afterSunset: true }))}`,
          }}
          value={sunset}
          onChange={setSunset}
        />
      )}
      {asksAdar && <Choice list label={t.adar} options={t.adars} value={adar} onChange={setAdar} />}
      {kind === 'birthday' && (
        <Choice label={t.askMitzvah} options={t.mitzvah} value={mitzvah} onChange={setMitzvah} />
      )}
      {tried && missing.length > 0 && <Notice kind="error">{missing.join(' ')}</Notice>}
      <div class="row">
        <button class="primary">{t.save}</button>
        {onCancel && (
          <button type="button" onClick={onCancel}>
            {t.cancel}
          </button>
        )}
      </div>
    </form>
  );
}

/**
 * Only a death in a common year's Adar leaves a choice.
 *
 * @param {Entry['kind']} kind
 * @param {HebrewDate} date
 */
export const hasAdarCustom = (kind, date) => kind === 'yahrzeit' && date.monthName === 'Adar';
