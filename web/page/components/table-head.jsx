/** @param {{ columns: readonly string[] }} props */
export const TableHead = ({ columns }) => (
  <thead>
    <tr>
      {columns.map((column) => (
        <th key={column} scope="col">
          {column}
        </th>
      ))}
    </tr>
  </thead>
);
