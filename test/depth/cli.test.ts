import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { beryl, berylJson } from '../support/cli';
import { lacksSharedData, ROOT, sharedData } from '../support/needs';
import { plainColumns } from '../support/reference';
import { scratchFolder } from '../support/scratch';
import { formation, logged } from './synthetic';

const scratch = scratchFolder();
const raw = (name: string) => join(ROOT, 'resources/demo/survey-2', `${name}.las`);
const firstDepth = (path: string) => Object.values(plainColumns(path))[0][0];

test.skipIf(lacksSharedData())('the Volve passes take the reference shifts', () => {
  const files = ['high-30', 'high-26', 'high-27', 'high-28', 'high-29', 'low-38'].map((name) =>
    sharedData('volve', `${name}.json`),
  );
  const { passes, warnings } = berylJson('match', ...files, '--on', 'GR');
  expect(passes.map(({ file }) => file)).toEqual(files);
  [0, -0.2, -0.15, -0.1, -0.02, -0.3].forEach((shift, i) => {
    expect(Math.abs(passes[i].shift - shift)).toBeLessThan(0.08);
    expect(passes[i].correlation).toBeGreaterThan(0.9);
  });
  expect(warnings.filter(({ message }) => /weak|ambiguous/.test(message))).toEqual([]);
});

test('a folder gets each pass, shifted, and a station is left with a warning', () => {
  const files = ['down-1', 'up-1', 'down-2', 'station-1'].map(raw);
  const { passes, warnings } = berylJson('match', ...files, '--on', 'gr', '--out', scratch.path('shifted'));
  expect(passes.map(({ verdict }) => verdict)).toEqual(['reference', 'good', 'good', 'unmatched']);
  expect(warnings).toHaveLength(1);
  expect(readdirSync(scratch.path('shifted'))).toHaveLength(4);
  for (const [name, feet] of [
    ['down-1', 0],
    ['up-1', -3.2],
    ['down-2', 1.3],
  ])
    expect(Math.abs(firstDepth(scratch.path('shifted', `${name}.las`)) - firstDepth(raw(name)) - feet)).toBeLessThan(
      0.15,
    );
});

test('an ambiguous match is applied only on request', () => {
  const moveWith = (...flags: string[]) => {
    const out = scratch.path('one.las');
    const { passes, warnings } = berylJson('match', raw('down-1'), raw('up-1'), '--on', 'CCL', '--out', out, ...flags);
    return [passes[1].verdict, warnings.length, firstDepth(out) - firstDepth(raw('up-1'))];
  };
  expect(moveWith()).toEqual(['ambiguous', 1, 0]);
  expect(moveWith('--apply-doubtful')).toEqual(['ambiguous', 1, expect.closeTo(-3.2, 0)]);
  expect(moveWith('--max-shift', '10 ft')).toEqual(['good', 0, expect.closeTo(-3.2, 0)]);
});

test('a project that was matched needs no more shift', () => {
  const project = scratch.path('matched.beryl');
  berylJson('match', raw('down-1'), raw('up-1'), '--on', 'GR', '--out', project);
  expect(berylJson('match', project, '--on', 'GR').passes.map(({ shift }) => Math.abs(shift) < 0.01)).toEqual([
    true,
    true,
  ]);
});

test.each([
  [/only the reference/, [raw('down-1'), '--on', 'GR']],
  [/has no channel NONE/, [raw('down-1'), raw('up-1'), '--on', 'NONE']],
  [/a file holds one/, [raw('down-1'), raw('up-1'), raw('up-2'), '--on', 'GR', '--out', scratch.path('two.las')]],
])('it refuses with %s', (message, args) => {
  expect(beryl('match', ...args)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

test('a table of a time and a depth is still indexed by its depth', () => {
  const rows = Array.from({ length: 50 }, (_, row) => `${2 * row},${1000 + row}`);
  const path = scratch.write('winch.csv', ['Time (s),Depth (m)', ...rows].join('\n'));
  expect(berylJson('inspect', path).logs[0]).toMatchObject({ kind: 'down', index: { mnemonic: 'Depth' } });
});

test('a stretched pass in feet is written on the depths of a reference whose channel has another name', () => {
  const trueDepth = (depth: number) => depth + 3 + 0.004 * (depth - 1150);
  const write = (name: string, options: object) => {
    const { index, values } = logged(formation(3), { noise: 2, ...options });
    const rows = Array.from(values, (value, row) => `${index.values[row]},${value}`);
    return scratch.write(`${name}.csv`, [`DEPT (${index.unit}),${name} (GAPI)`, ...rows].join('\n'));
  };
  const files = [write('SGR', {}), write('GR', { unit: 'ft', isUp: true, step: 0.25, trueDepth, seed: 2 })];
  const out = scratch.path('stretched.las');
  berylJson('match', ...files, '--on', 'GR', '--reference-channel', 'SGR', '--stretch', '--out', out);
  const depths = plainColumns(out).DEPT;
  expect([depths[0] * 0.3048, depths.at(-1) * 0.3048]).toEqual([1303.6, 1002.4].map((one) => expect.closeTo(one, 1)));
});

test('a survey whose azimuth is given as the inclination gets a warning', () => {
  const path = scratch.write('survey.csv', 'MD (m),DEVI (deg),AZIM (deg)\n0,0,40\n100,10,40\n200,20,45\n');
  const warnings = (first: string, second: string) =>
    berylJson('run', '--function', 'tvd', path, '--input', first, '--input', second).warnings;
  expect(warnings('DEVI', 'AZIM')).toEqual([]);
  expect(warnings('AZIM', 'DEVI')).toEqual([{ message: expect.stringMatching(/order of the inputs/) }]);
});
