import { expect, test } from 'vitest';
import { statisticsOf } from '@core/statistics';

test.each([
  [[1, NaN, 3, 5], 3, 2],
  [[1e9 + 1, 1e9 + 3, 1e9 + 5], 1e9 + 3, 2],
  [[0.1, 0.1, 0.1], 0.1, 0],
  [[7, NaN], 7, NaN],
  [[NaN], NaN, NaN],
])('%j has the mean %d and the deviation %d', async (values, mean, deviation) => {
  expect(await statisticsOf(Float64Array.from(values))).toEqual({ mean, deviation });
});
