import { BLOCK_ROWS, type Samples } from './column';

export interface Reading {
  /** NaN in a gap. */
  readonly value: number;
  /** Read off the line between two samples. */
  readonly isInterpolated: boolean;
}

/**
 * A curve at a position, in stored units: the nearest sample if one is within `reach`, else what the line shows.
 * Undefined beyond the curve's ends.
 */
export function readAt({ index, values }: Samples, position: number, reach: number): Reading | undefined {
  let nearest: number | undefined;
  let least = reach;
  let between: number | undefined;
  let lastRow = -1;
  function visit(row: number): void {
    const at = index.samples[row]!;
    if (Number.isNaN(at)) return;
    const distance = Math.abs(at - position);
    if (distance <= least && !Number.isNaN(values.samples[row])) [nearest, least] = [row, distance];
    const before = index.samples[lastRow] ?? NaN;
    if ((before - position) * (at - position) <= 0) {
      const start = values.samples[lastRow]!;
      between = start + ((position - before) / (at - before)) * (values.samples[row]! - start);
    }
    lastRow = row;
  }

  let lastSide = 0;
  for (let block = 0; block < index.mins.length; block++) {
    const start = block * BLOCK_ROWS;
    const end = Math.min(index.samples.length, start + BLOCK_ROWS);
    const [isAfter, isBefore] = [index.mins[block]! > position + reach, index.maxes[block]! < position - reach];
    const side = index.hasAbsent[block] ? 0 : Number(isAfter) - Number(isBefore);
    if (side === 0) {
      for (let row = start; row < end; row++) visit(row);
    } else {
      // The line cannot cross the position between two blocks that lie on one side of it.
      if (side !== lastSide) visit(start);
      lastRow = end - 1;
    }
    lastSide = side;
  }
  if (nearest !== undefined) return { value: values.samples[nearest]!, isInterpolated: false };
  return between === undefined ? undefined : { value: between, isInterpolated: !Number.isNaN(between) };
}
