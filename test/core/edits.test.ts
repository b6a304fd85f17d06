import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CALCULATIONS } from '@core/calculations/functions';
import type { IndexedCurve } from '@core/curve';
import { EDITS } from '@core/edits';
import { parameterSpecSchema } from '@core/functions/function';
import { parametersOf } from '@core/functions/run';
import { functionId } from '@core/functions/source';
import { logOf } from '../support/documents';
import { channel, depthIndex, expectClose, randomLog, timeIndex } from './curves';
import { firstResult } from '../support/run';

const _ = NaN;
const FT = 0.3048;
const PSI = 6894.757293168361;
const PRESSURE = ['WPRE', 'pressure', 'psig'] as const;
const FAHRENHEIT = ['WTEP', 'temperature', 'degF'] as const;
const find = (id: string) => EDITS.find(({ source }) => functionId(source) === `edit:${id}`)!;

async function edit(id: string, input: IndexedCurve | IndexedCurve[], ...given: number[]) {
  const inputs = [input].flat();
  const parameters = parametersOf(find(id), inputs[0]!).map((spec, i) => given[i] ?? spec.default);
  const output = { mnemonic: 'OUT', quantity: 'number' } as const;
  return (await firstResult(find(id), { inputs, parameters, output, passAbsent: false })).curve;
}
const edited = async (...args: Parameters<typeof edit>) => [...(await edit(...args)).values];

const mean = (values: number[]) => values.reduce((a, b) => a + b, 0) / values.length;
function median(values: number[]) {
  const sorted = [...values].sort((a, b) => a - b);
  return mean(sorted.slice(Math.ceil(sorted.length / 2) - 1, Math.floor(sorted.length / 2) + 1));
}

describe.each(EDITS.map((fn) => [functionId(fn.source).slice(5), fn] as const))('%s', (id, fn) => {
  const values = Array.from({ length: 40 }, (__, row) => (row === 7 ? _ : Math.sin(row)));
  const inputsOf = (curve: IndexedCurve) => fn.signature.inputs.map(() => curve);

  const { inputs, outputs, hasOwnDialog } = fn.signature;
  const isPlainEdit =
    !CALCULATIONS.includes(fn) && inputs.every(({ quantity }) => quantity === 'any') && !outputs && !hasOwnDialog;

  test.each(
    [
      [
        'an up pass',
        depthIndex(
          values.map((__, row) => 8200 - row / 2),
          'F',
        ),
      ],
      ['a station of unknown depth', timeIndex(values.map((__, row) => row))],
    ].filter(() => isPlainEdit),
  )('runs on its defaults on %s, and leaves its input alone', async (__, index) => {
    const input = channel(index, values, PRESSURE);
    const before = structuredClone(input);
    const result = await edit(id, inputsOf(input));
    expect(input).toEqual(before);
    expect(result.values).toHaveLength(result.index.values.length);
    expect(result.index.unit).toBe(index.unit);
    if (id !== 'resample') expect(result.index).toBe(index);
    if (id !== 'derivative') expect(result).toMatchObject({ quantity: 'pressure', unit: 'psig' });
  });

  test.each([[[], []], [[5], [1]], [[5, 5], [1, 2]], [[_, _], [1, 2]], [[1, 2], [_, _]]])(
    'gives a result or a reason on depths %j',
    async (depths, samples) => {
      const input = channel(depths, samples);
      parametersOf(fn, input).forEach((spec) => parameterSpecSchema.parse(spec));
      await edit(id, inputsOf(input)).then(
        (result) => expect(result.values).toHaveLength(result.index.values.length),
        (error) => expect(error.name).toBe('UserError'),
      );
    },
  ); // prettier-ignore
});

test('depth shift moves the index in its own unit, and shares the samples', async () => {
  const input = channel(depthIndex([8150.7, 8150.2, _, 0.3], 'ft'), [1, _, 3, 4]);
  const result = await edit('depth-shift', input, -0.1 * FT);
  expect([...result.index.values]).toEqual([8150.6, 8150.1, _, 0.2]);
  expect(result.values).toBe(input.values);
  expect([...(await edit('depth-shift', channel(timeIndex([0, 1]), [1, 2]), 1 / 60)).index.values]).toEqual([60, 61]);
});

