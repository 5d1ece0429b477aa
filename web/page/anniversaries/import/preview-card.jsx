import { toGregorian } from 'luach-wasm';
import { useState } from 'preact/hooks';
import { Notice } from '../../components/notice.jsx';
import { TableHead } from '../../components/table-head.jsx';
import { occurrences } from '../../saved/occurrences.js';
import { addEntries } from '../../saved/store.js';
import { useApp, useStrings } from '../../shell/context.js';
import { LeftOutButton } from '../notices.jsx';
import { useWords } from '../words.js';
import { STRINGS } from './strings.js';

/** @import { Imported } from './import-panel.jsx' */
/** @import { Preview } from './use-preview.js' */

const NEW_SHOWN = 8;
const LEFT_OUT_SHOWN = 50;

/** @param {{ preview: Preview, busy: boolean, onImported: (imported: Imported) => void }} props */
export function PreviewCard({ preview, busy, onImported }) {
  const { today } = useApp();
  const t = useStrings(STRINGS);
  const { t: shared, wording, originOf } = useWords();
  const [refused, setRefused] = useState(/** @type {Preview | undefined} */ (undefined));
  const { fresh, known, repeated, waiting } = preview;
  const leftOut = preview.leftOut.map(({ row, name, text = '', reason = '' }) => [
    String(row + 1),
    name,
    text,
    reason,
  ]);
  const leftOutTable = [t.leftOutColumns, ...leftOut];

  function add() {
    const added = addEntries(fresh);
    if (added) onImported({ added, leftOut: leftOutTable });
    else setRefused(preview);
  }

  const counts = {
    known,
    repeated,
    doubtful: fresh.filter(({ doubt }) => doubt).length,
    leftOut: leftOut.length,
  };
  const summary = Object.entries(counts).flatMap(([key, count]) =>
    count ? t.counts[/** @type {keyof typeof counts} */ (key)](count) : [],
  );
  return (
    <section class="card stack import-preview" aria-busy={busy}>
      <div class="row spread">
        <div>
          <h2>{t.previewTitle}</h2>
          <p role="status">{[t.counts.fresh(fresh.length), ...summary].join(' · ')}</p>
        </div>
        <button class="primary" disabled={busy || !fresh.length} onClick={add}>
          {t.add(fresh.length)}
        </button>
      </div>
      {(refused === preview || preview.isTooLong) && <Notice kind="error">{shared.noRoom}</Notice>}
      {waiting > 0 && <Notice>{t.waiting(waiting)}</Notice>}
      {fresh.some(({ sunset }) => sunset === 'unknown') && <p class="hint">{t.daytime}</p>}
      <Rows
        title={t.first}
        headings={t.newColumns}
        rows={fresh
          .slice(0, NEW_SHOWN)
          .map((entry) => [
            entry.name,
            `${shared.kinds[entry.kind]} · ${originOf(entry)}`,
            wording.civil(toGregorian(occurrences(entry, today.hebrew, 1)[0].date)),
            `${entry.note} ${entry.doubt}`,
          ])}
      />
      <Rows title={t.leftOut} headings={t.leftOutColumns} rows={leftOut.slice(0, LEFT_OUT_SHOWN)} />
      <div class="row">
        {leftOut.length > LEFT_OUT_SHOWN && t.andMore(leftOut.length - LEFT_OUT_SHOWN)}
        <LeftOutButton table={leftOutTable} />
      </div>
    </section>
  );
}

/** @param {{ title: string, headings: string[], rows: string[][] }} props */
function Rows({ title, headings, rows }) {
  if (!rows.length) return null;
  return (
    <div class="import-rows" role="region" aria-label={title} tabIndex={0}>
      <h3>{title}</h3>
      <table class="table">
        <TableHead columns={headings} />
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <td key={column}>
                  <bdi>{cell.slice(0, 300)}</bdi>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
