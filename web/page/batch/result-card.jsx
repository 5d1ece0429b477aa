import { useMemo } from 'preact/hooks';
import { Notice } from '../components/notice.jsx';
import { quoted } from '../lists/view/excerpt.js';
import { useNotes } from '../lists/view/use-notes.js';
import { useApp, useStrings } from '../shell/context.js';
import { useWording } from '../shell/wording.js';
import { createAdder } from './added-cells.js';
import { summarize } from './outcome.js';
import { RowsTable } from './rows-table.jsx';
import { STRINGS } from './strings.js';
import { useDownload } from './use-download.js';

/** @import { List } from '../lists/list.js' */
/** @import { Note } from '../lists/notes.js' */
/** @import { Source } from '../lists/read/source.js' */
/** @import { Job } from '../lists/view/job.js' */
/** @import { OwnNote, Wanted } from './outcome.js' */

const ROWS_SHOWN = 8;

/** @param {{ job: Job, source: Source, list: List, wanted: Wanted, busy: boolean }} props */
export function ResultCard({ job, source, list, wanted, busy }) {
  const t = useStrings(STRINGS);
  const adder = useAdder(list, wanted);
  const { counts, notedRows } = useMemo(() => summarize(list, wanted), [list, wanted]);
  const { converted, waiting, failed, toCheck } = counts;
  const noted = waiting + failed + toCheck;
  const otherSheets = source.tables.length > 1;
  const stem = job.attached instanceof File ? job.attached.name.replace(/\.\w+$/, '') : 'dates';
  const { save, done, failure } = useDownload(
    list,
    adder,
    `${stem}${otherSheets ? `-${list.table.name}` : ''}-luach`,
  );
  const misfit =
    wanted.anniversaries &&
    list.fields.find(
      ({ event }) => event && (event === 'death') !== (wanted.anniversaries?.kind === 'yahrzeit'),
    );

  return (
    <section class="card stack batch-result" aria-busy={busy}>
      <div class="row spread">
        <div role="status">
          <h2>{t.converted(converted, list.dataRows.length)}</h2>
          {waiting > 0 && <p class="problem">{t.waiting(waiting)}</p>}
          {failed > 0 && <p class="problem">{t.notRead(failed)}</p>}
          {toCheck > 0 && <p class="problem">{t.toCheck(toCheck)}</p>}
        </div>
        <div class="row">
          <button
            class={waiting || !converted ? undefined : 'primary'}
            disabled={busy}
            onClick={() => save('xlsx')}
          >
            {t.download.xlsx}
          </button>
          <button disabled={busy} onClick={() => save('csv')}>
            {t.download.csv}
          </button>
        </div>
      </div>
      {done !== undefined && (
        <label class="hint">
          {t.writing}
          <progress value={done} />
        </label>
      )}
      {failure && <Notice kind="error">{t[failure]}</Notice>}
      {misfit && !busy && <Notice>{t.otherEvent(quoted(misfit.name))}</Notice>}
      {!converted && !waiting && <p>{failed ? t.nothingConverted : t.onlyHeadings}</p>}
      {otherSheets && <p class="hint">{t.oneSheet}</p>}
      <p class="hint">
        {list.fields.some(({ calendars }) => calendars.includes('civil'))
          ? t.daytime
          : t.eveningBefore}
      </p>
      {list.dataRows.length > 0 && (
        <RowsTable
          title={t.preview}
          rows={list.dataRows.slice(0, ROWS_SHOWN)}
          {...{ list, adder }}
        />
      )}
      {noted > 0 && <RowsTable title={t.notes} rows={notedRows} {...{ list, adder }} notes />}
      {noted > notedRows.length && <p class="hint">{t.moreNotes(noted - notedRows.length)}</p>}
    </section>
  );
}

/** @type {(list: List, wanted: Wanted) => ReturnType<typeof createAdder>} */
function useAdder(list, wanted) {
  const t = useStrings(STRINGS);
  const { locale, settings } = useApp();
  const { weekdays } = useWording();
  const explainShared = useNotes();
  return useMemo(() => {
    /** @type {(note: Note | OwnNote) => note is OwnNote} */
    const isOwn = (note) => note.reason in t.reasons;
    return createAdder(list, wanted, {
      t,
      locale,
      spelling: settings.spelling,
      weekdays,
      explain: (note) => (isOwn(note) ? t.reasons[note.reason] : explainShared(note)),
    });
  }, [list, wanted, locale, settings.spelling]);
}
