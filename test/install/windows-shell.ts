import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { winePath } from '@main/dll/wine';
import { buildCommand } from '../../scripts/lib/command.mjs';
import { findCompiler } from '../../scripts/lib/compilers.cjs';
import { stage } from '../../scripts/lib/stage.mjs';
import { ROOT } from '../support/needs';
import { runInWine } from './support';

export const CLI_IN_INSTALL = 'resources/app/out/main/cli.js';

/** Lays out an installed Beryl with no window. With `script`, the command runs that in place of its own. */
export function installCommand(folder: string, script?: string): string {
  stage(join(folder, 'resources/app'), true);
  buildCommand(join(folder, 'bin'));
  if (script !== undefined) writeFileSync(join(folder, CLI_IN_INSTALL), script);
  return folder;
}

/** Wine's cmd in a folder, with an installed Beryl on the Path. Its own files go in `scratch`. */
export function windowsShell(installed: string, cwd: string, scratch: string) {
  const env = { WINEPATH: winePath(join(installed, 'bin')) };
  const [log, script, screen, program] = ['log', 'line', 'screen', 'console.exe'].map((name) => join(scratch, name));
  let isBuilt = false;
  return {
    /** Runs a line as a batch file would, with both streams in one file. */
    run(line: string, extra = {}) {
      writeFileSync(`${script}.cmd`, `@echo off\r\n${line}\r\nexit /b %ERRORLEVEL%\r\n`);
      return runInWine(log, ['cmd', '/c', winePath(`${script}.cmd`)], { ...env, ...extra }, cwd);
    },
    /** Starts this very command line in a console, presses Ctrl+C once it shows `awaited`, and reads the screen. */
    async inConsole(line: string, awaited?: string) {
      if (!isBuilt) findCompiler('win32-x64')({ sources: [join(ROOT, 'test/install/fixtures/console.c')] }, program);
      isBuilt = true;
      writeFileSync(script, line, 'utf16le');
      rmSync(screen, { force: true });
      const args = [program, winePath(screen), winePath(script), ...(awaited ? [awaited] : [])];
      const { status } = await runInWine(log, args, env, cwd);
      return { status, screen: readFileSync(screen, 'utf16le').replace(/ {2,}/g, ' ').trim() };
    },
  };
}
