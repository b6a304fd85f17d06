import type { ReactElement, ReactNode } from 'react';
import { formatNumber } from '@core/numbers';
import type { Fact } from '@core/report/methods';
import type { Cell, Table } from '@core/report/table';

/** A table with more rows than this may break across pages. */
const MOST_ROWS_KEPT = 12;
const LONG_WORD = /\S{20}/;

const numberText = (value: number): string => formatNumber(value, 12);
const fractionOf = (cell: Cell): string => (typeof cell === 'number' && /\.\d+$/.exec(numberText(cell))?.[0]) || '';

/** Unseen digits line the decimal points up, where zeros would claim digits that are not known. */
function CellView({ cell, fraction }: { readonly cell: Cell; readonly fraction: string | undefined }): ReactElement {
  const text = typeof cell === 'number' ? numberText(cell) : (cell ?? (fraction === undefined ? '' : '–'));
  if (fraction === undefined) return <td className={LONG_WORD.test(text) ? 'long' : undefined}>{text}</td>;
  return (
    <td className="number">
      {text}
      {typeof cell !== 'string' && <span className="unseen">{fraction.slice(fractionOf(cell).length)}</span>}
    </td>
  );
}

export function StaleMark({ reason }: { readonly reason: string | null }): ReactElement | null {
  return reason === null ? null : <span className="stale"> (out of date)</span>;
}

/** `children` are the headings, which stay on the page of a short table. Those of the columns repeat on each page. */
export function TableView({ table, children }: { readonly table: Table; readonly children?: ReactNode }): ReactElement {
  const { columns, rows } = table;
  const fractions = columns.map((_, column) => {
    const numbers = rows.map((row) => row[column]!).filter((cell) => typeof cell === 'number');
    return numbers.map(fractionOf).sort((a, b) => b.length - a.length)[0];
  });
  return (
    <div className={rows.length <= MOST_ROWS_KEPT ? 'together' : undefined}>
      {children}
      <table>
        <thead>
          <tr>
            {columns.map((heading, column) => (
              <th key={column} className={fractions[column] === undefined ? undefined : 'number'}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <CellView key={column} cell={cell} fraction={fractions[column]} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function FactsView({ facts }: { readonly facts: readonly Fact[] }): ReactElement {
  return (
    <table className="facts">
      <tbody>
        {facts.map(([label, text], position) => (
          <tr key={position}>
            <th>{label}</th>
            <td>{text}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** `svg` was written out from elements, so the text in it is already escaped. */
export function Drawn({ svg, className }: { readonly svg: string; readonly className?: string }): ReactElement {
  return <div className={className} dangerouslySetInnerHTML={{ __html: svg }} />;
}
