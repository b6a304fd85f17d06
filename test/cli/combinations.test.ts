import { describe, expect, test } from 'vitest';
import { expectClose } from '../core/curves';
import { las } from '../formats/fixtures';
import { beryl, berylJson } from '../support/cli';
import { lacksSharedData, sharedData } from '../support/needs';
import { scratchFolder } from '../support/scratch';

const PSI = 6894.757293168361;
const scratch = scratchFolder();
const file = (name: string, curves: string[], data: string) =>
  scratch.write(name, las({ curves: curves.map((curve) => `${curve} :`).join('\n'), data }));
const logsIn = (path: string) => berylJson('inspect', path, '--values').logs;
const messages = ({ warnings }) => warnings.map(({ message }) => message);

function project(name: string, curves: string[], data: string) {
  const path = scratch.path(`${name}.beryl`);
  berylJson('convert', file(`${name}.las`, curves, data), '--out', path);
  return { path, inPlace: (...args: string[]) => berylJson(...args, path, '--out', path, '--overwrite') };
}

describe('a unit that is corrected under a step', () => {
  test('leaves an offset its size', () => {
    const { path, inPlace } = project('offset', ['DEPT.m', 'WPRE.psia'], '1 100\n2 200\n');
    inPlace('run', '--function', 'gain-offset', '--input', 'WPRE', '--param', 'Offset=10 bar', '--replace');
    inPlace('convert', '--unit', 'WPRE=kPa');
    const [{ unit, values, outOfDate }] = logsIn(path)[0].channels;
    expect([unit, outOfDate]).toEqual(['kPa', false]);
    expectClose(values, [1100, 1200]);
  });

  test('is that of the import, not of the result that overwrote it', () => {
    const { path, inPlace } = project('formula', ['DEPT.m', 'WPRE.psia'], '1 100\n2 200\n');
    inPlace('run', '--formula', 'WPRE*2', '--replace');
    expect(messages(inPlace('convert', '--unit', 'WPRE=psig'))).toEqual([expect.stringContaining('is in psia')]);
    expectClose(logsIn(path)[0].channels[0].values, [2 * (100 * PSI + 101325), 2 * (200 * PSI + 101325)]);
  });
});

test('an imported gradient reaches a formula as stored with a warning, or in SI once it is named', () => {
  const water = (1000 * 9.80665 * 0.3048) / PSI;
  const log = file('gradient.las', ['DEPT.ft', 'GRAD.psi/ft'], `1 ${water}\n2 ${water}\n`);
  const run = (...args: string[]) => berylJson('run', '--formula', 'GRAD/9.80665', log, '--mnemonic', 'DENS', ...args);
  expect(messages(run())).toEqual([expect.stringMatching(/in psi\/ft, not in SI.*--measures GRAD=pressure-gradient/)]);
  const named = run('--measures', 'GRAD=pressure-gradient');
  expect(messages(named)).toEqual([]);
  expectClose(named.results[0].values, [1000, 1000]);
});

test('kilohertz reach a formula as they are stored', () => {
  const log = file('quartz.las', ['DEPT.m', 'QF.kHz'], '1 15\n2 16\n');
  const { results } = berylJson('run', '--formula', 'QF*1', log, '--mnemonic', 'X', '--property', 'NOUNIT');
  expect(results[0].values).toEqual([15, 16]);
});

test('an offset takes an azimuth round past north', () => {
  const log = file('azimuth.las', ['DEPT.m', 'AZIM.deg'], '1 357\n2 20\n');
  const out = scratch.path('turned.las');
  berylJson(
    'run',
    '--function',
    'gain-offset',
    log,
    '--input',
    'AZIM',
    '--param',
    'Offset=10 deg',
    '--replace',
    '--out',
    out,
  );
  expectClose(logsIn(out)[0].channels[0].values, [7, 30]);
});

describe('an edit on a pass and a station at once', () => {
  const logs = () => [
    file('pass.las', ['DEPT.m', 'WPRE.Pa'], '1 10\n2 30\n'),
    file('station.las', ['TIME.s', 'WPRE.Pa'], '0 10\n2 16\n'),
  ];

  test('gives each its own defaults', () => {
    const args = ['--function', 'derivative', ...logs(), '--input', 'WPRE', '--out', scratch.path('both.beryl')];
    expect(berylJson('run', ...args).results).toMatchObject([
      { unit: 'Pa/m', values: [20, 20] },
      { unit: 'Pa/s', values: [3, 3] },
    ]);
  });

  test('does not take a bare number for metres in one and hours in the other', () => {
    const { status, stderr } = beryl(
      'run',
      '--function',
      'depth-shift',
      ...logs(),
      '--input',
      'WPRE',
      '--param',
      'Shift=2',
    );
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/station\.las: Shift would be in another kind of unit/),
    ]);
  });
});

