import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, cpSync, existsSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { findWine, wineEnvironment } from '@main/dll/wine';
import { ROOT } from '../support/needs';

/** What `npm run` sets would point the inner npm back at the checkout. */
export const OUTSIDE_NPM = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
);

/** Runs a command that must succeed, and returns its standard output. */
export async function succeed(command: string, args: string[], options = {}): Promise<string> {
  try {
    return String((await promisify(execFile)(command, args, { maxBuffer: 1 << 26, ...options })).stdout);
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** Copies the working tree as it is, with nothing built or installed. */
export async function copyCheckout(folder: string): Promise<string> {
  const files = await succeed('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: ROOT });
  for (const file of files.split('\0').filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(folder, file));
  }
  return folder;
}

/** Starts a 64-bit Windows program. Its output goes to a file, since Node under Wine cannot write to a Unix pipe. */
export async function startInWine(logPath: string, args: string[], env = {}, cwd?: string) {
  const wine = (await findWine('x64'))!;
  const log = openSync(logPath, 'w');
  const child = spawn(wine, args, {
    env: { ...process.env, ...wineEnvironment(wine), ...env },
    cwd,
    stdio: ['ignore', log, log],
  });
  closeSync(log);
  // Wine writes its own line about a crash to the same file, at times in the middle of the program's.
  const output = () => readFileSync(logPath, 'utf8').replace(/wine: Unhandled .*\n/g, '');
  return { child, output, ended: once(child, 'exit').then(([status]) => ({ status, output: output() })) };
}

export async function runInWine(logPath: string, args: string[], env = {}, cwd?: string) {
  return (await startInWine(logPath, args, env, cwd)).ended;
}
