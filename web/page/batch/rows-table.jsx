import { useId } from 'preact/hooks';
import { columnName, isFilled } from '../lists/table.js';
import { excerpt } from '../lists/view/excerpt.js';
import { useApp, useStrings } from '../shell/context.js';
import { textOf } from './added-cells.js';
import { STRINGS } from './strings.js';

/** @import { AddedColumn } from './added-cells.js' */

const OTHER_COLUMNS_SHOWN = 2;

/**
 * Rows of the result, with the chief of their added cells or else with their notes.
 *
 * @param {object} props
 * @param {string} props.title
 * @param {number[]} props.rows
 * @param {import('../lists/list.js').List} props.list
 * @param {import('./write.js').Adder} props.adder
 * @param {boolean} [props.notes]
 */
export function RowsTable({ title, rows, list: { table, headings, fields }, adder, notes }) {
  const t = useStrings(STRINGS);
  const id = useId();
  const dateColumns = fields.flatMap(({ columns }) => columns);
  const used = fields.flatMap(({ usedColumns }) => usedColumns);
  const others = [...headings.keys()]
    .filter(
      (column) => !used.includes(column) && rows.some((row) => isFilled(table.rows[row][column])),
    )
    .slice(0, OTHER_COLUMNS_SHOWN);
  const columns = [...new Set([...others, ...used])].sort((a, b) => a - b);
  /** @param {number} column */
  const classOf = (column) => (dateColumns.includes(column) ? undefined : 'wide-only');

  // A phone has room for the next anniversary, or else for the Hebrew date in one script.
  const script = useApp().lang === 'he' ? 'hebrewLetters' : 'hebrew';
  const hasAnniversaries = adder.columns.some(({ nth }) => nth);
  const essential = hasAnniversaries ? ['day'] : ['civil', script];
  const brief = hasAnniversaries ? [script, 'day', 'eve', 'hebrewDay'] : essential;
  const added = rows.map((row) => adder.cellsOf(row).map(textOf));
  const shown = adder.columns.filter(({ kind, nth = 1 }, index) => {
    if (notes) return kind === 'note' && added.some((cells) => cells[index]);
    if (hasAnniversaries || fields.length > 1) return nth === 1 && brief.includes(kind);
    return kind !== 'note';
  });
  /** @param {AddedColumn} column */
  const addedClass = ({ kind }) =>
    notes ? 'note' : `added ${kind}${essential.includes(kind) ? '' : ' wide-only'}`;
  /** Where a field says that it was not converted. @param {AddedColumn} column */
  const isFirstEssential = (column) =>
    column === shown.find(({ field, kind }) => field === column.field && essential.includes(kind));

  return (
    <div>
      <h3 id={id}>{title}</h3>
      <div class="batch-rows" role="group" aria-labelledby={id} tabIndex={0}>
        <table class="table" aria-labelledby={id}>
          <thead>
            <tr>
              <th>{t.row}</th>
              {columns.map((column) => (
                <th key={column} class={classOf(column)}>
                  <bdi>
                    {isFilled(headings[column]) ? excerpt(headings[column]) : columnName(column)}
                  </bdi>
                </th>
              ))}
              {shown.map((column, index) => (
                <th key={index} class={addedClass(column)}>
                  {excerpt(column.heading)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, place) => (
              <tr key={row}>
                <th scope="row">{row + 1}</th>
                {columns.map((column) => (
                  <td key={column} class={classOf(column)}>
                    <Value text={excerpt(table.rows[row][column])} />
                  </td>
                ))}
                {shown.map((column, index) => {
                  const text = added[place][adder.columns.indexOf(column)];
                  const failed =
                    !text && isFirstEssential(column) && fields[column.field].textOf(row);
                  return (
                    <td key={index} class={addedClass(column)}>
                      {notes ? text : <Value text={text} />}
                      {failed && <span class="problem">{t.notConverted}</span>}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}

/** A date in numbers is not broken at its hyphens. @param {{ text: string }} props */
const Value = ({ text }) => (
  <bdi class={/^[\d-]{10}$/.test(text) ? 'unbroken' : undefined}>{text}</bdi>
);
