import { describe, expect, it } from 'vitest';
import { integral, integralUp } from '@core/calculations/integral';
import { lookup } from '@core/calculations/lookup';
import { readLookupTable } from '@core/calculations/lookup-text';
import { channel, depthIndex, expectClose, timeIndex } from '../core/curves';
import { calculated } from './support';

describe('a lookup table', () => {
  const chart = readLookupTable('Temperature (degF)\tDensity (g/cc)\r\n212\t0.9\r\n122\t1\r\n32\t1.02\r\n');
  const temperatures = channel([1, 2, 3, 4, 5, 6], [0, 25, 75, 100, 100.1, NaN], ['T', 'temperature', 'degC']);

  it('converts both columns, and reaches nowhere beyond its rows', async () => {
    const { values, quantity, unit, notes } = await calculated(lookup, [temperatures], {}, chart);
    expect([quantity, unit]).toEqual(['density', 'kg/m3']);
    expectClose(values, [1020, 1010, 950, 900, NaN, NaN]);
    expect(notes).toEqual(["The result is absent at 1 sample, where T is beyond the table's 212 to 32 °F."]);
  });

  it("keeps a reworked channel's unit", async () => {
    const { values, unit } = await calculated(
      lookup,
      [temperatures],
      {},
      readLookupTable('T (K),T (degF)\n273.15,50\n373.15,230'),
    );
    expect(unit).toBe('degC');
    expectClose(values.slice(0, 4), [10, 35, 85, 110]);
  });

  it.each([
    'Counts (cps);Density (g/cc)\n100;1,5\n200;0,125',
    '"Counts [cps]","Density [g/cc]"\n100, 1.5\n200, 0.125\n,\n',
    'Counts\tDensity\ncps\tg/cc\n100\t1.5\n200\t0.125',
    'Counts (cps) Density (g/cc)\n100 1.5\n200 0.125',
  ])('reads %j', (text) => {
    expect(readLookupTable(text)).toEqual({
      inputUnit: 'cps',
      resultQuantity: 'density',
      resultUnit: 'g/cc',
      points: [
        [100, 1.5],
        [200, 0.125],
      ],
    });
  });

  it.each([
    ['1\t2\n3\t4', /no headings/],
    ['A\tB\n1\t2', /at least two rows/],
    ['A\tB\n1\t2\n3\t4\n3\t5', /3 follows 3/],
    ['A\tB\n1\t2\n3\tfour', /"3 {2}four" is not two numbers/],
    ['A\tB\n\t2\t7\n3\t4', /is not two numbers/],
    ['A\tB\n500\t2\n12,000\t4', /decimal comma or thousands/],
    ['A\tWFDE\n1\t2\n3\t4', /has no unit/],
  ])('refuses %j', (text, message) => expect(() => readLookupTable(text)).toThrow(message));

  it('refuses a channel that its first column cannot be', async () => {
    const holdup = channel([1], [50], ['YW', 'number', '%']);
    await expect(calculated(lookup, [holdup], {}, chart)).rejects.toThrow(/first column is in degF/);
    await expect(calculated(lookup, [holdup], {}, readLookupTable('A,B\n0,0\n100,1'))).rejects.toThrow(/has no unit/);
    await expect(calculated(lookup, [holdup])).rejects.toThrow(/no table yet/);
  });
});

describe('a running integral', () => {
  const PSI = 6894.757293168361;

  it('turns a gradient into a pressure difference, from either end and for either order of rows', async () => {
    for (const feet of [
      [100, 110, 130],
      [130, 110, 100],
    ]) {
      const gradient = channel(
        depthIndex(feet, 'ft'),
        feet.map((depth) => depth / 100),
        ['G', 'pressure-gradient', 'psi/ft'],
      );
      const [down, up] = [await calculated(integral, [gradient]), await calculated(integralUp, [gradient])];
      expect([down.quantity, down.unit]).toEqual(['pressure-difference', 'Pa']);
      expectClose(
        down.values,
        feet.map((depth) => (PSI * (depth ** 2 - 100 ** 2)) / 200),
      );
      expectClose(
        up.values,
        feet.map((depth) => (PSI * (130 ** 2 - depth ** 2)) / 200),
      );
    }
  });

  it.each([
    [['Q', 'downhole-rate', 'm3/d'], timeIndex([0, 720], 0, 'min'), 'other', 'm3', 1],
    [['V', 'cable-speed', 'm/min'], timeIndex([0, 30]), 'depth', 'm', 1],
    [['NET', 'number', '%'], depthIndex([0, 50]), 'depth', 'm', 1],
    [['RHO', 'density', 'g/cc'], depthIndex([0, 10], 'ft'), 'other', '(kg/m3).m', 6096],
    [['CCL', 'other', 'mV'], depthIndex([0, 3]), 'other', 'mV.m', 6],
  ])('knows the unit of the integral of %j', async (meaning, index, quantity, unit, total) => {
    const result = await calculated(integral, [channel(index, [2, 2], meaning)]);
    expect([result.quantity, result.unit]).toEqual([quantity, unit]);
    expectClose(result.values, [0, total]);
  });

  it('ends at a gap unless it may cross it, and says which', async () => {
    const gapped = channel([0, 1, 2, 2, 3, 4, 5], [NaN, 1, 0, 2, NaN, 3, 3]);
    const [ended, crossed] = [
      await calculated(integral, [gapped]),
      await calculated(integral, [gapped], { 'Longest gap': 2 }),
    ];
    expectClose(ended.values, [NaN, 0, 1, 1, NaN, NaN, NaN]);
    expect(ended.notes[0]).toMatch(/ends at 2 m/);
    expectClose(crossed.values, [NaN, 0, 1, 1, NaN, 5, 8]);
    expect(crossed.notes[0]).toMatch(/crosses 1 gap/);
  });
});
