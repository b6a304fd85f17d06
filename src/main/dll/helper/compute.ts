import { appendFileSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import koffi from 'koffi';
import { FILES, type ArgumentWrite, type Job, type Request } from '../protocol';
import type { Journal } from './journal';
import type { Native, System } from './system';

const DOUBLE = Float64Array.BYTES_PER_ELEMENT;
/** Values read at a time, over all columns: small enough for a 32-bit process and for the processor's cache. */
const BLOCK_VALUES = 1 << 17;
/** Spare doubles on each side of `y` and `a`, so that an index a little out of range does no harm. */
const MARGIN = 512;
/** Reads as zero, yet shows where a zero has been written over it. */
const UNWRITTEN = -0;

/** Where the journal is slow, a long run of a very quick function notes one call in a span, which is a power of 2. */
const SPARSE = { span: 64, afterCalls: 100_000, belowMsPerCall: 0.001 };

/** An array that a library is given by address, which is quicker than having koffi look it up at each call. */
class Argument {
  readonly values: Float64Array;
  readonly address: bigint;
  private readonly whole: Float64Array;

  constructor(length: number) {
    this.whole = new Float64Array(length + 2 * MARGIN).fill(UNWRITTEN);
    this.values = this.whole.subarray(MARGIN, MARGIN + length);
    this.address = koffi.address(this.whole) + BigInt(MARGIN * DOUBLE);
  }

  isMarginWritten(): boolean {
    return this.whole.some(
      (value, i) => !Object.is(value, UNWRITTEN) && (i < MARGIN || i >= MARGIN + this.values.length),
    );
  }
}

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

interface Caller {
  readonly call: Native;
  readonly y: Argument;
  readonly a: Argument;
  readonly parameters: Float64Array;
  /** What stands for an absent input. NaN means that the row is skipped. */
  readonly absent: number;
  readonly advance: Journal['advance'];
}

/** `block` holds the depths and then each input, `results.length` values of each. */
function computeBlock(
  caller: Caller,
  block: Float64Array,
  results: Float64Array,
  firstCall: number,
  span: number,
): void {
  const { call, parameters, absent, advance } = caller;
  const { values: y, address: yAddress } = caller.y;
  const { values: a, address: aAddress } = caller.a;
  const [rows, n, m] = [results.length, y.length, a.length];

  nextRow: for (let row = 0; row < rows; row++) {
    if ((row & (span - 1)) === 0) advance(firstCall + row, span);
    results[row] = NaN;
    const x = block[row]!;
    if (Number.isNaN(x)) continue;
    for (let i = 0; i < n; i++) {
      const value = block[(i + 1) * rows + row]!;
      if (!Number.isNaN(value)) y[i] = value;
      else if (Number.isNaN(absent)) continue nextRow;
      else y[i] = absent;
    }
    for (let i = 0; i < m; i++) a[i] = parameters[i]!;
    results[row] = call(n, x, yAddress, m, aAddress);
  }
}

function readBlock(file: number, job: Job, firstRow: number, rows: number, block: Float64Array): void {
  for (let column = 0; column <= job.inputs; column++) {
    const position = (column * job.rows + firstRow) * DOUBLE;
    const bytes = readSync(file, block, column * rows * DOUBLE, rows * DOUBLE, position);
    if (bytes !== rows * DOUBLE) throw new Error('the file of input rows was cut short');
  }
}

/** Calls `Function` on every row, in order, and writes the results file. */
export function compute(native: Native, system: System, journal: Journal, request: Request, job: Job): ArgumentWrite[] {
  const columnsFile = openSync(join(request.folder, FILES.columns), 'r');
  const resultsFile = openSync(join(request.folder, FILES.results), 'a');
  const blockRows = Math.ceil(BLOCK_VALUES / (job.inputs + 1));
  const block = new Float64Array(blockRows * (job.inputs + 1));
  const results = new Float64Array(blockRows);
  const writes = new Set<ArgumentWrite>();
  const absent = job.passAbsent ? request.absentValue : NaN;
  const [y, a] = [new Argument(job.inputs), new Argument(job.parameterSets[0]!.length)];
  const call = job.watchArguments ? watching(native, { y, a }, writes) : native;

  // The first block shows whether the library turns traps on. Only then does every later call pay to undo it.
  let setsTraps = false;
  const guarded: Native = (n, x, yAddress, m, aAddress) => {
    const result = call(n, x, yAddress, m, aAddress);
    setsTraps = system.maskFloatTraps() || setsTraps;
    return result;
  };

  const maySkip = !journal.isDirect && !job.isExact;
  let span = 1;

  journal.enter('Function');
  job.parameterSets.forEach((parameters, set) => {
    const caller = { y, a, parameters: Float64Array.from(parameters), absent, advance: journal.advance };
    for (let firstRow = 0; firstRow < job.rows; firstRow += blockRows) {
      const rows = Math.min(blockRows, job.rows - firstRow);
      readBlock(columnsFile, job, firstRow, rows, block);
      const start = performance.now();
      const chosen = firstRow === 0 || setsTraps ? guarded : call;
      computeBlock({ ...caller, call: chosen }, block, results.subarray(0, rows), set * job.rows + firstRow, span);
      setsTraps = system.maskFloatTraps() || setsTraps;
      const isQuick = performance.now() - start < rows * SPARSE.belowMsPerCall;
      span = maySkip && isQuick && firstRow + rows >= SPARSE.afterCalls ? SPARSE.span : 1;
      appendFileSync(resultsFile, new Uint8Array(results.buffer, 0, rows * DOUBLE));
    }
  });
  return [...writes];
}
