import { useState } from 'preact/hooks';
import { ExportButton } from '../components/export-button.jsx';
import { Notice } from '../components/notice.jsx';
import { Select } from '../components/select.jsx';
import { download } from '../files/download.js';
import { useApp, useStrings } from '../shell/context.js';
import { useWording } from '../shell/wording.js';
import { readBackup, writeBackup } from './backup.js';
import { calendarEvents, tableRows } from './exports.js';
import { mergeEntries } from '../saved/store.js';
import { STRINGS } from './strings.js';

const YEAR_CHOICES = [5, 10, 20, 50, 100];
/** Several times what a browser's storage can hold. */
const LARGEST_BACKUP = 20e6;

/**
 * Exports, backup and restore.
 *
 * @param {object} props
 * @param {import('../saved/entry.js').Entry[]} props.entries
 * @param {number} props.years
 * @param {(years: number) => void} props.onYears
 * @param {() => void} props.onRestored
 */
export function ListFiles({ entries, years, onYears, onRestored }) {
  const { today } = useApp();
  const t = useStrings(STRINGS);
  const words = { t, wording: useWording() };
  const [outcome, setOutcome] = useState(
    /** @type {{ kind: 'note' | 'error', text: string } | null} */ (null),
  );

  /** @param {HTMLInputElement} input */
  async function restore(input) {
    const file = input.files?.[0];
    if (!file) return;
    const text = file.size > LARGEST_BACKUP ? '' : await file.text().catch(() => '');
    // So that choosing the same file again is noticed.
    input.value = '';
    const { value, problem } = readBackup(text);
    if (!value) {
      setOutcome({ kind: 'error', text: problem === 'newer' ? t.newerFile : t.badFile });
      return;
    }
    const added = mergeEntries(value);
    setOutcome({ kind: 'note', text: t.restored(added, value.length - added) });
    onRestored();
  }

  return (
    <section class="card stack">
      <h2>{t.keep}</h2>
      {entries.length > 0 && (
        <div class="row list-exports">
          <Select
            label={t.years}
            options={YEAR_CHOICES.map((count) => [count, String(count)])}
            value={years}
            onChange={(value) => onYears(Number(value))}
          />
          <ExportButton
            fileName="luach-anniversaries.ics"
            write={({ toIcs }) =>
              toIcs(t.title, calendarEvents(entries, today.hebrew, years, words))
            }
          >
            {t.ics}
          </ExportButton>
          <ExportButton
            fileName="luach-anniversaries.csv"
            write={({ toCsv }) => toCsv(tableRows(entries, today.hebrew, years, words))}
          >
            {t.csv}
          </ExportButton>
        </div>
      )}
      <div class="row">
        {entries.length > 0 && (
          <button
            onClick={() =>
              download(`luach-backup-${today.civil}.json`, 'application/json', writeBackup(entries))
            }
          >
            {t.backup}
          </button>
        )}
        <label class="button">
          {t.restore}
          <input
            class="unseen"
            type="file"
            accept=".json,application/json"
            onChange={(event) => restore(event.currentTarget)}
          />
        </label>
      </div>
      {outcome && <Notice kind={outcome.kind}>{outcome.text}</Notice>}
      <p class="hint">{t.backupNote}</p>
    </section>
  );
}
