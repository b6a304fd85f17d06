import { spawn, type ChildProcess } from 'node:child_process';
import { BELL, type Request } from './protocol';
import type { Runtime } from './runtime';

export interface Exit {
  readonly status: number | null;
  readonly signal: NodeJS.Signals | null;
  /** Why the process could not be created. */
  readonly error?: NodeJS.ErrnoException;
}

/**
 * A helper that hangs in native code cannot notice that Beryl has died. On Windows, Node's job object ends it.
 * Elsewhere this shell waits for descriptor 3 to close, then kills the helper and anything that it started.
 */
const GUARD = 'ulimit -c 0; (read _ <&3; kill -s KILL 0) >/dev/null 2>&1 & exec "$@" 2>&1 3<&-';
const LIFELINE = 3;
/** A process that the library started may hold the output open after the helper has gone. */
const LAST_OUTPUT_MS = 200;
/** The death of a process that a debugger has stopped is not reported until the debugger lets go of it. */
const DYING_MS = 2000;

function start({ command, folder, env }: Runtime): ChildProcess {
  // Node reads extra certificates as it starts, which doubles the wait for a helper that has no use for them.
  const unwanted = { NODE_OPTIONS: undefined, NODE_EXTRA_CA_CERTS: undefined };
  const options = { cwd: folder, env: { ...process.env, ...unwanted, ...env } };
  if (process.platform === 'win32') return spawn(command[0], command.slice(1), { ...options, windowsHide: true });
  const stdio = ['pipe', 'pipe', 'ignore', 'pipe'] as const;
  return spawn('/bin/sh', ['-c', GUARD, 'beryl-helper', ...command], { ...options, stdio: [...stdio], detached: true });
}

/** Takes what a helper sends: a library's printing, and the helper's own bell. */
export interface HelperListener {
  readonly onOutput: (bytes: Buffer) => void;
  readonly onBell: () => void;
}

/** A process that boots at once, and loads a library only while it serves a request. */
export class HelperProcess {
  /** Settles once the process has ended and its output has been read. */
  readonly ended: Promise<Exit>;
  private readonly child?: ChildProcess;
  private hasExited = false;
  private giveUp?: () => void;

  constructor(runtime: Runtime) {
    try {
      this.child = start(runtime);
      this.ended = this.endOf(this.child);
    } catch (error) {
      // Node reports only a few failures as an event. It throws the rest, such as a block by policy.
      this.ended = Promise.resolve({ status: null, signal: null, error: error as Error });
    }
  }

  private endOf(child: ChildProcess): Promise<Exit> {
    // A process that could not be given its pipes has none.
    const streams = child.stdio ?? [];
    // A broken pipe means that the helper has died, which its exit reports.
    for (const stream of streams) stream?.on('error', () => undefined);
    return new Promise<Exit>((resolve) => {
      child.on('error', (error) => resolve({ status: null, signal: null, error }));
      this.giveUp = () => {
        child.unref();
        resolve({ status: null, signal: 'SIGKILL' });
      };
      child.once('exit', (status, signal) => {
        this.hasExited = true;
        child.stdio[LIFELINE]?.destroy();
        const timer = setTimeout(() => resolve({ status, signal }), LAST_OUTPUT_MS);
        child.once('close', () => {
          clearTimeout(timer);
          resolve({ status, signal });
        });
      });
    }).finally(() => streams.forEach((stream) => stream?.destroy()));
  }

  get isAlive(): boolean {
    return this.child?.pid !== undefined && !this.hasExited && !this.child.killed;
  }

  /** Returns the way to stop. What comes while nobody listens is dropped. */
  listen({ onOutput, onBell }: HelperListener): () => void {
    const streams = [this.child?.stdout, this.child?.stderr];
    const onData = (bytes: Buffer): void => {
      let start = 0;
      for (let bell; (bell = bytes.indexOf(BELL, start)) >= 0; start = bell + 1) {
        onOutput(bytes.subarray(start, bell));
        onBell();
      }
      onOutput(bytes.subarray(start));
    };
    for (const stream of streams) stream?.on('data', onData);
    return () => streams.forEach((stream) => stream?.off('data', onData));
  }

  send(request: Request): void {
    this.child?.stdin?.write(`${JSON.stringify(request)}\n`);
  }

  /** Lets a held helper go on. */
  resume(): void {
    this.child?.stdin?.write('\n');
  }

  kill(): void {
    if (!this.isAlive) return;
    this.child?.kill('SIGKILL');
    setTimeout(() => this.giveUp?.(), DYING_MS).unref();
  }
}
