import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { readHeader } from '@main/dll/binary/read';
import { adviceOnImports } from '@main/dll/compiler-runtimes';
import { findDependencies } from '@main/dll/dependencies';
import { keepHelpersWarm, openLibrary } from '@main/dll/library';
import { readLibraryFile } from '@main/dll/library-file';
import { loadError } from '@main/dll/load-error';
import { lacksCompiler } from '../support/libraries';
import { scratchFolder } from '../support/scratch';
import { crossBuild, lacksClang } from './clang';
import { copyInto, lacksWindows64, openFixture, rowsOf } from './support';

const scratch = scratchFolder();
afterEach(() => vi.unstubAllEnvs());

const TRIPLE = 'x86_64-pc-windows-msvc';
const VERSION = '9.0.21022.8';
const identity = (name: string) => `type='win32' name='${name}' version='${VERSION}' processorArchitecture='amd64'`;
const linker = (...flags: string[]) => flags.flatMap((flag) => ['-Xlinker', flag]);

/** A user function, alone in its folder, that imports these DLLs and whose manifest asks for these assemblies. */
function importing(name: string, imports: string[], assemblies: string[] = []): string {
  const links = imports.flatMap((dll, i) => [
    crossBuild(scratch.path('stubs', name), dll, TRIPLE, ...linker(`-export:stub${i}=Function`)).replace(/dll$/, 'lib'),
    ...linker(`-include:__imp_stub${i}`),
  ]);
  const manifest = assemblies.flatMap((each) =>
    linker('-manifest:embed,id=2', `-manifestdependency:${identity(each)}`),
  );
  return crossBuild(scratch.path(name), 'old.dll', TRIPLE, ...links, ...manifest);
}

/** Installs an assembly beside the library, which needs no rights. As in the system's store, only a manifest finds it. */
function install(name: string, assembly: string, dll: string): void {
  const folder = scratch.path(name, assembly);
  mkdirSync(folder);
  copyInto(folder, scratch.path('stubs', name, dll));
  writeFileSync(
    join(folder, `${assembly}.manifest`),
    `<assembly xmlns='urn:schemas-microsoft-com:asm.v1' manifestVersion='1.0'>
       <assemblyIdentity ${identity(assembly)}/><file name='${dll}'/>
     </assembly>`,
  );
}

const isSkipped = lacksClang() || (await lacksWindows64());

describe.skipIf(isSkipped)('a DLL that does not load', () => {
  let stop: () => void;
  beforeAll(() => void (stop = keepHelpersWarm()));
  afterAll(() => stop());

  test('is not blamed on a runtime that its manifest finds', async () => {
    const path = importing('installed', ['MFC90.dll', 'gauge.dll'], ['Microsoft.VC90.MFC']);
    install('installed', 'Microsoft.VC90.MFC', 'MFC90.dll');
    await expect(openLibrary(path)).rejects.toThrow(
      /^old.dll needs gauge.dll, which could not be found\. Put [^.]*\.$/,
    );
    copyInto(scratch.path('installed'), scratch.path('stubs/installed/gauge.dll'));
    expect([...(await (await openLibrary(path)).evaluate(rowsOf([1], [[2]], [3]), {}))]).toEqual([7]);
  });

  test.each([
    ['MFC90.dll', 'Microsoft.VC90.MFC', 'Install the latest Visual C++ 2008 Redistributable for x64.'],
    ['MFC80U.dll', 'Microsoft.VC80.MFC', 'Install the latest Visual C++ 2005 Redistributable for x64.'],
    ['MSVCR90D.dll', 'Microsoft.VC90.DebugCRT', 'It is a debug runtime: build in Release mode.'],
  ])('for want of %s names the assembly of its manifest', async (dll, assembly, advice) => {
    const error = await openLibrary(importing(assembly, [dll], [assembly])).catch(String);
    expect(error).toContain(`old.dll needs ${assembly} ${VERSION} through a manifest`);
    expect(error).toContain(advice);
    expect(error).not.toContain('Put the');
  });

  test('is told of a runtime that its manifest leaves out', async () => {
    await expect(openLibrary(importing('partial', ['MFC90.dll'], ['Microsoft.VC90.CRT']))).rejects.toThrow(
      /needs MFC90.dll, which could not be found\. .* none asks for this one/,
    );
  });

  test('is told to embed a manifest if a copy of the runtime beside it refuses to start', async () => {
    const path = importing('copied', ['MFC90.dll']);
    copyInto(scratch.path('copied'), scratch.path('stubs/copied/MFC90.dll'));
    const file = await readLibraryFile(path);
    const failure = { kind: 'not-loaded', code: 1114, missing: [], message: '' };
    expect(loadError(file, await findDependencies(file), failure).message).toMatch(/copy of MFC90.dll .* mt\.exe/);
  });

  test('is told to embed a manifest if it has none', async () => {
    await expect(openLibrary(importing('bare', ['MFC90.dll']))).rejects.toThrow(
      /needs MFC90.dll, which could not be found\. .* only through a manifest.* mt\.exe/,
    );
  });

  test.each([
    [4551, /Smart App Control .* blocked it.*\(Windows error 4551\)\. Have it signed/],
    [1260, /AppLocker .* blocked it.*\(Windows error 1260\)\. Ask your administrator/],
    [14001, /its manifest is damaged, or names something that is not installed \(Windows error 14001\)/],
  ])('with Windows error %d is told the cause', async (code, message) => {
    await expect(openFixture(`refused-${code}`, 'win32-x64')).rejects.toThrow(message);
  });
});

