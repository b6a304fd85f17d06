import { formatWithin } from '@core/numbers';
import { toShown, type ReadColumn, type SheetColumn } from './sheet';

export const CELL_CHARACTERS = 12;
const BLOCK_ROWS = 256;
const MOST_BLOCKS = 2000;
const [CHANNEL_DIGITS, INDEX_DIGITS] = [7, 10];

/** Writes numbers with one count of decimals, so that their points line up: the fewest that these values need. */
export function formatterFor(values: Float64Array, digits: number): (value: number) => string {
  const sizes = values
    .filter((value) => value !== 0 && !Number.isNaN(value))
    .map(Math.abs)
    .sort();
  const usual = sizes[sizes.length >> 1] ?? 1;
  if (usual < 1e-4) return (value) => formatWithin(value, CELL_CHARACTERS, digits);
  const most = Math.max(digits - 1 - Math.floor(Math.log10(usual)), 0);
  let decimals = 0;
  while (decimals < most && sizes.some((size) => Number(size.toFixed(decimals)) !== Number(size.toFixed(most))))
    decimals++;
  return (value) => {
    const fixed = value.toFixed(decimals);
    const isFaithful =
      Math.abs(value) < 1e12 && fixed.length <= CELL_CHARACTERS && (value === 0 || Number(fixed) !== 0);
    return isFaithful ? fixed : formatWithin(value, CELL_CHARACTERS, Number(fixed) === 0 ? 4 : digits);
  };
}

interface Block {
  /** The samples and the unit that the block was last asked for. */
  wanted: string;
  values?: Float64Array;
  format?: (value: number) => string;
}

/** The cells near the screen. Only the columns in view are fetched, a block of rows at a time. */
export class CellCache {
  private readonly blocks = new Map<string, Block>();

  constructor(
    private readonly read: ReadColumn,
    private readonly onArrival: () => void,
    private readonly onFailure: (error: unknown) => void,
  ) {}

  /** With every digit, for editing. Empty while it is on its way. */
  exact(column: SheetColumn, row: number): string {
    const value = this.blockAt(column, row).values?.[row % BLOCK_ROWS] ?? NaN;
    return Number.isNaN(value) ? '' : String(value);
  }

  rounded(column: SheetColumn, row: number): string {
    const { values, format } = this.blockAt(column, row);
    const value = values?.[row % BLOCK_ROWS];
    if (value === undefined) return '';
    return Number.isNaN(value) ? 'absent' : format!(value);
  }

  /** After an edit, the old numbers stay until the new ones have come, so that the column does not flash. */
  private blockAt(column: SheetColumn, row: number): Block {
    const start = row - (row % BLOCK_ROWS);
    const key = `${column.channelId} ${column.heading} ${start}`;
    const wanted = `${column.columnId} ${column.stored.symbol}`;
    const block = this.blocks.get(key) ?? { wanted: '' };
    if (block.wanted === wanted) return block;

    block.wanted = wanted;
    this.blocks.set(key, block);
    if (this.blocks.size > MOST_BLOCKS) this.blocks.delete(this.blocks.keys().next().value!);
    this.read(column.columnId, start, start + BLOCK_ROWS).then((stored) => {
      if (block.wanted !== wanted) return;
      block.values = stored.map((value) => toShown(value, column));
      block.format = formatterFor(block.values, column.channelId === undefined ? INDEX_DIGITS : CHANNEL_DIGITS);
      this.onArrival();
    }, this.onFailure);
    return block;
  }
}
