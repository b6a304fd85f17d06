import { Copy } from 'lucide-react';
import type { ReactElement } from 'react';
import type { CrossPlot } from '@core/cross-plot/cross-plot';
import { fitTable, fitText } from '@core/cross-plot/fit-table';
import { findById } from '@core/document/queries';
import { copyTable } from '../report/table-actions';
import { useApp, useOutOfDate } from '../state/app-state';
import { IconButton } from '../ui/Button';
import { Warning } from '../ui/Field';
import { attempt } from '../ui/toasts';
import styles from './cross-plot.module.css';

/** The lines' figures, and what should be known before they are trusted. */
export function Results({ plot }: { readonly plot: CrossPlot }): ReactElement {
  const channels = useApp((state) => state.doc.channels);
  const outOfDate = useOutOfDate();
  const table = fitTable(plot);
  const stale = new Set(plot.channelIds.flatMap((id) => (outOfDate.has(id) && findById(channels, id)?.mnemonic) || []));
  const warnings = [
    ...(stale.size > 0 ? [`Out of date: ${[...stale].join(', ')}. Press F9 to recompute.`] : []),
    ...(plot.all.line || plot.all.count === 0 ? [] : [`${plot.x.name} does not vary, so there is no line.`]),
    ...plot.notes,
  ];
  return (
    <div className={styles.results}>
      <div className="row">
        <table className="table selectable" aria-label="Least-squares line">
          <thead>
            <tr>
              {table.columns.map((heading, column) => (
                <th key={column} className={column > 0 ? 'number' : undefined}>
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody aria-live="polite">
            {table.rows.map((cells, row) => (
              <tr key={row}>
                {cells.map((cell, column) => (
                  <td key={column} className={column > 0 ? 'number' : undefined}>
                    {fitText(cell, column)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        <IconButton label="Copy the table" icon={Copy} onClick={() => attempt(() => copyTable(table))} />
      </div>
      <Warning>{warnings.join('\n')}</Warning>
    </div>
  );
}
