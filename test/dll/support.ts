import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { openLibrary } from '@main/dll/library';
import { findWine, wineEnvironment } from '@main/dll/wine';
import { RUNTIMES_FOLDER } from '../../scripts/lib/runtimes.mjs';
import { fixtureLibrary, lacksCompiler } from '../support/libraries';
import { lacks } from '../support/needs';

export { rowsOf } from './rows';

type Width = 'x86' | 'x64';

export function openFixture(name: string, target?: string, control = {}) {
  return openLibrary(fixtureLibrary(name, target), control);
}

export function copyInto(folder: string, file: string, name = basename(file)): string {
  mkdirSync(folder, { recursive: true });
  copyFileSync(file, join(folder, name));
  return join(folder, name);
}

export function windowsNode(width: Width): string {
  return join(RUNTIMES_FOLDER, `win-${width}`, 'node.exe');
}

export function lacksWindowsBuild(width: Width): boolean {
  return lacksCompiler(`win32-${width}`) || lacks(existsSync(windowsNode(width)), 'Run "npm run runtimes".');
}

/** Whether Windows programs of this width run here. Some kernels cannot execute 32-bit code. */
export async function runsWindowsCode(width: Width): Promise<boolean> {
  if (process.platform === 'win32') return true;
  const wine = await findWine(width);
  if (!wine) return false;
  const env = { ...process.env, ...wineEnvironment(wine) };
  return spawnSync(wine, [windowsNode(width), '-e', 'process.exit(42)'], { env, stdio: 'ignore' }).status === 42;
}

export async function lacksWindows64(): Promise<boolean> {
  return lacksWindowsBuild('x64') || lacks(await runsWindowsCode('x64'), 'Install Wine (on Debian, wine64).');
}
