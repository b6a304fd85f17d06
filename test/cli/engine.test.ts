import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test } from 'vitest';
import { userPath } from '@main/app-paths';
import { expectClose } from '../core/curves';
import { las } from '../formats/fixtures';
import { beryl, berylJson, CLI } from '../support/cli';
import { smallWell, writeProject } from '../support/documents';
import { fixtureLibrary, lacksCompiler, sampleLibrary } from '../support/libraries';
import { lacksSharedData, ROOT } from '../support/needs';
import { scratchFolder } from '../support/scratch';
import { correctedVolve, volveFiles } from '../support/volve';

const scratch = scratchFolder();
const demo = (name: string) => join(ROOT, 'resources/demo', `${name}.las`);
const file = (name: string, curves: string[], data: string) =>
  scratch.write(name, las({ curves: curves.map((curve) => `${curve} :`).join('\n'), data }));
const logsIn = (path: string) => berylJson('inspect', path, '--values').logs;
const channelIn = (path: string, mnemonic: string) => logsIn(path)[0].channels.find((one) => one.mnemonic === mnemonic);
const DCOR = ['--formula', 'WFDE*1.01', '--mnemonic', 'DCOR'];

function fourPasses(name: string) {
  berylJson('convert', ...['down-1', 'down-2', 'up-1', 'up-2'].map(demo), '--out', scratch.path(name));
  return scratch.path(name);
}

describe('a project that is written over', () => {
  test('keeps its passes when it is named after a log, and its earlier self as a .bak', () => {
    const well = fourPasses('well.beryl');
    const before = readFileSync(well);
    const { results } = berylJson('run', ...DCOR, demo('down-3'), well, '--out', well, '--overwrite');
    expect(results.map(({ log }) => log)).toEqual(['down-3', 'Down 1', 'Down 2', 'Up 1', 'Up 2']);
    expect(logsIn(well).map(({ name, channels }) => `${name} ${channels.at(-1).mnemonic}`)).toEqual(
      ['Down 1', 'Down 2', 'Down 3', 'Up 1', 'Up 2'].map((name) => `${name} DCOR`),
    );
    expect(readFileSync(`${well}.bak`).equals(before)).toBe(true);
  });

  test('is left alone if it could not be read in', () => {
    const [first, second] = [fourPasses('first.beryl'), fourPasses('second.beryl')];
    const before = readFileSync(second);
    const { status, stderr } = beryl('run', ...DCOR, first, second, '--out', second, '--overwrite');
    expect([status, stderr, readFileSync(second).equals(before)]).toEqual([
      1,
      expect.stringMatching(/was not replaced/),
      true,
    ]);
  });

  test.skipIf(process.platform === 'win32' || lacksCompiler())(
    'is left alone if it was saved while the function ran',
    async () => {
      const well = fourPasses('slow.beryl');
      const args = ['run', fixtureLibrary('printing'), well, '--input', 'WFDE', '--out', well, '--overwrite'];
      const child = spawn(process.execPath, [CLI, ...args]);
      let stderr = '';
      child.stderr.on('data', (text) => (stderr += text));
      // The library prints in its first pass, and the command is held there, with three passes to go.
      await once(child.stderr, 'data');
      child.kill('SIGSTOP');
      await writeProject(well, smallWell());
      const saved = readFileSync(well);
      child.kill('SIGCONT');
      expect(await once(child, 'close')).toEqual([1, null]);
      expect([stderr, readFileSync(well).equals(saved)]).toEqual([
        expect.stringMatching(/changed on disk meanwhile/),
        true,
      ]);
    },
  );
});

describe('damaged settings', () => {
  afterEach(() => rmSync(userPath('settings.json')));

  test('are reported, and a channel that a lost mnemonic may explain is refused', () => {
    const log = file('own.las', ['DEPT.M', 'MYT.F'], '1 212\n2 212\n');
    const settings = JSON.stringify({
      version: 1,
      mnemonics: [{ mnemonic: 'MYT', property: 'TREL', description: '' }],
    });
    const run = ['run', '--formula', 'MYT', log, '--mnemonic', 'TEMP'];
    writeFileSync(userPath('settings.json'), settings);
    expect(berylJson(...run).results[0].values).toEqual([100, 100]);

    writeFileSync(userPath('settings.json'), settings.slice(0, -5));
    expect(beryl(...run)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/settings.*damaged[^]*--measures MYT=/),
    });
    expect(berylJson(...run, '--measures', 'MYT=temperature').results[0].values).toEqual([100, 100]);
  });
});

