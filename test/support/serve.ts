import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { CLI } from './cli';

/** Starts `beryl serve`, and waits for the address that it prints. */
export async function startServer(args: string[], options: { cwd?: string; env?: NodeJS.ProcessEnv } = {}) {
  const child = spawn(process.execPath, [CLI, 'serve', ...args], { ...options, stdio: ['ignore', 'pipe', 'ignore'] });
  const exited = once(child, 'exit');
  const [line] = await once(createInterface(child.stdout), 'line');
  return { url: new URL(line), stop: (signal?: NodeJS.Signals) => (child.kill(signal), exited) };
}
