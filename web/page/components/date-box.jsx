import { HebrewDate, LuachError } from 'luach-wasm';
import { useId } from 'preact/hooks';
import { useApp, useStrings } from '../shell/context.js';
import { parseTyped } from '../shell/parse-typed.js';
import { useWording } from '../shell/wording.js';
import { reasonInHebrew } from './hebrew-reasons.js';
import { TextField } from './text-field.jsx';

/** @import { CivilDate } from 'luach-wasm' */
/** @typedef {{ text: string, date?: HebrewDate | CivilDate, error?: LuachError }} Reading */

const en = {
  hint: 'Such as 24 March 2024, 14 Adar II 5784 or י״ד\u00a0באדר\u00a0ב׳\u00a0תשפ״ד',
  readAs: 'Read as',
  AMBIGUOUS: 'Which did you mean?',
  OUT_OF_RANGE:
    'That is outside the calendar, which runs from 3761 BCE to the Hebrew year 999,999.',
  // In English, the library's own message says it all.
  NO_SUCH_DATE: '',
  UNREADABLE: '',
};

/** @type {typeof en} */
const he = {
  hint: 'למשל 24 במרץ 2024 או י״ד באדר ב׳ תשפ״ד',
  readAs: 'נקרא כך:',
  AMBIGUOUS: 'לאיזה תאריך הכוונה?',
  OUT_OF_RANGE: 'התאריך מחוץ לטווח הלוח: משנת 3761 לפנה״ס ועד השנה העברית 999,999.',
  NO_SUCH_DATE: 'אין תאריך כזה.',
  UNREADABLE: 'לא הצלחנו לקרוא את התאריך. כתבו יום, חודש ושנה.',
};

/**
 * @param {string} text
 * @param {'gregorian' | 'julian'} [calendar]
 * @returns {Reading}
 */
export function readDate(text, calendar) {
  try {
    return text.trim() ? { text, date: parseTyped(text, { calendar }) } : { text };
  } catch (error) {
    if (error instanceof LuachError) return { text, error };
    throw error;
  }
}

/**
 * A box for any date, which shows how it was read and offers the candidates when there are several.
 *
 * @param {object} props
 * @param {string} props.label
 * @param {Reading} props.reading
 * @param {(reading: Reading) => void} props.onRead
 * @param {'gregorian' | 'julian'} [props.calendar]
 */
export function DateBox({ label, reading: { text, date, error }, onRead, calendar }) {
  const t = useStrings({ en, he });
  const wording = useWording();
  const { lang } = useApp();
  const status = useId();
  /** @param {HebrewDate | CivilDate} value */
  const inWords = (value) =>
    value instanceof HebrewDate ? wording.hebrew(value) : wording.civil(value);

  return (
    <div class="date-box">
      <TextField
        label={label}
        value={text}
        dir={text ? 'auto' : undefined}
        spellcheck={false}
        aria-describedby={status}
        aria-invalid={Boolean(error)}
        onText={(typed) => onRead(readDate(typed, calendar))}
      />
      <div id={status} role="status" class={error && !error.candidates ? 'hint problem' : 'hint'}>
        {date && (
          <>
            {t.readAs} <strong>{inWords(date)}</strong>
          </>
        )}
        {error ? t[error.code] : !date && t.hint}{' '}
        {(error?.code === 'NO_SUCH_DATE' || error?.code === 'UNREADABLE') &&
          ((lang === 'he' ? reasonInHebrew(error.message) : undefined) ?? (
            <bdi lang="en">{error.message}</bdi>
          ))}
      </div>
      {error?.candidates && (
        <div class="row">
          {error.candidates.map((candidate) => (
            <button
              key={candidate.epochDay}
              type="button"
              onClick={(event) => {
                // The button is about to go, and would take the keyboard's focus with it.
                event.currentTarget.closest('.date-box')?.querySelector('input')?.focus();
                onRead({ text, date: candidate });
              }}
            >
              {inWords(candidate)}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
