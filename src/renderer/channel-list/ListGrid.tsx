import {
  CellStyleModule,
  ClientSideRowModelApiModule,
  ClientSideRowModelModule,
  TooltipModule,
  type CellKeyDownEvent,
  type ColDef,
  type FullWidthCellKeyDownEvent,
  type GetRowIdParams,
} from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';
import { useMemo, type ReactElement, type Ref } from 'react';
import { gridTheme } from '../channel-grid/theme';
import { reveal, useView } from '../state/view-state';
import { listColumns } from './columns';
import type { ListRow } from './rows';

const MODULES = [ClientSideRowModelModule, ClientSideRowModelApiModule, CellStyleModule, TooltipModule];
const rowId = ({ data }: GetRowIdParams<ListRow>): string => data.id;

const DEFAULT_COLUMN: ColDef<ListRow> = { cellDataType: false, suppressMovable: true };

function open(row: ListRow | undefined): void {
  if (!row) return;
  reveal([row.channel.id]);
  useView.setState({ tab: row.channel.index.quantity === 'time' ? 'time' : 'plot' });
  document.querySelector<HTMLElement>('[role=tree]')?.focus();
}

interface Props {
  readonly rows: ListRow[];
  readonly onCopy: () => void;
  readonly ref: Ref<AgGridReact<ListRow>>;
}

export function ListGrid({ rows, onCopy, ref }: Props): ReactElement {
  const columns = useMemo(() => listColumns(rows), [rows]);
  function onKey({ event, data }: CellKeyDownEvent<ListRow> | FullWidthCellKeyDownEvent<ListRow>): void {
    if (!(event instanceof KeyboardEvent)) return;
    if (event.key === 'Enter') open(data);
    if (event.code === 'KeyC' && event.ctrlKey) onCopy();
  }
  return (
    <AgGridReact<ListRow>
      ref={ref}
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
      onCellKeyDown={onKey}
    />
  );
}
