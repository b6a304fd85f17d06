import { expect, test } from 'vitest';
import { containerName, containersInTreeOrder } from '@core/document/queries';
import { colourPlaces } from '@core/plot/colour-places';
import { columnOf } from '@core/plot/column';
import { inGapsOf, stationSamples } from '@core/plot/derived-samples';
import { areaBetween } from '@core/plot/fill';
import { freeZoneName, zoneBands } from '@core/plot/zone-bands';
import { survey } from '../recipes/support';

const column = (...values: number[]) => columnOf(Float64Array.from(values));

test('a station is its mean and standard deviation, and an azimuth is averaged round the circle', () => {
  const { index, values, spread } = stationSamples(column(2, 4, NaN, 4, 4, 5, 5, 7, 9), 3080, 0);
  expect([index.samples[0], values.samples[0], spread]).toEqual([3080, 5, Math.sqrt(32 / 7)]);
  expect(stationSamples(column(358, 4), 0, 360).values.samples[0]).toBe(1);
  const steady = stationSamples(column(...Array(86).fill(224.7)), 0, 0);
  expect([steady.values.samples[0], steady.spread]).toEqual([224.7, 0]);
});

test('a pass keeps its colour whatever is shown with it, and no two that are shown share one', () => {
  const doc = survey(['down', 'down', 'up', 'up', 'up', 'station']);
  const all = containersInTreeOrder(doc).slice(1);
  const placesOf = (...names: string[]) => {
    const shown = all.filter((one) => names.includes(containerName(one)));
    return shown.map(({ id }) => colourPlaces(doc, shown, 4).get(id));
  };
  expect(placesOf('Down 1', 'Down 2', 'Up 1', 'Up 2', 'Up 3')).toEqual([0, 1, 2, 3, 4]);
  expect(placesOf('Down 2', 'Up 2')).toEqual([1, 3]);
  expect(placesOf('Down 1', 'Up 1', 'Up 3', 'Station 1', 'Data Store')).toEqual([0, 2, 1, 3, 4]);
});

test('the faint curve has the hidden samples and their neighbours, and nothing beside a gap that was always there', () => {
  const faint = inGapsOf(column(1, 2, 3, 4, 5, NaN, 7), column(1, 2, NaN, 4, 5, NaN, 7));
  expect([...faint.samples]).toEqual([NaN, 2, 3, 4, NaN, NaN, NaN]);
});

test('a band ends where either of its curves does', () => {
  const [low, high] = [
    { along: [0, 4], across: [0, 0.5] },
    { along: [0, 1, NaN, 3, 4], across: [1, 1, NaN, 1, 1] },
  ];
  expect(areaBetween(low, high, 4)).toEqual({
    along: [0, 1, 1, 0, NaN, 3, 4, 4, 3, NaN],
    across: [0, 0.125, 1, 1, NaN, 0.375, 0.5, 1, 1, NaN],
  });
});

test('zones are placed in pixels, and a new one gets a name that is free', () => {
  const zones = [
    { name: 'perf 1', top: 110, base: 120 },
    { name: 'Perf 3', top: 300, base: 310 },
  ];
  expect(zoneBands(zones, { from: 100, to: 200 }, 500)).toEqual([{ zone: zones[0], start: 50, size: 50 }]);
  expect(freeZoneName(zones, 'perforation')).toBe('Perf 2');
});
