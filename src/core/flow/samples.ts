import { DEPTH_TOLERANCE, seriesOf, type Series } from '../align';
import { requireUnit, type IndexedCurve } from '../curve';
import { UserError } from '../errors';
import { convertColumn, internalUnit } from '../units/units';

export interface Interval {
  readonly top: number;
  readonly base: number;
}

/** Values in SI at depths in metres that ascend. */
export function alongDepth(at: Float64Array, values: Float64Array): Series {
  return { at, values, direction: 1, tolerance: DEPTH_TOLERANCE, turn: 0 };
}

export function valuesInSi(curve: Pick<IndexedCurve, 'mnemonic' | 'quantity' | 'unit' | 'values'>): Float64Array {
  return convertColumn(curve.values, requireUnit(curve), internalUnit(curve.quantity));
}

/** The depth of each row, in metres. */
export function metresOf({ mnemonic, index }: IndexedCurve): Float64Array {
  if (index.quantity === 'depth') return valuesInSi(index);
  throw new UserError(`${mnemonic} is not indexed by depth. Choose a channel of a moving pass.`);
}

export function depthSeries(curve: IndexedCurve): Series {
  metresOf(curve);
  const series = seriesOf(curve);
  const at = valuesInSi({ ...curve.index, values: series.at });
  const values = valuesInSi({ ...curve, values: series.values });
  return series.direction > 0 ? alongDepth(at, values) : alongDepth(at.slice().reverse(), values.slice().reverse());
}

/** How many of the ascending depths lie above `depth`. */
export function rowsAbove(at: Float64Array, depth: number): number {
  let [low, high] = [0, at.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (at[middle]! < depth) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The first row of an interval, and the one after its last. Both of its ends count. */
export function rowsIn(at: Float64Array, { top, base }: Interval): [start: number, end: number] {
  return [rowsAbove(at, top - DEPTH_TOLERANCE), rowsAbove(at, base + DEPTH_TOLERANCE)];
}

export function present(values: Float64Array): Float64Array {
  return values.filter((value) => !Number.isNaN(value));
}

export function presentIn({ at, values }: Pick<Series, 'at' | 'values'>, interval: Interval): Float64Array {
  return present(values.subarray(...rowsIn(at, interval)));
}

/** NaN where there are no values. */
export function meanOf(values: Iterable<number>): number {
  let [sum, count] = [0, 0];
  for (const value of values) {
    sum += value;
    count++;
  }
  return sum / count;
}

/** Of the values that are present, or NaN. */
export function medianOf(values: ArrayLike<number>): number {
  const sorted = present(Float64Array.from(values)).sort();
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

export function orNull(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}
