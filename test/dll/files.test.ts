import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { copyFileSync, readFileSync, rmSync } from 'node:fs';
import { relative } from 'node:path';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { readHeader } from '@main/dll/binary/read';
import { findLibraries, isLibraryFile } from '@main/dll/identify';
import { openLibrary } from '@main/dll/library';
import { readLibraryFile } from '@main/dll/library-file';
import { API_EXPORTS } from '@main/dll/protocol';
import { resolveSymbols } from '@main/dll/symbols';
import { fixtureLibrary, lacksCompiler } from '../support/libraries';
import { scratchFolder } from '../support/scratch';
import { crossBuild, lacksClang } from './clang';
import { copyInto, lacksWindowsBuild, rowsOf } from './support';

const scratch = scratchFolder();
afterEach(() => vi.unstubAllEnvs());

describe.skipIf(lacksCompiler())("a library's file", () => {
  test('is recorded by its absolute path and its hash', async () => {
    const path = fixtureLibrary('habits');
    const sha256 = createHash('sha256').update(readFileSync(path)).digest('hex');
    expect((await openLibrary(relative('.', path))).source).toMatchObject({ kind: 'library', path, sha256 });
  });

  test('can be replaced while it is open, and the new bytes never run under the old hash', async () => {
    const path = copyInto(scratch.path('rebuilt'), fixtureLibrary('habits'));
    const library = await openLibrary(path);
    const rows = rowsOf([1], [[4]], [10]);
    expect([...(await library.evaluate(rows, {}))]).toEqual([14]);

    copyFileSync(fixtureLibrary('fault-abort-load'), path);
    const onOutput = vi.fn();
    await expect(library.evaluate(rows, { onOutput })).rejects.toMatchObject({ code: 'changed-on-disk' });
    expect(onOutput).not.toHaveBeenCalled();

    copyFileSync(fixtureLibrary('habits-counting'), path);
    expect([...(await (await openLibrary(path)).evaluate(rows, {}))]).toEqual([1]);
  });

  test.skipIf(process.platform === 'win32')('voids a run during which it is rebuilt', async () => {
    const path = copyInto(scratch.path('meanwhile'), fixtureLibrary('habits-slow'));
    const other = fixtureLibrary('habits');
    const onProgress = () => {
      rmSync(path);
      copyFileSync(other, path);
    };
    const column = Array(30).fill(1);
    const run = (await openLibrary(path)).evaluate(rowsOf(column, [column], [0]), { onProgress });
    await expect(run).rejects.toMatchObject({ code: 'changed-on-disk' });
  });

  test.each([
    ['missing', () => scratch.path('nothing.dll'), 'does not exist'],
    ['a folder', () => scratch.folder, 'is not a file'],
    ['empty', () => scratch.write('empty.dll', ''), 'is empty'],
    ['text', () => scratch.write('text.dll', 'MZ'.padEnd(500, ' is a mnemonic')), 'is not a library'],
    ['cut short', () => scratch.write('cut.dll', readFileSync(fixtureLibrary('echo')).subarray(0, 3000)), 'cut short'],
    ['without Function', () => fixtureLibrary('no_function'), 'does not export Function.'],
    ['of another kind', () => fixtureLibrary('neighbour'), 'is not a user function'],
  ])('is refused when %s', async (_, path, cause) => {
    await expect(openLibrary(path())).rejects.toMatchObject({
      name: 'UserError',
      message: expect.stringContaining(cause),
    });
  });

  test('is known by its content, and found in a folder without being run', async () => {
    const folder = scratch.path('scan');
    const found = [
      copyInto(folder, fixtureLibrary('fault-hang-load')),
      copyInto(`${folder}/z/build`, fixtureLibrary('echo')),
    ];
    copyInto(folder, fixtureLibrary('neighbour'));
    const renamed = copyInto(folder, fixtureLibrary('echo'), 'well.las');
    const text = scratch.write('scan/notes.dll', 'MZ,DEPT\n1,2\n'.repeat(20));
    expect(await findLibraries(folder)).toEqual(found);
    expect(await Promise.all([renamed, text, folder, `${folder}/none`].map(isLibraryFile))).toEqual([
      true,
      false,
      false,
      false,
    ]);
    await expect(findLibraries(`${folder}/none`)).rejects.toThrow('does not exist');
  });
});

