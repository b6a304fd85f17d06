import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findUnit, unitsOf } from '@core/units/units';
import { formatterFor } from '@renderer/channel-grid/cells';
import { parsePasted, rangeAsText } from '@renderer/channel-grid/clipboard-text';
import { planPaste } from '@renderer/channel-grid/paste';
import { toShown, type CellRange, type Sheet } from '@renderer/channel-grid/sheet';

const [feet, celsius, fahrenheit] = [
  findUnit('depth', 'ft')!,
  findUnit('temperature', 'C')!,
  findUnit('temperature', 'F')!,
];

/** A depth, a temperature stored in °F and shown in °C, and a channel with a hostile name. */
function setUp(temperatures = [212, NaN, 32], shown = celsius) {
  const samples: Record<string, number[]> = { d: [10, 10.5, 11], t: temperatures, x: [1.5, 2, 3] };
  const sheet: Sheet = {
    key: '',
    label: '',
    rows: 3,
    columns: [
      { channelId: undefined, columnId: 'd', heading: 'DEPT (ft)', stored: feet, shown: feet },
      { channelId: 'T', columnId: 't', heading: 'T (°C)', stored: fahrenheit, shown },
      { channelId: 'X', columnId: 'x', heading: '=X', stored: feet, shown: feet },
    ],
  };
  const read = async (id: string, start: number, end: number) => Float64Array.from(samples[id]!.slice(start, end));
  const copy = (withHeadings: boolean, decimalComma: boolean) =>
    rangeAsText(sheet, { top: 0, bottom: 2, left: 0, right: 2 }, { withHeadings, decimalComma }, read);
  const paste = async (text: string, range: Partial<CellRange> = {}, decimalComma = false) => {
    const selected = { top: 0, bottom: 0, left: 1, right: 1, ...range };
    const { edits } = await planPaste(sheet, selected, await parsePasted(text, decimalComma), read);
    return edits.map(({ id, rows, values }) => [id, [...rows], [...values]]);
  };
  return { sheet, copy, paste };
}
const { copy, paste } = setUp();

test('a copy is in the units shown, with absent samples empty and headings that stay text', async () => {
  expect(await copy(true, false)).toBe("DEPT (ft)\tT (°C)\t'=X\r\n10\t100\t1.5\r\n10.5\t\t2\r\n11\t0\t3\r\n");
  expect(await copy(false, true)).toContain('10,5\t\t2');
});

test('a conversion shows no rounding dust', () => {
  const column = setUp().sheet.columns[1]!;
  expect([32.18, 98.6, -40].map((value) => toShown(value, column))).toEqual([0.1, 37, -40]);
});

test('pasting a copy back changes nothing, in any unit', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.double({ min: -900, max: 1e9 }), { minLength: 3, maxLength: 3 }),
      fc.constantFrom(...unitsOf('temperature')),
      fc.boolean(),
      fc.boolean(),
      async (temperatures, unit, withHeadings, decimalComma) => {
        const grid = setUp(temperatures, unit);
        expect(await grid.paste(await grid.copy(withHeadings, decimalComma), { left: 0 }, decimalComma)).toEqual([]);
      },
    ),
  ));

describe('a paste', () => {
  test.each([
    ['is converted to the stored unit', '37\t7\r\n\t2\r\n', {}, [['T', [0], [98.6]], ['X', [0], [7]]]],
    ['takes a decimal comma, and old line ends', '0,5\r1,250', { left: 2 }, [['X', [0, 1], [0.5, 1.25]]]],
    ['takes the usual signs for absent', '-999.25\n#N/A\nNaN', { left: 2 }, [['X', [0, 1, 2], [NaN, NaN, NaN]]]],
    ['of one value fills the selection', '0', { left: 0, right: 2, top: 1, bottom: 2 }, [['T', [1], [32]], ['X', [1, 2], [0, 0]]]],
    ['may bring its depths, rounded', '10.51\t5\n11\t6', { left: 0, top: 1 }, [['T', [1, 2], [41, 42.8]]]],
  ])('%s', async (_, text, range, edits) => expect(await paste(text, range)).toEqual(edits)); // prettier-ignore

  test.each([
    ['1\nhot', {}, /Line 2: "hot" is not a number/],
    ['1\t2\n3', {}, /Line 2: it has 1 cell, and the first has 2/],
    ['1,250', {}, /thousands separator/],
    ['1\n2\n3\n4', {}, /4 rows, and there is room for 3/],
    ['1\t2\t3', {}, /3 columns, and there is room for 2/],
    ['T (°F)\n1', {}, /"T \(°F\)" would go to T \(°C\)/],
    ['10.5\t1\n11\t2', { left: 0 }, /has 10.5 where DEPT \(ft\) is 10/],
    ['5', { left: 0, right: 0 }, /cannot be edited/],
    ['1\n'.repeat(2_000_001), {}, /limit is 2,000,000/],
  ])('%#: is refused', (text, range, message) => expect(paste(text, range)).rejects.toThrow(message));

  test('doubts a point before three digits where the comma is the decimal mark', () =>
    expect(paste('1.250', {}, true)).rejects.toThrow(/Decimal comma off/));
});

test.each([
  [[8150, 8150.5, NaN], ['8150.0', '8150.5']],
  [[Math.fround(0.1), 0.25], ['0.10', '0.25']],
  [[2 / 3, 1e30, 0.5, 1e-12], ['0.6666667', '1e30', '0.5000000', '1e-12']],
  [[1e-15, 2.5e-15], ['1e-15', '2.5e-15']],
])('%j line up as %j', (values, texts) => {
  const format = formatterFor(Float64Array.from(values), 7);
  expect(values.filter((value) => !Number.isNaN(value)).map(format)).toEqual(texts);
}); // prettier-ignore

test('every number fits its cell and keeps its size, whatever its neighbours', () => {
  const number = fc.tuple(fc.double({ min: -10, max: 10, noNaN: true }), fc.integer({ min: -14, max: 14 }));
  fc.assert(
    fc.property(fc.array(number, { minLength: 1 }), (parts) => {
      const values = Float64Array.from(parts, ([mantissa, power]) => mantissa * 10 ** power);
      const format = formatterFor(values, 7);
      for (const value of values) {
        expect(format(value).length).toBeLessThanOrEqual(12);
        expect(Math.abs(Number(format(value)) - value)).toBeLessThanOrEqual(Math.abs(value));
        expect(Math.sign(Number(format(value))) + 0).toBe(Math.sign(value) + 0);
      }
    }),
  );
});
