import { appendFileSync, openSync } from 'node:fs';
import { join } from 'node:path';
import koffi from 'koffi';
import { blockRowsOf, DOUBLE, FILES, type ArgumentWrite, type Job, type Request } from '../protocol';
import { blockReader } from './blocks';
import type { Journal } from './journal';
import type { Native, System } from './system';

/** Spare doubles on each side of `y` and `a`, so that an index a little out of range does no harm. */
const MARGIN = 512;
/** Reads as zero, yet shows where a zero has been written over it. */
const UNWRITTEN = -0;

/** Rows between one look at the clock and the traps, and the next. A multiple of the sparse span. */
const SLICE_ROWS = 4096;
const GUARDED_CALLS = 4096;
/** Where the journal is slow, a long run of a very quick function notes one call in a span, which is a power of 2. */
const SPARSE = { span: 64, aboveRows: 250_000, belowMsPerCall: 0.001 };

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
  readonly y: Argument;
  readonly a: Argument;
  readonly parameters: Float64Array;
  /** What stands for an absent input. NaN means that the row is skipped. */
  readonly absent: number;
  readonly advance: Journal['advance'];
}

interface Block {
  /** The depths and then each input, `results.length` values of each. */
  readonly values: Float64Array;
  readonly results: Float64Array;
  /** The journal's index for the first row. */
  readonly firstCall: number;
}

function computeSlice(caller: Caller, call: Native, block: Block, firstRow: number, span: number): void {
  const { parameters, absent, advance } = caller;
  const { values, results, firstCall } = block;
  const { values: y, address: yAddress } = caller.y;
  const { values: a, address: aAddress } = caller.a;
  const [rows, n, m] = [results.length, y.length, a.length];
  const end = Math.min(firstRow + SLICE_ROWS, rows);

  nextRow: for (let row = firstRow; row < end; row++) {
    if ((row & (span - 1)) === 0) advance(firstCall + row, span);
    results[row] = NaN;
    const x = values[row]!;
    if (Number.isNaN(x)) continue;
    for (let i = 0; i < n; i++) {
      const value = values[(i + 1) * rows + row]!;
      if (!Number.isNaN(value)) y[i] = value;
      else if (Number.isNaN(absent)) continue nextRow;
      else y[i] = absent;
    }
    for (let i = 0; i < m; i++) a[i] = parameters[i]!;
    results[row] = call(n, x, yAddress, m, aAddress);
  }
}

/**
 * Makes V8 compile the loop while a spare helper waits. It calls two stand-in functions in turn, because V8 would
 * inline a single one and throw the compiled loop away when the real function came.
 */
export function warmUp(): void {
  const block = {
    values: new Float64Array(2 * SLICE_ROWS).fill(0.5),
    results: new Float64Array(SLICE_ROWS),
    firstCall: 0,
  };
  const standIns: Native[] = [() => 0.5, () => 1.5];
  for (let turn = 0; turn < 16; turn++) {
    const [call, advance] = [standIns[turn % 2]!, standIns[turn % 2]!];
    const caller = { y: new Argument(1), a: new Argument(1), parameters: Float64Array.of(0.5), absent: NaN, advance };
    computeSlice(caller, call, block, 0, 1);
  }
}

/** Calls `Function` on every row, in order, and writes the results file. */
export function compute(native: Native, system: System, journal: Journal, request: Request, job: Job): ArgumentWrite[] {
  const readBlock = blockReader(request.folder, job);
  const resultsFile = openSync(join(request.folder, FILES.results), 'a');
  const blockRows = blockRowsOf(job.inputs);
  const results = new Float64Array(blockRows);
  const writes = new Set<ArgumentWrite>();
  const absent = job.passAbsent ? request.absentValue : NaN;
  const [y, a] = [new Argument(job.inputs), new Argument(job.parameterSets[0]!.length)];
  const call = job.watchArguments ? watching(native, { y, a }, writes) : native;

  // The first calls show whether the library turns traps on. Only then does every later call pay to undo it.
  let setsTraps = false;
  let guardedCalls = 0;
  const guarded: Native = (n, x, yAddress, m, aAddress) => {
    const result = call(n, x, yAddress, m, aAddress);
    setsTraps = system.maskFloatTraps() || setsTraps;
    guardedCalls++;
    return result;
  };

  const maySkip = !journal.isDirect && !job.isExact && job.rows > SPARSE.aboveRows;
  let span = 1;

  journal.enter('Function');
  job.parameterSets.forEach((parameters, set) => {
    const caller = { y, a, parameters: Float64Array.from(parameters), absent, advance: journal.advance };
    guardedCalls = 0;
    for (let firstRow = 0; firstRow < job.rows; firstRow += blockRows) {
      const rows = Math.min(blockRows, job.rows - firstRow);
      const values = readBlock(firstRow, rows);
      const block = { values, results: results.subarray(0, rows), firstCall: set * job.rows + firstRow };
      for (let row = 0; row < rows; row += SLICE_ROWS) {
        const start = performance.now();
        computeSlice(caller, setsTraps || guardedCalls < GUARDED_CALLS ? guarded : call, block, row, span);
        setsTraps = system.maskFloatTraps() || setsTraps;
        const isQuick = performance.now() - start < Math.min(SLICE_ROWS, rows - row) * SPARSE.belowMsPerCall;
        span = maySkip && isQuick ? SPARSE.span : 1;
      }
      appendFileSync(resultsFile, new Uint8Array(results.buffer, 0, rows * DOUBLE));
    }
  });
  return [...writes];
}
