import type { ColDef, SuppressKeyboardEventParams } from 'ag-grid-community';
import type { UnitSystem } from '@core/units/systems';
import { describeInterval, type Zone } from '@core/well/zones';
import { CONSTANT } from '../../user-function/drafts';
import { BoundCell, NameCell, ResetCell, SliderCell, UnitCell } from './cells';
import { ChannelCell } from './ChannelCell';
import type { GridRow } from './use-row';
import { ValueCell } from './ValueCell';

type Column = ColDef<GridRow>;

/** The grid moves the focus for Tab and the arrows, unless the control in the cell has a use for that arrow. */
function isForControl({ event: { key, target, shiftKey } }: SuppressKeyboardEventParams): boolean {
  if (key === 'Tab') return false;
  if (key === 'ArrowUp' || key === 'ArrowDown') return target instanceof HTMLSelectElement;
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return true;
  if (!(target instanceof HTMLInputElement)) return false;
  const edge = key === 'ArrowLeft' ? 0 : target.value.length;
  return shiftKey || target.selectionStart !== edge || target.selectionEnd !== edge;
}

export const DEFAULT_COLUMN: Column = {
  sortable: false,
  resizable: false,
  suppressMovable: true,
  cellDataType: false,
  suppressKeyboardEvent: isForControl,
};

export interface Shape {
  readonly zones: readonly Zone[];
  readonly system: UnitSystem;
  /** In characters. */
  readonly longestName: number;
  readonly rows: readonly { readonly hasSlider: boolean; readonly hasUnits: boolean; readonly mayVary: boolean }[];
}

/** With zones, the values scroll between the pinned columns, and the range moves to the tooltips to make room. */
export function columnsFor({ zones, system, longestName, rows }: Shape): Column[] {
  const isByZone = zones.length > 0;
  const nameWidth = Math.min(Math.max(7 * longestName + 14, 80), 140);
  const only = (has: keyof Shape['rows'][number]): Column => ({
    suppressNavigable: ({ data }) => !rows[data!.position]![has],
  });
  const values = { type: 'rightAligned', cellRenderer: ValueCell, resizable: true };
  const bound = (which: string, headerName: string): Column => ({
    ...{ colId: which, headerName, type: 'rightAligned', width: 66, hide: isByZone, suppressNavigable: true },
    cellRenderer: BoundCell,
    cellRendererParams: { bound: which },
  });
  const button = (colId: string, headerName: string): Column => ({
    ...{ colId, headerName, width: 28, minWidth: 28 },
    headerClass: 'unseen-heading',
  });
  const ofZone = (zone: Zone): Column => ({
    ...{ ...values, ...only('mayVary'), colId: zone.id, headerName: zone.name, flex: 1, minWidth: 58 },
    headerTooltip: `${zone.name}: ${zone.type}, ${describeInterval(zone, system)}`,
    cellRendererParams: { zone },
  });
  const after: Column[] = [
    { ...only('hasUnits'), colId: 'unit', headerName: 'Unit', width: 78, cellRenderer: UnitCell },
    bound('min', 'Min'),
    {
      ...{ ...only('hasSlider'), colId: 'slider', headerName: 'Adjust', width: isByZone ? 68 : 108 },
      hide: !rows.some(({ hasSlider }) => hasSlider),
      cellRenderer: SliderCell,
    },
    bound('max', 'Max'),
    bound('default', 'Default'),
    {
      ...{ ...only('mayVary'), ...button('channel', 'Channel') },
      hide: !rows.some(({ mayVary }) => mayVary),
      cellRenderer: ChannelCell,
    },
    { ...button('reset', 'Reset'), cellRenderer: ResetCell },
  ];
  return [
    {
      ...{ colId: 'name', headerName: 'Parameter', cellRenderer: NameCell, suppressNavigable: true, minWidth: 80 },
      ...(isByZone ? { pinned: 'left', flex: null, width: nameWidth, resizable: true } : { pinned: null, flex: 1 }),
    },
    { ...values, colId: CONSTANT, headerName: 'Value', width: isByZone ? 80 : 96 },
    ...zones.map(ofZone),
    ...after.map((column): Column => ({ ...column, pinned: isByZone ? 'right' : null })),
  ];
}