describe('results', () => {
  test('have one name in all passes, are live, and warn when they are exported out of date', () => {
    const well = fourPasses('live.beryl');
    const again = (...args: string[]) => berylJson('run', ...args, well, '--out', well, '--overwrite');
    again(...DCOR, '--log', 'Down 2');
    again('--formula', 'WFDE*2', '--mnemonic', 'DCOR');
    expect(logsIn(well).map(({ channels }) => channels.at(-1).mnemonic)).toEqual(Array(4).fill('DCOR_2'));

    again('--function', 'gain-offset', '--input', 'WFDE', '--param', 'Gain=0.5', '--replace');
    const exported = () => berylJson('convert', well, '--log', 'Up 1', '--out', scratch.path('live.las')).warnings;
    expect(exported()).toEqual([
      { message: expect.stringMatching(/Up 1 \/ DCOR_2 is out of date: input 1, WFDE, changed/) },
    ]);
    expect(berylJson('recompute', well).recomputed).toEqual([
      'WFDE*1.01',
      'WFDE*2',
      'WFDE*2 2',
      'WFDE*2 3',
      'WFDE*2 4',
    ]);
    expect(exported()).toEqual([]);
    const original = channelIn(demo('up-1'), 'WFDE').values.map((value) => (value ?? NaN) * 1000);
    expectClose(
      channelIn(scratch.path('live.las'), 'DCOR_2').values.map((value) => value ?? NaN),
      original,
    );
  });

  test('can be a difference, and a difference converts with no offset', () => {
    const log = file('warm.las', ['DEPT.M', 'WTEP.degF', 'MTEM.degF', 'DTEM.degF', 'TABS.K'], '1 200 191 9 366\n');
    expect(
      berylJson('run', '--formula', 'DTEM', log, '--mnemonic', 'X', '--quantity', 'temperature-difference').results[0]
        .values,
    ).toEqual([5]);
    const out = scratch.path('warm-out.las');
    berylJson(
      'run',
      '--formula',
      'WTEP-MTEM',
      log,
      '--mnemonic',
      'X',
      '--quantity',
      'temperature-difference',
      '--units',
      'oilfield',
      '--out',
      out,
    );
    expect(channelIn(out, 'X')).toMatchObject({
      quantity: 'temperature-difference',
      unit: 'degF',
      values: [expect.closeTo(9, 9)],
    });
    expect(berylJson('run', '--formula', 'TABS', log, '--mnemonic', 'TEMP').warnings[0].message).toMatch(
      /in K.*taken in °C/,
    );
  });

  test('get every file in one unit', () => {
    const logs = [file('ft.las', ['DEPT.M', 'G.psi/ft'], '1 1\n'), file('m.las', ['DEPT.M', 'G.psi/m'], '1 1\n')];
    const { results } = berylJson('run', '--formula', 'G*1', ...logs);
    expect(results).toMatchObject(
      [1, 0.3048].map((value) => ({ unit: 'psi/ft', values: [expect.closeTo(value, 12)] })),
    );
  });
});

describe('stations', () => {
  const station = (name: string, depth: number, unit = 'M') =>
    file(
      name,
      ['TIME.S', `DEPT.${unit}`, 'WPRE.bar'],
      [0, 1, 2].map((time) => `${time} ${depth} ${depth + time}\n`).join(''),
    );
  const depthOf = (...args: string[]) =>
    berylJson('run', '--formula', 'WPRE*0+depth', '--mnemonic', 'TVD', ...args).results[0].values[0];

  test.each(['M', ''])('take their depth in the unit that --unit gives, in place of "%s"', (unit) => {
    expect(depthOf(station('feet.las', 8265, unit), '--unit', 'DEPT=ft')).toBeCloseTo(2519.172, 9);
  });

  test('take --station-depth on a resampled channel too', () => {
    const well = scratch.path('resampled.beryl');
    berylJson(
      'run',
      '--function',
      'resample',
      station('s.las', 100),
      '--input',
      'WPRE',
      '--param',
      'Step=0.5 s',
      '--replace',
      '--out',
      well,
    );
    expect(depthOf(well, '--station-depth', '2500 m')).toBe(2500);
  });

  test.each(['las', 'csv'])('in one %s file each keep their depth', (extension) => {
    const out = scratch.path(`both.${extension}`);
    const { warnings } = berylJson('convert', station('a.las', 100), station('b.las', 200), '--out', out);
    expect(warnings.map(({ message }) => message).join()).toMatch(/different depths: 100 m, 200 m/);
    expect(logsIn(out).map(({ index, channels }) => [index.stationDepth, channels[1].values[0]])).toEqual([[100, 100], [200, 200]]); // prettier-ignore
  });
});

