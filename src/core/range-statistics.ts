import { z } from 'zod';
import { toleranceOf } from './align';
import { turnOf } from './circular';
import { storedUnit, summarise, type ColumnSummary, type Index, type IndexedCurve } from './curve';
import { statisticsOf, type Statistics } from './statistics';
import { isInZone } from './well/zones';

/** Depths in metres, or times in hours. Both ends belong to it. */
export const boundsSchema = z.object({ axis: z.enum(['depth', 'time']), from: z.number(), to: z.number() });
export type Bounds = z.infer<typeof boundsSchema>;

/** Of some rows of a channel, in its stored units. `from` and `to` are their least and greatest position. */
export interface RangeStatistics extends Statistics, ColumnSummary {
  readonly from: number;
  readonly to: number;
}

/** Takes the rows within the bounds from any column on this index. A station lies wholly inside a range of depths, or outside. */
export function rowsWithin(index: Index, bounds: Bounds | undefined): (column: Float64Array) => Float64Array {
  if (!bounds) return (column) => column;
  const unit = storedUnit(index);
  if (index.quantity !== bounds.axis || !unit) {
    const isInside =
      bounds.axis === 'depth' && isInZone({ top: bounds.from, base: bounds.to }, index.stationDepth ?? NaN);
    return (column) => (isInside ? column : new Float64Array());
  }
  const [from, to] = [bounds.from / unit.scale - toleranceOf(index), bounds.to / unit.scale + toleranceOf(index)];
  const isInside = (row: number): boolean => index.values[row]! >= from && index.values[row]! <= to;
  let [first, last, count] = [0, -1, 0];
  for (let row = 0; row < index.values.length; row++) {
    if (!isInside(row)) continue;
    if (count++ === 0) first = row;
    last = row;
  }
  const isUnbroken = count === last - first + 1;
  return (column) => (isUnbroken ? column.subarray(first, last + 1) : column.filter((_, row) => isInside(row)));
}

export async function rangeStatistics(
  curve: IndexedCurve,
  take: ReturnType<typeof rowsWithin>,
): Promise<RangeStatistics> {
  const values = take(curve.values);
  const { min: from, max: to } = summarise(take(curve.index.values));
  return { ...summarise(values), ...(await statisticsOf(values, {}, turnOf(curve))), from, to };
}
