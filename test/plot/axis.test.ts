import fc from 'fast-check';
import { expect, test } from 'vitest';
import { axisOf, axisUnit, extentOf, pan, ticksOf, zoom } from '@core/plot/axis';
import { cutSideOf, lanesOf } from '@core/plot/lanes';
import { setsOf, stretchesOf } from '@core/plot/paging';
import { findUnit } from '@core/units/units';
import { curve } from './support';

const FEET = findUnit('depth', 'ft')!;
const EXTENT = { from: 1000, to: 2000 };
const tracks = (...sizes: (number | null)[]) => sizes.map((size, id) => ({ id: String(id), size, groups: [] }));

test('the extent joins indexes in different units, and is never empty', () => {
  const inUnit = (at: number[], unit: string) => curve(`a/${unit}`, 'density', 'g/cc', at, unit);
  expect(extentOf([inUnit([5000, 1000], 'ft'), inUnit([400, 1600], 'm')])).toEqual({ from: 304.8, to: 1600 });
  expect(extentOf([inUnit([7], 'm')])).toEqual({ from: 6.5, to: 7.5 });
  expect(extentOf([inUnit([NaN], 'm')])).toEqual({ from: 0, to: 1 });
  expect(axisOf(inUnit([1], 'cubits'))).toBeUndefined();
});

test('time is counted in a unit that suits the recording', () => {
  expect([0.1, 2, 48].map((to) => axisUnit('time', 'si', { from: 0, to }).symbol)).toEqual(['s', 'min', 'h']);
});

test('scrolling stops at the ends of the data', () => {
  const view = { from: 1100, to: 1300 };
  expect(pan(view, 0.5, EXTENT)).toEqual({ from: 1200, to: 1400 });
  expect(pan(view, -Infinity, EXTENT)).toEqual({ from: 1000, to: 1200 });
  expect(pan({ from: 1900, to: 2100 }, 1, EXTENT)).toEqual({ from: 1900, to: 2100 });
});

test('zooming holds the point under the pointer, and ends at the extent and at a span that can be drawn', () => {
  expect(zoom(EXTENT, 2, 0.25, EXTENT)).toEqual({ from: 1125, to: 1625 });
  expect(zoom({ from: 1000, to: 1200 }, 0.5, 0.5, EXTENT)).toEqual({ from: 1000, to: 1400 });
  expect(zoom({ from: 1000, to: 1600 }, 0.5, 0.5, EXTENT)).toBe(EXTENT);
  const labels = ticksOf(zoom(EXTENT, 1e30, 0.3, EXTENT), FEET, 600, 48).flatMap(({ label }) => label ?? []);
  expect(new Set(labels).size).toBe(labels.length);
  expect(labels.length).toBeGreaterThan(4);
});

test('each label stands where its depth is', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: -500, max: 9000 }),
      fc.double({ min: 0.001, max: 9000, noNaN: true }),
      (from, span) => {
        const labelled = ticksOf({ from, to: from + span }, FEET, 600, 48).filter(({ label }) => label);
        expect(labelled.length).toBeGreaterThan(3);
        expect(labelled[1].at - labelled[0].at).toBeGreaterThan(47.9);
        for (const { at, label } of labelled) expect(at).toBeCloseTo(((Number(label) * 0.3048 - from) / span) * 600, 3);
      },
    ),
  );
});

test('tracks share the room that sized ones leave, down to a least size', () => {
  expect(lanesOf(tracks(200, null, null, null), 700, 100).map(({ size }) => size)).toEqual([200, 166, 167, 167]);
  expect(lanesOf(tracks(null, 1, null), 100, 100).map(({ start }) => start)).toEqual([0, 100, 164]);
});

test('a track is cut on the side that lies out of sight', () => {
  const sides = (start: number, size: number) =>
    lanesOf(tracks(100, 100, 100), 0, 100).map((lane) => cutSideOf(lane, { start, size }));
  expect(sides(10, 280)).toEqual(['start', undefined, 'end']);
  expect(sides(1, 298)).toEqual([undefined, undefined, undefined]);
});

test('pages follow on from each other at the true scale', () => {
  // 960 pixels are ten inches, which at 1:200 are 50.8 m of well.
  const pages = stretchesOf({ from: 1000, to: 1127 }, 200, 960.7);
  expect(pages.map(({ length }) => length)).toEqual([960, 960, 480]);
  expect(pages.flatMap(({ range }) => [range.from, range.to])).toEqual(
    [1000, 1050.8, 1050.8, 1101.6, 1101.6, 1127].map((depth) => expect.closeTo(depth, 9)),
  );
});

test('sets of tracks fill the page, in order, and none is too narrow', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 64, max: 900 }), { minLength: 1, maxLength: 40, size: 'max' }), (sizes) => {
      const sets = setsOf(lanesOf(tracks(...sizes), 0, 0), 647.5, 80);
      expect(sets.flat().map(({ position }) => position)).toEqual([...sizes.keys()]);
      expect(Math.min(...sets.flat().map(({ size }) => size))).toBeGreaterThanOrEqual(79);
      for (const set of sets) expect(set.reduce((sum, { size }) => sum + size, 0)).toBe(647);
    }),
  );
});
