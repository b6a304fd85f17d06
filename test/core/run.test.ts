import { describe, expect, test } from 'vitest';
import type { IndexedCurve } from '@core/curve';
import type { RowFunction, Signature } from '@core/functions/function';
import { describeCounts } from '@core/functions/counts';
import { runFunction, type RunRequest } from '@core/functions/run';
import { misfit } from '@core/functions/slots';
import { accepts, CHANNEL_PROPERTIES, type Property } from '@core/properties';
import { wholeOf } from '@core/row-column';
import { channel, depthIndex, expectClose, timeIndex } from './curves';

const _ = NaN;
const feet = depthIndex([30, 20, 10], 'ft');
const density = channel(feet, [1, _, 0.5], ['WFDE', 'DENS', 'g/cc']);
const pressure = channel(feet, [1, 2, 3], ['WPRE', 'PRES', 'barg']);

/** Runs a function that returns its first input, and keeps the rows it was given. */
async function run(
  slots: Property[],
  inputs: IndexedCurve[],
  request: Partial<RunRequest> = {},
  more: Partial<Signature> = {},
) {
  let rows!: { depths: Float64Array; inputs: Float64Array[] };
  const inputSpecs = slots.map((property) => ({ property }));
  const fn: RowFunction = {
    kind: 'row',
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
  const output = { mnemonic: 'OUT', property: 'DENS' } as const;
  return { ...(await runFunction(fn, { inputs, parameters: [], output, passAbsent: false, ...request })), rows };
}

describe('a slot', () => {
  test('takes its own property only, but for the two temperatures', () => {
    const pairs = CHANNEL_PROPERTIES.flatMap((wanted) =>
      CHANNEL_PROPERTIES.filter((given) => accepts(wanted, given) !== (wanted === given)).map((given) => [
        wanted,
        given,
      ]),
    );
    expect(pairs).toEqual([['TREL', 'TABS'], ['TABS', 'TREL']]); // prettier-ignore
    expect(CHANNEL_PROPERTIES.every((given) => accepts('ANY', given))).toBe(true);
  });

  test('says why a channel does not fit', () => {
    expect(misfit({ property: 'DEV' }, pressure)).toBe('needs a deviation; WPRE is a pressure');
    expect(misfit({ property: 'ANY' }, { ...pressure, unit: '' })).toMatch(/needs a known unit/);
    expect(misfit({ property: 'PRES' }, pressure)).toBeUndefined();
  });
});

test('a function gets metres and internal units, on the rows of its first input', async () => {
  const deviation = channel([0, 12.192], [0, 180], ['DEVI', 'DEV', 'deg']);
  const { rows, curve } = await run(['DENS', 'DEV', 'ANY'], [density, deviation, pressure]);
  expectClose(rows.depths, [9.144, 6.096, 3.048]);
  expectClose(rows.inputs[1]!, [0.75 * Math.PI, 0.5 * Math.PI, 0.25 * Math.PI]);
  expect([...rows.inputs[2]!]).toEqual([201325, 301325, 401325]);
  expect(curve).toMatchObject({
    mnemonic: 'OUT',
    property: 'DENS',
    unit: 'kg/m3',
    values: Float64Array.of(1000, _, 500),
  });
  expect(curve.index).toBe(feet);
});

test('temperatures reach a slot on its own scale', async () => {
  const inputs = [channel([1], [212], ['WTEP', 'TREL', 'degF']), channel([1], [300], ['T', 'TABS', 'K'])];
  expectClose(
    (await run(['TABS', 'TREL'], inputs)).rows.inputs.map(([value]) => value!),
    [373.15, 26.85],
  );
});

test('a station gives its depth as X', async () => {
  expect([...(await run(['ANY'], [channel(timeIndex([0, 1], 2500), [1, 2])])).rows.depths]).toEqual([2500, 2500]);
});

test('whatever is not a result becomes absent, and is counted by kind', async () => {
  const input = channel([1, 2, 3, 4, 5, _], [7, _, -999.25, Infinity, -Infinity, 8]);
  const { curve, counts } = await run(['ANY'], [input]);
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
  expect((await run(['ANY'], [input], { passAbsent: true }, { acceptsAbsent: true })).counts.returnedNaN).toBe(1);
});

test('a reworked channel from outside the table keeps its label, unless it was a percentage', async () => {
  const unitOf = async (unit: string) =>
    (await run(['ANY'], [channel([1], [5], ['X', 'NOUNIT', unit])], { output: { mnemonic: 'X', property: 'NOUNIT' } }))
      .curve.unit;
  expect([await unitOf('ohm.m'), await unitOf('%')]).toEqual(['ohm.m', 'v/v']);
});

describe('a request is refused', () => {
  const parameters = [{ name: 'Gain', property: 'NOUNIT', min: 0, max: 1, default: 1 } as const];
  test.each([
    ['too few inputs', () => run(['DENS', 'DEV'], [density]), /takes 2 inputs, but got 1/],
    ['too many', () => run(['DENS'], [density, density]), /takes 1 input, but got 2/],
    ['a wrong property', () => run(['DENS', 'DEV'], [density, pressure]), /Input 2 of Echo needs a deviation/],
    ['an unknown unit', () => run(['DENS'], [{ ...density, unit: '?' }]), /Name its unit/],
    ['a parameter missing', () => run(['ANY'], [density], {}, { parameters }), /takes 1 parameter/],
    ['one out of range', () => run(['ANY'], [density], { parameters: [2] }, { parameters }), /at most 1/],
    ['another mnemonic than the forced one', () => run(['ANY'], [density], {}, { outputMnemonic: 'YW' }), /forces/],
    ['absent samples it cannot know', () => run(['ANY'], [density], { passAbsent: true }), /SetAbsentValue/],
  ])('for %s', (__, attempt, message) => expect(attempt()).rejects.toThrow(message));
});
