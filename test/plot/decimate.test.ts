import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decimate, type Polyline } from '@core/plot/decimate';
import { readAt } from '@core/plot/reading';
import { shapeOf } from '@core/plot/shape';
import { samplesOf, series, unevenLog } from './support';

/** The least and greatest value in each pixel of the view. */
function extremes(along: number[], values: number[], pixels: number) {
  return series(pixels, (pixel) => pixel).map((pixel) => {
    const inside = values.filter((value, row) => Math.floor(along[row]) === pixel && !Number.isNaN(value));
    return [Math.min(...inside), Math.max(...inside)];
  });
}

function segmentsOf({ along, values }: Polyline) {
  const segments = along.slice(1).map((end, point) => [along[point], values[point], end, values[point + 1]]);
  return segments.filter((segment) => !segment.some(Number.isNaN));
}

const view = fc.integer({ min: -40, max: 20 }).map((from) => ({ from, to: from + 32 }));

describe('decimate', () => {
  test('keeps the extremes of every pixel, whichever way the index runs', () => {
    fc.assert(
      fc.property(unevenLog([1, -1]), view, ({ at, values }, range) => {
        const line = decimate(samplesOf(at, values), range, 32);
        const along = at.map((position) => position - range.from);
        expect(extremes(line.along, line.values, 32)).toEqual(extremes(along, values, 32));
      }),
      { numRuns: 300 },
    );
  });

  test('draws a long segment exactly where two neighbouring samples are present, and nowhere else', () => {
    fc.assert(
      fc.property(fc.oneof(unevenLog([1]), unevenLog([-1])), view, ({ at, values }, range) => {
        const isLongAndSeen = ([start, , end]: number[]) =>
          Math.abs(end - start) >= 2 && Math.max(start, end) > 0 && Math.min(start, end) < 32;
        const whole = { along: at.map((position) => position - range.from), values };
        const drawn = segmentsOf(decimate(samplesOf(at, values), range, 32));
        expect(drawn.filter(isLongAndSeen)).toEqual(segmentsOf(whole).filter(isLongAndSeen));
      }),
      { numRuns: 300 },
    );
  });

  test.each([1, -1])('one spike and one absent sample in 200,000 survive, direction %i', (direction) => {
    const at = series(200_000, (row) => (direction > 0 ? row : 199_999 - row));
    const values = at.map((depth) => (depth === 123_457 ? 9 : depth === 50_123 ? NaN : Math.sin(depth)));
    const line = decimate(samplesOf(at, values), { from: 0, to: 200_000 }, 500);
    const pixelsOf = (wanted: number) =>
      line.along.filter((_, point) => Object.is(line.values[point], wanted)).map(Math.floor);
    expect(pixelsOf(9)).toEqual([308]);
    expect(pixelsOf(NaN)).toEqual([125]);
    expect(line.values.length).toBeLessThan(1010);
  });

  test('a view between two sparse samples has their segment', () => {
    const line = decimate(samplesOf([0, 100, 200, 300], [1, 2, 4, 8]), { from: 140, to: 150 }, 100);
    expect(segmentsOf(line)).toEqual([[-400, 2, 600, 4]]);
  });

  test('rows with no depth are left out', () => {
    const line = decimate(samplesOf([0, NaN, 10], [1, 50, 2]), { from: 0, to: 10 }, 100);
    expect(line).toEqual({ along: [0, 100], values: [1, 2] });
  });

  test('an index in no order gives a bounded band with the same extremes', () => {
    const at = series(50_000, (row) => (row * 7919) % 100);
    const values = series(50_000, (row) => (row * 31) % 977);
    const line = decimate(samplesOf(at, values), { from: 0, to: 100 }, 100);
    expect(line.values.length).toBeLessThan(210);
    expect(extremes(line.along, line.values, 100)).toEqual(extremes(at, values, 100));
  });
});

describe('shapeOf', () => {
  const shape = (along: number[], values: number[]) => shapeOf({ along, values }, (value) => value / 10, 100, 100);

  test('a sample between two gaps is a dot', () => {
    const { line, dots } = shape([0, 10, 20, 30, 40], [1, 2, NaN, 5, NaN]);
    expect(line).toEqual({ along: [0, 10, NaN], across: [0.1, 0.2, NaN] });
    expect(dots).toEqual({ along: [30], across: [0.5] });
  });

  test('a line leaves the track where it crosses the limit, and is marked there', () => {
    const { line, offScale } = shape([0, 10, 40], [5, 15, -15]);
    expect(line).toEqual({ along: [0, 5, 10, 15, 25, 40, NaN], across: [0.5, 1, 1, 1, 0, 0, NaN] });
    expect(offScale).toEqual({ along: [5, 25, 37], across: [1, 0, 0] });
  });

  test('a view between two off-scale samples is marked all along', () => {
    expect(shape([-1e9, 1e9], [20, Infinity]).offScale.along).toEqual(series(9, (mark) => 12 * mark));
  });

  test('values at the limits are not off scale', () => {
    expect(shape([0, 10, 20], [0, 10 + 1e-14, 0]).offScale.along).toEqual([]);
  });

  test('dots closer than their own size are drawn once', () => {
    const along = series(2000, (point) => point / 20);
    const { dots } = shape(
      along,
      series(2000, (point) => (point % 2 ? NaN : point === 1000 ? 9 : 5)),
    );
    expect(dots.along.length).toBeLessThan(60);
    expect(dots.across).toContain(0.9);
  });
});

describe('readAt', () => {
  const sparse = samplesOf([40, 30, 20, 10, 0], [8, NaN, 4, 2, 1]);

  test.each([
    [10.4, { value: 2, isInterpolated: false }],
    [15, { value: 3, isInterpolated: true }],
    [25, { value: NaN, isInterpolated: false }],
    [40.3, { value: 8, isInterpolated: false }],
    [41, undefined],
  ])('at %f', (position, reading) => expect(readAt(sparse, position, 0.5)).toEqual(reading));

  test('agrees with a plain search', () => {
    const at = series(500, (row) => row * 2);
    const samples = samplesOf(
      at,
      at.map((depth) => depth ** 2),
    );
    for (const depth of at.slice(0, -1)) {
      expect(readAt(samples, depth + 0.2, 0.5)?.value).toBe(depth ** 2);
      expect(readAt(samples, depth + 1, 0.5)?.value).toBe(depth ** 2 + 2 * depth + 2);
    }
  });
});
