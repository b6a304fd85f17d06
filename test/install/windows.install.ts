import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { getConfig, validateConfiguration } from 'app-builder-lib/out/util/config/config';
import { NtExecutable } from 'pe-library';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { winePath } from '@main/dll/wine';
import { localElectron, packageApp } from '../../scripts/lib/package.mjs';
import { lacksGuest, WITH_IA32 } from '../dll/guest';
import { lacksWindows64, lacksWindowsBuild, windowsNode } from '../dll/support';
import { fixtureLibrary } from '../support/libraries';
import { ROOT } from '../support/needs';
import { runInWine, startInWine, succeed } from './support';

test("electron-builder.yml fits electron-builder's schema, which does refuse a wrong key", async () => {
  const config = await getConfig(ROOT, null, null);
  const validate = (candidate) => validateConfiguration(candidate, { isEnabled: false });
  await validate(config);
  expect(config).toMatchObject({
    nsis: { perMachine: false },
    win: { target: [{ target: 'nsis' }, { target: 'zip' }] },
  });
  await expect(validate({ ...config, nsis: { perMachin: false } })).rejects.toThrow('configuration.nsis');
});

/** Electron's marker, its version and count of fuses, and their values as shipped. */
const FUSE_WIRE = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08' + '10110001';

const isSkipped = process.platform !== 'linux' || lacksWindowsBuild('x86') || (await lacksWindows64());

// Windows Electron is a download, so Windows Node stands in for it. The command and the helpers use it as Node anyway.
describe.skipIf(isSkipped)('the Windows package, as Windows processes under Wine', () => {
  let folder: string;
  const installed = (...parts: string[]) => join(folder, 'Beryl é (x64)/win-unpacked', ...parts);
  const app = (...parts: string[]) => installed('resources/app', ...parts);
  const command = (...args: string[]) => [installed('Beryl.exe'), winePath(app('out/main/cli.js')), ...args];
  const smoke = (width: string) => [
    installed('Beryl.exe'),
    winePath(join(ROOT, 'test/install/smoke.mjs')),
    winePath(installed()),
    width,
  ];
  const runOn = (dll: string) =>
    command('run', winePath(dll), winePath(app('resources/demo/down-1.las')), '--input', 'GR');
  const helpers = () =>
    execFileSync('ps', ['-A', '-ww', '-o', 'args='], { encoding: 'utf8' })
      .split('\n')
      .filter((line) => /win-unpacked.*dll-helper/.test(line));

  beforeAll(async () => {
    // In the checkout, which is all that the emulated machine sees.
    mkdirSync(join(ROOT, '.cache'), { recursive: true });
    folder = mkdtempSync(join(ROOT, '.cache/windows-'));
    const electron = join(folder, 'electron');
    mkdirSync(join(electron, 'locales'), { recursive: true });
    const unsigned = NtExecutable.from(readFileSync(windowsNode('x64')), { ignoreCert: true }).generate();
    writeFileSync(
      join(electron, 'electron.exe'),
      Buffer.concat([Buffer.from(unsigned), Buffer.from(FUSE_WIRE, 'latin1')]),
    );
    writeFileSync(join(electron, 'locales/en-US.pak'), '');
    writeFileSync(join(electron, 'version'), '45.0.0');
    await packageApp({
      platform: 'win',
      target: 'dir',
      output: installed('..'),
      settings: localElectron(electron),
    });
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  test('holds all that was staged, and all that a user needs', async () => {
    const list = (root: string) => readdirSync(root, { recursive: true }).sort();
    expect(list(app())).toEqual(list(installed('../stage-win')));
    const needed = [
      'runtimes/win-x86/node.exe',
      'runtimes/win-x86/modules/@koromix/koffi-win32-ia32/win32_ia32/koffi.node',
      'node_modules/@koromix/koffi-win32-x64/win32_x64/koffi.node',
      'out/samples/win32-x86/water_holdup.dll',
      'out/samples/win32-x64/water_holdup.dll',
      'resources/sdk/template/function.def',
      'resources/demo/deviation.las',
    ];
    expect(needed.filter((path) => !existsSync(app(path)))).toEqual([]);
    const notices = readFileSync(app('THIRD-PARTY-LICENSES.txt'), 'utf8');
    for (const name of [
      'Node.js',
      'koffi',
      'react-dom',
      'plotly.js',
      'ag-grid-community',
      '@fontsource-variable/inter',
    ]) {
      expect(notices).toContain(`\n${name} `);
    }
    const fuses = await getCurrentFuseWire(installed('Beryl.exe'));
    const { RunAsNode, EnableNodeCliInspectArguments, GrantFileProtocolExtraPrivileges } = FuseV1Options;
    expect(
      String.fromCharCode(
        fuses[RunAsNode],
        fuses[EnableNodeCliInspectArguments],
        fuses[GrantFileProtocolExtraPrivileges],
      ),
    ).toBe('100');
  });

  test('runs a 64-bit DLL through beryl.cmd', async () => {
    expect(await runInWine(join(folder, 'log'), smoke('x64'))).toEqual({
      status: 0,
      output: expect.stringContaining('x64: passed'),
    });
  });

  test.skipIf(lacksGuest())('runs a 32-bit DLL from the 64-bit command, in an emulated machine', async () => {
    const script = 'LC_ALL=C.UTF-8 wine "$@" > /tmp/log 2>&1; status=$?; cat /tmp/log; exit $status';
    expect(await succeed(WITH_IA32, ['sh', '-c', script, 'sh', ...smoke('x86')], { cwd: ROOT })).toContain(
      'x86: passed',
    );
  });

  test.each([
    ['crash', [], /crashed with an invalid memory access in Function at depth [\d.]+ m \(row 1\)/],
    ['fault-throw-function', [], /threw a C\+\+ exception that nothing caught in Function/],
    ['hang', ['--timeout', '3'], /made no progress for 3 s/],
  ])('reports %s, with what it printed', async (name, options, message) => {
    const { status, output } = await runInWine(join(folder, 'log'), [
      ...runOn(fixtureLibrary(name, 'win32-x64')),
      ...options,
    ]);
    expect(output).toMatch(message);
    expect([status, output.includes('About to fail'), helpers()]).toEqual([1, true, []]);
  });

  test('takes its hanging helper with it when it is killed', async () => {
    const { child, output } = await startInWine(join(folder, 'log'), runOn(fixtureLibrary('hang', 'win32-x64')));
    onTestFinished(() => void child.kill('SIGKILL'));
    await expect.poll(output, { timeout: 120_000 }).toContain('About to fail');
    expect(helpers()).toHaveLength(1);
    child.kill('SIGKILL');
    await expect.poll(helpers, { timeout: 60_000 }).toEqual([]);
  });

  test('writes a new function from its SDK', async () => {
    expect((await runInWine(join(folder, 'log'), command('new', winePath(join(folder, 'mine'))))).output).toContain(
      'build\\mine.dll',
    );
    expect(readdirSync(join(folder, 'mine'))).toContain('beryl_user.h');
  });
});
