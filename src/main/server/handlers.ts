import { createHash } from 'node:crypto';
import { mkdir, readdir, stat } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import type { HandlersOf } from '@core/contract/call';
import type { serverCalls } from '@core/contract/shell';
import { userPath } from '../app-paths';
import { fileError, writeAtomically } from '../files';

export const serverHandlers: HandlersOf<typeof serverCalls> = {
  async listFolder({ path: given }) {
    const path = resolve(given ?? '.');
    const found = await readdir(path, { withFileTypes: true }).catch((error: unknown) => {
      throw fileError(error, 'read', path);
    });
    const entries = await Promise.all(
      found
        .filter(({ name }) => !name.startsWith('.'))
        .map(async (entry) => {
          const target = entry.isSymbolicLink() ? await stat(join(path, entry.name)).catch(() => entry) : entry;
          return { name: entry.name, isFolder: target.isDirectory() };
        }),
    );
    entries.sort(
      (a, b) => Number(b.isFolder) - Number(a.isFolder) || a.name.localeCompare(b.name, 'en', { numeric: true }),
    );
    return { path, parent: dirname(path) === path ? null : dirname(path), separator: sep, entries };
  },

  async storeUpload({ name, bytes }) {
    // Named by content, so that dropping a file again does not keep it twice.
    const folder = userPath('dropped', createHash('sha256').update(bytes).digest('hex').slice(0, 12));
    const path = join(folder, name.replace(/[\\/:*?"<>|\p{Cc}]|^\.+$/gu, '_'));
    await mkdir(folder, { recursive: true });
    await writeAtomically(path, [bytes]);
    return path;
  },
};
