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
import { formatCount, formatNumber } from '@core/numbers';
import type { Statistics } from '@core/statistics';
import { gridTheme } from '../channel-grid/theme';
import { call } from '../platform/calls';
import { useApp } from '../state/app-state';
import type { Subject } from '../state/subject';
import { reveal, useView } from '../state/view-state';
import { EmptyState } from '../ui/EmptyState';
import { Swatch } from '../ui/Swatch';
import { attempt } from '../ui/toasts';
import { listRow, type ListRow } from './rows';

const MODULES = [ClientSideRowModelModule, CellStyleModule, TooltipModule];
const rowId = ({ data }: GetRowIdParams<ListRow>): string => data.channel.id;

function Name({ data }: { readonly data: ListRow }): ReactElement {
  return (
    <span className="row">
      <Swatch property={data.channel.property} />
      <span className="truncate">{data.channel.mnemonic}</span>
    </span>
  );
}

function text(headerName: string, field: ColDef<ListRow>['field'], width: number): ColDef<ListRow> {
  return { headerName, field, tooltipField: field, initialWidth: width };
}

function number(
  headerName: string,
  field: ColDef<ListRow>['field'],
  width: number,
  format: (value: number, row: ListRow) => string = (value) => formatNumber(value),
): ColDef<ListRow> {
  return {
    headerName,
    field,
    initialWidth: width,
    type: 'rightAligned',
    valueFormatter: ({ value, data }) => (typeof value === 'number' && data ? format(value, data) : ''),
  };
}

function listColumns(hasLocations: boolean): ColDef<ListRow>[] {
  const position = (value: number, { indexUnit }: ListRow): string => `${formatNumber(value)} ${indexUnit}`;
  return [
    { ...text('Channel', 'channel.mnemonic', 100), pinned: 'left', cellRenderer: Name },
    { ...text('In', 'location', 76), hide: !hasLocations },
    text('Property', 'property', 108),
    text('Unit', 'unit', 60),
    number('Min', 'min', 84),
    number('Max', 'max', 84),
    number('Mean', 'mean', 84),
    number('Std dev', 'deviation', 76, (value) => formatNumber(value, 4)),
    number('From', 'from', 88, position),
    number('To', 'to', 88, position),
    number('Samples', 'channel.values.length', 84, formatCount),
    number('Absent', 'channel.values.absent', 68, formatCount),
    { ...text('Description', 'channel.description', 200), initialFlex: 1, minWidth: 200 },
  ];
}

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
  useView.setState({ tab: row.channel.index.property === 'TIME' ? 'time' : 'plot' });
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
  const hasLocations = channels.some(({ containerId }) => containerId !== channels[0]!.containerId);
  const columns = useMemo(() => listColumns(hasLocations), [hasLocations]);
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