describe('gain and offset', () => {
  test('act on the stored numbers', async () => {
    expect(await edited('gain-offset', channel([3, 2, 1], [100, _, 0], PRESSURE), 2, 10 * PSI)).toEqual([210, _, 10]);
    expect(await edited('gain-offset', channel([1], [50], FAHRENHEIT), 2, 5)).toEqual([109]);
    expect(await edited('gain-offset', channel([1], [30], ['YW', 'number', '%']), 1, 0.05)).toEqual([35]);
    expect(await edited('gain-offset', channel([1], [30], ['RT', 'other', 'ohm.m']), -1, 2)).toEqual([-28]);
  });

  test('turn about the pivot', async () => {
    expectClose(await edited('gain-offset', channel([1, 2], [212, 222], FAHRENHEIT), 2, 0, 100), [212, 232]);
  });

  test('never store an infinity', () =>
    expect(edit('gain-offset', channel([1], [1e10]), 1e300)).rejects.toThrow(/too large/));
});

describe('windows', () => {
  const gappy = channel(depthIndex([10, 9, 8, 7, 6, 3], 'ft'), [1, 2, 9, _, 5, 7]);

  test('span a length, on descending, irregular and gappy data', async () => {
    expect(await edited('moving-average', gappy, 2 * FT)).toEqual([1.5, 4, 5.5, _, 5, 7]);
    expect(await edited('moving-median', gappy, 4 * FT)).toEqual([2, 2, 3.5, _, 7, 7]);
  });

  test('follow the tool through a turn, and do not mix the two directions', async () => {
    const turning = channel([0, 1, 2, _, 1, 0], [0, 3, 6, 77, 30, 60]);
    expect(await edited('moving-average', turning, 2)).toEqual([1.5, 3, 13, 77, 32, 45]);
  });

  test('forget a huge spike', async () => {
    const spiked = channel([1, 2, 3, 4, 5, 6], [1, 1e30, 1, 2, 3, 4]);
    expect((await edited('moving-average', spiked, 2)).slice(3)).toEqual([2, 3, 3.5]);
  });

  test('despike replaces spikes only', async () => {
    const input = channel([9, 8, 7, 6, 5, 4, 3, 2, 1], [1.1, 0.9, 1, 50, 1.2, _, 0.8, 1, 1.1], PRESSURE);
    expect(await edited('despike', input, 6, 4)).toEqual([1.1, 0.9, 1, 1.05, 1.2, _, 0.8, 1, 1.1]);
    expect(await edited('despike', input, 6, 4, 60 * PSI)).toEqual([...input.values]);
  });

  const hampel = (around: number[], value: number) => {
    const centre = median(around);
    return Math.abs(value - centre) > 1.5 * 1.4826 * median(around.map((v) => Math.abs(v - centre))) ? centre : value;
  };
  test.each([
    ['moving-average', mean],
    ['moving-median', median],
    ['despike', hampel],
  ])('%s equals a search of every row', (id, reduce) =>
    fc.assert(
      fc.asyncProperty(randomLog, fc.integer({ min: 1, max: 30 }), async ({ at, values }, length) => {
        const around = (row: number) =>
          values.filter((v, i) => !Number.isNaN(v) && Math.abs(at[i]! - at[row]!) <= length / 2);
        const expected = values.map((value, row) => (Number.isNaN(value) ? _ : reduce(around(row), value)));
        expectClose(await edited(id, channel(depthIndex(at, 'ft'), values), length * FT, 1.5), expected);
      }),
      { numRuns: 300 },
    ),
  );

  test('carry on across blocks, and an absurd median is refused', async () => {
    const ramp = Array.from({ length: 40_000 }, (__, row) => row);
    for (const id of ['moving-average', 'moving-median']) {
      expect((await edited(id, channel(ramp, ramp), 10)).slice(5, -5)).toEqual(ramp.slice(5, -5));
    }
    await expect(edit('moving-median', channel(ramp, ramp), 20_000)).rejects.toThrow(/20,001 samples.*10,000/);
  });
});

describe('resample', () => {
  test('keeps direction and gaps, on multiples of the step', async () => {
    const result = await edit(
      'resample',
      channel(depthIndex([0.65, 0.4, 0.3, 0.2, 0], 'ft'), [10, 5, _, 4, 0]),
      0.1 * FT,
    );
    expect([...result.index.values]).toEqual([0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0]);
    expectClose(result.values, [9, 7, 5, _, 4, 2, 0]);
  });

  test('keeps the depth of a station', async () => {
    const result = await edit('resample', channel(timeIndex([1, 7], 2500), [0, 6]), 2 / 3600);
    expect(result.index).toMatchObject({ stationDepth: 2500, values: Float64Array.of(2, 4, 6) });
    expectClose(result.values, [1, 3, 5]);
  });

  test('refuses too many rows, none, and a run that turns', async () => {
    await expect(edit('resample', channel([0, 5000], [1, 2]), 1e-4)).rejects.toThrow(/50,000,001 rows/);
    await expect(edit('resample', channel([1, 2], [1, 2]), 5)).rejects.toThrow(/smaller step/);
    await expect(edit('resample', channel([1, 3, 2], [1, 2, 3]), 1)).rejects.toThrow(/reverses/);
  });
});

