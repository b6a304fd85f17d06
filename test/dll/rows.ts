import type { Rows } from '@core/functions/function';

export function rowsOf(
  depths: ArrayLike<number>,
  inputs: ArrayLike<number>[],
  parameters: number[] = [],
  passAbsent = false,
): Rows {
  return {
    depths: Float64Array.from(depths),
    inputs: inputs.map((input) => Float64Array.from(input)),
    inputNames: inputs.map((_, i) => `IN${i + 1}`),
    parameters,
    passAbsent,
  };
}
