import { randomBytes } from 'node:crypto';
import type { Stats } from 'node:fs';
import { access, constants, open, readdir, realpath, rename, rm, stat, type FileHandle } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '@core/errors';

const CAUSES: Record<string, string> = {
  ENOENT: 'the file or its folder does not exist. Check the path.',
  ENOTDIR: 'part of the path is not a folder. Check the path.',
  EISDIR: 'it is a folder. Name a file.',
  EACCES: 'permission was denied. Check who may use the file and its folder.',
  EPERM: 'permission was denied, or another program has it open. Close that program or choose another place.',
  EBUSY: 'another program has it open. Close that program and try again.',
  ENOSPC: 'the disk is full. Free some space or choose another disk.',
  EDQUOT: 'the disk quota is used up. Free some space or choose another disk.',
  EFBIG: 'the file would be too large for this disk. Choose another disk.',
  EROFS: 'the disk is read-only. Choose another place.',
  ENAMETOOLONG: 'the name is too long. Shorten it.',
};

export function systemErrorCode(error: unknown): string | undefined {
  return error instanceof Error && 'syscall' in error && 'code' in error ? String(error.code) : undefined;
}

/** Words a system error for the user. Any other error is returned as it is. */
export function fileError(error: unknown, verb: 'read' | 'write', path: string): unknown {
  const code = systemErrorCode(error);
  if (code === undefined) return error;
  return new UserError(`Cannot ${verb} ${path}: ${CAUSES[code] ?? `the system reported ${code}. Check the disk.`}`);
}

export type Chunks = Iterable<Uint8Array | string> | AsyncIterable<Uint8Array | string>;

/** On Windows, a virus scanner or indexer often holds a file for a moment after it is written. */
export async function renamePatiently(from: string, to: string, triesLeft = 10): Promise<void> {
  try {
    await rename(from, to);
  } catch (error) {
    if (triesLeft === 0 || !['EPERM', 'EBUSY'].includes(systemErrorCode(error) ?? '')) throw error;
    await sleep(100);
    await renamePatiently(from, to, triesLeft - 1);
  }
}

/** Makes a new file as the one that it replaces is. Only root may give a file away, so that part can fail. */
async function inherit(file: FileHandle, { mode, uid, gid }: Stats): Promise<void> {
  if (process.platform === 'win32') return;
  await file.chown(uid, gid).catch(() => file.chown(-1, gid).catch(() => undefined));
  // The mode given to open() is cut by the umask. Some disks have no modes at all.
  await file.chmod(mode & 0o7777).catch(() => undefined);
}

export function temporaryBeside(target: string): string {
  return join(dirname(target), `.${basename(target)}.${randomBytes(4).toString('hex')}.tmp`);
}

/** Is given the file that a path leads to and the step that replaces it, to put what it needs around that step. */
export type Replacing = (target: string, replace: () => Promise<void>) => Promise<void>;

/** Writes beside the target, flushes, then renames: the old file stays whole until the new one is. */
export async function writeAtomically(
  path: string,
  chunks: Chunks,
  replacing: Replacing = (_, replace) => replace(),
): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const temporary = temporaryBeside(target);
  try {
    const existing = await stat(target).catch(() => undefined);
    // A rename would replace a read-only file without complaint.
    if (existing) await access(target, constants.W_OK);
    const file = await open(temporary, 'wx', existing?.mode);
    try {
      if (existing) await inherit(file, existing);
      for await (const chunk of chunks) await file.appendFile(chunk);
      await file.sync();
    } finally {
      await file.close();
    }
    await replacing(target, () => renamePatiently(temporary, target));
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw fileError(error, 'write', path);
  }
}

const LEFTOVER_AGE_MS = 3_600_000;

/** Removes the temporary files that killed writes left beside `path`. Recent ones may still be in use. */
export async function removeLeftovers(path: string): Promise<void> {
  const prefix = `.${basename(path)}.`;
  const names = await readdir(dirname(path)).catch(() => []);
  const leftovers = names.filter(
    (name) => name.startsWith(prefix) && /^[0-9a-f]{8}\.tmp$/.test(name.slice(prefix.length)),
  );
  await Promise.allSettled(
    leftovers.map(async (name) => {
      const leftover = join(dirname(path), name);
      if (Date.now() - (await stat(leftover)).mtimeMs > LEFTOVER_AGE_MS) await rm(leftover);
    }),
  );
}

/** Whether two paths lead to one file, through links and differences of case too. */
export async function isSameFile(a: string, b: string): Promise<boolean> {
  const [first, second] = await Promise.all([a, b].map((path) => stat(path, { bigint: true }).catch(() => undefined)));
  if (!first || !second) return false;
  if (first.ino !== 0n && second.ino !== 0n) return first.dev === second.dev && first.ino === second.ino;
  // Some network drives give every file the inode 0.
  const [one, other] = await Promise.all([a, b].map((path) => realpath(path).catch(() => resolve(path))));
  return process.platform === 'win32' ? one!.toLowerCase() === other!.toLowerCase() : one === other;
}
