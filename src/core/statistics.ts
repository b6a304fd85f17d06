import { checkpoint, type JobControl } from './job';

const BLOCK_ROWS = 1 << 18;

/** Over the samples that are present. NaN where there are too few. */
export interface Statistics {
  readonly mean: number;
  /** The standard deviation of a sample, with n - 1. */
  readonly deviation: number;
}

/** Sums the present samples' distances from `centre`, and their squares. */
async function sumsAbout(values: Float64Array, centre: number, control: JobControl): Promise<[number, number, number]> {
  let [count, sum, squares] = [0, 0, 0];
  for (let start = 0; start < values.length; start += BLOCK_ROWS) {
    await checkpoint(control);
    const end = Math.min(start + BLOCK_ROWS, values.length);
    for (let row = start; row < end; row++) {
      const distance = values[row]! - centre;
      if (Number.isNaN(distance)) continue;
      count++;
      sum += distance;
      squares += distance * distance;
    }
  }
  return [count, sum, squares];
}

/** Takes two passes, since one would lose a gauge's noise under the size of its pressure. */
export async function statisticsOf(values: Float64Array, control: JobControl = {}): Promise<Statistics> {
  const [count, total] = await sumsAbout(values, 0, control);
  const [, excess, squares] = await sumsAbout(values, total / count, control);
  const variance = Math.max(squares - (excess * excess) / count, 0) / (count - 1);
  return { mean: total / count + excess / count, deviation: count > 1 ? Math.sqrt(variance) : NaN };
}
