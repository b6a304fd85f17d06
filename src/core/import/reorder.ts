import type { Curve } from '../curve';
import { checkpoint, type JobControl } from '../job';
import type { Log } from '../log';
import { formatCount } from '../numbers';
import type { Leg } from './passes';

const ROWS_A_BLOCK = 1 << 18;

async function mapRows(log: Log, map: (values: Float64Array) => Float64Array, control: JobControl): Promise<Log> {
  const curves: Curve[] = [];
  for (const curve of log.curves) {
    curves.push({ ...curve, values: map(curve.values) });
    await checkpoint(control);
  }
  return { ...log, curves, index: { ...log.index, values: map(log.index.values) } };
}

export async function cutLeg(log: Log, { kind, start, end }: Leg, control: JobControl): Promise<Log> {
  const name = `${log.name}, rows ${formatCount(start + 1)} to ${formatCount(end)}`;
  return { ...(await mapRows(log, (values) => values.slice(start, end), control)), name, pass: name, kind };
}

/** Whether positions ever go back on themselves, by however little. */
export function reverses(positions: Float64Array): boolean {
  let [rises, falls, previous] = [false, false, NaN];
  for (let row = 0; row < positions.length; row++) {
    const position = positions[row]!;
    rises ||= position > previous;
    falls ||= position < previous;
    if (!Number.isNaN(position)) previous = position;
  }
  return rises && falls;
}

function merge(keys: Float64Array, from: Uint32Array, to: Uint32Array, start: number, run: number): void {
  const [middle, end] = [Math.min(start + run, from.length), Math.min(start + 2 * run, from.length)];
  for (let at = start, left = start, right = middle; at < end; at++) {
    const takesLeft = right === end || (left < middle && keys[from[left]!]! <= keys[from[right]!]!);
    to[at] = from[takesLeft ? left++ : right++]!;
  }
}

/** A stable merge sort, because the engine's own sort cannot stop to let the window in. */
async function orderOf(keys: Float64Array, control: JobControl): Promise<Uint32Array> {
  let [from, to] = [new Uint32Array(keys.length).map((_, row) => row), new Uint32Array(keys.length)];
  for (let run = 1; run < keys.length; run *= 2) {
    for (let start = 0; start < keys.length; start += 2 * run) {
      if (start % ROWS_A_BLOCK === 0) await checkpoint(control);
      merge(keys, from, to, start, run);
    }
    [from, to] = [to, from];
  }
  return from;
}

/** Puts the rows in the order of the index, deepest first for an up pass. Rows with no index go last. */
export async function sortLog(log: Log, control: JobControl): Promise<Log> {
  if (!reverses(log.index.values)) return log;
  const sign = log.kind === 'up' ? -1 : 1;
  const order = await orderOf(
    log.index.values.map((position) => (Number.isNaN(position) ? Infinity : sign * position)),
    control,
  );
  return mapRows(log, (values) => values.map((_, row) => values[order[row]!]!), control);
}
