import type { GridApi } from 'ag-grid-community';
import { hasCode, messageOf, UserError } from '@core/errors';
import { countOf, parseNumber } from '@core/numbers';
import { convert } from '@core/units/units';
import { call } from '../platform/calls';
import { writeClipboard } from '../platform/clipboard';
import { change } from '../state/app-state';
import { useView } from '../state/view-state';
import { showError } from '../ui/toasts';
import { CellCache } from './cells';
import { parsePasted, rangeAsText } from './clipboard-text';
import { planPaste } from './paste';
import { Selection, type Cell } from './selection';
import type { CellRange, ReadColumn, Sheet, SheetColumn } from './sheet';

const PAGE_ROWS = 20;
const MOVES: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE_ROWS, 0],
  PageDown: [PAGE_ROWS, 0],
};

const readColumn: ReadColumn = (id, start, end) => call('readColumn', { id, start, end });
const report = (status: string): void => useView.setState({ status });

/** What the grid does beyond showing rows: selecting, copying, pasting and editing. */
export class GridController {
  private api: GridApi | undefined;
  private decimalComma = false;
  private focused: Cell | undefined;
  readonly cells = new CellCache(readColumn, () => this.refresh(), showError);
  readonly selection = new Selection(() => this.refresh());
  private isRefreshDue = false;
  private lastAction: Promise<unknown> = Promise.resolve();

  constructor(
    public sheet: Sheet,
    /** Takes why the last action failed, and undefined as the next begins. */
    private readonly onProblem: (problem: string | undefined) => void,
  ) {}

  private get lastCell(): Cell {
    return { row: this.sheet.rows - 1, column: this.sheet.columns.length - 1 };
  }

  attach(api: GridApi): void {
    this.api = api;
    this.refresh();
  }

  update(sheet: Sheet, decimalComma: boolean): void {
    const hasLostColumns = sheet.columns.length < this.sheet.columns.length;
    // A number that is being typed is in the unit that its column had.
    if (sheet.columns.some(({ heading }, i) => heading !== this.sheet.columns[i]?.heading)) this.api?.stopEditing(true);
    this.sheet = sheet;
    this.decimalComma = decimalComma;
    if (hasLostColumns) this.selection.select({ row: this.selection.range.top, column: 1 });
    this.refresh();
  }

  /** The selection starts again wherever the focus has moved to. The grid reports that late, so keys ask too. */
  followFocus(): void {
    const position = this.api?.getFocusedCell();
    const cell = position ? { row: position.rowIndex, column: Number(position.column.getColId()) } : undefined;
    if (cell && (cell.row !== this.focused?.row || cell.column !== this.focused.column)) this.selection.select(cell);
    this.focused = cell;
  }

  /** What a cell's editor starts with. */
  exactText(column: SheetColumn, row: number): string {
    return this.cells.exact(column, row).replace('.', this.decimalComma ? ',' : '.');
  }

  /** Actions wait their turn, so that each sees the samples that the last one left. */
  private queue(action: () => Promise<void>): void {
    this.onProblem(undefined);
    this.lastAction = this.lastAction.then(action).catch((error: unknown) => {
      if (!hasCode(error, 'cancelled')) this.onProblem(messageOf(error));
    });
  }

  private refresh(): void {
    if (this.isRefreshDue) return;
    this.isRefreshDue = true;
    requestAnimationFrame(() => {
      this.isRefreshDue = false;
      if (this.api?.isDestroyed() === false) this.api.refreshCells();
    });
  }

  selectColumns(column: number, isExtending: boolean): void {
    this.followFocus();
    const first = isExtending ? this.selection.anchorColumn : column;
    this.selection.select({ row: 0, column: first }, { row: this.lastCell.row, column });
  }

  selectAll(): void {
    this.selection.select({ row: 0, column: 0 }, this.lastCell);
  }

  copy(withHeadings: boolean): void {
    const { range } = this.selection;
    this.queue(async () => {
      const { sheet, decimalComma } = this;
      writeClipboard(await rangeAsText(sheet, range, { withHeadings, decimalComma }, readColumn));
      report(`Copied ${countOf((range.bottom - range.top + 1) * (range.right - range.left + 1), 'cell')}`);
    });
  }

  /** Puts typed or pasted text into the sheet, as one undo step. */
  enter(text: string, selected: CellRange, selectsResult = false): void {
    this.queue(async () => {
      const { range, edits } = await planPaste(
        this.sheet,
        selected,
        await parsePasted(text, this.decimalComma),
        readColumn,
      );
      if (edits.length > 0) await change({ type: 'setSamples', edits });
      if (selectsResult) {
        this.selection.select({ row: range.top, column: range.left }, { row: range.bottom, column: range.right });
      }
      report(
        `${countOf(
          edits.reduce((total, { rows }) => total + rows.length, 0),
          'sample',
        )} changed`,
      );
    });
  }

  goTo(text: string): void {
    this.queue(() => this.moveToNearest(text));
  }

  private async moveToNearest(text: string): Promise<void> {
    const typed = parseNumber(text);
    const index = this.sheet.columns[0]!;
    if (typed === undefined) throw new UserError(`"${text}" is not a number. Type a value of ${index.heading}.`);
    const target = convert(typed, index.shown, index.stored);
    const positions = await readColumn(index.columnId, 0, this.sheet.rows);
    let [row, nearest] = [0, Infinity];
    for (let candidate = 0; candidate < positions.length; candidate++) {
      const distance = Math.abs(positions[candidate]! - target);
      if (distance < nearest) [row, nearest] = [candidate, distance];
    }
    this.api?.ensureIndexVisible(row, 'middle');
    this.api?.ensureColumnVisible('1');
    this.api?.setFocusedCell(row, '1');
    this.selection.select({ row, column: 1 });
  }

  /** Deals with a key pressed outside an editor, and tells whether the grid should leave it alone. */
  handleKey(event: KeyboardEvent): boolean {
    this.followFocus();
    const isCommand = event.ctrlKey || event.metaKey;
    const move = MOVES[event.key];
    // The browser answers this one with a paste event.
    if (isLetter(event, 'v')) return true;

    if (move && event.shiftKey) {
      const reach = isCommand ? Number.MAX_SAFE_INTEGER : 1;
      const { row, column } = this.selection.extendBy(move[0] * reach, move[1] * reach, this.lastCell);
      this.api?.ensureIndexVisible(row);
      this.api?.ensureColumnVisible(String(column));
    } else if (isLetter(event, 'a')) this.selectAll();
    else if (isLetter(event, 'c')) this.copy(event.shiftKey);
    else if (event.key === 'Delete' || event.key === 'Backspace') this.enter('', this.selection.range);
    else return false;
    event.preventDefault();
    return true;
  }
}

/** Ctrl and a letter. On a layout with no Latin letters, the key's place decides. */
function isLetter({ ctrlKey, metaKey, altKey, key, code }: KeyboardEvent, letter: string): boolean {
  const pressed = /^[a-z]$/i.test(key) ? key : code.replace('Key', '');
  return (ctrlKey || metaKey) && !altKey && pressed.toLowerCase() === letter;
}
