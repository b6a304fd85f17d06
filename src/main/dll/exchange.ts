import { readSync } from 'node:fs';
import { mkdtemp, open, readdir, readFile, rm, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { RowColumn } from '@core/row-column';
import { fileError, systemErrorCode } from '../files';
import type { HelperProcess } from './helper-process';
import { blockRowsOf, FILES, JOURNAL_BYTES, STAGES, type Position } from './protocol';
import { replySchema, type Reply } from './reply';
import { Results } from './results';

const COLLECT_MS = 8;
const FOLDER_NAME = /^beryl-run-(\d+)-\w{6}$/;

async function remove(folder: string, opened: readonly FileHandle[] = []): Promise<void> {
  await Promise.allSettled(opened.map((file) => file.close()));
  await rm(folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);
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

async function writeAll(file: FileHandle, bytes: Uint8Array): Promise<void> {
  for (let done = 0; done < bytes.length;) done += (await file.write(bytes, done, bytes.length - done)).bytesWritten;
}

function temporaryError(error: unknown): unknown {
  return fileError(error, 'write', `in the temporary folder ${tmpdir()}`);
}

type Files = Record<'journal' | 'columns' | 'ready' | 'results', FileHandle>;

/** Beryl's side of the private folder that it shares with one helper. */
export class Exchange {
  readonly results: Results;

  private constructor(
    readonly folder: string,
    private readonly files: Files,
    calls: number,
  ) {
    this.results = new Results(files.results, calls);
  }

  static async create(calls: number): Promise<Exchange> {
    swept ??= sweep();
    let folder: string | undefined;
    const files: Partial<Files> = {};
    try {
      folder = await mkdtemp(resolve(tmpdir(), `beryl-run-${process.pid}-`));
      for (const name of ['journal', 'columns', 'ready', 'results'] as const) {
        files[name] = await open(join(folder, FILES[name]), 'w+');
      }
      await writeAll(files.journal!, new Uint8Array(JOURNAL_BYTES));
      return new Exchange(folder, files as Files, calls);
    } catch (error) {
      if (folder !== undefined) await remove(folder, Object.values(files));
      throw temporaryError(error);
    }
  }

  /** Hands over the depths and the inputs, and then takes in results, while the helper computes. */
  async transfer(columns: readonly RowColumn[], helper: HelperProcess): Promise<void> {
    const total = columns[0]!.length;
    const blockRows = blockRowsOf(columns.length - 1);
    const block = new Float64Array(Math.min(blockRows, total) * columns.length);
    try {
      for (let start = 0; start < total && helper.isAlive; start += blockRows) {
        const rows = Math.min(blockRows, total - start);
        columns.forEach((column, position) => block.set(column.subarray(start, start + rows), position * rows));
        await writeAll(this.files.columns, bytesOf(block.subarray(0, rows * columns.length)));
        await writeAll(this.files.ready, Uint8Array.of(1));
      }
    } catch (error) {
      throw temporaryError(error);
    }
    const ended = new AbortController();
    void helper.ended.then(() => ended.abort());
    while (!ended.signal.aborted) {
      const { stage, index } = this.position();
      // The helper writes a block's results before it starts on the next.
      if (stage === 'Function') await this.results.readUpTo(index - ((index % total) % blockRows));
      if (stage === 'done') return this.results.readUpTo(this.results.count);
      await sleep(COLLECT_MS, undefined, { signal: ended.signal }).catch(() => undefined);
    }
  }

  position(): Position {
    const entry = new Int32Array(3);
    readSync(this.files.journal.fd, entry, 0, JOURNAL_BYTES, 0);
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

  dispose(): Promise<void> {
    return remove(this.folder, Object.values(this.files));
  }
}
