import fc from 'fast-check';
import { expect, test } from 'vitest';
import { alignStored } from '@core/align';
import { diameterCurve } from '@core/well/diameter-steps';
import { readLogFile } from '@main/formats/read';
import { channel } from '../core/curves';
import { scratchFolder } from '../support/scratch';
import { wells } from './support';

const start = wells();
const scratch = scratchFolder();
const GENERAL = 'General well data';
const table = (top: number, diameter: number) => ({
  steps: [
    { top, diameter },
    { top: 0, diameter: 0.2 },
  ],
  base: 40,
});

test.each(['si', 'metric', 'oilfield'] as const)(
  'no depth gets a diameter between two steps, in %s units',
  (system) => {
    const near = fc.double({ min: -3e-6, max: 3e-6, noNaN: true });
    fc.assert(
      fc.property(fc.double({ min: 1, max: 9000, noNaN: true }), near, (top, offset) => {
        const curve = diameterCurve({ ...table(top, 0.1), base: 10_000 }, system);
        const [wide, , narrow] = curve.values;
        const at = (depth: number) => alignStored(channel([depth], [0]), curve)[0];
        expect([wide, narrow]).toContain(at(top + offset));
        expect([0, top - 1e-4, top, 10_000].map(at)).toEqual([wide, wide, narrow, narrow]);
      }),
      { seed: 13, numRuns: 200 },
    );
  },
);

test('the steps serve as a channel, whose readers follow an edit, an undo and a reopening', async () => {
  const { call, find, stale, average } = await start();
  await call('change', { type: 'setUnitSystem', system: 'metric' });
  await call('importFiles', {
    paths: [scratch.write('pass.csv', 'DEPT (m),CALI (mm),GR (GAPI)\n10,0,1\n20,0,2\n30,0,3\n')],
  });
  const id = await call('setDiameterSteps', table(20, 0.1));
  await average(find('Down 1', 'CALI').id, id);
  const halves = () => [...find('Down 1', 'MEAN').values];
  expect(halves()).toEqual([100, 50, 50]);

  await call('change', { type: 'setUnitSystem', system: 'oilfield' });
  await call('setDiameterSteps', await call('diameterSteps'));
  expect(stale()).toEqual([]);
  expect(await call('setDiameterSteps', table(25, 0.127))).toBe(id);
  expect(stale()).toEqual(['MEAN']);
  await call('undo');
  expect(stale()).toEqual([]);
  await call('redo');
  await call('saveProject', { path: scratch.path('steps.beryl'), force: false });
  await call('openProject', { path: scratch.path('steps.beryl') });
  await call('recompute');
  expect(halves()).toEqual([100, 100, 63.5].map((value) => expect.closeTo(value, 9)));
  expect(find(GENERAL, 'ID').history.map(({ text }) => text)).toEqual([
    'typed as 200 mm from 0 m, 100 mm from 20 m, down to 40 m',
    'changed to 7.87402 in from 0 ft, 5 in from 82.021 ft, down to 131.234 ft',
  ]);

  await call('exportChannels', {
    ids: [id],
    path: scratch.path('id.las'),
    format: 'las',
    system: 'metric',
    isStrictLas: false,
  });
  const [{ index, curves }] = (await readLogFile(scratch.path('id.las'))).logs;
  const exported = alignStored(channel([24.9999, 25], [0, 0]), { ...curves[0], index });
  expect([...exported]).toEqual([200, 127].map((value) => expect.closeTo(value, 6)));
});

test.each([
  [table(20, 6.2), /6200 mm, and must lie between 15 mm and 1500 mm. Check its unit/],
  [table(0, 0.1), /Two steps start at 0 m/],
  [table(50, 0.1), /The last step starts at 50 m/],
  [{ steps: [], base: 1 }, /Type a top/],
])('faulty steps are refused: %#', async (steps, message) => {
  const { call } = await start();
  await call('change', { type: 'setUnitSystem', system: 'metric' });
  await expect(call('setDiameterSteps', steps)).rejects.toThrow(message);
});
