import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import koffi from 'koffi';
import { bytesOf, FILES, type Job, type Request } from '../protocol';
import type { CallReport } from '../reply';
import { Argument } from './argument';
import { blocksOf, readRow } from './blocks';
import { sentText, TEXT_ROOM } from './declare';
import type { Journal } from './journal';
import type { Native, System } from './system';

/** Null pointers after the last curve, so that a library that takes one too many crashes, and does no quiet harm. */
const NULL_POINTERS = 64;

function pointersTo(curves: readonly Argument[]): Uint32Array | BigUint64Array {
  const addresses = [...curves.map(({ address }) => address), ...Array<bigint>(NULL_POINTERS).fill(0n)];
  return koffi.sizeof('void *') === 4 ? Uint32Array.from(addresses, Number) : BigUint64Array.from(addresses);
}

/** The rows that are to be computed, and their depths, inputs and parameters, with the other rows left out. */
function gather(request: Request, job: Job): { kept: Int32Array; columns: Float64Array[] } {
  const absent = job.passAbsent ? request.absentValue : NaN;
  const [y, a] = [new Float64Array(job.inputs), new Float64Array(job.parameters.length)];
  const columns = Array.from({ length: 1 + y.length + a.length }, () => new Float64Array(job.rows));
  const kept = new Int32Array(job.rows);
  let count = 0;
  for (const block of blocksOf(request.folder, job)) {
    for (let row = 0; row < block.rows; row++) {
      if (!readRow(block, row, job, absent, y, a)) continue;
      columns[0]![count] = block.values[row]!;
      for (let i = 0; i < y.length; i++) columns[1 + i]![count] = y[i]!;
      for (let i = 0; i < a.length; i++) columns[1 + y.length + i]![count] = a[i]!;
      kept[count++] = block.firstRow + row;
    }
  }
  return { kept: kept.subarray(0, count), columns: columns.map((column) => column.subarray(0, count)) };
}

/** Calls `BerylCurves` once, unless there is no row to compute, and writes the results file. */
export function computeCurves(
  native: Native,
  system: System,
  journal: Journal,
  request: Request,
  job: Job,
): CallReport {
  journal.enter('BerylCurves');
  const { kept, columns } = gather(request, job);
  const curves = (count: number, fill: (values: Float64Array) => void): Argument[] =>
    Array.from({ length: count }, () => {
      const curve = new Argument(kept.length);
      fill(curve.values);
      return curve;
    });
  // Each column is let go as it is copied, since a 32-bit process has little room.
  const takeColumn = (values: Float64Array): void => values.set(columns.shift()!);
  const [x, y, a] = [
    curves(1, takeColumn)[0]!,
    curves(job.inputs, takeColumn),
    curves(job.parameters.length, takeColumn),
  ];
  const results = curves(job.outputs, (values) => values.fill(request.absentValue));
  const message = Buffer.alloc(TEXT_ROOM);

  const isDone = kept.length === 0 || native(kept.length, x.address, ...[y, a, results].map(pointersTo), message) !== 0;
  system.maskFloatTraps();
  if (x.isMarginWritten()) return { writes: [], overrun: 'x' };
  for (const [name, arrays] of Object.entries({ results, y, a })) {
    const position = arrays.findIndex((array) => array.isMarginWritten());
    if (position >= 0) return { writes: [], overrun: `${name}[${position}]` };
  }
  if (!isDone) return { writes: [], refusal: sentText(message) };

  const spread = new Float64Array(job.rows).fill(NaN);
  for (const { values } of results) {
    kept.forEach((row, position) => (spread[row] = values[position]!));
    appendFileSync(join(request.folder, FILES.results), bytesOf(spread));
  }
  return { writes: [] };
}
