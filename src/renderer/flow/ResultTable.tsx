import { Copy, Download } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Table } from '@core/report/table';
import { copyTable, saveTable } from '../report/table-actions';
import { IconButton } from '../ui/Button';
import { attempt } from '../ui/toasts';
import styles from './flow.module.css';

/** Nothing, where the table has no rows. */
export function ResultTable({ table }: { readonly table: Table }): ReactElement | null {
  const { title, columns, rows } = table;
  if (rows.length === 0) return null;
  const classOf = (column: number): string | undefined =>
    rows.some((row) => typeof row[column] === 'string') ? undefined : 'number';
  return (
    <div>
      <div className={styles.heading}>
        <h3 className="grow">{title}</h3>
        <IconButton label={`Copy ${title}`} icon={Copy} onClick={() => copyTable(table)} />
        <IconButton label={`Export ${title} as CSV`} icon={Download} onClick={() => attempt(() => saveTable(table))} />
      </div>
      <table className={`table selectable ${styles.table}`} aria-label={title}>
        <thead>
          <tr>
            {columns.map((heading, column) => {
              const [name, unit] = heading.split(/ (?=\()/);
              return (
                <th key={heading} scope="col" className={classOf(column)}>
                  {name} <small>{unit}</small>
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, position) => (
            <tr key={position}>
              {row.map((cell, column) => (
                <td key={column} className={classOf(column)}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
