import { expect, test } from 'vitest';
import { rangeStatistics, rowsWithin } from '@core/range-statistics';
import { statisticsOf } from '@core/statistics';
import { channel, depthIndex, timeIndex } from '../core/curves';

const of = (curve, bounds?) => rangeStatistics(curve, rowsWithin(curve.index, bounds));

test('a range takes the rows between its ends, both included, wherever the run turns', async () => {
  const run = channel(depthIndex([10, 20, 30, 40, 30, 10], 'ft'), [100, 1, NaN, 100, 3, 100]);
  expect(await of(run, { axis: 'depth', from: 6.096, to: 9.144 })).toEqual({
    length: 3,
    absent: 1,
    min: 1,
    max: 3,
    mean: 2,
    deviation: Math.SQRT2,
    from: 20,
    to: 30,
  });
  expect(await of(run, { axis: 'depth', from: 50, to: 60 })).toMatchObject({ length: 0, mean: NaN });
});

test('a station is in a range of depths as a whole, and is cut by a range of times', async () => {
  const station = channel(timeIndex([0, 1800, 3600], 100), [1, 2, 6]);
  expect((await of(station, { axis: 'depth', from: 90, to: 100 })).mean).toBe(3);
  expect((await of(station, { axis: 'depth', from: 0, to: 99 })).length).toBe(0);
  expect((await of(station, { axis: 'time', from: 0, to: 0.5 })).mean).toBe(1.5);
});

test('an azimuth is averaged as a direction', async () => {
  const { mean, deviation } = await of(channel([1, 2, 3, 4], [348, 358, NaN, 8], ['AZIM', 'azimuth', 'deg']));
  expect([mean, deviation]).toEqual([expect.closeTo(358, 9), expect.closeTo(10, 9)]);
  expect((await statisticsOf(Float64Array.of(-170, 174), {}, 360)).mean).toBeCloseTo(-178, 9);
  expect((await statisticsOf(Float64Array.of(0, 180), {}, 360)).mean).toBeNaN();
});
