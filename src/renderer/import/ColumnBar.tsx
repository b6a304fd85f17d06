import type { KeyboardEvent, ReactElement, ReactNode } from 'react';
import { tickedIn } from '@core/import/choosing';
import type { LogPlan } from '@core/import/plan';
import { formatCount } from '@core/numbers';
import styles from './import.module.css';

/** Which columns the table lists. It changes nothing of what is imported. */
export interface ColumnView {
  readonly filter: string;
  readonly shown: 'all' | 'ticked' | 'unticked';
}

interface Props {
  readonly plan: LogPlan;
  readonly view: ColumnView;
  readonly onChange: (view: ColumnView) => void;
  readonly children: ReactNode;
}

export function ColumnBar({ plan, view, onChange, children }: Props): ReactElement {
  const [all, ticked] = [plan.columns.length - 1, tickedIn(plan)];
  // Enter would otherwise import, in the middle of a search.
  const keepEnter = (event: KeyboardEvent): void => void (event.key === 'Enter' && event.preventDefault());
  return (
    <div className="row">
      <input
        type="search"
        className={styles.filter}
        aria-label="Filter columns"
        placeholder="Filter by name or description"
        value={view.filter}
        onChange={({ target }) => onChange({ ...view, filter: target.value })}
        onKeyDown={keepEnter}
      />
      <select
        aria-label="Columns to list"
        value={view.shown}
        onChange={({ target }) => onChange({ ...view, shown: target.value as ColumnView['shown'] })}
      >
        <option value="all">List all ({formatCount(all)})</option>
        <option value="ticked">List the ticked ({formatCount(ticked)})</option>
        <option value="unticked">List those left out ({formatCount(all - ticked)})</option>
      </select>
      {children}
    </div>
  );
}
