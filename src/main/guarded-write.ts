import { copyFile, link, readFile, realpath, rm, stat, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '@core/errors';
import { fileError, renamePatiently, systemErrorCode, temporaryBeside, writeAtomically, type Chunks } from './files';

/** A lock is held for a compare and a rename, so one this old was left by a kill on another machine. */
const ABANDONED_MS = 20_000;
const POLL_MS = 15;

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return systemErrorCode(error) === 'EPERM';
  }
}

/** Takes the lock beside a file. The wait is timed here, since another machine's clock may be wrong. */
async function acquire(lock: string): Promise<void> {
  let [holder, since] = ['', Date.now()];
  for (;;) {
    try {
      return await writeFile(lock, `${process.pid} ${hostname()} ${Math.random()}`, { flag: 'wx' });
    } catch (error) {
      // Windows answers EPERM while a lock is being deleted.
      const isBusy = systemErrorCode(error) === 'EPERM' && Date.now() - since < 1000;
      if (systemErrorCode(error) !== 'EEXIST' && !isBusy) throw error;
    }
    const now = await readFile(lock, 'utf8').catch(() => holder);
    if (now !== holder) [holder, since] = [now, Date.now()];
    const [pid, host] = holder.split(' ');
    const isAbandoned = (host === hostname() && !isRunning(Number(pid))) || Date.now() - since > ABANDONED_MS;
    if (isAbandoned && (await readFile(lock, 'utf8').catch(() => undefined)) === holder)
      await rm(lock, { force: true });
    else await sleep(POLL_MS);
  }
}

async function withLock(target: string, work: () => Promise<void>): Promise<void> {
  const lock = join(dirname(target), `.${basename(target)}.lock`);
  await acquire(lock);
  try {
    await work();
  } finally {
    await rm(lock, { force: true });
  }
}

/** Differs once a file has been written to or replaced. Null if there is no file. */
export type Stamp = string | null;

export async function stampOf(path: string): Promise<Stamp> {
  const stats = await stat(path, { bigint: true }).catch(() => undefined);
  return stats ? `${stats.size}:${stats.mtimeNs}` : null;
}

export function backupOf(path: string): string {
  return `${path}.bak`;
}

async function keepBackup(target: string): Promise<void> {
  const temporary = temporaryBeside(target);
  try {
    await link(target, temporary).catch(() => copyFile(target, temporary));
    await renamePatiently(temporary, backupOf(target));
  } finally {
    await rm(temporary, { force: true });
  }
}

export interface Guard {
  /** The file as the writer last knew it. Any other is refused. */
  readonly expected: Stamp;
  /** Keep the file that is replaced, with .bak after its name. */
  readonly keepsBackup: boolean;
}

/** Replaces a file that another Beryl may be writing too: it locks, compares and renames. Gives the new stamp. */
export async function writeGuarded(path: string, chunks: Chunks, { expected, keepsBackup }: Guard): Promise<Stamp> {
  let written: Stamp = null;
  await writeAtomically(path, chunks, (target, replace) =>
    withLock(target, async () => {
      const found = await stampOf(target);
      if (found !== null && found !== expected) {
        throw new UserError(
          `${basename(path)} was changed on disk meanwhile, and is left as it is. Save under another name to keep both versions.`,
          'changed-on-disk',
        );
      }
      if (found !== null && keepsBackup) await keepBackup(target);
      await replace();
      written = await stampOf(target);
    }),
  );
  return written;
}

/** Rewrites a small file from what it holds now. The lock spans the read too, so no other writer's change is lost. */
export async function rewriteGuarded(path: string, contentNow: () => Promise<string>): Promise<void> {
  const target = await realpath(path).catch(() => path);
  await withLock(target, async () => writeAtomically(target, [await contentNow()])).catch((error: unknown) => {
    throw fileError(error, 'write', path);
  });
}
