import { readSync } from 'node:fs';
import { mkdtemp, open, readdir, readFile, rm, writeFile, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileError, systemErrorCode } from '../files';
import { FILES, JOURNAL_BYTES, STAGES, type Position } from './protocol';
import { replySchema, type Reply } from './reply';

const FOLDER_NAME = /^beryl-run-(\d+)-\w{6}$/;

function remove(folder: string): Promise<void> {
  return rm(folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return systemErrorCode(error) !== 'ESRCH';
  }
}

/** Removes the folders of a Beryl that was killed in mid-run. */
async function sweep(): Promise<void> {
  for (const name of await readdir(tmpdir()).catch(() => [])) {
    const owner = FOLDER_NAME.exec(name)?.[1];
    if (owner !== undefined && !isRunning(Number(owner))) await remove(join(tmpdir(), name));
  }
}

let swept: Promise<void> | undefined;

function bytesOf(column: Float64Array): Uint8Array {
  return new Uint8Array(column.buffer, column.byteOffset, column.byteLength);
}

/** Beryl's side of the private folder that it shares with one helper. */
export class Exchange {
  private constructor(
    readonly folder: string,
    private readonly journal: FileHandle,
  ) {}

  static async create(columns: readonly Float64Array[]): Promise<Exchange> {
    swept ??= sweep();
    let folder: string | undefined;
    try {
      folder = await mkdtemp(resolve(tmpdir(), `beryl-run-${process.pid}-`));
      await Promise.all([
        writeFile(join(folder, FILES.journal), new Uint8Array(JOURNAL_BYTES)),
        Exchange.writeColumns(join(folder, FILES.columns), columns),
      ]);
      return new Exchange(folder, await open(join(folder, FILES.journal), 'r'));
    } catch (error) {
      if (folder !== undefined) await remove(folder);
      throw fileError(error, 'write', `in the temporary folder ${tmpdir()}`);
    }
  }

  /** A write a column: writeFile would cut each into small pieces. */
  private static async writeColumns(path: string, columns: readonly Float64Array[]): Promise<void> {
    const file = await open(path, 'w');
    try {
      for (const bytes of columns.map(bytesOf)) {
        for (let done = 0; done < bytes.length;)
          done += (await file.write(bytes, done, bytes.length - done)).bytesWritten;
      }
    } finally {
      await file.close();
    }
  }

  position(): Position {
    const entry = new Int32Array(3);
    readSync(this.journal.fd, entry, 0, JOURNAL_BYTES, 0);
    return { stage: STAGES[entry[0]!] ?? 'load', index: entry[1]!, span: entry[2]! };
  }

  /** Undefined if it makes no sense, as when a library has overwritten the helper's memory. */
  async reply(): Promise<Reply | undefined> {
    try {
      return replySchema.parse(JSON.parse(await readFile(join(this.folder, FILES.reply), 'utf8')));
    } catch {
      return undefined;
    }
  }

  /** Undefined unless the helper wrote exactly `count` results. */
  async results(count: number): Promise<Float64Array | undefined> {
    const file = await open(join(this.folder, FILES.results), 'r').catch(() => undefined);
    if (!file) return undefined;
    try {
      const values = new Float64Array(count);
      const { size } = await file.stat();
      if (size !== values.byteLength) return undefined;
      for (let done = 0; done < size;) {
        const { bytesRead } = await file.read(bytesOf(values), done, size - done, done);
        if (bytesRead === 0) return undefined;
        done += bytesRead;
      }
      return values;
    } finally {
      await file.close();
    }
  }

  async dispose(): Promise<void> {
    await this.journal.close().catch(() => undefined);
    await remove(this.folder);
  }
}