describe('built-in functions', () => {
  const pass = (name: string, values: number[]) =>
    file(name, ['DEPT.M', 'WPRE.barg', 'GR.GAPI'], values.map((value, row) => `${row} ${value} 5\n`).join(''));

  test('are listed, and an unknown one is refused with the list', () => {
    expect(berylJson('functions').functions).toContainEqual(
      expect.objectContaining({
        id: 'despike',
        parameters: expect.arrayContaining([{ name: 'Window', quantity: 'depth' }]),
      }),
    );
    expect(beryl('run', '--function', 'nothing', demo('up-1'), '--input', 'GR')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('derivative'),
    });
  });

  test('give JSON in SI, and leave a filtered channel in its own unit', () => {
    const log = pass('gauge.las', [1, 2, 6]);
    expect(berylJson('run', '--function', 'derivative', log, '--input', 'WPRE').results[0]).toMatchObject({
      quantity: 'pressure-gradient',
      unit: 'Pa/m',
      values: [1e5, 2.5e5, 4e5],
    });
    const out = scratch.path('filtered.las');
    const { results } = berylJson(
      'run',
      '--function',
      'moving-average',
      log,
      '--input',
      'WPRE',
      '--param',
      'Window=2 m',
      '--replace',
      '--out',
      out,
    );
    expect([results[0].values[1], channelIn(out, 'WPRE')]).toMatchObject([
      401_325,
      { unit: 'barg', values: [1.5, 3, 4] },
    ]);
  });

  test('average the passes of several files, and shift a whole pass', () => {
    const logs = [pass('one.las', [1, 2, 3]), pass('two.las', [3, 4, 5])];
    const out = scratch.path('mean.las');
    berylJson('run', '--function', 'average-passes', ...logs, '--input', 'WPRE', '--mnemonic', 'MEAN', '--out', out);
    expect(channelIn(out, 'MEAN').values).toEqual([2, 3, 4]);
    berylJson('run', '--function', 'depth-shift', logs[0], '--param', 'Shift=50 cm', '--out', out);
    expect(logsIn(out)).toMatchObject([{ index: { values: [0.5, 1.5, 2.5] }, channels: [{ values: [1, 2, 3] }, {}] }]);
  });
});

test('a pattern that names no file is expanded, since Windows shells do not', () => {
  const { results } = berylJson('run', ...DCOR, demo('down-*'), demo('up-?'));
  expect(results.map(({ log }) => log)).toEqual(['down-1', 'down-2', 'down-3', 'up-1', 'up-2', 'up-3']);
  expect(beryl('run', ...DCOR, demo('none-*'))).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/none-\*\.las.*does not exist/),
  });
  expect(beryl('inspect', demo('up-*')).stderr).toMatch(/matches 3 files/);
});

test.skipIf(lacksSharedData() || lacksCompiler())(
  'Volve: a library on every pass, a despike and a recompute match an independent calculation',
  () => {
    const [well, folder] = [scratch.path('volve.beryl'), scratch.path('volve')];
    const library = sampleLibrary('deviation_correction');
    const run = (...args: string[]) => berylJson('run', ...args, '--out', well, '--overwrite');
    const first = run(library, ...volveFiles(), '--input', 'UWFD', '--input', 'DEVI_PGMS', '--mnemonic', 'DCOR');
    expect([first.errors, first.warnings]).toEqual([[], []]);
    first.results.forEach(({ values }, n) =>
      expectClose(
        values.map((one) => one ?? NaN),
        correctedVolve(volveFiles()[n]),
      ),
    );

    run(
      '--function',
      'despike',
      well,
      '--input',
      'UWFD',
      '--replace',
      '--log',
      'Down 1',
      '--log',
      'Up 1',
      '--param',
      'Window=2.2 m',
      '--param',
      'Threshold=2',
    );
    expect(berylJson('recompute', well, '--trust', library).recomputed).toHaveLength(2);
    const down = logsIn(well).filter(({ pass }) => pass === 'Down 1');
    expect(down.map(({ kind, index }) => [kind, index.samples])).toEqual([['down', 1506], ['down', 9030]]); // prettier-ignore
    const expected = correctedVolve(volveFiles()[0], { window: 2.2, threshold: 2 });
    expect(expected).not.toEqual(correctedVolve(volveFiles()[0]));
    expectClose(
      down[0].channels.at(-1).values.map((one) => one ?? NaN),
      expected,
    );

    // An input from the pass's other frame is interpolated, and one file is written for the frame that has the result.
    berylJson(
      'run',
      '--formula',
      'GR*0+CCLD',
      volveFiles()[0],
      '--mnemonic',
      'X',
      '--property',
      'NOUNIT',
      '--out',
      folder,
    );
    expect(readdirSync(folder)).toEqual(['high-26.las']);
  },
);
