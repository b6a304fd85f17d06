export const BLOCK_ROWS = 32;

/** Samples with a summary of each block of rows, so that a redraw need not visit every row. */
export interface Column {
  readonly samples: Float64Array;
  /** Infinity for a block with no sample present. */
  readonly mins: Float64Array;
  readonly maxes: Float64Array;
  readonly hasAbsent: Uint8Array;
}

/** A curve's positions and values, each in its stored unit. */
export interface Samples {
  readonly index: Column;
  readonly values: Column;
  /** For a station, whose one value is its mean: its standard deviation. */
  readonly spread?: number;
}

export function columnOf(samples: Float64Array): Column {
  const blocks = Math.ceil(samples.length / BLOCK_ROWS);
  const mins = new Float64Array(blocks);
  const maxes = new Float64Array(blocks);
  const hasAbsent = new Uint8Array(blocks);
  for (let block = 0; block < blocks; block++) {
    const end = Math.min(samples.length, (block + 1) * BLOCK_ROWS);
    let min = Infinity;
    let max = -Infinity;
    for (let row = block * BLOCK_ROWS; row < end; row++) {
      const value = samples[row]!;
      if (value < min) min = value;
      if (value > max) max = value;
      if (Number.isNaN(value)) hasAbsent[block] = 1;
    }
    mins[block] = min;
    maxes[block] = max;
  }
  return { samples, mins, maxes, hasAbsent };
}
