import { toleranceOf } from '../align';
import type { IndexedCurve } from '../curve';
import type { JobControl } from '../job';
import { alongIndex, inBlocks } from './edit';

/**
 * The present samples of a curve, in recording order, each with how far the tool had travelled. Distances along
 * it never decrease, so filters treat up passes, down passes and runs that turn around alike.
 */
export interface Travel {
  readonly rows: Uint32Array;
  readonly travelled: Float64Array;
  readonly values: Float64Array;
}

export async function travelOf({ index, values: samples }: IndexedCurve, control: JobControl): Promise<Travel> {
  const rows = new Uint32Array(samples.length);
  const travelled = new Float64Array(samples.length);
  const values = new Float64Array(samples.length);
  const first = index.values.find((position) => !Number.isNaN(position)) ?? NaN;
  // Measuring from the last turn, and not step by step, keeps rounding from building up.
  const turn = { position: first, travelled: 0, direction: 1 };
  let previous = first;
  let count = 0;
  await inBlocks(samples.length, { signal: control.signal }, (start, end) => {
    for (let row = start; row < end; row++) {
      const position = index.values[row]!;
      if (Number.isNaN(position)) continue;
      if ((position - previous) * turn.direction < 0) {
        turn.travelled += Math.abs(previous - turn.position);
        turn.position = previous;
        turn.direction *= -1;
      }
      previous = position;
      if (Number.isNaN(samples[row])) continue;
      rows[count] = row;
      travelled[count] = turn.travelled + Math.abs(position - turn.position);
      values[count++] = samples[row]!;
    }
  });
  return { rows: rows.subarray(0, count), travelled: travelled.subarray(0, count), values: values.subarray(0, count) };
}

/** The samples around the current one. They are named by their place along the way, and leave in the order they came. */
export interface Window {
  enter(sample: number): void;
  leave(sample: number): void;
  /** What the current sample becomes. */
  result(value: number): number;
}

/** Replaces each present sample by a function of the samples within half a window's length of it. */
export async function slideWindow(
  curve: IndexedCurve,
  internalLength: number,
  control: JobControl,
  makeWindow: (travel: Travel, reach: number) => Window,
): Promise<IndexedCurve> {
  const reach = alongIndex(internalLength, curve) / 2 + toleranceOf(curve.index);
  const travel = await travelOf(curve, control);
  const { rows, travelled } = travel;
  const window = makeWindow(travel, reach);
  const values = curve.values.slice();
  let oldest = 0;
  let next = 0;
  const filter = (start: number, end: number): void => {
    for (let sample = start; sample < end; sample++) {
      while (travelled[sample]! - travelled[oldest]! > reach) window.leave(oldest++);
      while (next < rows.length && travelled[next]! - travelled[sample]! <= reach) window.enter(next++);
      values[rows[sample]!] = window.result(travel.values[sample]!);
    }
  };
  await inBlocks(rows.length, control, filter, 1024);
  return { ...curve, values };
}
