import {
  CellStyleModule,
  InfiniteRowModelModule,
  RenderApiModule,
  ScrollApiModule,
  TextEditorModule,
  type CellFocusedEvent,
  type ColDef,
  type IDatasource,
} from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';
import { useEffect, useMemo, useRef, type MouseEvent, type ReactElement } from 'react';
import { CELL_CHARACTERS } from './cells';
import type { GridController } from './controller';
import styles from './grid.module.css';
import type { Cell } from './selection';
import type { Sheet } from './sheet';
import { gridTheme, widthFor } from './theme';

const MODULES = [InfiniteRowModelModule, CellStyleModule, RenderApiModule, ScrollApiModule, TextEditorModule];

/** Rows carry only their number. Their cells come from the controller's cache. */
interface Row {
  readonly row: number;
}

function columnsFor(controller: GridController, headings: readonly string[]): ColDef<Row>[] {
  return headings.map((headerName, column) => {
    const textOf = (kind: 'exact' | 'rounded', data: Row | undefined): string => {
      const shown = controller.sheet.columns[column];
      if (!data || !shown) return '';
      return kind === 'exact' ? controller.exactText(shown, data.row) : controller.cells.rounded(shown, data.row);
    };
    return {
      colId: String(column),
      headerName,
      initialWidth: Math.min(7.5 * headerName.length + 24, 260),
      minWidth: widthFor(CELL_CHARACTERS),
      type: 'rightAligned',
      pinned: column === 0 ? 'left' : undefined,
      editable: column > 0,
      sortable: false,
      suppressMovable: true,
      cellDataType: false,
      valueGetter: ({ data }) => textOf('rounded', data),
      cellEditorParams: ({ data }: { data: Row }) => ({ value: textOf('exact', data) }),
      cellClassRules: {
        [styles.index!]: () => column === 0,
        [styles.absent!]: ({ value }) => value === 'absent',
        [styles.selected!]: ({ rowIndex }) => controller.selection.has({ row: rowIndex, column }),
      },
      suppressKeyboardEvent: ({ event, editing }) =>
        !editing && event.type === 'keydown' && controller.handleKey(event),
      suppressHeaderKeyboardEvent({ event }) {
        if (event.key !== 'Enter' && event.key !== ' ') return controller.handleKey(event);
        controller.selectColumns(column, event.shiftKey);
        return true;
      },
    };
  });
}

function cellOf({ rowIndex, column }: Pick<CellFocusedEvent, 'rowIndex' | 'column'>): Cell | undefined {
  if (rowIndex === null || !column) return undefined;
  return { row: rowIndex, column: Number(typeof column === 'string' ? column : column.getColId()) };
}

export function SampleGrid({ sheet, controller }: { sheet: Sheet; controller: GridController }): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const isDragging = useRef(false);
  const headings = sheet.columns.map(({ heading }) => heading).join('\n');
  const columns = useMemo(() => columnsFor(controller, headings.split('\n')), [controller, headings]);
  const datasource = useMemo<IDatasource>(
    () => ({
      getRows(block) {
        const length = Math.min(block.endRow, sheet.rows) - block.startRow;
        const rows = Array.from({ length }, (_, i) => ({ row: block.startRow + i }));
        block.successCallback(rows, sheet.rows);
      },
    }),
    [sheet.rows],
  );

  useEffect(() => {
    // With no text selected, the browser may send a paste to the body and not to the cell that has the focus.
    const paste = (event: ClipboardEvent): void => {
      const focused = document.activeElement;
      if (!frame.current?.contains(focused) || focused instanceof HTMLInputElement) return;
      event.preventDefault();
      const text = event.clipboardData?.getData('text/plain');
      if (text) controller.enter(text, controller.selection.range, true);
    };
    document.addEventListener('paste', paste);
    return () => document.removeEventListener('paste', paste);
  }, [controller]);

  /** Handled before the grid sees it, so that a press with Shift leaves the focus on the cell where it is. */
  function press(event: MouseEvent): void {
    const target = event.target as HTMLElement;
    const column = target.closest('[col-id]')?.getAttribute('col-id');
    if (event.button !== 0 || !column || target.closest('input, .ag-header-cell-resize')) return;
    const row = target.closest('[role=gridcell]')?.closest('[row-index]')?.getAttribute('row-index');
    if (!row) return controller.selectColumns(Number(column), event.shiftKey);
    const cell = { row: Number(row), column: Number(column) };
    isDragging.current = true;
    if (!event.shiftKey) return controller.selection.select(cell);
    event.preventDefault();
    event.stopPropagation();
    controller.followFocus();
    controller.selection.extendTo(cell);
  }

  return (
    <div
      ref={frame}
      className={styles.grid}
      onPointerDownCapture={press}
      onMouseDownCapture={press}
      onMouseUp={() => (isDragging.current = false)}
    >
      <AgGridReact<Row>
        modules={MODULES}
        theme={gridTheme}
        columnDefs={columns}
        rowModelType="infinite"
        datasource={datasource}
        infiniteInitialRowCount={sheet.rows}
        maxBlocksInCache={20}
        rowBuffer={3}
        animateRows={false}
        suppressRowHoverHighlight
        readOnlyEdit
        enterNavigatesVerticallyAfterEdit
        stopEditingWhenCellsLoseFocus
        onGridReady={({ api }) => controller.attach(api)}
        onCellFocused={() => controller.followFocus()}
        onCellMouseOver={(event) => {
          isDragging.current &&= (event.event as globalThis.MouseEvent).buttons === 1;
          const cell = cellOf(event);
          if (!isDragging.current || !cell) return;
          controller.followFocus();
          controller.selection.extendTo(cell);
        }}
        onCellEditRequest={(event) => {
          const { row, column } = cellOf(event)!;
          controller.enter(String(event.newValue ?? ''), { top: row, bottom: row, left: column, right: column });
        }}
      />
    </div>
  );
}
