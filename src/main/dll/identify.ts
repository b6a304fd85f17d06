import { open, readdir, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileError } from '../files';
import { isNativeBinary } from './binary/read';
import { readLibraryFile } from './library-file';
import { missingExports } from './symbols';

const START_BYTES = 4096;
/** Enough for project/build/x86/Release, without walking a whole disk. */
const DEEPEST_FOLDER = 4;
const LIBRARY_NAME = /\.(dll|dylib|so(\.\d+)*)$/i;

/** Whether a file holds native code, whatever its name. `openLibrary` says what is wrong with one that cannot run. */
export async function isLibraryFile(path: string): Promise<boolean> {
  try {
    if (!(await stat(path)).isFile()) return false;
    const file = await open(path, 'r');
    const { buffer, bytesRead } = await file
      .read(Buffer.alloc(START_BYTES), 0, START_BYTES, 0)
      .finally(() => file.close());
    return isNativeBinary(buffer.subarray(0, bytesRead));
  } catch {
    return false;
  }
}

async function exportsApi(path: string): Promise<boolean> {
  const file = await readLibraryFile(path).catch(() => undefined);
  return file !== undefined && missingExports(file.symbols).length === 0;
}

async function search(folder: string, depth: number): Promise<string[]> {
  const found: string[] = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) {
      if (LIBRARY_NAME.test(entry.name) && (await exportsApi(path))) found.push(path);
    } else if (depth < DEEPEST_FOLDER && !entry.name.startsWith('.')) {
      found.push(...(await search(path, depth + 1).catch(() => [])));
    }
  }
  return found;
}

/** The libraries in a folder and its subfolders that export the API. None of them is run. */
export async function findLibraries(folder: string): Promise<string[]> {
  try {
    return (await search(resolve(folder), 0)).sort();
  } catch (error) {
    throw fileError(error, 'read', folder);
  }
}
