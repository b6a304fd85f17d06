import type { Reading } from '../tape/reading';
import type { DataFormat } from './format';

/** The step from frame to frame that each record's depth and the next one's imply. NaN for the last record. */
function impliedStep(depths: Float64Array, starts: readonly number[], record: number): number {
  const [start, next] = [starts[record], starts[record + 1]];
  return start === undefined || next === undefined ? NaN : (depths[next]! - depths[start]!) / (next - start);
}

/**
 * Where only each record's first frame has a depth, gives the other frames theirs. `starts` are the rows at which
 * records begin. A frame whose depth cannot be known is left absent.
 */
export function spreadDepths(
  depths: Float64Array,
  starts: readonly number[],
  format: DataFormat,
  reading: Reading,
): void {
  if (starts.length === depths.length) return;
  const observed = Math.sign(depths[starts.at(-1)!]! - depths[0]!);
  const direction = observed || format.direction;
  const declared = format.spacing * direction;
  if (declared === 0) {
    reading.warn('The spacing or the direction of the frames is not given.', "Taken from the records' depths.");
  } else if (format.direction === -direction) {
    reading.warn('The declared logging direction is at odds with the depths.', 'The depths are followed.');
  }

  let disagreements = 0;
  starts.forEach((start, record) => {
    const implied = impliedStep(depths, starts, record);
    if (Math.abs(implied - declared) > Math.abs(declared) / 100) disagreements++;
    const step = declared || (Number.isNaN(implied) ? impliedStep(depths, starts, record - 1) : implied);
    const end = starts[record + 1] ?? depths.length;
    for (let row = start + 1; row < end; row++) depths[row] = depths[start]! + (row - start) * step;
  });
  if (declared !== 0 && disagreements > (starts.length - 1) / 2) {
    reading.warn("The declared frame spacing is at odds with the records' depths.", 'It is used. Check the depths.');
  }
}

/** A fast channel's samples lead up to their frame's depth, evenly from the previous frame's. */
export function fastDepths(depths: Float64Array, samples: number, format: DataFormat): Float64Array {
  const fast = new Float64Array(depths.length * samples);
  for (let frame = 0; frame < depths.length; frame++) {
    const depth = depths[frame]!;
    let step = frame > 0 ? depth - depths[frame - 1]! : NaN;
    if (Number.isNaN(step)) step = (depths[frame + 1] ?? NaN) - depth;
    if (Number.isNaN(step)) step = format.spacing * format.direction || NaN;
    for (let back = 1; back < samples; back++) fast[(frame + 1) * samples - 1 - back] = depth - (step * back) / samples;
    fast[(frame + 1) * samples - 1] = depth;
  }
  return fast;
}
