import { appendFileSync, closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { bytesOf, FILES, type ArgumentWrite, type Job, type Request } from '../protocol';
import type { CallReport } from '../reply';
import { Argument } from './argument';
import { blocksOf, readRow, type Block } from './blocks';
import type { Journal } from './journal';
import type { Native, System } from './system';

/** The first calls show whether the library turns traps on. If none does, only one call in so many is checked. */
const CHECKED_CALLS = 4096;

/** Wraps `Function` so that it notes each kind of write to its arguments. */
function watching(call: Native, watched: { y: Argument; a: Argument }, writes: Set<ArgumentWrite>): Native {
  return (...args) => {
    const before = { y: watched.y.values.slice(), a: watched.a.values.slice() };
    const result = call(...args);
    for (const name of ['y', 'a'] as const) {
      if (watched[name].values.some((value, i) => !Object.is(value, before[name][i]))) writes.add(name);
      if (watched[name].isMarginWritten()) writes.add(`outside ${name}`);
    }
    return result;
  };
}

/** Calls `Function` on every row, in order, and writes the results file. */
export function computeRows(native: Native, system: System, journal: Journal, request: Request, job: Job): CallReport {
  const writes = new Set<ArgumentWrite>();
  const absent = job.passAbsent ? request.absentValue : NaN;
  const [n, m] = [job.inputs, job.parameters.length];
  const [y, a] = [new Argument(n), new Argument(m)];
  const call = job.watchArguments ? watching(native, { y, a }, writes) : native;
  let setsTraps = false;
  let calls = 0;

  function computeBlock(block: Block): Float64Array {
    const results = new Float64Array(block.rows).fill(NaN);
    for (let row = 0; row < block.rows; row++) {
      if (!readRow(block, row, job, absent, y.values, a.values)) continue;
      journal.advance(block.firstRow + row);
      results[row] = call(n, block.values[row], y.address, m, a.address);
      const isChecked = setsTraps || ++calls <= CHECKED_CALLS || calls % CHECKED_CALLS === 0;
      if (isChecked && system.maskFloatTraps()) setsTraps = true;
    }
    if (system.maskFloatTraps()) setsTraps = true;
    return results;
  }

  const resultsFile = openSync(join(request.folder, FILES.results), 'a');
  journal.enter('Function');
  for (const block of blocksOf(request.folder, job)) appendFileSync(resultsFile, bytesOf(computeBlock(block)));
  closeSync(resultsFile);
  return { writes: [...writes] };
}
