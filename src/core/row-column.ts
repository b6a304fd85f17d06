import { convertInto, convertsAlike, type Unit } from './units/units';

/**
 * A column that is read a block of rows at a time. A Float64Array is one. Others work out each block as it is asked
 * for, since the memory for a whole converted copy costs more than the arithmetic.
 */
export interface RowColumn {
  readonly length: number;
  /** Never write to it. It may be overwritten by the next call. */
  subarray(start: number, end: number): Float64Array;
}

export function computedColumn(length: number, fill: (block: Float64Array, start: number) => void): RowColumn {
  let room = new Float64Array(0);
  return {
    length,
    subarray(start, end) {
      const rows = Math.max(Math.min(end, length) - start, 0);
      if (rows > room.length) room = new Float64Array(rows);
      const block = room.subarray(0, rows);
      fill(block, start);
      return block;
    },
  };
}

export function convertedColumn(column: RowColumn, from: Unit, to: Unit): RowColumn {
  if (convertsAlike(from, to)) return column;
  return computedColumn(column.length, (block, start) =>
    convertInto(block, column.subarray(start, start + block.length), from, to),
  );
}

export function wholeOf(column: RowColumn): Float64Array {
  return column.subarray(0, column.length);
}

export function valueAt(column: RowColumn, row: number): number | undefined {
  return row >= 0 ? column.subarray(row, row + 1)[0] : undefined;
}
