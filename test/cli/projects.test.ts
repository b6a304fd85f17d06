import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { userPath } from '@main/app-paths';
import { beryl, berylJson } from '../support/cli';
import { lacksCompiler } from '../support/libraries';
import { markerLibrary } from '../support/marker-library';
import { lacksSharedData } from '../support/needs';
import { lasText, P11, plainColumns } from '../support/reference';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();
const down = scratch.write(
  'down.las',
  lasText({ 'DEPT.ft': [1000, 1001], 'WFDE.g/cc': [0.5, NaN], 'WTEP.degF': [212, 32] }),
);
const up = scratch.write('up.las', lasText({ 'DEPT.ft': [1001, 1000], 'WFDE.g/cc': [0.75, 1] }));
const survey = scratch.write('survey.las', lasText({ 'MD.m': [300, 310], 'DEVI.deg': [60, 60] }));

function samplesIn(path: string, mnemonic: string) {
  const channels = berylJson('inspect', path, '--values').logs.flatMap((log) => log.channels);
  return channels.filter((channel) => channel.mnemonic === mnemonic).map(({ values }) => values);
}

describe('beryl inspect and convert', () => {
  test('inspect gives the fields of the contract, and values only when asked', () => {
    const [log] = berylJson('inspect', down, '--values').logs;
    expect(log).toMatchObject({
      name: 'down',
      kind: 'down',
      index: { mnemonic: 'DEPT', unit: 'ft', property: 'DEPTH', values: [1000, 1001] },
    });
    expect(log.channels[0]).toMatchObject({
      mnemonic: 'WFDE',
      unit: 'g/cc',
      property: 'DENS',
      samples: 2,
      absent: 1,
      values: [0.5, null],
    });
    expect(berylJson('inspect', up).logs[0]).toMatchObject({
      kind: 'up',
      index: expect.not.objectContaining({ values: expect.anything() }),
    });
  });

  test.skipIf(lacksSharedData())('a real log comes back from a project with every number it had', () => {
    expect(beryl('convert', P11, '--out', scratch.path('p11.beryl')).status).toBe(0);
    expect(beryl('convert', scratch.path('p11.beryl'), '--out', scratch.path('p11.las')).status).toBe(0);
    expect(plainColumns(scratch.path('p11.las'))).toEqual(plainColumns(P11));
    expect(readFileSync(scratch.path('p11.las'), 'utf8')).toMatch(/WELL\s*\.\s+P11-A-02A/);
  });

  test('--units converts every channel and the index', () => {
    beryl('convert', down, '--out', scratch.path('si.las'), '--units', 'si');
    const { DEPT, WFDE, WTEP } = plainColumns(scratch.path('si.las'));
    expect([DEPT[0], WFDE[0], ...WTEP]).toEqual([304.8, 500, 100, 0].map((value) => expect.closeTo(value, 10)));
  });

  test('files become the passes and well data of a project, which run then reads', () => {
    const project = scratch.path('well.beryl');
    beryl('convert', down, up, survey, '--out', project);
    expect(berylJson('inspect', project).logs.map(({ name, kind }) => `${name}: ${kind}`)).toEqual([
      'General well data: other',
      'Down 1: down',
      'Up 1: up',
    ]);
    const { results } = berylJson('run', '--formula', 'WFDE / cos(DEVI)', project, '--mnemonic', 'DCOR');
    expect(results.map(({ log, values }) => [log, Math.round(values[0])])).toEqual([
      ['Down 1', 1000],
      ['Up 1', 1500],
    ]);
    expect(beryl('run', '--formula', 'WFDE', project, '--out', scratch.path('one.las')).stderr).toMatch(
      /2 logs.*--log/,
    );
    expect(berylJson('run', '--formula', 'WFDE', project, '--log', 'up 1').results).toHaveLength(1);
  });

  test('convert refuses an unknown extension, and its own input', () => {
    expect(beryl('convert', down, '--out', scratch.path('x.pdf')).status).toBe(2);
    expect(beryl('convert', down, '--out', down)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--overwrite'),
    });
  });
});

describe.skipIf(lacksCompiler())('beryl recompute', () => {
  /** A project in which G2 is made from G1, and G1 from WFDE, by a library that has since been rebuilt. */
  function outdatedProject(name: string) {
    const folder = scratch.path(name);
    mkdirSync(folder);
    const { path } = markerLibrary(folder);
    const project = scratch.path(`${name}.beryl`);
    const flags = ['--property', 'DENS', '--param', 'Gain=2', '--out', project];
    beryl('run', path, down, up, '--input', 'WFDE', '--mnemonic', 'G1', ...flags);
    beryl('run', path, project, '--input', 'G1', '--mnemonic', 'G2', ...flags, '--overwrite');
    const library = markerLibrary(folder, { factor: 3 });
    library.forget();
    return { project, library };
  }

  test('never loads a library that is not trusted, and leaves the project as it was', () => {
    const { project, library } = outdatedProject('untrusted');
    const before = readFileSync(project);
    expect(beryl('recompute', project, '--all')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--trust'),
    });
    expect(samplesIn(project, 'G2')).toEqual([
      [2000, null],
      [3000, 4000],
    ]);
    expect([library.wasLoaded(), readFileSync(project).equals(before)]).toEqual([false, true]);
  });

  test('with --trust, recomputes in order and saves', () => {
    const { project, library } = outdatedProject('trusted');
    expect(berylJson('recompute', project, '--trust', library.path).recomputed).toHaveLength(4);
    expect(samplesIn(project, 'G2')).toEqual([
      [18000, null],
      [27000, 36000],
    ]);
    expect(berylJson('recompute', project, '--trust', library.path)).toEqual({
      recomputed: [],
      skipped: [],
      warnings: [],
    });
  });

  test('runs a library that was added in the window', () => {
    const { project, library } = outdatedProject('added');
    writeFileSync(userPath('settings.json'), JSON.stringify({ libraries: [library.path] }));
    expect(beryl('recompute', project, '--out', scratch.path('copy.beryl')).status).toBe(0);
    expect([samplesIn(project, 'G1')[0], samplesIn(scratch.path('copy.beryl'), 'G1')[0]]).toEqual([
      [1000, null],
      [3000, null],
    ]);
  });

  test('a library of the same name stands in for one that has moved, but not where the project has two', () => {
    const { project } = outdatedProject('moved');
    mkdirSync(scratch.path('elsewhere'));
    const { path } = markerLibrary(scratch.path('elsewhere'), { factor: 5 });
    const two = scratch.path('two.beryl');
    beryl('run', path, project, '--input', 'WFDE', '--mnemonic', 'DCOR', '--out', two);
    expect(beryl('recompute', two, '--trust', path, '--all').status).toBe(1);
    expect(samplesIn(two, 'G1')[0]).toEqual([1000, null]);

    expect(beryl('recompute', project, '--trust', path)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('stands in'),
    });
    expect(samplesIn(project, 'G1')[0]).toEqual([5000, null]);
  });

  test('a log file is not called a damaged project', () => {
    expect(beryl('recompute', down).stderr).toContain('is not a Beryl project');
  });

  test('a formula travels with its project', () => {
    const project = scratch.path('formula.beryl');
    beryl('run', '--formula', 'WFDE * 2', up, '--mnemonic', 'DCOR', '--out', project);
    expect(berylJson('recompute', project, '--all')).toMatchObject({ recomputed: ['WFDE * 2'], skipped: [] });
    expect(samplesIn(project, 'DCOR')).toEqual([[1500, 2000]]);
  });
});
