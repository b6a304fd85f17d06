import {
  CellStyleModule,
  ClientSideRowModelModule,
  TooltipModule,
  type CellKeyDownEvent,
  type ColDef,
  type FullWidthCellKeyDownEvent,
  type GetRowIdParams,
} from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';
import { List } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import type { MirrorChannel } from '@core/contract/state';
import type { Statistics } from '@core/statistics';
import { gridTheme } from '../channel-grid/theme';
import { call } from '../platform/calls';
import { useApp } from '../state/app-state';
import type { Subject } from '../state/subject';
import { reveal, useView } from '../state/view-state';
import { EmptyState } from '../ui/EmptyState';
import { attempt } from '../ui/toasts';
import { listColumns } from './columns';
import { listRow, type ListRow } from './rows';

const MODULES = [ClientSideRowModelModule, CellStyleModule, TooltipModule];
const rowId = ({ data }: GetRowIdParams<ListRow>): string => data.channel.id;

const DEFAULT_COLUMN: ColDef<ListRow> = { cellDataType: false, suppressMovable: true };

/** By column id. The rest of the list shows at once, and these follow. */
function useStatistics(channels: readonly MirrorChannel[]): ReadonlyMap<string, Statistics> {
  const [known, setKnown] = useState<ReadonlyMap<string, Statistics>>(new Map());
  useEffect(() => {
    let isWanted = true;
    const ids = channels.map(({ values }) => values.id);
    attempt(async () => {
      const results = await call('columnStatistics', { ids });
      if (isWanted) setKnown(new Map(results.map((result, i) => [ids[i]!, result])));
    });
    return () => void (isWanted = false);
  }, [channels]);
  return known;
}

function open(row: ListRow | undefined): void {
  if (!row) return;
  reveal([row.channel.id]);
  useView.setState({ tab: row.channel.index.quantity === 'time' ? 'time' : 'plot' });
  document.querySelector<HTMLElement>('[role=tree]')?.focus();
}

function openOnEnter({ event, data }: CellKeyDownEvent<ListRow> | FullWidthCellKeyDownEvent<ListRow>): void {
  if (event instanceof KeyboardEvent && event.key === 'Enter') open(data);
}

export function ListTab({ subject: { channels, title } }: { readonly subject: Subject }): ReactElement {
  const doc = useApp((state) => state.doc);
  const statistics = useStatistics(channels);
  const rows = useMemo(
    () => channels.map((channel) => listRow(doc, channel, statistics.get(channel.values.id))),
    [doc, channels, statistics],
  );
  const columns = useMemo(() => listColumns(rows), [rows]);
  if (channels.length === 0) {
    return <EmptyState icon={List}>{title} has no channels. Import a log, or select another item.</EmptyState>;
  }
  return (
    <AgGridReact<ListRow>
      modules={MODULES}
      theme={gridTheme}
      rowData={rows}
      getRowId={rowId}
      columnDefs={columns}
      defaultColDef={DEFAULT_COLUMN}
      animateRows={false}
      tooltipShowMode="whenTruncated"
      tooltipShowDelay={500}
      onRowDoubleClicked={({ data }) => open(data)}
      onCellKeyDown={openOnEnter}
    />
  );
}
