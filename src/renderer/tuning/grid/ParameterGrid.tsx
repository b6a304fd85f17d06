import { CellStyleModule, ClientSideRowModelModule, RenderApiModule, TooltipModule } from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';
import { useMemo, type ClipboardEvent, type FocusEvent, type ReactElement } from 'react';
import { messageOf } from '@core/errors';
import { parameterUnits } from '@core/functions/parameters';
import type { Zone } from '@core/well/zones';
import { gridTheme } from '../../channel-grid/theme';
import { useApp } from '../../state/app-state';
import { copiesDecimalComma } from '../../state/decimal-mark';
import { dropTexts } from '../../user-function/drafts';
import { withCell } from '../../user-function/typed';
import { columnsFor, DEFAULT_COLUMN, type Shape } from './columns';
import styles from './grid.module.css';
import { planPaste, type Place } from './paste';
import { HEADER_HEIGHT, ROW_HEIGHT } from './size';
import { isBounded } from './slider';
import { GridContext, rowAt, type GridRow, type GridState } from './use-row';

const MODULES = [ClientSideRowModelModule, CellStyleModule, RenderApiModule, TooltipModule];
const THEME = gridTheme.withParams({
  rowHeight: ROW_HEIGHT,
  headerHeight: HEADER_HEIGHT,
  autoHeightMinBodyHeight: ROW_HEIGHT,
  cellHorizontalPadding: 6,
});

interface Props {
  readonly state: GridState;
  /** Those that have a column. */
  readonly zones: readonly Zone[];
  readonly onRefusal: (message: string | undefined) => void;
}

/** The grid gives the focus to a cell, which hands it to its control. */
function focusControl({ target }: FocusEvent<HTMLElement>): void {
  if (target.role === 'gridcell') target.querySelector<HTMLElement>('input, select, button:enabled')?.focus();
}

export function ParameterGrid({ state, zones, onRefusal }: Props): ReactElement {
  const { formId, specs, commit } = state.entry;
  const system = useApp(({ doc }) => doc.unitSystem);
  const shape = JSON.stringify({
    zones,
    system,
    longestName: Math.max(...specs.map(({ name }) => name.length)),
    rows: specs.map((spec) => ({
      hasSlider: isBounded(spec),
      hasUnits: parameterUnits(spec).length > 1,
      mayVary: state.mayVary(spec),
    })),
  } satisfies Shape);
  const columns = useMemo(() => columnsFor(JSON.parse(shape) as Shape), [shape]);
  const rowData = useMemo(() => Array.from({ length: specs.length }, (_, position) => ({ position })), [specs.length]);

  async function paste(start: Place, text: string): Promise<void> {
    const rows = specs.map((spec, position) => ({ ...rowAt(state, position, system), mayVary: state.mayVary(spec) }));
    const cells = await planPaste({ rows, zones, decimalComma: copiesDecimalComma() }, start, text);
    dropTexts(formId, (row, cell) => cells.some((one) => rows[one.position]!.key === row && one.cell === cell));
    commit('Paste parameters', ({ parameters }) => ({
      parameters: parameters.map((old, position) =>
        cells.reduce((now, one) => (one.position === position ? withCell(now, one.cell, one.value) : now), old),
      ),
    }));
  }
  function onPaste(event: ClipboardEvent<HTMLElement>): void {
    const { position, cell } = (event.target as HTMLElement).dataset;
    const text = event.clipboardData.getData('text/plain');
    // A single cell is typed into the field as any text is.
    if (position === undefined || !/[\t\r\n]/.test(text.replace(/\r?\n$/, ''))) return;
    event.preventDefault();
    onRefusal(undefined);
    const start = { row: Number(position), column: zones.findIndex(({ id }) => id === cell) + 1 };
    paste(start, text).catch((error: unknown) => onRefusal(messageOf(error)));
  }

  return (
    <div className={styles.grid} onFocus={focusControl} onPaste={onPaste} onInput={() => onRefusal(undefined)}>
      <GridContext value={state}>
        <AgGridReact<GridRow>
          modules={MODULES}
          theme={THEME}
          rowData={rowData}
          columnDefs={columns}
          defaultColDef={DEFAULT_COLUMN}
          domLayout="autoHeight"
          animateRows={false}
          ensureDomOrder
          suppressHeaderFocus
          suppressColumnVirtualisation
          suppressColumnMoveAnimation
          suppressRowHoverHighlight
          suppressAnimationFrame
          tooltipShowDelay={500}
          onGridReady={({ api }) => api.setGridAriaProperty('label', 'Parameters')}
        />
      </GridContext>
    </div>
  );
}