describe('a pattern', () => {
  const passes = () =>
    [10, 20, 60].map((value, n) => file(`leg-${n}.las`, ['DEPT.m', 'GR.GAPI'], `1 ${value}\n2 ${value}\n`));
  const average = (...args: string[]) => berylJson('run', '--function', 'average-passes', ...args, '--input', 'GR');

  test('takes neither its own earlier output nor a file that is named already', () => {
    const args = [passes()[0], scratch.path('leg-*.las'), '--out', scratch.path('leg-mean.las'), '--overwrite'];
    for (const reply of [average(...args), average(...args)]) expect(reply.results[0].values).toEqual([30, 30]);
  });

  test('that a shell expanded draws a warning where a pass counts twice', () => {
    expect(messages(average(...passes(), passes()[0]))).toContainEqual(expect.stringMatching(/counts twice/));
  });

  test('of well data warns where two files have a channel', () => {
    for (const name of ['a', 'b']) file(`dev-${name}.las`, ['DEPT.m', 'DEVI.deg'], `1 0\n2 ${name === 'a' ? 0 : 20}\n`);
    const args = [
      '--formula',
      'GR/cos(DEVI)',
      passes()[0],
      '--mnemonic',
      'GROH',
      '--well-data',
      scratch.path('dev-?.las'),
    ];
    expect(messages(berylJson('run', ...args))).toEqual([
      expect.stringMatching(/dev-b\.las has DEVI too, but that of dev-a\.las/),
    ]);
  });
});

test('a resampled channel is written on its own rows, by run and by convert --log', () => {
  const resample = ['run', '--function', 'resample', '--input', 'WPRE', '--param', 'Step=2 m', '--replace'];
  const { path, inPlace } = project('rows', ['DEPT.m', 'GR.GAPI', 'WPRE.bar'], '0 1 10\n1 1 15\n2 1 30\n');
  berylJson(...resample, path, '--out', scratch.path('by-run.las'));
  inPlace(...resample);
  berylJson('convert', path, '--log', '2', '--out', scratch.path('by-convert.las'));
  for (const name of ['by-run.las', 'by-convert.las']) {
    const [{ index, channels }] = logsIn(scratch.path(name));
    expect([index.values, channels[0].mnemonic, channels[0].values]).toEqual([[0, 2], 'WPRE', [10, 30]]);
  }
});

describe.skipIf(lacksSharedData())('a real pass at two samplings, listed from deep to shallow', () => {
  const down = () => sharedData('volve', 'high-26.json');

  test.each(['las', 'csv', 'json'])(
    'is still a down pass when its frame with no clock is read back from %s',
    (type) => {
      const out = scratch.path(`collars.${type}`);
      berylJson('convert', down(), '--log', '2', '--out', out);
      expect(berylJson('inspect', out).logs.map(({ kind }) => kind)).toEqual(['down']);
    },
  );

  test('warns of the frame that a file leaves out', () => {
    const reply = berylJson('run', '--formula', 'SPIN*2', down(), '--replace', '--out', scratch.path('spin.las'));
    expect(messages(reply)).toEqual([expect.stringMatching(/CCLD.* at another sampling/)]);
  });

  test('has depths where a description says so, although they are in tenths of an inch', () => {
    const channels = berylJson('inspect', sharedData('volve', 'high-27.json')).logs.flatMap((log) => log.channels);
    const depths = channels.filter(({ mnemonic }) => ['IDWD', 'SCD'].includes(mnemonic));
    expect(depths.map(({ quantity }) => quantity)).toEqual(['depth', 'depth']);
  });
});

test.skipIf(lacksSharedData())('the derivative of a real pass with a jittery depth has its mean gradient', () => {
  const log = sharedData('real', 'geothermal-pts.csv');
  const { results } = berylJson('run', '--function', 'derivative', log, '--split-passes', '--input', 'pressure');
  const { depth, values } = results.toSorted((a, b) => b.values.length - a.values.length)[0];
  const slopes = values.filter((slope, row) => slope !== null && depth[row] >= 450 && depth[row] <= 690);
  expect(slopes.reduce((sum, slope) => sum + slope) / slopes.length / 1e5).toBeCloseTo(0.0967, 3);
});
