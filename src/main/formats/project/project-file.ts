import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import crc32 from 'crc-32';
import yauzl from 'yauzl';
import yazl from 'yazl';
import { columnsOf } from '@core/document/columns';
import type { WellDocument } from '@core/document/model';
import { UserError } from '@core/errors';
import { checkpoint, type JobControl } from '@core/job';
import { formatCount } from '@core/numbers';
import { fileError, systemErrorCode } from '../../files';
import { columnBlocks, columnFileName, readColumn, separateColumns } from './columns';
import { damaged } from './damage';
import { isProjectFile, MANIFEST_NAME } from './identify';
import { decodeManifest, encodeManifest, PROJECT_VERSION, withColumns } from './manifest';

export const PROJECT_LIMITS = { bytes: 4e9, manifestBytes: 128e6, entries: 100_000 };

function excess(bytes: number, manifestBytes: number, entries: number): string | undefined {
  if (entries > PROJECT_LIMITS.entries) return `more than ${formatCount(PROJECT_LIMITS.entries)} columns`;
  if (manifestBytes > PROJECT_LIMITS.manifestBytes)
    return `a manifest of more than ${PROJECT_LIMITS.manifestBytes / 1e6} MB`;
  return bytes > PROJECT_LIMITS.bytes ? `more than ${PROJECT_LIMITS.bytes / 1e9} GB` : undefined;
}

/** The bytes of a project file, a block at a time. */
export async function projectBlocks(doc: WellDocument, control: JobControl): Promise<AsyncGenerator<Uint8Array>> {
  const { stored, columns } = await separateColumns(doc, control);
  const manifest = Buffer.from(encodeManifest(stored));
  const total = [...columns.values()].reduce((sum, column) => sum + column.byteLength, manifest.length);
  const tooMuch = excess(total, manifest.length, columns.size + 1);
  if (tooMuch) {
    throw new UserError(`The project would hold ${tooMuch}, which is the limit. Export or delete some channels first.`);
  }

  const zip = new yazl.ZipFile();
  zip.addBuffer(manifest, MANIFEST_NAME);
  // Samples are stored as they are: deflating them would make saving many times slower.
  for (const [hash, column] of columns) {
    zip.addReadStreamLazy(columnFileName(hash), { compress: false, size: column.byteLength }, (deliver) => {
      deliver(null, Readable.from(columnBlocks(column, {}), { objectMode: false }));
    });
  }
  zip.end();

  async function* blocks(): AsyncGenerator<Uint8Array> {
    let written = 0;
    for await (const block of zip.outputStream as AsyncIterable<Buffer>) {
      await checkpoint(control, (written += block.length) / total);
      yield block;
    }
  }
  return blocks();
}

function notAProject(path: string): UserError {
  return new UserError(`${path} is not a Beryl project. Choose a file that Beryl saved.`);
}

function listEntries(zip: yauzl.ZipFile): Promise<Map<string, yauzl.Entry>> {
  const entries = new Map<string, yauzl.Entry>();
  return new Promise((resolve, reject) => {
    zip.on('entry', (entry: yauzl.Entry) => {
      entries.set(entry.fileName, entry);
      zip.readEntry();
    });
    zip.on('end', () => resolve(entries)).on('error', reject);
    zip.readEntry();
  });
}

async function readArchive(zip: yauzl.ZipFile, path: string, control: JobControl): Promise<WellDocument> {
  const refuseExcess = (bytes: number, manifestBytes: number): void => {
    const tooMuch = excess(bytes, manifestBytes, zip.entryCount);
    if (tooMuch) throw new UserError(`${path} unpacks to ${tooMuch}, which is the limit. Check where it came from.`);
  };
  refuseExcess(0, 0);
  const entries = await listEntries(zip);
  const manifestEntry = entries.get(MANIFEST_NAME);
  // The zip reader stops any entry that grows past its declared size, so the declared sizes can be trusted.
  const total = [...entries.values()].reduce((sum, entry) => sum + entry.uncompressedSize, 0);
  refuseExcess(total, manifestEntry?.uncompressedSize ?? 0);
  if (!manifestEntry) throw notAProject(path);

  const openEntry = promisify<yauzl.Entry, Readable>(zip.openReadStream.bind(zip));
  const manifest = await buffer(await openEntry(manifestEntry));
  if (crc32.buf(manifest) >>> 0 !== manifestEntry.crc32)
    throw damaged(path, 'its manifest does not match its checksum');
  const stored = decodeManifest(manifest.toString(), path);

  const columns = new Map<string, Float64Array>();
  let read = 0;
  for (const hash of columnsOf(stored)) {
    const entry = entries.get(columnFileName(hash));
    if (!entry) throw damaged(path, 'a column of samples is missing');
    const byteLength = entry.uncompressedSize;
    columns.set(hash, await readColumn(await openEntry(entry), { hash, byteLength, path }, control));
    await checkpoint(control, (read += byteLength) / total);
  }
  return withColumns(stored, columns, path);
}

function openArchive(path: string): Promise<yauzl.ZipFile> {
  return promisify<string, yauzl.Options, yauzl.ZipFile>(yauzl.open)(path, { lazyEntries: true, autoClose: false });
}

/** Whether a file is a project that an earlier release wrote. Every release starts its manifest with the version. */
export async function hasEarlierFormat(path: string): Promise<boolean> {
  const zip = await openArchive(path).catch(() => undefined);
  if (!zip) return false;
  try {
    const entry = (await listEntries(zip)).get(MANIFEST_NAME)!;
    const manifest = await promisify<yauzl.Entry, Readable>(zip.openReadStream.bind(zip))(entry);
    for await (const start of manifest) return Number(/"version":(\d+)/.exec(String(start))?.[1]) < PROJECT_VERSION;
    return false;
  } catch {
    return false;
  } finally {
    zip.close();
  }
}

/** Reads a project. Nothing that it names, such as a library's path, is opened. */
export async function readProject(path: string, control: JobControl = {}): Promise<WellDocument> {
  let zip: yauzl.ZipFile | undefined;
  try {
    zip = await openArchive(path);
    return await readArchive(zip, path, control);
  } catch (error) {
    if (error instanceof UserError) throw error;
    if (systemErrorCode(error)) throw fileError(error, 'read', path);
    throw (await isProjectFile(path)) ? damaged(path, 'it is not a whole zip archive') : notAProject(path);
  } finally {
    zip?.close();
  }
}
