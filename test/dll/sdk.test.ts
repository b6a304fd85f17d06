import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PROPERTIES } from '@core/properties';
import { findLibraries } from '@main/dll/identify';
import { openLibrary } from '@main/dll/library';
import { readLibraryFile } from '@main/dll/library-file';
import { API_EXPORTS } from '@main/dll/protocol';
import { sampleLibraries } from '@main/dll/samples';
import { writeTemplate } from '@main/dll/template';
import { PINS, verify } from '../../scripts/lib/runtimes.mjs';
import { beryl } from '../support/cli';
import { lacksCompiler, sampleLibrary } from '../support/libraries';
import { findOnPath, lacks, ROOT } from '../support/needs';
import { scratchFolder } from '../support/scratch';
import { lacksClang } from './clang';
import { rowsOf } from './support';

const scratch = scratchFolder();
const SDK = join(ROOT, 'resources/sdk');

function cmake(source: string, build: string, ...options: string[]) {
  execFileSync('cmake', ['-S', source, '-B', build, ...options]);
  execFileSync('cmake', ['--build', build, '--config', 'Release']);
  return findLibraries(build);
}

test('the header numbers the properties as Beryl does', () => {
  const members = [...readFileSync(join(SDK, 'beryl_user.h'), 'utf8').matchAll(/^ +([A-Z_]+) = (\d+)/gm)];
  expect(members.map(([, name, code]) => [name, Number(code)])).toEqual(PROPERTIES.map((name, code) => [name, code]));
});

describe.skipIf(lacksCompiler())('the samples', () => {
  test('are all built', () => expect(sampleLibraries()).toHaveLength(4));

  test.each([
    ['deviation_correction', [[900], [Math.PI / 3]], [], 1800],
    ['pressure_at_datum', [[2e7]], [2100, 1000], 20_980_665],
    ['water_holdup', [[850]], [1000, 800], 0.25],
  ] as const)('%s gives the worked value', async (name, inputs, parameters, expected) => {
    const [value] = await (
      await openLibrary(sampleLibrary(name))
    ).evaluate(rowsOf([2000], [...inputs], [...parameters]), {});
    expect(value / expected).toBeCloseTo(1, 13);
  });

  test('window_statistics gives the worked values, and takes nothing from across a gap', async () => {
    const library = await openLibrary(sampleLibrary('window_statistics'));
    const results = await library.evaluateAll(rowsOf([14, 13, 12, 11, 10], [[1, 3, 8, NaN, 6]], [2]), {});
    expect(results.map((values) => [...values])).toEqual([
      [2, 4, 5.5, NaN, 6],
      [Math.sqrt(2), Math.sqrt(13), Math.sqrt(12.5), NaN, -999.25],
    ]);
  });
});

describe.skipIf(lacksCompiler() || lacks(findOnPath('cmake'), 'Install CMake.'))('CMake', () => {
  test('builds what beryl new writes into a library that passes the check and computes', async () => {
    const folder = scratch.path('Densité corrigée');
    expect(beryl('new', folder).stdout).toContain('Densite_corrigee');
    const [path] = await cmake(folder, join(folder, 'build'));
    expect(path).toMatch(/build.Densite_corrigee\.\w+$/);
    expect(beryl('check', path).stdout).toContain('No fault found.');
    const library = await openLibrary(path);
    expect(library.signature.name).toBe('Densité corrigée');
    expect([...(await library.evaluate(rowsOf([10, 30], [[4, 4]], [2.5, 20]), {}))]).toEqual([4, 10]);
  });

  test("builds the guide's example, which gives the worked value", async () => {
    const folder = await writeTemplate(scratch.folder, 'velocity');
    const [, example] = /```cpp\n([^]*?)```/.exec(readFileSync(join(ROOT, 'docs/writing-a-function.md'), 'utf8'))!;
    const template = readFileSync(join(folder, 'function.cpp'), 'utf8');
    scratch.write('velocity/function.cpp', template.replace(/\/\/ 1\. [^]*(?=\/\/ The rest)/, example));
    const [path] = await cmake(folder, join(folder, 'build'));
    expect(beryl('check', path).stdout).toContain('No fault found.');
    const values = await (await openLibrary(path)).evaluate(rowsOf([1], [[8], [0.5]], [4, 0.25]), {});
    expect([...values]).toEqual([1.75]);
  });

  const mingw = (cpu: string) => ['-DCMAKE_SYSTEM_NAME=Windows', `-DCMAKE_CXX_COMPILER=${cpu}-w64-mingw32-g++`];
  const lacksOthers =
    process.platform !== 'linux' || lacksClang() || lacksCompiler('win32-x86') || lacksCompiler('win32-x64');
  test.skipIf(lacksOthers).each([
    ['Clang', process.arch, ['-DCMAKE_CXX_COMPILER=clang++']],
    ['32-bit MinGW', 'x86', mingw('i686')],
    ['64-bit MinGW', 'x64', mingw('x86_64')],
  ])('builds the template with %s, with plain names and no runtime to ship', async (name, architecture, options) => {
    const [path] = await cmake(join(SDK, 'template'), scratch.path(name), ...options);
    const { header, symbols } = await readLibraryFile(path);
    expect(header.architecture).toBe(architecture);
    expect(Object.values(symbols)).toEqual(API_EXPORTS);
    expect(header.imports.filter((name) => /^lib.*\.dll$/.test(name))).toEqual([]);
  });

  test('builds the samples', async () => expect(await cmake(SDK, scratch.path('samples'))).toHaveLength(4));
});

describe('a new function', () => {
  test.each(['', '..', 'a/b', 'a"b', '$(x)', 'trailing.', 'NUL', 'x'.repeat(65)])(
    'cannot be named %j',
    async (name) => {
      await expect(writeTemplate(scratch.path('refused'), name)).rejects.toMatchObject({ name: 'UserError' });
      expect(existsSync(scratch.path('refused'))).toBe(false);
    },
  );

  test('never overwrites', async () => {
    const folder = await writeTemplate(scratch.folder, 'mine');
    scratch.write('mine/function.cpp', 'my work');
    const before = readdirSync(folder);
    expect(beryl('new', folder)).toMatchObject({ status: 1, stderr: expect.stringContaining('already exists') });
    expect([readdirSync(folder), readFileSync(join(folder, 'function.cpp'), 'utf8')]).toEqual([before, 'my work']);
  });
});

describe('the set-up scripts', () => {
  test('pin the koffi binaries that the lock file names', () => {
    const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));
    for (const { koffi } of Object.values(PINS)) {
      expect(packages[`node_modules/${koffi.name}`]).toMatchObject({
        version: koffi.version,
        integrity: koffi.integrity,
      });
    }
  });

  test('refuse a download with another checksum', () => {
    expect(() => verify(Buffer.from('other bytes'), PINS.x86.node)).toThrow('does not match its pinned checksum');
  });

  test.skipIf(process.platform === 'win32')('say how to get a compiler, and do not fail the install', () => {
    execFileSync('cp', ['-R', join(ROOT, 'scripts'), join(ROOT, 'resources'), scratch.folder]);
    const { status, stderr } = spawnSync(process.execPath, [scratch.path('scripts/build-samples.mjs')], {
      env: { PATH: '' },
    });
    expect([status, String(stderr)]).toEqual([0, expect.stringContaining('No C compiler was found')]);
  });
});
