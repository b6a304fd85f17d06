import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readLogFile } from '@main/formats/read';
import { lacksSharedData, sharedData } from '../support/needs';
import { read } from './fixtures';

const split = async (depths: number[]) =>
  (await read(`MD (m),N\n${depths.map((depth, row) => `${depth},${row}\n`).join('')}`, { splitPasses: true })).file;
const runsOneWay = ({ kind, index: { values } }) =>
  values.every((depth, row) => row === 0 || (kind === 'down' ? depth >= values[row - 1] : depth <= values[row - 1]));

it('gives a short move at either end a pass of its own', async () => {
  const { logs, diagnostics } = await split([3, 2, 1, 0, 30, 60, 40, 20, 21, 22, 23]);
  expect(logs.map(({ kind, index }) => `${kind} ${index.values}`)).toEqual([
    'up 3,2,1',
    'down 0,30,60',
    'up 40,20',
    'down 21,22,23',
  ]);
  expect(diagnostics).toEqual([]);
});

it('gives passes that run one way and hold every sample at its depth', () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.integer({ min: -8, max: 8 }), { maxLength: 60 }), async (steps) => {
      const depths = steps.reduce((all, step) => [...all, all.at(-1)! + step], [0, 30, 60, 30, 0]);
      const { logs } = await split(depths);
      expect(logs.filter((log) => !runsOneWay(log))).toEqual([]);
      const rows = logs.flatMap(({ index, curves }) =>
        [...curves[0]!.values].map((row, at) => [row, index.values[at]]),
      );
      expect(rows.sort(([a], [b]) => a! - b!).map(([, depth]) => depth)).toEqual(depths);
    }),
  ));

it.skipIf(lacksSharedData())('splits the geothermal run into down, up and down', async () => {
  const { logs } = await readLogFile(sharedData('real', 'geothermal-pts.csv'), { splitPasses: true });
  expect(logs.map((log) => [log.kind, log.index.values.length, runsOneWay(log)])).toEqual([
    ['down', 72, true],
    ['up', 1365, true],
    ['down', 9, true],
  ]);
});
