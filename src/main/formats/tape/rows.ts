import type { Reading } from './reading';

const LARGEST_BLOCK = 1 << 17;

/** Collects rows whose count is known only at the end, without ever copying them to grow. */
export class RowStore {
  /** The row in the making. `commit` keeps a copy of it. */
  readonly row: Float64Array;
  rows = 0;
  private readonly blocks: Float64Array[] = [];
  private block = new Float64Array(0);
  private filled = 0;

  constructor(
    readonly width: number,
    private readonly reading: Reading,
  ) {
    reading.countLog(width);
    this.row = new Float64Array(width);
  }

  commit(row = this.row): void {
    this.reading.countRow(++this.rows, this.width);
    if (this.filled === this.block.length) {
      this.block = new Float64Array(this.width * Math.min(this.rows, Math.ceil(LARGEST_BLOCK / this.width)));
      this.blocks.push(this.block);
      this.filled = 0;
    }
    this.block.set(row, this.filled);
    this.filled += this.width;
  }

  /** Empties the store. What is not finite becomes absent. */
  takeColumns(): Float64Array[] {
    const { width, rows, blocks } = this;
    const columns = Array.from({ length: width }, () => new Float64Array(rows));
    let start = 0;
    for (let block = blocks.shift(); block; block = blocks.shift()) {
      const count = Math.min(block.length / width, rows - start);
      for (let column = 0; column < width; column++) {
        const values = columns[column]!;
        for (let row = 0; row < count; row++) {
          const value = block[row * width + column]!;
          values[start + row] = Number.isFinite(value) ? value : NaN;
        }
      }
      start += count;
    }
    return columns;
  }
}

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!groups.has(key)) groups.set(key, []);
  groups.get(key)!.push(item);
}