describe('derivative', () => {
  test('with no window is exact for a parabola on irregular descending depths, and one-sided beside a gap', async () => {
    const result = await edit(
      'derivative',
      channel(depthIndex([9, 7, 6, 3, 2, 1], 'ft'), [81, 49, 36, 9, _, 1], PRESSURE),
      0,
    );
    const PSI_PER_FOOT = 22620.594793859;
    expectClose(
      result.values,
      [16, 14, 12, 9, _, _].map((slope) => slope * PSI_PER_FOOT),
    );
    expect(result).toMatchObject({ quantity: 'pressure-gradient', unit: 'Pa/m' });
  });

  test('averages repeated depths', async () => {
    expectClose(await edited('derivative', channel([0, 1, 1, 1, 2], [0, 1, _, 3, 4])), [2, 2, _, 2, 2]);
  });

  test('is the least-squares slope of each window, which stops at an absent sample', async () => {
    const sample = fc.record({ step: fc.integer({ min: 1, max: 9 }), value: fc.integer({ min: -20, max: 99 }) });
    const logs = fc.array(sample, { minLength: 5, maxLength: 80, size: 'max' });
    await fc.assert(
      fc.asyncProperty(logs, fc.integer({ min: 10, max: 90 }), fc.boolean(), async (samples, window, isUp) => {
        let travelled = 0;
        const depths = samples.map(({ step }) => 3000 + (isUp ? -1 : 1) * (travelled += step));
        const values = samples.map(({ value }) => (value < -12 ? _ : 2e7 + value));
        const slopes = await edited('derivative', channel(depths, values), window);
        depths.forEach((depth, row) => {
          const isJoined = (other) => !values.slice(Math.min(row, other), Math.max(row, other) + 1).includes(_);
          const rows = [...depths.keys()].filter(
            (other) => Math.abs(depths[other] - depth) <= window / 2 && isJoined(other),
          );
          if (Number.isNaN(values[row])) expect(slopes[row]).toBeNaN();
          if (rows.length < 4) return;
          const [x, y] = [depths, values].map((all) => rows.map((one) => all[one] - mean(rows.map((r) => all[r]))));
          expect(slopes[row]).toBeCloseTo(mean(x.map((dx, i) => dx * y[i])) / mean(x.map((dx) => dx * dx)), 7);
        });
      }),
    );
  });

  test.each([
    [depthIndex([0, 60], '.1IN'), ['WFDE', 'density', 'G/C3'] as const, '(kg/m3)/m', 3000 / 0.1524],
    [timeIndex([0, 2], 100, 'min'), FAHRENHEIT, 'degC/s', (3 * 5) / 9 / 120],
    [depthIndex([0, 3]), undefined, '1/m', 1],
    [depthIndex([0, 10], 'ft'), ['RT', 'other', 'ohm.m'] as const, 'ohm.m/m', 3 / 3.048],
  ])('%#: is in SI', async (index, quantity, unit, slope) => {
    const result = await edit('derivative', channel(index, [1, 4], quantity));
    expect(result.unit).toBe(unit);
    expectClose(result.values, [slope, slope]);
  });
});

test('blanking includes both ends, given in either order', async () => {
  const input = channel(depthIndex([8203, 8202, 8201, 8200.5, 8200], 'ft'), [1, 2, _, 4, 5]);
  expect(await edited('blank-range', input, 8202 * FT, 8200.5 * FT)).toEqual([1, _, _, _, 5]);
  await expect(edit('blank-range', input, 1, 2)).rejects.toThrow(/8200 to 8203 ft/);
});

test('filling closes short gaps by depth, and leaves long ones and the ends', async () => {
  const input = channel([20, 19, 18, 15, 14, 12, 9, 8], [_, 0, _, 8, 1, _, 6, _]);
  expect(await edited('fill-gaps', input, 4)).toEqual([_, 0, 2, 8, 1, _, 6, _]);
  expect(await edited('fill-gaps', input, 5)).toEqual([_, 0, 2, 8, 1, 3, 6, _]);
});

