import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parameterUnit, readParameter } from '@core/functions/parameters';
import { formatNumber } from '@core/numbers';
import { planPaste } from '@renderer/tuning/grid/paste';
import { isBounded, stopsOf } from '@renderer/tuning/grid/slider';
import { CONSTANT, LIMIT_ROW, rowKey } from '@renderer/user-function/drafts';
import { readDrafts } from '@renderer/user-function/typed';

const GAIN = { name: 'Gain', quantity: 'number', min: 0, max: 10, default: 1 } as const;
const DENSITY = { name: 'Water density', quantity: 'density', min: 500, max: 2000, default: 1000 } as const;
const ZONES = [
  { id: 'u', name: 'Upper', type: 'perforation', top: 10, base: 20 },
  { id: 'l', name: '2', type: 'perforation', top: 30, base: 40 },
] as const;

describe('a pasted block', () => {
  const rows = [GAIN, DENSITY].map((spec) => ({ spec, unit: parameterUnit(spec, null, 'oilfield'), mayVary: true }));
  const paste = async (text: string, row = 0, column = 0) =>
    (await planPaste({ rows, zones: ZONES, decimalComma: false }, { row, column }, text)).map(
      ({ position, cell, value }) => `${position} ${cell} ${value}`,
    );

  test('starts at the focused cell, in the unit of each row', async () => {
    expect(await paste('2\t\r\n1,05\t0.9\r\n', 0, 1)).toEqual(['0 u 2', '0 l undefined', '1 u 1050', '1 l 900']);
  });

  test('goes by its names, in any order, either way round and in the units that they give', async () => {
    expect(await paste('\t2\tValue\nwater density (kg/m3)\t1100\t990\n', 0, 1)).toEqual(['1 l 1100', '1 constant 990']);
    expect(await paste('Name\tWater density (kg/m3)\tGain\n2\t800\t3\nUpper\t700\t4')).toEqual([
      '1 l 800',
      '0 l 3',
      '1 u 700',
      '0 u 4',
    ]);
    expect(await paste('Water density\t1.2\nGain\t5')).toEqual(['1 constant 1200', '0 constant 5']);
  });

  test.each([
    ['1\t2\n1\t2.5', 'Water density in Upper must be at most 2 g/cc. Nothing was changed.'],
    ['1\n1\n1', 'runs off the grid'],
    ['1\t1\t1\t1', 'runs off the grid'],
    ['1\t1\n1\tx', 'Line 2: "x" is not a number'],
    ['Lower\tUpper\n1\t1', '"Lower" is no parameter, and no zone'],
    ['Water density (psi)\t1', 'psi is no unit of Water density'],
    ['\tGain\nGain\t1', 'along one side'],
    ['1\n1,050', 'thousands'],
  ])('%j is refused', async (text, reason) => {
    await expect(paste(text)).rejects.toThrow(reason);
  });
});

describe('typed text', () => {
  const stored = { parameters: [{ ...DENSITY, value: 1000, unit: null, zones: { u: 900, l: 800 } }] };
  const read = (drafts) => readDrafts(drafts, [DENSITY], stored, { zones: ZONES, unitSystem: 'si' });

  test('keeps the unit that it was typed in, and an emptied zone goes back to the constant', () => {
    const { numbers, problems } = read({
      [rowKey(DENSITY, 0)]: { unit: 'g/cc', texts: { [CONSTANT]: '1.1', u: ' ', l: '3' } },
      [LIMIT_ROW]: { unit: 'ft', texts: { top: '1000', base: '' } },
    });
    expect(numbers.parameters).toEqual([{ ...stored.parameters[0], value: 1100, zones: { l: 800 } }]);
    expect(numbers.limit).toEqual({ top: 304.8 });
    expect(problems.map(({ message }) => message)).toEqual(['Water density in 2 must be at most 2 g/cc.']);
  });

  test.each([
    [{ top: '20', base: '10' }, 'above the base'],
    [{ top: '8,200' }, 'two ways'],
  ])('the limit %j is refused', (texts, reason) => {
    const { numbers, problems } = read({ [LIMIT_ROW]: { unit: 'm', texts } });
    expect([numbers.limit, problems[0].message]).toEqual([undefined, expect.stringContaining(reason)]);
  });
});

describe('a slider', () => {
  test('is not offered where a library writes no bound as a vast one', () => {
    expect([10, 1e30, Number.MAX_VALUE].map((max) => isBounded({ ...GAIN, max }))).toEqual([true, false, false]);
  });

  test('moves by a small share of the default where the range is far wider', () => {
    const spec = { ...GAIN, max: 1e5, default: 3 };
    const { first, valueAt, stopOf } = stopsOf(spec, parameterUnit(spec, null, 'si'));
    expect([valueAt(first), valueAt(stopOf(3) + 1)]).toEqual([0, expect.closeTo(3.2, 0.5)]);
  });

  test('runs from bound to bound through rising values that the range check takes', () => {
    const size = fc.double({ min: 1e-4, max: 1e6, noNaN: true });
    const quantity = fc.constantFrom('depth', 'temperature', 'pressure', 'number');
    const property = fc.property(size, size, fc.boolean(), quantity, (start, span, isSigned, quantity) => {
      const min = isSigned ? -start : start;
      const spec = { name: 'P', quantity, min, max: min + Math.max(span, start / 100), default: min } as const;
      const unit = parameterUnit(spec, null, 'oilfield');
      const { first, last, valueAt, stopOf } = stopsOf(spec, unit);
      const shown = Array.from({ length: last - first + 1 }, (_, i) => valueAt(first + i));
      const values = shown.map((one) => readParameter(spec, formatNumber(one, 14), unit).value);
      expect(shown.map((one) => Math.abs(stopOf(one) - first))).toEqual([...shown.keys()]);
      expect(values.slice(1, -1).every((value, i) => i === 0 || value > values[i])).toBe(true);
      expect(shown.length).toBeGreaterThan(100);
    });
    fc.assert(property, { seed: 14, numRuns: 60 });
  });
});
