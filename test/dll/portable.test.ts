import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { visualArguments } from '../../scripts/lib/compilers.cjs';
import { ROOT } from '../support/needs';
import { lacksClang } from './clang';

const FOLDERS = ['test/dll/fixtures', 'test/install/fixtures', 'resources/installer', 'resources/sdk/samples'];
const SOURCES = FOLDERS.flatMap((folder) => readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`)).filter(
  (path) => /\.(c|cpp|h)$/.test(path),
);
const GCC_ONLY =
  /__attribute__|__asm__|__builtin_\w+|\btypeof\b|\bfeenableexcept\b|<(unistd|dlfcn|pthread|sys\/\w+)\.h>/g;

// Visual C++ is not to be had on Linux. This sees the text that it would be given.
describe.skipIf(lacksClang())('as Visual C++ preprocesses it', () => {
  test.each(SOURCES)('%s has nothing that only GCC knows', (path) => {
    const input = readFileSync(join(ROOT, path), 'utf8').replace(/^#include/gm, 'INCLUDE');
    for (const cpu of ['i686', 'x86_64']) {
      const options = [`--target=${cpu}-pc-windows-msvc`, '-E', '-xc', '-'];
      const text = execFileSync('clang', options, { input: `${input}\nON_LOAD(f)`, encoding: 'utf8' });
      expect(text.match(GCC_ONLY)).toBeNull();
    }
  });
});

test('cl is given the import library of a DLL, and builds a program as one', () => {
  const library = visualArguments(
    { sources: ['a.c'], links: ['C:\\my libs\\b.dll'], usesSystemRuntime: true },
    'a.dll',
  );
  expect(library).toMatch(/\/LD \/MD "a.c" "C:\\my libs\\b.lib" user32.lib \/Fe"a.dll"$/);
  expect(visualArguments({ sources: ['a.c'] }, 'a.exe')).toMatch(/\/EHsc \/MT "a.c"/);
});
