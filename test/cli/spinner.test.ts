import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { beryl, berylJson } from '../support/cli';
import { lacksSharedData, ROOT, sharedData } from '../support/needs';
import { plainColumns } from '../support/reference';
import { scratchFolder } from '../support/scratch';
import { volveFiles } from '../support/volve';

const scratch = scratchFolder();
const FOOT_PER_MINUTE = 0.00508;
const STEADY = [
  [3080, 3100],
  [3110, 3130],
  [3140, 3150],
  [3185, 3215],
  [3231, 3238],
];

const table = (name: string, intervals: number[][]) =>
  scratch.write(name, `Name,Top (m),Base (m)\n${intervals.map((ends, i) => `Z${i},${ends.join()}\n`).join('')}`);
const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;
const meanIn = (depths: number[], values: number[], [top, base]: number[]) =>
  mean(values.filter((value, row) => value !== null && depths[row] >= top && depths[row] <= base));
const within = (value: number, expected: number, share: number) =>
  expect(Math.abs(value / expected - 1)).toBeLessThan(share);
const messages = ({ warnings }) => warnings.map(({ message }) => message).join('\n');

describe.skipIf(lacksSharedData())('beryl spinner on Volve', () => {
  const files = (...kinds: string[]) => volveFiles().filter((path) => kinds.some((kind) => path.includes(`${kind}-`)));
  const zones = table('volve.csv', STEADY);

  test.each([
    ['high', 0.08627, 2.294],
    ['low', 0.08664, 1.332],
  ])('gives the slope, the velocity and the profile of the %s rate', (rate, slope, velocity) => {
    const result = berylJson('spinner', ...files(rate, 'station'), '--zones', zones, '--diameter', '6.2 in');
    const [top] = result.zones;
    expect(result).toMatchObject({ spinner: 'SPIN', cable: 'CVEL' });
    expect(top).toMatchObject({ name: 'Z0', top: 3080, base: 3100, positive: { passes: 5 }, negative: null });
    within(top.positive.slope, slope / FOOT_PER_MINUTE, 0.005);
    within(top.velocity, velocity, 0.005);
    within(top.rate, (0.83 * velocity * Math.PI * (6.2 * 0.0254) ** 2) / 4, 0.005);

    const [{ curves, data }] = JSON.parse(readFileSync(sharedData('volve', `interpreted-${rate}.json`), 'utf8'));
    const operators = [0, curves.findIndex(({ name }) => name.endsWith('QTOT'))].map((column) =>
      data.map((row) => row[column]),
    );
    const sharesOf = (depths, rates) =>
      STEADY.map((ends) => meanIn(depths, rates, ends) / meanIn(depths, rates, STEADY[0]));
    const expected = sharesOf(...operators);
    sharesOf(result.profile.depth, result.profile.rate).forEach((share, i) =>
      expect(Math.abs(share - expected[i])).toBeLessThan(0.04),
    );
    // The stations were made at the low rate.
    expect(/Station 1/.test(messages(result))).toBe(rate === 'high');
  });

  test('says that the shut-in gives a negative threshold, and uses zero', () => {
    const still = table('still.csv', [[1000, 1040]]);
    const result = berylJson('spinner', ...files('shut-in'), '--zones', still);
    const [{ positive, negative, used, rate }] = result.zones;
    within(positive.slope, 0.08354 / FOOT_PER_MINUTE, 0.005);
    within(negative.slope, 0.08358 / FOOT_PER_MINUTE, 0.005);
    expect([positive, negative].map(({ intercept }) => (intercept / FOOT_PER_MINUTE).toFixed(1))).toEqual([
      '-3.3',
      '0.1',
    ]);
    expect([used.thresholds, rate]).toEqual([{ positive: 0, negative: 0 }, null]);
    expect(messages(result)).toMatch(/negative threshold.*Zero is used/);

    const both = table('both.csv', [[1000, 1040], STEADY[0]]);
    const taken = berylJson(
      'spinner',
      ...files('low'),
      '--zones',
      both,
      '--shut-in',
      sharedData('volve', 'shut-in-*.json'),
    );
    expect(taken.zones[1].used).toEqual(used);
    expect(messages(taken)).toMatch(/Shut-in: The positive line gives a negative threshold/);
  });

  test.each([
    [['--cable', 'CS'], ['high'], /CS is unsigned/],
    [['--spinner', 'SPI1'], ['high'], /SPI1 is unsigned/],
    [[], ['high', 'low'], /several rates: Down 1, Up 1, Up 2, Up 3 and Up 4; Down 2/],
  ])('gives no number and no file with %j on %j', (flags, rates, cause) => {
    const out = scratch.path('refused.las');
    const { status, stdout, stderr } = beryl(
      'spinner',
      ...files(...rates),
      '--zones',
      zones,
      ...flags,
      '--out',
      out,
      '--json',
    );
    expect([status, stderr, existsSync(out)]).toEqual([1, expect.stringMatching(cause), false]);
    expect(JSON.parse(stdout).zones.map(({ velocity }) => velocity)).toEqual(STEADY.map(() => null));
  });
});

describe('beryl spinner on the synthetic demo', () => {
  const folder = `${ROOT}/resources/demo/survey-2`;
  const files = readdirSync(folder).map((name) => `${folder}/${name}`);
  const BARREL_PER_DAY = 0.158987294928 / 86400;
  const zones = `${ROOT}/resources/demo/zones/calibration.csv`;
  const flags = ['--zones', zones, '--diameter', '4.892 in'];

  test('writes the profile, or a project from which it gives the same again', () => {
    const [csv, project] = [scratch.path('profile.las'), scratch.path('profile.beryl')];
    const result = berylJson('spinner', ...files, ...flags, '--out', csv, '--units', 'oilfield');
    [1650, 950, 450, 0].forEach((rate, i) =>
      expect(Math.abs(result.zones[i].rate / BARREL_PER_DAY - rate)).toBeLessThan(0.02 * 1650),
    );
    within(plainColumns(csv).QZT[200], result.profile.rate[200] / BARREL_PER_DAY, 1e-6);
    expect(beryl('spinner', ...files, ...flags, '--out', project).stdout).toMatch(
      /Calibration\n.*Slope \(rps per m\/s\)/,
    );
    expect(berylJson('spinner', project).zones).toEqual(result.zones);
  });

  test.each([
    [[], 2, /--zones/],
    [['--zones', zones, '--diameter', '6.2'], 1, /Diameter must be at most 1.5 m/],
    [['--zones', zones, '--spinner', 'NONE'], 1, /No pass has both NONE and/],
    [['--zones', zones, '--out', zones], 1, /would overwrite/],
  ])('refuses %j', (given, status, cause) => {
    expect(beryl('spinner', files[0], ...given)).toMatchObject({ status, stderr: expect.stringMatching(cause) });
  });
});
