import type { AgGridReact } from 'ag-grid-react';
import { Copy, List } from 'lucide-react';
import { useMemo, useRef, type ReactElement } from 'react';
import { create } from 'zustand';
import type { MirrorChannel } from '@core/contract/state';
import { storedUnit } from '@core/curve';
import { namesakeKey } from '@core/mnemonics';
import { formatNumber } from '@core/numbers';
import { axisUnit, extentOf, type Range } from '@core/plot/axis';
import type { UnitSystem } from '@core/units/systems';
import { fromInternal } from '@core/units/units';
import styles from '../channel-grid/grid.module.css';
import { runCommand } from '../commands/registry';
import { useTabRange } from '../log-plot/toolbar/use-zoom';
import { copyTable } from '../report/table-actions';
import { useApp } from '../state/app-state';
import type { Subject } from '../state/subject';
import { Button } from '../ui/Button';
import { EmptyState } from '../ui/EmptyState';
import { attempt } from '../ui/toasts';
import { ListGrid } from './ListGrid';
import { listRow, listTable, type ListRow } from './rows';
import { axisFor, partsOf, SCOPE_LABELS, sharedNames, type Scope } from './scope';
import { useStatistics } from './use-statistics';

/** It outlasts the tab, so that the user can zoom the plot and come back. */
const useScope = create<{ scope: Scope; name: string }>(() => ({ scope: 'all', name: '' }));

/** The plot keeps its range from one selection to the next, unless the new one lies outside it. */
function useRangeInView(channels: readonly MirrorChannel[]): Range | undefined {
  const axis = axisFor(channels);
  const range = useTabRange(axis);
  const extent = extentOf(channels.filter(({ index }) => index.quantity === axis && storedUnit(index)));
  return range && range.from < extent.to && range.to > extent.from ? range : undefined;
}

function describeView(channels: readonly MirrorChannel[], range: Range | undefined, system: UnitSystem): string {
  if (!range) return 'The plot shows every sample. Zoom it to narrow these statistics.';
  const unit = axisUnit(axisFor(channels), system, range);
  return `${[range.from, range.to].map((end) => formatNumber(fromInternal(end, unit))).join(' to ')} ${unit.symbol}`;
}

export function ListTab({ subject: { channels, title } }: { readonly subject: Subject }): ReactElement {
  const doc = useApp((state) => state.doc);
  const { scope, name } = useScope();
  const range = useRangeInView(channels);
  const names = useMemo(() => sharedNames(channels), [channels]);
  const only = names.includes(name) ? name : '';
  const parts = useMemo(() => {
    const named = channels.filter(({ mnemonic }) => only === '' || namesakeKey(mnemonic) === only);
    return partsOf(scope, named, doc.zones, range);
  }, [scope, channels, only, doc.zones, range]);
  const statistics = useStatistics(parts);
  const rows = useMemo(() => parts.map((part, at) => listRow(doc, part, statistics?.[at])), [doc, parts, statistics]);
  const grid = useRef<AgGridReact<ListRow>>(null);
  if (channels.length === 0) {
    return <EmptyState icon={List}>{title} has no channels. Import a log, or select another item.</EmptyState>;
  }

  const canCopy = statistics !== undefined && rows.length > 0;
  const copy = (): void => {
    const byId = new Map(rows.map((row) => [row.id, row]));
    const sorted: ListRow[] = [];
    grid.current?.api.forEachNodeAfterFilterAndSort(({ id = '' }) => byId.has(id) && sorted.push(byId.get(id)!));
    if (canCopy) attempt(() => copyTable(listTable(`Statistics of ${title}`, sorted)));
  };
  return (
    <div className={styles.tab}>
      <div className={`row ${styles.bar}`}>
        <label className="row">
          Statistics of
          <select value={scope} onChange={({ target }) => useScope.setState({ scope: target.value as Scope })}>
            {Object.entries(SCOPE_LABELS).map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        </label>
        {names.length > 1 && (
          <select
            aria-label="Channels listed"
            value={only}
            onChange={({ target }) => useScope.setState({ name: target.value })}
          >
            <option value="">Every channel</option>
            {names.map((one) => (
              <option key={one}>{one}</option>
            ))}
          </select>
        )}
        <span className="grow truncate muted">{scope === 'view' && describeView(channels, range, doc.unitSystem)}</span>
        <Button icon={Copy} title="Ctrl+C" disabled={!canCopy} onClick={copy}>
          Copy the table
        </Button>
      </div>
      <div className={styles.grid}>
        {rows.length > 0 ? (
          <ListGrid key={scope} ref={grid} rows={rows} onCopy={copy} />
        ) : scope === 'zones' ? (
          <EmptyState icon={List} action={<Button onClick={() => runCommand('well.zones')}>Zones…</Button>}>
            No zone lies within {title}. Draw one on the plot, or type one in the table.
          </EmptyState>
        ) : (
          <EmptyState icon={List}>{title} has no samples in the range in view. Move the plot, or zoom out.</EmptyState>
        )}
      </div>
    </div>
  );
}
