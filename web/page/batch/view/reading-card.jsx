import { Notice } from '../../components/notice.jsx';
import { Select } from '../../components/select.jsx';
import { useStrings } from '../../shell/context.js';
import { STRINGS } from '../strings.js';
import { columnName, firstRows, isFilled, NO_HEADER } from '../table.js';
import { quoted } from './excerpt.js';
import { choicesFor, withColumn, withLayout, withReading, withSheet } from './job.js';

/** @import { Direction } from '../layout.js' */
/** @import { Job } from './job.js' */
/** @import { Outcome } from './use-conversion.js' */
/** @typedef {{ job: Job, outcome: Outcome, onJob: (job: Job) => void }} Props */

/**
 * How the table was read, with a control to change each finding.
 *
 * @param {Props} props
 */
export function ReadingCard({ job, outcome, onJob }) {
  const t = useStrings(STRINGS);
  const { source, table, conversion } = outcome;
  const { rows } = table;
  const { plan } = conversion;
  const chosen = choicesFor(job, table);
  const { separator, decoding } = source;
  const isEncodingInDoubt = decoding?.assumed || decoding?.lossy || job.reading.encoding;

  const topRows = firstRows(rows);
  const dataRows = topRows.filter((row) => row >= plan.headerRow);
  /** @type {[number, string][]} */
  const columns = Array.from({ length: table.width }, (_, column) => {
    const first = dataRows.map((row) => rows[row][column]).find(isFilled);
    return [column, first ? `${columnName(column)}: ${quoted(first)}` : columnName(column)];
  });
  /** @type {[number, string][]} */
  const headerRows = topRows.map((row) => [
    row,
    `${t.row} ${row + 1}: ${quoted(rows[row].filter(isFilled).join(', '))}`,
  ]);

  return (
    <section class="card stack">
      <h2>{t.readingTitle}</h2>
      <div class="batch-fields">
        {source.tables.length > 1 && (
          <Select
            label={t.sheet}
            options={source.tables.map(({ name }, index) => [index, name])}
            value={job.sheet ?? source.likeliestTable}
            onChange={(sheet) => onJob(withSheet(job, Number(sheet)))}
          />
        )}
        <Select
          label={t.column}
          options={columns}
          value={chosen.column ?? plan.column}
          onChange={(column) => onJob(withColumn(job, Number(column)))}
        />
        <Select
          label={t.direction}
          options={Object.entries(t.directions)}
          value={chosen.direction ?? plan.direction}
          onChange={(value) =>
            onJob(withLayout(job, { direction: /** @type {Direction} */ (value) }))
          }
        />
        <Select
          label={t.headerRow}
          options={[[NO_HEADER, t.noHeader], ...headerRows]}
          value={chosen.headerRow ?? plan.headerRow}
          onChange={(row) => onJob(withLayout(job, { headerRow: Number(row) }))}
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