describe('splice', () => {
  const up = channel([4, 3, 2, 1], [40, 30, _, 10], FAHRENHEIT);

  test('switches channel on a shared index', async () => {
    expect(await edited('splice', [up, channel(up.index, [4, 3, 2, 1], FAHRENHEIT)], 3)).toEqual([4, 3, _, 10]);
  });

  test('joins other grids in the direction and units of the first', async () => {
    const down = channel(depthIndex([250, 350, 450], 'cm'), [0, 273.15, 373.15], ['T', 'absolute-temperature', 'K']);
    const result = await edit('splice', [up, down], 3);
    expectClose(result.index.values, [4.5, 3.5, 2, 1]);
    expectClose(result.values, [212, 32, _, 10]);
  });

  test('leaves a gap between channels that do not meet', async () => {
    const result = await edit('splice', [channel([1, 2], [1, 2]), channel([10, 11], [3, 4])], 5);
    expect([[...result.index.values], [...result.values]]).toEqual([[1, 2, 6, 10, 11], [1, 2, _, 3, 4]]); // prettier-ignore
  });

  test('needs samples on both sides', () => expect(edit('splice', [up, up], 9)).rejects.toThrow(/no sample below/));
});

describe('average across passes', () => {
  const passes = [
    channel([4, 3, 2, 1], [1, _, 1, 1], ['WFDE', 'density', 'g/cc']),
    channel([1.5, 3.5], [2000, 4000], ['WFDE', 'density', 'kg/m3']),
    channel([2, 3, 4], [4, 5, _], ['FDEN', 'density', 'G/C3']),
  ];

  test('takes the passes that are present', async () => {
    expectClose(await edited('average-passes', passes), [_, _, 2.5, _]);
    expectClose(await edited('average-passes', passes, 1), [1, 4.25, 2.5, 1]);
    expectClose(await edited('average-passes', passes, 3), [_, _, 2.5, _]);
    await expect(edit('average-passes', passes, 4)).rejects.toThrow(/only 3/);
  });
});

test.each(['splice', 'average-passes'])('%s refuses unlike channels', async (id) => {
  const on = (quantity?: Parameters<typeof channel>[2]) => channel([1, 2, 3], [1, 2, 3], quantity);
  const resistivity = on(['RT', 'other', 'ohm.m']);
  await expect(edit(id, [on(PRESSURE), on(FAHRENHEIT)])).rejects.toThrow(/a pressure but WTEP is a temperature/);
  await expect(edit(id, [resistivity, on(['DT', 'other', 'us/ft'])])).rejects.toThrow(/ohm.m but DT is in us\/ft/);
  await expect(edit(id, [resistivity, on()])).rejects.toThrow(/same thing/);
  await expect(edit(id, [channel(timeIndex([1, 2], 2), [1, 2]), on()])).rejects.toThrow(/by time but Y by depth/);
  expect(await edited(id, [resistivity, on(['ILD', 'other', 'OHMM'])])).toEqual([1, 2, 3]);
});

test('a splice of two dated stations joins them by the clock, not by their elapsed times', async () => {
  const station = (start: string, values: number[]) => {
    const { index, curves } = logOf({ 'TIME.s': [0, 10, 20], 'WPRE.bar': values });
    return { ...curves[0], index: { ...index, origin: Date.parse(`2026-01-05T${start}Z`) } };
  };
  const splice = EDITS.find(({ source }) => source.id === 'splice');
  const spliced = await splice.apply([station('10:00:00', [1, 2, 3]), station('10:00:10', [4, 5, 6])], [15 / 3600], {});
  expect([...spliced.index.values].map(Math.round)).toEqual([0, 10, 20, 30]);
  expect([...spliced.values]).toEqual([1, 2, 5, 6]);
});

describe('an azimuth that passes north', () => {
  const AZIMUTH = ['AZIM', 'azimuth', 'deg'] as const;
  const turning = channel([0, 1, 2, 3], [357, 359, 1, 3], AZIMUTH);

  test('is interpolated the short way round', async () => {
    expectClose(await edited('resample', turning, 0.5), [357, 358, 359, 0, 1, 2, 3]);
    expectClose(await edited('fill-gaps', channel([0, 1, 2], [358, _, 4], AZIMUTH), 5), [358, 1, 4]);
    expectClose(await edited('resample', channel([0, 1], [179, -177], AZIMUTH), 0.5), [179, -179, -177]);
  });

  test('is averaged, filtered and differentiated as a direction', async () => {
    expectClose(await edited('moving-average', turning, 2), [358, 359, 1, 2]);
    expectClose(await edited('moving-median', turning, 2), [358, 359, 1, 2]);
    expectClose(await edited('derivative', turning), Array(4).fill((2 * Math.PI) / 180));
    const passes = [channel([0], [359], AZIMUTH), channel([0], [3], AZIMUTH)];
    expectClose((await edit('average-passes', passes, 1)).values, [1]);
    expectClose(await edited('resample', channel([0, 0, 1], [359, 3, 5], AZIMUTH), 1), [1, 5]);
  });
});
