import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './needs';

export const CLI = join(ROOT, 'out/main/cli.js');

/** Runs the built `beryl` command. */
export function beryl(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  });
  return { status, stdout, stderr };
}

/** Runs `beryl ... --json`, which must succeed, and returns what it printed. */
export function berylJson(...args: string[]) {
  const { status, stdout, stderr } = beryl(...args, '--json');
  if (status !== 0) throw new Error(`beryl exited with ${status}: ${stderr}`);
  return JSON.parse(stdout);
}
