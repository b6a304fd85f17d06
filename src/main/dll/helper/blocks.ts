import { fstatSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { blockRowsOf, DOUBLE, FILES, type Job } from '../protocol';

const POLL_MS = 1;

/** Gives a way to read a block of input rows, which waits until Beryl has written it. */
export function blockReader(folder: string, { inputs }: Job): (firstRow: number, rows: number) => Float64Array {
  const columnsFile = openSync(join(folder, FILES.columns), 'r');
  const readyFile = openSync(join(folder, FILES.ready), 'r');
  const [blockRows, width] = [blockRowsOf(inputs), inputs + 1];
  const block = new Float64Array(blockRows * width);
  const neverSet = new Int32Array(new SharedArrayBuffer(4));

  return (firstRow, rows) => {
    while (fstatSync(readyFile).size <= firstRow / blockRows) Atomics.wait(neverSet, 0, 0, POLL_MS);
    const bytes = rows * width * DOUBLE;
    if (readSync(columnsFile, block, 0, bytes, firstRow * width * DOUBLE) !== bytes) {
      throw new Error('the file of input rows was cut short');
    }
    return block;
  };
}
