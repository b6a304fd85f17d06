import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Meaning } from '@core/curve';
import type { ScaleSetting } from '@core/plot-layout';
import { AUTOMATIC, gridOf, narrowScale, scaleOf, shareOf } from '@core/plot/scale';
import type { UnitSystem } from '@core/units/systems';
import { lacksSharedData } from '../support/needs';
import { correctedP11 } from '../support/reference';
import { column, series } from './support';

const DENSITY: Meaning = { mnemonic: 'WFDE', quantity: 'density', unit: 'g/cc' };
const LOG: ScaleSetting = { ...AUTOMATIC, kind: 'log' };

function ends(values: number[], setting = AUTOMATIC, quantity = DENSITY, system: UnitSystem = 'oilfield') {
  const { left, right } = scaleOf(setting, quantity, [{ meaning: quantity, values: column(values) }], system)!;
  return [left, right];
}

describe('the automatic scale', () => {
  const wave = series(20_000, (row) => 0.9 + 0.09 * Math.sin(row / 50));

  test('has round limits in the display unit', () => {
    expect(ends(wave)).toEqual([0.8, 1]);
    expect(ends(wave, AUTOMATIC, DENSITY, 'si')).toEqual([800, 1000]);
    expect(ends(wave, { ...AUTOMATIC, reversed: true })).toEqual([1, 0.8]);
  });

  test('keeps the spikes of a collar locator', () => {
    const collars = series(5000, (row) => (row % 500 === 250 ? 4.2 : row % 500 === 251 ? -3.5 : 0.05 * Math.sin(row)));
    expect(ends(collars, AUTOMATIC, { mnemonic: 'CCLD', quantity: 'other', unit: 'V' })).toEqual([-4, 6]);
    expect(ends(collars, AUTOMATIC, { mnemonic: 'DFX1', quantity: 'other', unit: 'V' })[1]).toBeLessThan(0.1);
  });

  test('leaves out spikes, in a long curve and in a short one', () => {
    expect(ends(wave.map((value, row) => (row % 100 === 0 ? (row % 200) * 1e3 - 999 : value)))).toEqual([0.8, 1]);
    expect(ends([0.81, 0.85, 0.9, 0.99, 0.95, 500, 0.9, 0.84, 0.88, 0.93, 0.86, 0.9])).toEqual([0.8, 1]);
  });

  test('keeps a peak that is near the rest, though it is one sample', () => {
    expect(ends(wave.with(777, 1.149))).toEqual([0.8, 1.2]);
  });

  test('keeps a second level, such as a spinner below the lowest perforation', () => {
    expect(ends(series(5000, (row) => (row < 4500 ? 19.5 : 2) + 0.1 * Math.sin(row)))).toEqual([0, 20]);
  });

  test('is not ruined by a division by the cosine of a deviation that passes 90 degrees', () => {
    const [left, right] = ends(series(5000, (row) => 1 / Math.cos(((row / 5000) * 92.01 * Math.PI) / 180)));
    expect(left).toBeGreaterThanOrEqual(-20);
    expect(right).toBeLessThanOrEqual(30);
  });

  test.skipIf(lacksSharedData())('gives the middle half of the corrected P11-A-02 a good part of the track', () => {
    const { values } = correctedP11();
    const sorted = Float64Array.from(values.filter(Number.isFinite)).sort();
    const [left, right] = ends(values, AUTOMATIC, { ...DENSITY, unit: 'kg/m3' }, 'si');
    const [low, high] = [sorted[sorted.length >> 2], sorted[(3 * sorted.length) >> 2]];
    expect(left).toBeLessThan(low);
    expect(right).toBeGreaterThan(high);
    expect((high - low) / (right - left)).toBeGreaterThan(0.1);
  });

  test('shows a flag, a constant, a few samples among many absent, and nothing at all', () => {
    expect(ends(series(50_000, (row) => (row === 4321 ? 1 : 0)))).toEqual([0, 1]);
    expect(ends([0, 0])).toEqual([-1, 1]);
    expect(ends(series(50_000, (row) => (row === 11 ? 2 : row === 40_001 ? 3 : NaN)))).toEqual([2, 3]);
    expect(ends([NaN, Infinity])).toEqual([0, 1]);
  });

  test('covers whole decades of what is above zero in the display unit, when logarithmic', () => {
    expect(ends([-5, 0, 0.3, 2, 40, 700], LOG)).toEqual([0.1, 1000]);
    const temperature = { mnemonic: 'T', quantity: 'temperature', unit: 'degC' } as const;
    expect(ends([-30, -15, 0, 20], LOG, temperature)).toEqual([1, 100]);
  });

  test('is usable for any numbers', () => {
    fc.assert(
      fc.property(
        fc.array(fc.double(), { minLength: 1 }),
        fc.constantFrom(AUTOMATIC, LOG),
        fc.constantFrom('si', 'metric'),
        (values, setting, system) => {
          const [left, right] = ends(values, setting, DENSITY, system);
          expect(right - left).toBeGreaterThan(0);
          expect(right - left).toBeLessThan(Infinity);
          expect(gridOf({ kind: setting.kind, left, right }).major.every((share) => share > 0 && share < 1)).toBe(true);
        },
      ),
      { numRuns: 1000 },
    );
  });
});

describe('a typed scale', () => {
  const temperature = { mnemonic: 'WTEP', quantity: 'temperature', unit: 'K' } as const;
  const typed: ScaleSetting = { ...AUTOMATIC, limits: { min: 32, max: 212, quantity: 'temperature', unit: 'degF' } };

  test('means the same in every unit system', () => {
    expect(ends([300], typed, temperature, 'oilfield')).toEqual([32, 212]);
    expect(ends([300], typed, temperature, 'metric')).toEqual([0, 100]);
  });

  test('gives way to the automatic one once it cannot apply', () => {
    expect(ends([0.8, 1], typed)).toEqual([0.8, 1]);
    expect(ends([300, 400], { ...typed, kind: 'log' }, temperature, 'metric')).toEqual([10, 1000]);
    const inUnknownUnit = { ...AUTOMATIC, limits: { min: 5, max: 6, quantity: 'density', unit: 'xyz' } } as const;
    expect(ends([0.8, 1], inUnknownUnit, { ...DENSITY, unit: 'xyz' })).toEqual([5, 6]);
    expect(ends([0.8, 1], inUnknownUnit)).toEqual([0.8, 1]);
  });
});

test('places and grid lines', () => {
  expect(shareOf({ kind: 'linear', left: 45, right: -15 }, 30)).toBe(0.25);
  expect(shareOf({ kind: 'log', left: 0.2, right: 2000 }, 20)).toBeCloseTo(0.5, 12);
  expect(shareOf({ kind: 'log', left: 0.2, right: 2000 }, -1)).toBe(-Infinity);
  expect(gridOf({ kind: 'linear', left: 0.75, right: 0.95 }).major).toEqual([0.25, 0.5, 0.75]);
  const digits = [2, 3, 4, 5, 6, 7, 8, 9];
  expect(gridOf({ kind: 'log', left: 1, right: 10 }).minor).toEqual(
    digits.map((digit) => expect.closeTo(Math.log10(digit), 12)),
  );
});

test('a zoom box narrows a scale to round limits, and keeps its direction', () => {
  expect(narrowScale({ kind: 'linear', left: 100, right: 0 }, [0.213, 0.587])).toMatchObject({ left: 80, right: 40 });
  expect(narrowScale({ kind: 'log', left: 1, right: 1e4 }, [0.25, 0.5])).toMatchObject({ left: 10, right: 100 });
});
