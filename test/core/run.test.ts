import { describe, expect, test } from 'vitest';
import type { IndexedCurve } from '@core/curve';
import { formulaFunction } from '@core/formula/formula';
import { describeCounts } from '@core/functions/counts';
import type { RowFunction, Signature } from '@core/functions/function';
import type { RunRequest } from '@core/functions/run';
import { isAskedFor, misfit } from '@core/functions/slots';
import { QUANTITIES, type AskedQuantity } from '@core/quantities';
import { wholeOf } from '@core/row-column';
import { SCALE } from '../support/documents';
import { channel, depthIndex, expectClose, timeIndex } from './curves';
import { firstResult } from '../support/run';

const _ = NaN;
const feet = depthIndex([30, 20, 10], 'ft');
const density = channel(feet, [1, _, 0.5], ['WFDE', 'density', 'g/cc']);
const pressure = channel(feet, [1, 2, 3], ['WPRE', 'pressure', 'barg']);

/** Runs a function that returns its first input, and keeps the rows it was given. */
async function run(
  slots: AskedQuantity[],
  inputs: IndexedCurve[],
  request: Partial<RunRequest> = {},
  more: Partial<Signature> = {},
) {
  let rows!: { depths: Float64Array; inputs: Float64Array[] };
  const inputSpecs = slots.map((quantity) => ({ quantity }));
  const fn: RowFunction = {
    kind: 'row',
    absentValue: -999.25,
    source: { kind: 'formula', id: 'echo', expression: '' },
    signature: {
      name: 'Echo',
      inputs: inputSpecs,
      parameters: [],
      outputMnemonic: null,
      acceptsAbsent: false,
      ...more,
    },
    async evaluate({ depths, inputs }) {
      rows = { depths: wholeOf(depths), inputs: inputs.map(wholeOf) };
      return rows.inputs[0]!.map((value, row) => (Number.isNaN(rows.depths[row]) ? NaN : value));
    },
  };
  const output = { mnemonic: 'OUT', quantity: 'density' } as const;
  return { ...(await firstResult(fn, { inputs, parameters: [], output, passAbsent: false, ...request })), rows };
}

describe('a slot', () => {
  test('takes its own quantity only, but for the two temperatures', () => {
    const pairs = QUANTITIES.flatMap((wanted) =>
      QUANTITIES.filter((given) => isAskedFor(wanted, given) !== (wanted === given)).map((given) => [wanted, given]),
    );
    expect(pairs).toEqual([['temperature', 'absolute-temperature'], ['absolute-temperature', 'temperature']]); // prettier-ignore
    expect(QUANTITIES.every((given) => isAskedFor('any', given))).toBe(true);
  });

  test('says why a channel does not fit', () => {
    expect(misfit({ quantity: 'deviation' }, pressure)).toBe('needs a deviation; WPRE is a pressure');
    expect(misfit({ quantity: 'any' }, { ...pressure, unit: '' })).toMatch(/needs a known unit/);
    expect(misfit({ quantity: 'pressure' }, pressure)).toBeUndefined();
  });
});

test('a function gets metres and internal units, on the rows of its first input', async () => {
  const deviation = channel([0, 12.192], [0, 180], ['DEVI', 'deviation', 'deg']);
  const { rows, curve } = await run(['density', 'deviation', 'any'], [density, deviation, pressure]);
  expectClose(rows.depths, [9.144, 6.096, 3.048]);
  expectClose(rows.inputs[1]!, [0.75 * Math.PI, 0.5 * Math.PI, 0.25 * Math.PI]);
  expect([...rows.inputs[2]!]).toEqual([201325, 301325, 401325]);
  expect(curve).toMatchObject({
    mnemonic: 'OUT',
    quantity: 'density',
    unit: 'kg/m3',
    values: Float64Array.of(1000, _, 500),
  });
  expect(curve.index).toBe(feet);
});

test('temperatures reach a slot on its own scale', async () => {
  const inputs = [
    channel([1], [212], ['WTEP', 'temperature', 'degF']),
    channel([1], [300], ['T', 'absolute-temperature', 'K']),
  ];
  expectClose(
    (await run(['absolute-temperature', 'temperature'], inputs)).rows.inputs.map(([value]) => value!),
    [373.15, 26.85],
  );
});

test('a station gives its depth as X', async () => {
  expect([...(await run(['any'], [channel(timeIndex([0, 1], 2500), [1, 2])])).rows.depths]).toEqual([2500, 2500]);
});

test('whatever is not a result becomes absent, and is counted by kind', async () => {
  const input = channel([1, 2, 3, 4, 5, _], [7, _, -999.25, Infinity, -Infinity, 8]);
  const { curve, counts } = await run(['any'], [input]);
  expect([...curve.values]).toEqual([7, _, _, _, _, _]);
  expect(counts).toEqual({
    rows: 6,
    computed: 1,
    absentInput: 2,
    returnedAbsent: 1,
    returnedNaN: 0,
    returnedInfinite: 2,
  });
  expect(describeCounts(counts)).toMatch(/1 sample computed, 2 absent on input, 1 returned as absent, 2 not finite/);
  expect((await run(['any'], [input], { passAbsent: true }, { acceptsAbsent: true })).counts.returnedNaN).toBe(1);
});

test('a reworked channel from outside the table keeps its label, unless it was a percentage', async () => {
  const unitOf = async (quantity, unit: string, asked = 'any') =>
    (await run([asked], [channel([1], [5], ['X', quantity, unit])], { output: { mnemonic: 'X', quantity } })).curve
      .unit;
  expect(await unitOf('other', 'ohm.m')).toBe('ohm.m');
  expect(await unitOf('number', '%')).toBe('v/v');
  expect(await unitOf('temperature-gradient', 'degF/ft')).toBe('degF/ft');
  expect(await unitOf('temperature-gradient', 'degF/ft', 'temperature-gradient')).toBe('degC/m');
});

test.each([
  ['any', 'temperature-difference', 'degF', 9, 5],
  ['absolute-temperature', 'temperature-difference', 'degF', 9, 5],
  ['pressure', 'pressure-difference', 'barg', 2, 2e5],
  ['cable-speed', 'fluid-velocity', 'ft/min', 100, 0.508],
  ['any', 'azimuth', 'deg', 180, Math.PI],
  ['number', 'count-rate', '1/s', 7, 7],
  ['any', 'pressure-gradient', 'psi/ft', 0.433, 0.433],
  ['number', 'pressure-gradient', 'psi/ft', 0.433, 0.433],
  ['pressure-gradient', 'pressure-gradient', 'bar/m', 0.1, 1e4],
  ['number', 'unknown', 'furlongs', 3, 3],
])('an input that asks for %s gets %s in %s: %d as %d', async (asked, quantity, unit, stored, given) => {
  expectClose((await run([asked], [channel([1], [stored], ['X', quantity, unit])])).rows.inputs[0], [given]);
});

test("a formula's true result of -999.25 is a number", async () => {
  const fn = formulaFunction({ ...SCALE, parameters: [], expression: 'x > 0 ? x - 1000 : absent' });
  const request = { inputs: [channel([1, 2], [0.75, -1])], parameters: [], passAbsent: false };
  const { curve, counts } = await firstResult(fn, { ...request, output: { mnemonic: 'Y', quantity: 'number' } });
  expect([...curve.values]).toEqual([-999.25, _]);
  expect(counts).toMatchObject({ computed: 1, returnedAbsent: 1 });
});
