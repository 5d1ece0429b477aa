import { Notice } from '../../components/notice.jsx';
import { Select } from '../../components/select.jsx';
import { useStrings } from '../../shell/context.js';
import { STRINGS } from '../strings.js';
import { firstRows, isFilled, NO_HEADER } from '../table.js';
import { quoted } from './excerpt.js';
import { FieldChoices } from './field-choices.jsx';
import { choicesFor, withChoices, withReading, withSheet } from './job.js';

/**
 * How the table was read, with a control to change each finding.
 *
 * @param {object} props
 * @param {import('./job.js').Job} props.job
 * @param {(job: import('./job.js').Job) => void} props.onJob
 * @param {import('../read/source.js').Source} props.source
 * @param {import('../list.js').List} props.list
 * @param {boolean} [props.several]
 * @param {import('preact').ComponentChildren} props.children the view's own controls
 */
export function ReadingCard({ job, onJob, source, list, several, children }) {
  const t = useStrings(STRINGS);
  const { rows } = list.table;
  const { separator, decoding } = source;
  const isEncodingInDoubt = decoding?.assumed || decoding?.lossy || job.reading.encoding;
  /** @type {[number, string][]} */
  const headerRows = firstRows(rows).map((row) => [
    row,
    `${t.row} ${row + 1}: ${quoted(rows[row].filter(isFilled).join(', '))}`,
  ]);

  return (
    <section class="card stack">
      <h2>{t.readingTitle}</h2>
      <div class="list-fields">
        {children}
        {source.tables.length > 1 && (
          <Select
            label={t.sheet}
            options={source.tables.map(({ name, hidden }, index) => [
              index,
              hidden ? t.hiddenSheet(name) : name,
            ])}
            value={job.sheet ?? source.likeliestTable}
            onChange={(sheet) => onJob(withSheet(job, Number(sheet)))}
          />
        )}
        <FieldChoices job={job} onJob={onJob} list={list} several={several} />
        <Select
          label={t.headerRow}
          options={[[NO_HEADER, t.noHeader], ...headerRows]}
          value={choicesFor(job, list.table).headerRow ?? list.headerRow}
          onChange={(row) => onJob(withChoices(job, { headerRow: Number(row) }))}
        />
        {separator && (
          <Select
            label={t.separator}
            options={Object.entries({ [separator]: separator, ...t.separators })}
            value={job.reading.separator ?? separator}
            onChange={(value) => onJob(withReading(job, { separator: value }))}
          />
        )}
        {decoding && (
          <Select
            label={t.encoding}
            options={Object.entries(t.encodings)}
            value={job.reading.encoding ?? decoding.encoding}
            onChange={(encoding) => onJob(withReading(job, { encoding }))}
          />
        )}
      </div>
      {decoding && isEncodingInDoubt && (
        <Notice kind={decoding.lossy ? 'error' : 'note'}>
          {(decoding.lossy ? t.lossy : t.checkLetters)(quoted(decoding.sample))}
        </Notice>
      )}
    </section>
  );
}
