import type { ReactElement } from 'react';
import { Choice } from '../ui/Field';
import styles from './depth.module.css';

export interface PieceRow {
  readonly name: string;
  readonly isTicked: boolean;
  readonly cells: readonly string[];
}

interface Props {
  readonly headings: readonly string[];
  readonly rows: readonly PieceRow[];
  readonly onTick: (position: number, isTicked: boolean) => void;
}

/** The passes and stations that a tool would make, each to be ticked. */
export function PieceTable({ headings, rows, onTick }: Props): ReactElement {
  return (
    <div className={styles.list}>
      <table className="table" aria-label="Passes to make">
        <thead>
          <tr>
            <th>Make</th>
            {headings.map((heading) => (
              <th key={heading} className="number">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, isTicked, cells }, position) => (
            <tr key={position}>
              <th scope="row">
                <Choice checked={isTicked} onChange={({ target }) => onTick(position, target.checked)}>
                  {name}
                </Choice>
              </th>
              {cells.map((cell, column) => (
                <td key={column} className="number">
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
