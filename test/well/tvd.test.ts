import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { IndexedCurve } from '@core/curve';
import { runOutputs } from '@core/functions/run';
import { tvd, tvdFromDeviation } from '@core/well/tvd';
import { channel, depthIndex, expectClose, timeIndex } from '../core/curves';
import { berylJson } from '../support/cli';
import { lacksSharedData, sharedData } from '../support/needs';
import { workspaces } from '../support/workspace';

const _ = NaN;
const start = workspaces();
const inclination = (at, values: number[]) => channel(at, values, ['INCL', 'deviation', 'deg']);
const azimuth = (at, values: number[]) => channel(at, values, ['AZIM', 'azimuth', 'deg']);

async function run(inputs: IndexedCurve[], tieIn = [0, 0, 0, 0]) {
  const [fn, parameters] = inputs.length > 1 ? [tvd, tieIn] : [tvdFromDeviation, tieIn.slice(0, 2)];
  const results = await runOutputs(fn, {
    inputs,
    parameters,
    output: { mnemonic: 'TVD', quantity: 'depth' },
    passAbsent: false,
  });
  const [down, north, east] = results.map(({ curve }) => [...curve.values]);
  return { down, north, east, notes: results[0]!.notes.join(' ') };
}

/** A quarter circle of this radius, heading east, which minimum curvature follows exactly. */
const RADIUS = 600;
const ANGLES = [0, 15, 30, 45, 60, 90];
const DEPTHS = ANGLES.map((angle) => (RADIUS * angle * Math.PI) / 180);
const DOWN = DEPTHS.map((depth) => RADIUS * Math.sin(depth / RADIUS));
const EAST = DEPTHS.map((depth) => RADIUS * (1 - Math.cos(depth / RADIUS)));
const HEADING = azimuth(
  DEPTHS,
  ANGLES.map(() => 90),
);

test('a circular build is followed exactly, in feet and from the bottom up too', async () => {
  const { down, north, east, notes } = await run([inclination(DEPTHS, ANGLES), HEADING]);
  expectClose([...down, ...north, ...east], [...DOWN, ...DOWN.map(() => 0), ...EAST], 1e-9);
  expect(notes).toBe('');
  const feet = depthIndex(DEPTHS.map((depth) => depth / 0.3048).toReversed(), 'ft');
  expectClose((await run([inclination(feet, ANGLES.toReversed()), HEADING])).east, EAST.toReversed(), 1e-9);
  expectClose((await run([inclination(DEPTHS, ANGLES)])).down, DOWN, 1e-9);
});

test('a gap is bridged by an arc and reported, and the ends are not extended', async () => {
  const { down, notes } = await run([inclination(DEPTHS, [0, 15, _, _, 60, _]), HEADING]);
  expectClose(down, [...DOWN.slice(0, 5), _], 1e-9);
  expect(notes).toMatch(/INCL has 1 gap, the longest from 157.08 to 628.319 m/);
});

test('an azimuth may be absent where the hole is vertical, and is bridged through north elsewhere', async () => {
  expect((await run([inclination(DEPTHS, ANGLES), azimuth(DEPTHS, [_, 90, 90, 90, 90, 90])])).notes).toBe('');
  const at = [0, 100, 200];
  const { north, east, notes } = await run([inclination(at, [90, 90, 90]), azimuth(at, [350, _, 10])]);
  expect(north[2]).toBeCloseTo((200 / (Math.PI / 9)) * 2 * Math.sin(Math.PI / 18), 9);
  expect(east[2]).toBeCloseTo(0, 9);
  expect(notes).toMatch(/AZIM is absent at 1 depth/);
});

test('a survey that starts deep says that its TVD is a guess, until it is tied in', async () => {
  const deep = [inclination(DEPTHS.slice(2), ANGLES.slice(2)), HEADING];
  const guessed = await run(deep);
  expectClose(guessed.down, DOWN.slice(2), 1e-9);
  expect(guessed.notes).toMatch(/starts at 314.159 m, 30° from vertical.*Give Tie-in depth/);

  const tied = await run(deep, [500, RADIUS * Math.sin(500 / RADIUS) - 20, 7, 0]);
  expectClose(
    tied.down,
    DOWN.slice(2).map((metres) => metres - 20),
    1e-9,
  );
  expectClose(tied.north, [7, 7, 7, 7], 1e-9);
  expect(tied.notes).toBe('');

  const above = await run([inclination([1000, 1100], [60, 60])], [900, 800]);
  expectClose(above.down, [850, 900], 1e-9);
  expect(above.notes).toMatch(/100 m beyond the survey/);
});

test('what cannot be a survey is refused', async () => {
  await expect(run([inclination([0, 1], [0, 200])])).rejects.toThrow(/200° at 1 m.*Check its unit/);
  await expect(run([inclination([0, 1], [0, 180])])).rejects.toThrow(/turns back/);
  await expect(run([inclination([0, 1], [_, _])])).rejects.toThrow(/no samples/);
  await expect(run([inclination([0, 2, 1], [1, 2, 3])])).rejects.toThrow(/reverses direction/);
  await expect(run([inclination(timeIndex([0, 1], 5), [1, 1])])).rejects.toThrow(/indexed by time/);
  await expect(run([inclination([0, 1], [5, 5]), azimuth([5, 6], [0, 0])])).rejects.toThrow(/do not overlap/);
});

test.skipIf(lacksSharedData())(
  'the ISCWSA survey is met to 0.01 m, in the workspace and on the command line',
  async () => {
    const path = sharedData('iscwsa-survey.csv');
    const rows = readFileSync(path, 'utf8')
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split(',').map(Number));
    const worst = (columns: ArrayLike<number>[]) =>
      Math.max(...[0, 1, 2].flatMap((axis) => rows.map((row, at) => Math.abs(columns[axis]![at]! - row[3 + axis]!))));

    const { results } = berylJson('run', '--function', 'tvd', path, '--input', 'Inclination', '--input', 'Azimuth');
    expect(worst(results.map(({ values }) => values))).toBeLessThan(0.01);

    const { call, doc } = await start();
    await call('importFiles', { paths: [path] });
    const [inclinationId, azimuthId] = doc().channels.map(({ id }) => id);
    const report = await call('makeTvd', { inclinationId, azimuthId });
    const made = report.results.map(({ channelId }) => doc().channels.find(({ id }) => id === channelId));
    expect(made.map(({ containerId }) => containerId)).toEqual(Array(3).fill('well-data'));
    expect(worst(made.map(({ versions }) => versions[0].values))).toBeLessThan(0.01);
  },
);
