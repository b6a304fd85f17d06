import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { depthsOf } from '@core/align';
import type { Index, IndexedCurve } from '@core/curve';
import { wholeOf } from '@core/row-column';
import { channel, depthIndex, expectClose, randomLog, timeIndex } from './curves';
import { inInternalUnit } from './curves';

const _ = NaN;
const first = (index: Index | number[]) => {
  const rows = Array.isArray(index) ? index.length : index.values.length;
  return channel(index, new Float64Array(rows), ['A', 'number', '']);
};
const aligned = (index: Index | number[], curve: IndexedCurve) => [...wholeOf(inInternalUnit(first(index), curve))];

test('interpolates linearly, in the order of the first input, without extrapolating', () => {
  expect(aligned([5, 4, 2.5, 0.5, 1.5, _], channel([1, 2, 4], [10, 20, 60]))).toEqual([_, 60, 30, _, 15, _]);
});

test('never bridges an absent sample, but a depth within 1 µm takes its sample', () => {
  const gappy = channel([1, 2, 3, 4, 5], [1, _, 3, _, 5]);
  expect(aligned([1.5, 3 - 9e-7, 3 + 9e-7, 3 + 2e-6], gappy)).toEqual([_, 3, 3, _]);
  expect(aligned([1 - 2e-6, 1 - 9e-7, 5 + 9e-7, 5 + 2e-6], gappy)).toEqual([_, 1, 5, _]);
});

test('the micrometre is a micrometre in every depth unit', () => {
  const feet = channel(depthIndex([0, 10, 20], 'ft'), [_, 7, _]);
  expect(aligned([3.048 + 9e-7, 3.048 + 1.1e-6], feet)).toEqual([7, _]);
});

test('converts depths and values', () => {
  const deviation = channel(depthIndex([2400, 1200], '.1IN'), [90, 0], ['DEVI', 'deviation', 'deg']);
  expectClose(aligned(depthIndex([10, 15], 'F'), deviation), [0, Math.PI / 4]);
});

test('reads a shared index row by row, even where it repeats or turns', () => {
  expect(aligned([1, 2, 2, 1], channel([1, 2, 2, 1], [5, 6, 7, 8]))).toEqual([5, 6, 7, 8]);
});

test('otherwise averages repeated depths, and skips rows with no depth', () => {
  expect(aligned([2, 2.5], channel([1, 2, 2, 2, _, 3], [0, 4, _, 8, 99, 10]))).toEqual([6, 8]);
});

test('refuses an input that turns, with the remedy', () => {
  expect(() => aligned([1], channel([1, 3, 3, 2], [1, 2, 3, 4]))).toThrow(/reverses direction at 3 m.*passes, or sort/);
});

test('gives both ranges when there is no overlap', () => {
  expect(() => aligned([1000, 1100], channel(depthIndex([1100, 1000], 'ft'), [1, 2]))).toThrow(
    'A (1000 to 1100 m) and Y (1000 to 1100 ft = 304.8 to 335.28 m) do not overlap',
  );
  expect(() => aligned([1], channel([], []))).toThrow(/no samples/);
});

describe('a station', () => {
  const station = timeIndex([0, 30, 60], 150);

  test('aligns on time', () => {
    expectClose(aligned(station, channel(timeIndex([0, 1], 150, 'min'), [0, 10])), [0, 5, 10]);
  });

  test('has its depth as X, and reads a depth log there', () => {
    expect([...wholeOf(depthsOf(first(station)))]).toEqual([150, 150, 150]);
    expect(aligned(station, channel([100, 200], [0, 10]))).toEqual([5, 5, 5]);
  });

  test('asks for a depth that the file lacks', () => {
    expect(() => depthsOf(first(timeIndex([0])))).toThrow(expect.objectContaining({ code: 'station-depth' }));
  });

  test('cannot be read along a pass', () => {
    expect(() => aligned([150], channel(station, [1, 2, 3]))).toThrow(/by time/);
  });
});

test('an index in an unknown unit is not guessed', () => {
  const unknown = expect.objectContaining({ code: 'unknown-unit' });
  expect(() => aligned([1], channel(depthIndex([0, 2], ''), [1, 2]))).toThrow(unknown);
  expect(() => depthsOf(first({ ...depthIndex([1], ''), quantity: 'number' }))).toThrow(unknown);
});

test('equals a search of every row', () => {
  const targets = fc.array(fc.integer({ min: -400, max: 400 }), { maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(randomLog, targets, fc.boolean(), ({ at, values }, eighths, isSorted) => {
      const wanted = [...eighths.map((eighth) => eighth / 8), ...at];
      if (isSorted) wanted.sort((a, b) => a - b);
      const valueAt = (depth: number) => {
        const present = values.filter((value, row) => at[row] === depth && !Number.isNaN(value));
        return present.reduce((a, b) => a + b, 0) / present.length;
      };
      const expected = wanted.map((depth) => {
        const above = Math.max(...at.filter((position) => position <= depth));
        const below = Math.min(...at.filter((position) => position >= depth));
        if (above === below) return valueAt(depth);
        return (valueAt(above) * (below - depth) + valueAt(below) * (depth - above)) / (below - above);
      });
      const metres = wanted.map((feet) => feet * 0.3048);
      expectClose(aligned(metres, channel(depthIndex(at, 'ft'), values)), expected, 1e-11);
    }),
    { numRuns: 500 },
  );
});

test('gives the same values whichever blocks it is read in', () => {
  const cuts = fc.array(fc.tuple(fc.nat(50), fc.nat(50)));
  fc.assert(
    fc.property(randomLog, cuts, ({ at, values }, blocks) => {
      const targets = first([...at, ...at.map((feet) => feet + 0.1)].map((feet) => feet * 0.3048));
      const curve = channel(depthIndex(at, 'ft'), values, ['T', 'temperature', 'degF']);
      const [whole, column] = [[...wholeOf(inInternalUnit(targets, curve))], inInternalUnit(targets, curve)];
      for (const [start, rows] of blocks) {
        expect([...column.subarray(start, start + rows)]).toEqual(whole.slice(start, start + rows));
      }
    }),
  );
});
