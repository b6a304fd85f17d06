import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { blockRowsOf, DOUBLE, FILES, widthOf, type Job } from '../protocol';

const POLL_MS = 1;

export interface Block {
  readonly firstRow: number;
  readonly rows: number;
  /** The depths, each input and each varying parameter, `rows` values of each. The next block overwrites them. */
  readonly values: Float64Array;
}

/** Reads a job's rows a block at a time, and waits for each until Beryl has written it. */
export function* blocksOf(folder: string, job: Job): Generator<Block> {
  const columnsFile = openSync(join(folder, FILES.columns), 'r');
  const readyFile = openSync(join(folder, FILES.ready), 'r');
  const [blockRows, width] = [blockRowsOf(job), widthOf(job)];
  const values = new Float64Array(Math.min(blockRows, job.rows) * width);
  const neverSet = new Int32Array(new SharedArrayBuffer(4));

  for (let firstRow = 0; firstRow < job.rows; firstRow += blockRows) {
    while (fstatSync(readyFile).size <= firstRow / blockRows) Atomics.wait(neverSet, 0, 0, POLL_MS);
    const rows = Math.min(blockRows, job.rows - firstRow);
    const bytes = rows * width * DOUBLE;
    if (readSync(columnsFile, values, 0, bytes, firstRow * width * DOUBLE) !== bytes) {
      throw new Error('the file of input rows was cut short');
    }
    yield { firstRow, rows, values };
  }
  closeSync(columnsFile);
  closeSync(readyFile);
}

/** Fills `y` and `a` from a row, or returns false if it is not to be computed. A NaN for `absent` skips absent inputs. */
export function readRow(
  { rows, values }: Block,
  row: number,
  { parameters, varying }: Job,
  absent: number,
  y: Float64Array,
  a: Float64Array,
): boolean {
  if (Number.isNaN(values[row])) return false;
  let at = row;
  for (let i = 0; i < y.length; i++) {
    const value = values[(at += rows)]!;
    if (Number.isNaN((y[i] = Number.isNaN(value) ? absent : value))) return false;
  }
  for (let i = 0; i < a.length; i++) a[i] = parameters[i]!;
  for (let i = 0; i < varying.length; i++) if (Number.isNaN((a[varying[i]!] = values[(at += rows)]!))) return false;
  return true;
}
