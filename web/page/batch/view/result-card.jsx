import { download } from '../../files/download.js';
import { useStrings } from '../../shell/context.js';
import { STRINGS } from '../strings.js';
import { RowsTable } from './rows-table.jsx';

/** @import { Job } from './job.js' */
/** @import { Outcome } from './use-conversion.js' */

/** @param {{ job: Job, outcome: Outcome, busy: boolean }} props */
export function ResultCard({ job, outcome, busy }) {
  const t = useStrings(STRINGS);
  const { counts, reasons, csv, firstRows, notedRows, plan } = outcome.conversion;
  const waiting = Object.entries(reasons)
    .filter(([reason]) => (reason === 'WHICH_ORDER' ? !plan.order : reason.startsWith('WHICH_')))
    .reduce((sum, [, { count }]) => sum + count, 0);
  const noted = counts.failed + counts.toCheck;
  const otherSheets = outcome.source.tables.length > 1;

  return (
    <section class="card stack batch-result" aria-busy={busy}>
      <div class="row spread">
        <div role="status">
          <h2>{t.converted(counts.converted, counts.converted + counts.failed)}</h2>
          {waiting > 0 && <p class="problem">{t.waiting(waiting)}</p>}
          {counts.failed > waiting && <p class="problem">{t.notRead(counts.failed - waiting)}</p>}
          {counts.toCheck > 0 && <p class="problem">{t.toCheck(counts.toCheck)}</p>}
        </div>
        <button
          class={waiting || !counts.converted ? undefined : 'primary'}
          disabled={busy}
          onClick={() => download(fileName(job, outcome), csv.type, csv)}
        >
          {t.download}
        </button>
      </div>
      {!counts.converted && !waiting && (
        <p>{counts.failed ? t.nothingConverted : t.onlyHeadings}</p>
      )}
      {otherSheets && <p class="hint">{t.oneSheet}</p>}
      <p class="hint">{plan.direction === 'toCivil' ? t.eveningBefore : t.daytime}</p>
      {firstRows.length > 0 && <RowsTable title={t.preview} rows={firstRows} outcome={outcome} />}
      {noted > 0 && <RowsTable title={t.notes} rows={notedRows} outcome={outcome} notes />}
      {noted > notedRows.length && <p class="hint">{t.moreNotes(noted - notedRows.length)}</p>}
    </section>
  );
}

/**
 * @param {Job} job
 * @param {Outcome} outcome
 */
function fileName({ attached }, { source, table }) {
  const stem = attached instanceof File ? attached.name.replace(/\.\w+$/, '') : 'dates';
  return `${stem}${source.tables.length > 1 ? `-${table.name}` : ''}-luach.csv`;
}
