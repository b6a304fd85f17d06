import { seriesOf } from '../../align';
import { requireUnit, type IndexedCurve } from '../../curve';

/** Samples at even steps, from shallow to deep, and NaN where there are none. Depths are in metres. */
export interface Trace {
  readonly start: number;
  readonly step: number;
  readonly values: Float64Array;
}

/** Present samples, from shallow to deep. */
interface Points {
  readonly at: Float64Array;
  readonly values: Float64Array;
}

/** No feature of a well is finer than this, in metres. */
const FINEST_STEP = 0.02;
/** A wild depth must not make a trace without end. */
const MOST_CELLS = 400_000;
/** Rows further apart than so many usual steps have a gap between them. */
const GAP_STEPS = 3.5;
const MOST_SORTED = 2001;

/** The median of the present values, or of an even choice of them where there are many. */
export function roughMedian(values: Float64Array): number {
  const present = values.filter((value) => !Number.isNaN(value));
  const stride = Math.ceil(present.length / MOST_SORTED);
  const chosen = present.filter((_, i) => i % stride === 0).sort();
  return chosen[chosen.length >> 1] ?? NaN;
}

export function stepsBetween(at: Float64Array): Float64Array {
  return at.subarray(1).map((position, i) => position - at[i]!);
}

function pointsOf(curve: IndexedCurve): Points {
  const series = seriesOf(curve);
  const { scale } = requireUnit(curve.index);
  const at = series.at.filter((_, row) => Number.isFinite(series.values[row])).map((depth) => depth * scale);
  const values = series.values.filter(Number.isFinite);
  return series.direction < 0 ? { at: at.reverse(), values: values.reverse() } : { at, values };
}

/** A sensor that sits above or below the tool's zero repeats one value at an end of the pass, where it saw nothing. */
function withoutFrozenEnds({ at, values }: Points): Points {
  const changes = values.reduce((count, value, i) => count + Number(i > 0 && value !== values[i - 1]), 0);
  if (changes < values.length / 2) return { at, values };
  let [start, end] = [0, values.length];
  while (values[start] === values[start + 1]) start++;
  while (values[end - 1] === values[end - 2]) end--;
  return { at: at.subarray(start, end), values: values.subarray(start, end) };
}

/** The mean in each cell of the line through the points. Picking one sample for a cell would miss narrow spikes. */
function cellMeans({ at, values }: Points, step: number, longestBridge: number): Trace {
  const start = at[0] ?? 0;
  const cells = Math.round(((at.at(-1) ?? 0) - start) / step) + 1;
  const [areas, covered] = [new Float64Array(cells), new Float64Array(cells)];
  for (let i = 1; i < at.length; i++) {
    const [from, to] = [(at[i - 1]! - start) / step + 0.5, (at[i]! - start) / step + 0.5];
    const slope = (values[i]! - values[i - 1]!) / (to - from);
    if (at[i]! - at[i - 1]! > longestBridge || !Number.isFinite(slope)) continue;
    for (let cell = Math.floor(from); cell < to && cell < cells; cell++) {
      const low = Math.max(from, cell);
      const width = Math.min(to, cell + 1) - low;
      areas[cell]! += width * (values[i - 1]! + slope * (low + width / 2 - from));
      covered[cell]! += width;
    }
  }
  return { start, step, values: areas.map((area, cell) => (covered[cell]! > 0.99 ? area / covered[cell]! : NaN)) };
}

/** A curve against depth, at about its own step. A curve that reverses direction is refused. */
export function traceOf(curve: IndexedCurve): Trace {
  const points = withoutFrozenEnds(pointsOf(curve));
  const usual = roughMedian(stepsBetween(points.at)) || FINEST_STEP;
  const step = Math.max(usual, FINEST_STEP, (points.at.at(-1)! - points.at[0]!) / MOST_CELLS || 0);
  return cellMeans(points, step, GAP_STEPS * step);
}

export function depthAt({ start, step }: Trace, cell: number): number {
  return start + cell * step;
}

/** A trace at another step, with each of its depths moved by `move`. */
export function regridded(trace: Trace, step: number, move?: (depth: number) => number): Trace {
  if (!move && Math.abs(step / trace.step - 1) < 1e-9) return trace;
  const at = trace.values.map((_, cell) => depthAt(trace, cell));
  return cellMeans({ at: move ? at.map(move) : at, values: trace.values }, step, Infinity);
}

export function presentLength({ step, values }: Trace): number {
  return step * values.reduce((count, value) => count + Number(!Number.isNaN(value)), 0);
}
