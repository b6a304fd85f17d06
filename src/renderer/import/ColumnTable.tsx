import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, type ReactElement } from 'react';
import type { ColumnPlan } from '@core/import/answers';
import { columnFilter, withTicks } from '@core/import/choosing';
import { nameProblems } from '@core/import/plan';
import type { StagedColumn } from '@core/import/staged';
import type { ColumnView } from './ColumnBar';
import { ColumnRow } from './ColumnRow';
import styles from './import.module.css';
import type { ImportSession, LogDraft } from './session';

const ROW_HEIGHT = 30;

interface Props {
  readonly session: ImportSession;
  readonly draft: LogDraft;
  readonly view: ColumnView;
}

export function ColumnTable({ session, draft, view: { filter, shown } }: Props): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const { columns } = draft.plan;
  const matches = columnFilter(filter);
  const isListed = (column: StagedColumn, plan: ColumnPlan): boolean =>
    (shown === 'all' || plan.skip === (shown === 'unticked')) && matches(column, plan);
  const listed = [...columns.keys()].filter((position) => isListed(draft.log.columns[position]!, columns[position]!));
  const channels = listed.filter((position) => position > 0);
  const ticked = channels.filter((position) => !columns[position]!.skip).length;
  const virtualizer = useVirtualizer({
    count: listed.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  });
  const rows = virtualizer.getVirtualItems();
  const problems = nameProblems(draft);
  useEffect(() => scroller.current!.scrollTo({ top: 0 }), [filter, shown]);

  function tickListed(isTicked: boolean): void {
    const { changesAll } = session.store.getState();
    session.changePlans((each) =>
      changesAll || each.log === draft.log
        ? withTicks(each, (column, plan) => (isListed(column, plan) ? isTicked : undefined))
        : each.plan,
    );
  }

  return (
    <div ref={scroller} className={styles.columns}>
      <table className="table" aria-label="Columns" aria-rowcount={listed.length + 1}>
        <thead>
          <tr>
            <td>
              <input
                type="checkbox"
                aria-label="Include every listed column"
                ref={(box) => void (box && (box.indeterminate = ticked > 0 && ticked < channels.length))}
                checked={ticked > 0 && ticked === channels.length}
                disabled={channels.length === 0}
                onChange={(event) => tickListed(event.target.checked)}
              />
            </td>
            <th>In the file</th>
            <th>Description</th>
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
            <ColumnRow
              key={listed[index]}
              session={session}
              draft={draft}
              position={listed[index]!}
              rowIndex={index + 2}
              nameProblem={problems.get(listed[index]!)}
            />
          ))}
          <tr aria-hidden style={{ height: virtualizer.getTotalSize() - (rows.at(-1)?.end ?? 0) }} />
        </tbody>
      </table>
      {listed.length === 0 && (
        <p className={styles.noMatch}>No column of this log is listed. Clear the filter, or list all.</p>
      )}
    </div>
  );
}
