import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { winePath } from '@main/dll/wine';
import { lacksWindows64 } from '../dll/support';
import { findOnPath, lacks, ROOT } from '../support/needs';
import { scratchFolder } from '../support/scratch';
import { runInWine, succeed } from './support';

const scratch = scratchFolder();
const BIN = 'C:\\Beryl app\\bin';

/** Stands in for electron-builder's script, which needs plug-ins that are a download. It calls the same two macros. */
const HARNESS = `
Target amd64-unicode
OutFile "${scratch.path('harness.exe')}"
InstallDir "C:\\Beryl app"
RequestExecutionLevel user
SilentInstall silent
!define APP_EXECUTABLE_FILENAME Beryl.exe
!include "${join(ROOT, 'resources/installer/installer.nsh')}"
Section
  CreateDirectory $INSTDIR
  WriteUninstaller "$INSTDIR\\uninstall.exe"
  !insertmacro customInstall
SectionEnd
Section Uninstall
  StrCpy $INSTDIR "C:\\Beryl app"
  !insertmacro customUnInstall
SectionEnd
`;

const isSkipped =
  process.platform !== 'linux' ||
  lacks(findOnPath('makensis'), 'Install NSIS (on Debian, nsis).') ||
  (await lacksWindows64());

describe.skipIf(isSkipped)("the installer's own steps, under Wine", () => {
  const wine = async (...args: string[]) =>
    (await runInWine(scratch.path('log'), args, { WINEPREFIX: scratch.path('prefix') })).output;
  const install = () => wine(scratch.path('harness.exe'));
  // With _? it runs in place, and so can be waited for.
  const uninstall = () => wine('C:\\Beryl app\\uninstall.exe', '/S', '_?=C:\\windows');
  const set = (key: string, ...value: string[]) => wine('reg', 'add', `HKCU\\${key}`, '/f', ...value);
  const setPath = (path: string) => set('Environment', '/v', 'Path', '/t', 'REG_EXPAND_SZ', '/d', path);
  const path = async () =>
    /REG_EXPAND_SZ +(.*?)\r?\n/.exec(await wine('reg', 'query', 'HKCU\\Environment', '/v', 'Path'))?.[1];
  const classes = async () => {
    await wine('reg', 'export', 'HKCU\\Software\\Classes', winePath(scratch.path('classes.reg')), '/y');
    return readFileSync(scratch.path('classes.reg'), 'utf16le').replaceAll('\r\n', '\n');
  };

  // electron-builder treats warnings as errors too.
  beforeAll(() => succeed('makensis', ['-WX', scratch.write('harness.nsi', HARNESS)]));

  test('own .beryl, join "Open with" for logs, and leave nothing on uninstall', async () => {
    await set('Software\\Classes\\.las', '/ve', '/d', 'Other.Viewer');
    await install();
    const installed = await classes();
    expect(installed).toContain('\\.beryl]\n@="Beryl.Project"');
    expect(installed).toContain(
      'Beryl.Project\\shell\\open\\command]\n@="\\"C:\\\\Beryl app\\\\Beryl.exe\\" \\"%1\\""',
    );
    expect(installed).toContain('\\.las]\n@="Other.Viewer"');
    expect(installed.match(/\.\w+(?=\\OpenWithProgids\]\n"Beryl.Log")/g)).toEqual(['.csv', '.dlis', '.las', '.lis']);
    expect(await path()).toBe(BIN);

    await uninstall();
    expect(await classes()).not.toMatch(/beryl/i);
    expect(await classes()).toContain('@="Other.Viewer"');
    expect(await path()).toBeUndefined();
  });

  test('add the command to the Path once, and give the Path back as it was', async () => {
    const before = `%USERPROFILE%\\tools;${BIN}2`;
    await setPath(before);
    await install();
    await install();
    expect(await path()).toBe(`${before};${BIN}`);
    await uninstall();
    expect(await path()).toBe(before);
  });

  test.each([1020, 3000])('leave a Path of %d characters alone', async (length) => {
    const long = 'C:\\tools;'.repeat(400).slice(0, length);
    await setPath(long);
    await install();
    await uninstall();
    expect(await path()).toBe(long);
  });
});