test.skipIf(isSkipped)("a DLL that needs Visual C++ 6's debug runtime is told to build for release", async () => {
  // Wine has a copy, which Windows has not.
  vi.stubEnv('WINEDLLOVERRIDES', 'msvcrtd=');
  await expect(openLibrary(importing('six', ['MSVCRTD.dll']))).rejects.toThrow(/needs MSVCRTD.dll.* Release mode/);
});

describe.skipIf(lacksClang())('a manifest', () => {
  // Wine never gives this error for an assembly, so the reply is written as Windows would give it.
  test.each([14001, 4551])('or a policy that stops the load with error %d hides behind no probe', async (code) => {
    const file = await readLibraryFile(importing(`${code}`, ['MSVCR90.dll', 'gauge.dll'], ['Microsoft.VC90.CRT']));
    const dependencies = await findDependencies(file);
    expect(dependencies.elsewhere).toEqual(['gauge.dll']);
    const { message } = loadError(file, dependencies, {
      kind: 'not-loaded',
      message: '',
      code,
      missing: ['gauge.dll'],
    });
    expect(message).toContain(`error ${code}`);
    expect(message).not.toContain('gauge.dll');
  });

  test('is read from the header, and damage to it refuses nothing', () => {
    const file = readFileSync(importing('damaged', ['MSVCR90.dll'], ['Microsoft.VC90.CRT']));
    expect(readHeader(file)).toMatchObject({ assemblies: [{ name: 'Microsoft.VC90.CRT', version: VERSION }] });
    const section = file.indexOf('.rsrc');
    const start = file.readUInt32LE(section + 20);
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(200), fc.nat(255)), { maxLength: 10 }), (changes) => {
        const bytes = Buffer.from(file);
        for (const [at, value] of changes) bytes[start + at] = value;
        expect(readHeader(bytes)).toMatchObject({ imports: ['MSVCR90.dll'] });
      }),
    );
  });
});

test.each([
  ['MSVCRTD.dll MSVCIRTD.dll MSVCP60D.dll MFC42D.dll MFC42UD.dll MFCO42D.dll MFCN42D.dll msvcr71d.dll', /debug/],
  ['VCRUNTIME140D.dll VCRUNTIME140_1D.dll MSVCP140_1D.dll ucrtbased.dll VCOMP140D.dll', /debug/],
  ['MSVCR70.dll MSVCP71.dll MFC71U.dll', /no Redistributable/],
  ['MSVCR100.dll MSVCP140.dll VCRUNTIME140_1.dll mfc140u.dll', /comes with the Visual C\+\+ Redistributable/],
  ['gauged.dll', /^$/],
])('%s get the advice %s', (names, advice) => {
  for (const name of names.split(' ')) expect(adviceOnImports([name]), name).toMatch(advice);
});

test.skipIf(process.platform !== 'linux' || lacksCompiler())(
  'a helper that the system will not start is no fault in Beryl, and the next one starts',
  async () => {
    const library = await openFixture('habits');
    const run = () => library.evaluate(rowsOf([1], [[1]], [2]), {});
    // Like a block by policy, this is thrown from spawn.
    vi.stubEnv('TOO_LONG', 'x'.repeat(1 << 20));
    await expect(run()).rejects.toMatchObject({
      name: 'UserError',
      message: expect.stringMatching(/did not start \(spawn E2BIG\)\. The environment is too large/),
    });
    vi.unstubAllEnvs();
    expect([...(await run())]).toEqual([3]);
  },
);
