import { execFileSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { getConfig, validateConfiguration } from 'app-builder-lib/out/util/config/config';
import { NtExecutable } from 'pe-library';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { isNativeBinary } from '@main/dll/binary/read';
import { winePath } from '@main/dll/wine';
import { findCompiler } from '../../scripts/lib/compilers.cjs';
import { localElectron, packageApp } from '../../scripts/lib/package.mjs';
import { lacksGuest, WITH_IA32 } from '../dll/guest';
import { lacksWindows64, lacksWindowsBuild, windowsNode } from '../dll/support';
import { fixtureLibrary } from '../support/libraries';
import { ROOT } from '../support/needs';
import { runInWine, startInWine, succeed } from './support';
import { windowsShell } from './windows-shell';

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

const GUI_SUBSYSTEM = 2;
const CONSOLE_SUBSYSTEM = 3;

// Windows Electron is a download, so Windows Node stands in for it, marked as the GUI program that Electron is.
describe.skipIf(isSkipped)('the Windows package, as Windows processes under Wine', () => {
  let folder: string;
  const installed = (...parts: string[]) => join(folder, 'Beryl é (x64)/win-unpacked', ...parts);
  const app = (...parts: string[]) => installed('resources/app', ...parts);
  const command = (...args: string[]) => [installed('bin/beryl.exe'), ...args];
  const signed: string[] = [];
  const smoke = (width: string) => [
    app('runtimes/win-x64/node.exe'),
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
    const standIn = NtExecutable.from(readFileSync(windowsNode('x64')), { ignoreCert: true });
    standIn.newHeader.optionalHeader.subsystem = GUI_SUBSYSTEM;
    writeFileSync(
      join(electron, 'electron.exe'),
      Buffer.concat([Buffer.from(standIn.generate()), Buffer.from(FUSE_WIRE, 'latin1')]),
    );
    writeFileSync(join(electron, 'locales/en-US.pak'), '');
    copyFileSync(fixtureLibrary('neighbour', 'win32-x64'), join(electron, 'ffmpeg.dll'));
    writeFileSync(join(electron, 'version'), '45.0.0');
    await packageApp({
      platform: 'win',
      target: 'dir',
      output: installed('..'),
      settings: {
        ...localElectron(electron),
        win: { signtoolOptions: { sign: ({ path }) => void signed.push(path) } },
      },
    });
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  test('holds all that was staged, and all that a user needs', async () => {
    const list = (root: string) => readdirSync(root, { recursive: true }).sort();
    expect(list(app())).toEqual(list(installed('../stage-win')));
    const needed = [
      'runtimes/win-x64/node.exe',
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

  test('hands every binary to the signer, its .node files included', () => {
    const binaries = readdirSync(installed(), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .filter((path) => isNativeBinary(readFileSync(path)));
    expect(binaries.filter((path) => path.endsWith('koffi.node'))).toHaveLength(2);
    expect([...new Set(signed)].sort()).toEqual(binaries.sort());
  });

  // Wine lets a GUI program write to its parent's console, and Windows does not. So the kind of each is checked too.
  test('shows errors in the console while output is redirected, from console programs', async () => {
    const line = 'cmd /c beryl inspect nothing.las --json > out.json';
    const { screen } = await windowsShell(installed(), folder, folder).inConsole(line);
    expect([screen, readFileSync(join(folder, 'out.json'), 'utf8')]).toEqual([expect.stringMatching(/^error: /), '']);
    const subsystems = [installed('Beryl.exe'), installed('bin/beryl.exe'), app('runtimes/win-x64/node.exe')].map(
      (path) => NtExecutable.from(readFileSync(path), { ignoreCert: true }).newHeader.optionalHeader.subsystem,
    );
    expect(subsystems).toEqual([GUI_SUBSYSTEM, CONSOLE_SUBSYSTEM, CONSOLE_SUBSYSTEM]);
  });

  test('cancels a run at Ctrl+C, and leaves no helper', async () => {
    const [, ...words] = runOn(fixtureLibrary('hang', 'win32-x64'));
    const line = [winePath(installed('bin/beryl.exe')), ...words].map((word) => `"${word}"`).join(' ');
    const { status, screen } = await windowsShell(installed(), folder, folder).inConsole(line, 'About to fail');
    expect([status, screen, helpers()]).toEqual([1, expect.stringContaining('Cancelled.'), []]);
  });

  test('runs a helper in Beryl.exe, as the window does', async () => {
    const [, ...words] = runOn(fixtureLibrary('crash', 'win32-x64'));
    const asWindow = [installed('Beryl.exe'), winePath(app('out/main/cli.js')), ...words];
    expect((await runInWine(join(folder, 'log'), asWindow)).output).toMatch(/About to fail[^]*invalid memory access/);
  });

  test.each([4551, 1260])('names the policies when a helper is blocked with error %d', async (code) => {
    const [policy, preload] = [join(folder, 'policy.dll'), join(folder, 'policy.cjs')];
    findCompiler('win32-x64')({ sources: [join(ROOT, 'test/install/fixtures/policy.c')] }, policy);
    const [koffi, dll] = [app('node_modules/koffi'), policy].map((path) => JSON.stringify(winePath(path)));
    writeFileSync(preload, `(global.held = require(${koffi}).load(${dll})).func('void blockPrograms(uint)')(${code});`);
    const [, ...words] = runOn(fixtureLibrary('crash', 'win32-x64'));
    const blocked = [installed('Beryl.exe'), '-r', winePath(preload), winePath(app('out/main/cli.js')), ...words];
    const { status, output } = await runInWine(join(folder, 'log'), blocked);
    expect(output).toMatch(/did not start \(spawn UNKNOWN\)\. Smart App Control .*4551.* AppLocker .*1260/);
    expect([status, output.includes('a fault in Beryl')]).toEqual([1, false]);
  });

  test("says so when Windows refuses koffi's binary", async () => {
    const koffi = app('node_modules/@koromix/koffi-win32-x64/win32_x64/koffi.node');
    const original = readFileSync(koffi);
    onTestFinished(() => writeFileSync(koffi, original));
    copyFileSync(fixtureLibrary('refused-1260', 'win32-x64'), koffi);
    const { output } = await runInWine(join(folder, 'log'), runOn(fixtureLibrary('crash', 'win32-x64')));
    expect(output).toMatch(/did not start \(koffi\.node was refused: .+\)\. .* AppLocker .* \.node files in/);
  });

  test('runs a 64-bit DLL and a formula through the command', async () => {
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
