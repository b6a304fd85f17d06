import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef, type ReactElement } from 'react';
import { nameProblems } from '@core/import/plan';
import { ColumnRow } from './ColumnRow';
import styles from './import.module.css';
import type { ImportSession, LogDraft } from './session';

const ROW_HEIGHT = 30;

export function ColumnTable({
  session,
  draft,
}: {
  readonly session: ImportSession;
  readonly draft: LogDraft;
}): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const { columns } = draft.plan;
  const virtualizer = useVirtualizer({
    count: columns.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  });
  const rows = virtualizer.getVirtualItems();
  const problems = nameProblems(draft);
  const includeAll = (isIncluded: boolean): void =>
    session.changeLog(draft, {
      columns: columns.map((plan, position) => ({ ...plan, skip: position > 0 && !isIncluded })),
    });

  return (
    <div ref={scroller} className={styles.columns}>
      <table className="table" aria-label="Columns" aria-rowcount={columns.length + 1}>
        <thead>
          <tr>
            <td>
              <input
                type="checkbox"
                aria-label="Include every column"
                checked={columns.every(({ skip }) => !skip)}
                onChange={(event) => includeAll(event.target.checked)}
              />
            </td>
            <th>In the file</th>
            <th>New mnemonic</th>
            <th>Quantity</th>
            <th>Unit</th>
            <td />
            <th>Preview</th>
          </tr>
        </thead>
        <tbody>
          <tr aria-hidden style={{ height: rows[0]?.start ?? 0 }} />
          {rows.map(({ index }) => (
            <ColumnRow key={index} session={session} draft={draft} position={index} nameProblem={problems.get(index)} />
          ))}
          <tr aria-hidden style={{ height: virtualizer.getTotalSize() - (rows.at(-1)?.end ?? 0) }} />
        </tbody>
      </table>
    </div>
  );
}
