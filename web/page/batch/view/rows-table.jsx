import { useId } from 'preact/hooks';
import { useApp, useStrings } from '../../shell/context.js';
import { STRINGS } from '../strings.js';
import { columnName, isFilled } from '../table.js';
import { excerpt } from './excerpt.js';

const OTHER_COLUMNS_SHOWN = 2;

/**
 * Rows of the result, with their added cells or else with their notes.
 *
 * @param {object} props
 * @param {string} props.title
 * @param {import('../convert.js').ShownRow[]} props.rows
 * @param {import('./use-conversion.js').Outcome} props.outcome
 * @param {boolean} [props.notes]
 */
export function RowsTable({ title, rows, outcome: { table, conversion }, notes }) {
  const t = useStrings(STRINGS);
  const id = useId();
  const { plan, addedColumns } = conversion;
  const others = Array.from({ length: table.width }, (_, column) => column)
    .filter((column) => column !== plan.column)
    .filter((column) => rows.some(({ row }) => isFilled(table.rows[row][column])));
  const columns = [...others.slice(0, OTHER_COLUMNS_SHOWN), plan.column].sort((a, b) => a - b);
  /** @param {number} column */
  const classOf = (column) => (column === plan.column ? undefined : 'wide-only');
  // A phone has room for the Hebrew date in one script only.
  const essential = ['civil', useApp().lang === 'he' ? 'hebrewLetters' : 'hebrew'];
  const firstEssential = addedColumns.find((name) => essential.includes(name));
  /** @param {string} name */
  const addedClass = (name) => `added ${essential.includes(name) ? name : 'wide-only'}`;

  return (
    <div>
      <h3 id={id}>{title}</h3>
      <div class="batch-rows" role="group" aria-labelledby={id} tabIndex={0}>
        <table class="table" aria-labelledby={id}>
          <thead>
            <tr>
              <th>{t.row}</th>
              {columns.map((column) => {
                const heading = table.rows[plan.headerRow]?.[column];
                return (
                  <th key={column} class={classOf(column)}>
                    <bdi>{isFilled(heading) ? excerpt(heading) : columnName(column)}</bdi>
                  </th>
                );
              })}
              {notes ? (
                <th>{t.headings.note}</th>
              ) : (
                addedColumns.map((name) => (
                  <th key={name} class={addedClass(name)}>
                    {t.headings[name]}
                  </th>
                ))
              )}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ row, added, note, converted }) => (
              <tr key={row}>
                <th scope="row">{row + 1}</th>
                {columns.map((column) => (
                  <td key={column} class={classOf(column)}>
                    <bdi>{excerpt(table.rows[row][column])}</bdi>
                  </td>
                ))}
                {notes ? (
                  <td class="note">{note}</td>
                ) : (
                  addedColumns.map((name, index) => (
                    <td key={name} class={addedClass(name)}>
                      <bdi>{added[index]}</bdi>
                      {!converted && name === firstEssential && (
                        <span class="problem">{t.notConverted}</span>
                      )}
                    </td>
                  ))
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
