import fc from 'fast-check';
import { summarise } from '@core/curve';
import { columnOf } from '@core/plot/column';
import type { PlotCurve } from '@core/plot/tracks';
import type { Quantity } from '@core/quantities';

export const column = (values: ArrayLike<number>) => columnOf(Float64Array.from(values));

export const samplesOf = (at: ArrayLike<number>, values: ArrayLike<number>) => ({
  index: column(at),
  values: column(values),
});

export const series = (length: number, valueAt: (row: number) => number) =>
  Array.from({ length }, (_, row) => valueAt(row));

/** A channel as the window knows it, named "container/MNEMONIC". */
export function curve(
  id: string,
  quantity: Quantity = 'density',
  unit = 'g/cc',
  at = [0, 1],
  indexUnit = 'm',
): PlotCurve {
  const [containerId, mnemonic] = id.split('/');
  const values = { id, ...summarise(Float64Array.from(at)) };
  const index = { mnemonic: 'DEPT', quantity: 'depth', unit: indexUnit, description: '', values } as const;
  return { id, containerId, mnemonic, quantity, unit, description: '', values, index };
}

/** Stretches of dense or sparse rows that run either way, each with or without absent samples. */
export const unevenLog = (directions: number[]) =>
  fc
    .array(
      fc.record({
        step: fc.constantFrom(0, 1 / 128, 1 / 8, 1, 9),
        direction: fc.constantFrom(...directions),
        absence: fc.constantFrom(0, 0, 3, 100),
        values: fc.array(fc.nat(99), { minLength: 1, maxLength: 120, size: 'max' }),
      }),
      { minLength: 1, maxLength: 5 },
    )
    .map((stretches) => {
      let position = 0;
      return {
        at: stretches.flatMap(({ step, direction, values }) => values.map(() => (position += step * direction))),
        values: stretches.flatMap(({ absence, values }) => values.map((value) => (value < absence ? NaN : value))),
      };
    });