describe.skipIf(lacksClang())('headers', () => {
  const TARGETS = [
    ['i686-pc-windows-msvc', 'pe', 'x86'],
    ['x86_64-pc-windows-msvc', 'pe', 'x64'],
    ['aarch64-pc-windows-msvc', 'pe', 'arm64'],
    ['i686-linux-gnu', 'elf', 'x86'],
    ['aarch64-linux-gnu', 'elf', 'arm64'],
    ['powerpc64-linux-gnu', 'elf', 'ppc64'],
    ['x86_64-apple-macos11', 'mach-o', 'x64'],
    ['arm64-apple-macos11', 'mach-o', 'arm64'],
  ];
  const built = (triple: string, ...flags: string[]) => crossBuild(scratch.path(triple), 'f.dll', triple, ...flags);

  test.each(TARGETS)(
    'of %s give the architecture and all eight exports, mangled or not',
    async (triple, format, architecture) => {
      for (const flags of [[], ['-DMANGLED']]) {
        const { header, symbols } = await readLibraryFile(built(triple, ...flags));
        expect(header).toMatchObject({ format, architecture });
        expect(Object.keys(symbols)).toEqual(API_EXPORTS);
      }
    },
  );

  test('of any damaged file are read or refused, never a crash', () => {
    const files = [0, 3, 7].map((i) => readFileSync(built(TARGETS[i][0])));
    const damage = fc.array(fc.tuple(fc.nat(), fc.boolean(), fc.constantFrom(0, 1, 0x7f, 0xff)), { maxLength: 30 });
    fc.assert(
      fc.property(fc.constantFrom(...files), damage, (file, changes) => {
        const bytes = Buffer.from(file);
        for (const [at, isNearStart, value] of changes) bytes[at % (isNearStart ? 600 : bytes.length)] = value;
        const header = readHeader(bytes);
        expect(typeof header === 'string' || Array.isArray(header.exports)).toBe(true);
      }),
      { numRuns: 2000 },
    );
  });

  test.runIf(process.platform === 'linux' && process.arch === 'x64').each([
    ['aarch64-linux-gnu', 'is built for another processor (arm64)'],
    ['aarch64-pc-windows-msvc', 'is built for another processor (arm64)'],
    ['x86_64-apple-macos11', 'is a macOS library'],
  ])('of %s refuse it here', async (triple, cause) => {
    await expect(openLibrary(built(triple))).rejects.toThrow(cause);
  });

  test('tell a Function with other arguments from a missing one', async () => {
    const path = built('i686-pc-windows-msvc', '-DMANGLED', '-Ddouble=float');
    await expect(openLibrary(path)).rejects.toThrow(
      'It has ?Function@@YAMHMPAMH0@Z, with another spelling or other arguments',
    );
  });

  test.each(['i686-pc-windows-msvc', 'x86_64-pc-windows-msvc', 'i686-w64-mingw32', 'x86_64-linux-gnu'])(
    'accept Function with const pointers, as %s mangles it',
    (triple) => {
      const pointers = ['double*', 'const double*', 'double* const', 'double* __restrict'];
      for (const [y, a] of [
        [0, 1],
        [1, 0],
        [1, 1],
        [2, 2],
        [3, 3],
      ]) {
        const input = `double Function(int, double, ${pointers[y]}, int, ${pointers[a]}) { return 0; }`;
        const code = execFileSync(
          'clang',
          [`--target=${triple}`, '-xc++', '-nostdinc', '-S', '-emit-llvm', '-o-', '-'],
          { input },
        );
        const symbol = /define [^@]*@"?([^"(]+)"?\(/.exec(String(code))![1];
        expect(resolveSymbols([symbol]).Function).toBe(symbol);
      }
    },
  );
});

describe.skipIf(lacksWindowsBuild('x86') || lacksWindowsBuild('x64'))('a Windows DLL', () => {
  const dll = () => fixtureLibrary('legacy', 'win32-x86');

  test('exports decorated names with no .def file, and plain ones with it', async () => {
    expect((await readLibraryFile(dll())).symbols.GetFunctionName).toBe('GetFunctionName@4');
    expect((await readLibraryFile(fixtureLibrary('legacy_def', 'win32-x86'))).symbols.GetFunctionName).toBe(
      'GetFunctionName',
    );
  });

  test('names a missing runtime, with the remedy', async () => {
    vi.stubEnv('BERYL_RUNTIMES', scratch.path('none'));
    await expect(openLibrary(dll())).rejects.toThrow(
      /32-bit Windows DLL, which needs the 32-bit Windows runtime.*npm run runtimes/,
    );
  });

  test.skipIf(process.platform === 'win32')(
    'uses the Wine that WINE names, and says when it does not work',
    async () => {
      vi.stubEnv('WINE', scratch.path('no-wine'));
      await expect(openLibrary(dll())).rejects.toThrow(
        /no-wine, which WINE names, does not start\. Install Wine with 32-bit/,
      );

      const half = scratch.write(
        'half-wine',
        '#!/bin/sh\n[ "$1" = --version ] && echo 8 && exit\necho "wine32 is missing" >&2\nexit 1\n',
      );
      execFileSync('chmod', ['+x', half]);
      vi.stubEnv('WINE', half);
      await expect(openLibrary(dll())).rejects.toThrow(
        /did not start \(wine32 is missing\)\. Install Wine with 32-bit/,
      );
    },
  );
});
