import type { CellRange } from './sheet';

export interface Cell {
  readonly row: number;
  readonly column: number;
}

/** A block of selected cells, which AG Grid Community lacks. It spans from where it began to where it has got to. */
export class Selection {
  private anchor: Cell = { row: 0, column: 1 };
  private end: Cell = this.anchor;

  constructor(private readonly onChange: (range: CellRange) => void) {}

  get range(): CellRange {
    const { anchor, end } = this;
    return {
      top: Math.min(anchor.row, end.row),
      bottom: Math.max(anchor.row, end.row),
      left: Math.min(anchor.column, end.column),
      right: Math.max(anchor.column, end.column),
    };
  }

  has({ row, column }: Cell): boolean {
    const { top, bottom, left, right } = this.range;
    return row >= top && row <= bottom && column >= left && column <= right;
  }

  select(anchor: Cell, end = anchor): void {
    this.anchor = anchor;
    this.extendTo(end);
  }

  extendTo(end: Cell): void {
    this.end = end;
    this.onChange(this.range);
  }

  /** Moves the free corner, no further than `last`, and returns where it is. */
  extendBy(rows: number, columns: number, last: Cell): Cell {
    const within = (value: number, most: number): number => Math.min(Math.max(value, 0), most);
    this.extendTo({
      row: within(this.end.row + rows, last.row),
      column: within(this.end.column + columns, last.column),
    });
    return this.end;
  }

  get anchorColumn(): number {
    return this.anchor.column;
  }
}
