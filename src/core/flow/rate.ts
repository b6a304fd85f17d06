import { DEPTH_TOLERANCE, type Series } from '../align';
import type { IndexedCurve } from '../curve';
import { UserError } from '../errors';
import { countOf } from '../numbers';
import { alongDepth, depthSeries, metresOf, rowsAbove, valuesInSi } from './samples';
import { DIAMETER } from './setup';
import { meanOn } from './velocity';
import type { Notes } from './wording';

/** In metres. Rows further apart than this list the changes of a completion, and are no caliper log. */
const WIDEST_LOG_STEP = 2;

/** Each row's diameter holds down to the next row. The last holds to the bottom, unless it only ends the one before. */
function steppedOn(at: Float64Array, depths: Float64Array, values: Float64Array): Series {
  const rows = [...depths.keys()].filter((row) => !Number.isNaN(depths[row]));
  // Where a depth is listed twice, the row on the side of the deeper ones holds below it.
  if (depths[rows[0]!]! > depths[rows.at(-1)!]!) rows.reverse();
  rows.sort((a, b) => depths[a]! - depths[b]!);
  const isEnded = values[rows.at(-1)!] === values[rows.at(-2) ?? -1];
  const end = isEnded ? depths[rows.at(-1)!]! + DEPTH_TOLERANCE : Infinity;
  const tops = Float64Array.from(rows, (row) => depths[row]!);
  return alongDepth(
    at,
    at.map((depth) => (depth > end ? NaN : (values[rows[rowsAbove(tops, depth + DEPTH_TOLERANCE) - 1] ?? -1] ?? NaN))),
  );
}

function diameterSeries(at: Float64Array, curve: IndexedCurve): Series {
  const depths = metresOf(curve);
  const distinct = new Set(depths.subarray(0, 1000).filter((depth) => !Number.isNaN(depth)));
  const step = (Math.max(...distinct) - Math.min(...distinct)) / (distinct.size - 1);
  return step <= WIDEST_LOG_STEP ? depthSeries(curve) : steppedOn(at, depths, valuesInSi(curve));
}

/** The diameter at ascending depths: a stepped one, a caliper, or the mean of the calipers of several passes. */
function diameterOn(velocity: Series, curves: readonly IndexedCurve[], { note }: Notes): Float64Array {
  const { at } = velocity;
  const plausible = (value: number): number => (value >= DIAMETER.min && value <= DIAMETER.max ? value : NaN);
  const series = curves.map((curve) => diameterSeries(at, curve));
  const { values } = meanOn(
    at,
    series.map((one) => alongDepth(one.at, one.values.map(plausible))),
  );
  const needed = velocity.values.filter((value) => !Number.isNaN(value)).length;
  const lacking = velocity.values.filter((value, row) => !Number.isNaN(value) && Number.isNaN(values[row])).length;
  const subject = `${curves[0]!.mnemonic} gives no diameter that a well can have`;
  if (lacking > 0 && lacking === needed) {
    throw new UserError(`${subject} at the depths of the passes. Check its unit and its depths.`);
  }
  if (lacking > needed / 100) note(`${subject} at ${countOf(lacking, 'depth')}, which have no rate.`);
  return values;
}

/** The downhole rate, positive going up. `diameter` is in metres, or the channels that give it. */
export function rateOf(
  velocity: Series,
  diameter: number | readonly IndexedCurve[],
  factor: number,
  notes: Notes,
): Series {
  const diameters = typeof diameter === 'number' ? undefined : diameterOn(velocity, diameter, notes);
  const areaAt = (row: number): number => (Math.PI * (diameters?.[row] ?? (diameter as number)) ** 2) / 4;
  return alongDepth(
    velocity.at,
    velocity.values.map((value, row) => factor * value * areaAt(row)),
  );
}
