import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { UserError } from '@core/errors';
import { fileError } from '../files';
import type { Header } from './binary/header';
import { readHeader } from './binary/read';
import { EXTENSION_EXPORTS, type Symbols } from './protocol';
import { missingExports, nearMiss, requiredExports, resolveSymbols } from './symbols';

const LARGEST_MEGABYTES = 512;
const HASHED_AT_ONCE = 4 << 20;

/** A library as it lay on disk at one moment. */
export interface LibraryFile {
  readonly path: string;
  /** The file's name, for messages. */
  readonly name: string;
  readonly sha256: string;
  readonly header: Header;
  readonly symbols: Symbols;
}

async function readBytes(path: string): Promise<Buffer> {
  try {
    const info = await stat(path);
    if (!info.isFile()) throw new UserError(`${path} is not a file. Choose a .dll, .so or .dylib file.`);
    if (info.size > LARGEST_MEGABYTES << 20) {
      throw new UserError(`${path} is larger than ${LARGEST_MEGABYTES} MB, the limit for a library. Check the path.`);
    }
    return await readFile(path);
  } catch (error) {
    throw fileError(error, 'read', path);
  }
}

async function sha256Of(bytes: Buffer): Promise<string> {
  const hash = createHash('sha256');
  for (let start = 0; start < bytes.length; start += HASHED_AT_ONCE) {
    if (start > 0) await new Promise(setImmediate);
    hash.update(bytes.subarray(start, start + HASHED_AT_ONCE));
  }
  return hash.digest('hex');
}

/** Reads and identifies a library without running any of it. */
export async function readLibraryFile(given: string): Promise<LibraryFile> {
  const path = resolve(given);
  const name = basename(path);
  const bytes = await readBytes(path);
  const header = readHeader(bytes);
  if (header === 'unknown') {
    const kind = bytes.length === 0 ? 'is empty, so it is not a library' : 'is not a library';
    throw new UserError(`${name} ${kind}. Choose a compiled .dll, .so or .dylib file.`);
  }
  if (header === 'damaged') throw new UserError(`${name} is damaged or cut short. Build it or copy it again.`);
  if (!header.isLibrary) {
    throw new UserError(`${name} is a program or an object file, not a library. Link it as a DLL or shared library.`);
  }
  return { path, name, sha256: await sha256Of(bytes), header, symbols: resolveSymbols(header.exports) };
}

export function requireExports({ name, header, symbols }: LibraryFile): void {
  // To pass over a misspelt BerylCurves would be to run Function in its place, in silence.
  const misspelt = EXTENSION_EXPORTS.filter((wanted) => !symbols[wanted] && nearMiss(wanted, header.exports));
  const missing = misspelt.length > 0 ? misspelt : missingExports(symbols);
  if (missing.length === 0) return;
  const near = missing.flatMap((wanted) => nearMiss(wanted, header.exports) ?? []);
  if (near.length > 0) {
    throw new UserError(
      `${name} does not export ${missing.join(', ')}. It has ${near.join(', ')}, with another spelling or other ` +
        'arguments. Declare each function exactly as beryl_user.h does.',
    );
  }
  const cause =
    missing.length === requiredExports(symbols).length
      ? `is not a user function: it exports none of ${missing.join(', ')}`
      : `does not export ${missing.join(', ')}`;
  throw new UserError(`${name} ${cause}. Define each, and include beryl_user.h or list them in the .def file.`);
}

/** History records a library by its hash, so no result may come from other bytes. */
export async function requireUnchanged(file: LibraryFile): Promise<void> {
  if ((await sha256Of(await readBytes(file.path))) === file.sha256) return;
  throw new UserError(`${file.name} has changed since it was loaded. Reload it and run again.`, 'changed-on-disk');
}
