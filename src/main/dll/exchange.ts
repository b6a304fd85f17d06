import { appendFileSync, closeSync, mkdtempSync, openSync, readFileSync, readSync } from 'node:fs';
import { open, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { RowColumn } from '@core/row-column';
import { fileError, systemErrorCode } from '../files';
import { blockRowsOf, bytesOf, DOUBLE, FILES, JOURNAL_BYTES, STAGES, type Job, type Position } from './protocol';
import { replySchema, type Reply } from './reply';

const FOLDER_NAME = /^beryl-run-(\d+)-\w{6}$/;

async function remove(folder: string, opened: readonly number[] = []): Promise<void> {
  for (const file of opened) closeSync(file);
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

function temporaryError(error: unknown): unknown {
  return fileError(error, 'write', `in the temporary folder ${tmpdir()}`);
}

type Files = Record<'journal' | 'columns' | 'ready', number>;

/**
 * Beryl's side of the private folder that it shares with a helper for one request. Its small reads and writes are
 * synchronous, since waiting for each in turn would take longer than a library takes over a pass.
 */
export class Exchange {
  private isDisposed = false;

  private constructor(
    readonly folder: string,
    private readonly files: Files,
  ) {}

  static create(): Exchange {
    swept ??= sweep();
    let folder: string | undefined;
    const files: Partial<Files> = {};
    try {
      folder = mkdtempSync(resolve(tmpdir(), `beryl-run-${process.pid}-`));
      for (const name of ['journal', 'columns', 'ready'] as const)
        files[name] = openSync(join(folder, FILES[name]), 'w+');
      appendFileSync(files.journal!, new Uint8Array(JOURNAL_BYTES));
      return new Exchange(folder, files as Files);
    } catch (error) {
      if (folder !== undefined) void remove(folder, Object.values(files));
      throw temporaryError(error);
    }
  }

  /** Hands over the first block at once, and the others while the helper computes. */
  async transfer(job: Job, columns: readonly RowColumn[]): Promise<void> {
    const blockRows = blockRowsOf(job);
    const block = new Float64Array(Math.min(blockRows, job.rows) * columns.length);
    try {
      for (let start = 0; start < job.rows && !this.isDisposed; start += blockRows) {
        const rows = Math.min(blockRows, job.rows - start);
        columns.forEach((column, position) => block.set(column.subarray(start, start + rows), position * rows));
        appendFileSync(this.files.columns, bytesOf(block.subarray(0, rows * columns.length)));
        appendFileSync(this.files.ready, Uint8Array.of(1));
        await new Promise(setImmediate);
      }
    } catch (error) {
      throw temporaryError(error);
    }
  }

  position(): Position {
    const entry = new Int32Array(2);
    readSync(this.files.journal, entry, 0, JOURNAL_BYTES, 0);
    return { stage: STAGES[entry[0]!] ?? 'load', index: entry[1]! };
  }

  /** Undefined if it makes no sense, as when a library has overwritten the helper's memory. */
  reply(): Reply | undefined {
    try {
      return replySchema.parse(JSON.parse(readFileSync(join(this.folder, FILES.reply), 'utf8')));
    } catch {
      return undefined;
    }
  }

  /** An array for each output. Undefined unless the helper wrote exactly one number for each row of each. */
  async results({ rows, outputs }: Job): Promise<Float64Array[] | undefined> {
    const file = await open(join(this.folder, FILES.results)).catch(() => undefined);
    try {
      if (!file || (await file.stat()).size !== rows * outputs * DOUBLE) return undefined;
      const results = Array.from({ length: outputs }, () => new Float64Array(rows));
      const { bytesRead } = await file.readv(results.map(bytesOf));
      return bytesRead === rows * outputs * DOUBLE ? results : undefined;
    } finally {
      await file?.close();
    }
  }

  dispose(): Promise<void> {
    this.isDisposed = true;
    return remove(this.folder, Object.values(this.files));
  }
}
