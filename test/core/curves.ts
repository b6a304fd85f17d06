import fc from 'fast-check';
import { expect } from 'vitest';
import { alignedColumn } from '@core/align';
import { requireUnit, type Curve, type Index, type IndexedCurve } from '@core/curve';
import { crossingOf } from '@core/functions/crossing';
import type { Quantity } from '@core/quantities';
import { convertedColumn } from '@core/row-column';
import { toInternal } from '@core/units/units';

export function depthIndex(values: ArrayLike<number>, unit = 'm'): Index {
  return { mnemonic: 'DEPT', quantity: 'depth', unit, description: '', values: Float64Array.from(values) };
}

export function timeIndex(values: ArrayLike<number>, stationDepth?: number, unit = 's'): Index {
  return { ...depthIndex(values, unit), mnemonic: 'TIME', quantity: 'time', stationDepth };
}

/** A channel on an index, or on depths in metres. */
export function channel(
  index: Index | number[],
  values: ArrayLike<number>,
  [mnemonic, quantity, unit]: readonly [string, Quantity, string] = ['Y', 'number', ''],
): IndexedCurve {
  const samples = Float64Array.from(values);
  return {
    mnemonic,
    quantity,
    unit,
    description: '',
    values: samples,
    index: Array.isArray(index) ? depthIndex(index) : index,
  };
}

export function internalValues(curve: Curve): Float64Array {
  return curve.values.map((value) => toInternal(value, requireUnit(curve)));
}

/** Absent in the same rows, and elsewhere equal to within `tolerance` times the larger of 1 and the value. */
export function expectClose(actual: ArrayLike<number>, expected: ArrayLike<number>, tolerance = 1e-12) {
  const snapped = Array.from(actual, (value, row) => {
    const wanted = expected[row]!;
    return Math.abs(value - wanted) <= tolerance * Math.max(1, Math.abs(wanted)) ? wanted : value;
  });
  expect(snapped).toEqual(Array.from(expected));
}

/** Irregular positions on a grid of quarters, ascending or descending, with repeats and absent samples. */
export const randomLog = fc
  .record({
    start: fc.integer({ min: -10, max: 10 }),
    direction: fc.constantFrom(1, -1),
    rows: fc.array(fc.tuple(fc.nat(8), fc.option(fc.integer({ min: -20, max: 20 }), { nil: NaN })), {
      minLength: 1,
      maxLength: 40,
      size: 'max',
    }),
  })
  .map(({ start, direction, rows }) => {
    let position = start;
    return { at: rows.map(([step]) => (position += (direction * step) / 4)), values: rows.map(([, value]) => value) };
  });

/** The values of `curve` at each row of `first`, as a function would get them. */
export function inInternalUnit(first: IndexedCurve, curve: IndexedCurve) {
  const { from, to } = crossingOf('any', curve);
  return convertedColumn(alignedColumn(first, curve), from, to);
}
