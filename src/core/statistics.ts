import { nearestTo, wrapped } from './circular';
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
async function linearStatistics(values: Float64Array, control: JobControl): Promise<Statistics> {
  const [count, total] = await sumsAbout(values, 0, control);
  const [, excess, squares] = await sumsAbout(values, total / count, control);
  const variance = Math.max(squares - (excess * excess) / count, 0) / (count - 1);
  return { mean: total / count + excess / count, deviation: count > 1 ? Math.sqrt(variance) : NaN };
}

/** The mean is the direction of the samples' sum as unit vectors, and the deviation is measured the short way round. */
async function circularStatistics(values: Float64Array, control: JobControl, turn: number): Promise<Statistics> {
  const perUnit = (2 * Math.PI) / turn;
  const north = await linearStatistics(
    values.map((value) => Math.cos(value * perUnit)),
    control,
  );
  const east = await linearStatistics(
    values.map((value) => Math.sin(value * perUnit)),
    control,
  );
  // Directions that cancel, such as north and south, have no mean.
  if (!(Math.hypot(north.mean, east.mean) > 1e-9)) return { mean: NaN, deviation: NaN };
  const mean = Number((Math.atan2(east.mean, north.mean) / perUnit).toFixed(12));
  const { deviation } = await linearStatistics(
    values.map((value) => nearestTo(mean, value, turn)),
    control,
  );
  return {
    mean: wrapped(
      mean,
      turn,
      values.some((value) => value < 0),
    ),
    deviation,
  };
}

/** For directions, `turn` is a full turn in their unit. */
export function statisticsOf(values: Float64Array, control: JobControl = {}, turn = 0): Promise<Statistics> {
  return turn === 0 ? linearStatistics(values, control) : circularStatistics(values, control, turn);
}
