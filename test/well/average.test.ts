import { expect, test } from 'vitest';
import { averagePasses } from '@core/edits/average';
import { channel, depthIndex } from '../core/curves';
import { wells } from './support';
import { firstResult } from '../support/run';

const _ = NaN;
const start = wells();

async function averaged(fewest: number, ...inputs) {
  const output = { mnemonic: 'Y', quantity: 'number' } as const;
  const { curve, notes } = await firstResult(averagePasses, {
    inputs,
    parameters: [fewest],
    output,
    passAbsent: false,
  });
  return [[...curve.values], notes];
}

test("the demo's spinner has a gap, and no jump, where a pass drops out", async () => {
  const { call, find, average } = await start();
  await call('openDemo');
  await call('change', { type: 'setUnitSystem', system: 'oilfield' });
  const { cautions } = await average(
    ...['Down', 'Up'].flatMap((way) => [1, 2, 3].map((n) => find(`${way} ${n}`, 'SPIN').id)),
  );
  const { index, values } = find('Down 1', 'MEAN');
  const absent = index.values.filter((_, row) => Number.isNaN(values[row]));
  expect([absent[0], absent.at(-1), absent.length]).toEqual([8338, 8344.5, 14]);
  expect(cautions).toContainEqual(
    expect.stringContaining('absent where fewer than 6 passes have a sample: 8338 to 8344.5 ft (5 passes)'),
  );
});

test('a pass that does not overlap is left out and named, and fewer passes are reported where they are allowed', async () => {
  const passes = [
    channel([1, 2, 3, 4], [1, 1, 1, 1]),
    channel([3, 2], [3, 3]),
    channel(depthIndex([1, 3], 'ft'), [9, 9]),
  ];
  const leftOut = 'Input 3 / Y has no sample within Input 1 / Y, so it is left out.';
  expect(await averaged(0, ...passes)).toEqual([
    [_, 2, 2, _],
    [leftOut, expect.stringMatching(/absent where fewer than 2/)],
  ]);
  expect(await averaged(1, ...passes)).toEqual([
    [1, 2, 2, 1],
    [leftOut, 'The average may jump where it has fewer than all 2 passes: 1 m (1 pass), 4 m (1 pass).'],
  ]);
  expect(await averaged(3, ...passes)).toEqual([
    [_, _, _, _],
    [leftOut, expect.stringMatching(/only 2 overlap/)],
  ]);
});
