import type { JobControl } from '../../job';
import { peaksOf } from './correlate';
import type { Pair } from './shift';
import { depthAt, presentLength, type Trace } from './trace';

/** A window holds a few collars or beds, in metres. */
const WINDOW_METRES = 40;
const FEWEST_WINDOW_CELLS = 60;
const FEWEST_WINDOWS = 3;
/** A cable stretches and slips by far less than this share. The limit also keeps ties from crossing. */
const STEEPEST = 0.03;
const WEAKEST_WINDOW = 0.6;
/** The share of the windows that must agree. */
const AGREEMENT = 0.6;

/** How far one depth of the pass must move, in metres. */
interface Move {
  readonly depth: number;
  readonly shift: number;
}

interface Candidate extends Move {
  readonly window: number;
  /** Of the best chain that ends here. */
  readonly merit: number;
  readonly before?: Candidate;
}

function cut(trace: Trace, from: number, to: number): Trace {
  const [start, end] = [from, to].map((depth) => Math.max(Math.round((depth - trace.start) / trace.step), 0));
  return { ...trace, start: depthAt(trace, start!), values: trace.values.subarray(start, end) };
}

/** A window's shift is that of its sharpest features, which need not be at its middle. */
function centreOf(trace: Trace): number {
  const weights = trace.values.map((value, cell) => (trace.values[cell + 1]! - value) ** 2 || 0);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return depthAt(trace, weights.reduce((sum, weight, cell) => sum + weight * (cell + 0.5), 0) / total);
}

/** Matches the pass window by window, and takes the best chain of shifts that changes gently. */
async function chainOf([reference, pass]: Pair, largest: number, control: JobControl): Promise<Move[]> {
  const { step } = pass;
  const top = Math.max(pass.start, reference.start);
  const base = Math.min(depthAt(pass, pass.values.length), depthAt(reference, reference.values.length));
  const count = Math.floor((base - top) / Math.max(WINDOW_METRES, FEWEST_WINDOW_CELLS * step));
  const length = (base - top) / count;
  const candidates: Candidate[] = [];
  let tried = 0;
  for (let window = 0; window < count; window++) {
    const [from, to] = [top + window * length, top + (window + 1) * length];
    const part = cut(pass, from, to);
    if (Math.min(presentLength(part), presentLength(cut(reference, from, to))) < length / 2) continue;
    tried++;
    const depth = centreOf(part);
    const near = cut(reference, from - largest - 2 * step, to + largest + 2 * step);
    for (const { shift, score, isAtEdge } of await peaksOf(near, part, largest, control)) {
      if (isAtEdge || score < WEAKEST_WINDOW) continue;
      const leadsHere = (other: Candidate): boolean =>
        other.window < window && Math.abs(shift - other.shift) <= STEEPEST * (depth - other.depth);
      const [before] = candidates.filter(leadsHere).sort((a, b) => b.merit - a.merit);
      // Of chains that fit alike, as on collars at equal spacing, the one that moves least wins.
      candidates.push({ window, depth, shift, before, merit: (before?.merit ?? 0) + score - Math.abs(shift) / 500 });
    }
  }
  const chain: Move[] = [];
  for (let link = candidates.sort((a, b) => b.merit - a.merit)[0]; link; link = link.before) chain.unshift(link);
  return chain.length >= Math.max(FEWEST_WINDOWS, AGREEMENT * tried) ? chain : [];
}

/** The least-squares line through some moves. */
function lineThrough(moves: readonly Move[]): (depth: number) => Move {
  const mean = (term: (move: Move) => number): number => moves.reduce((sum, one) => sum + term(one), 0) / moves.length;
  const [x, y] = [mean(({ depth }) => depth), mean(({ shift }) => shift)];
  const slope = mean(({ depth, shift }) => (depth - x) * (shift - y)) / mean(({ depth }) => (depth - x) ** 2);
  return (depth) => ({ depth, shift: y + slope * (depth - x) });
}

/** Tie points that put a pass on the reference: two for an even stretch. None where its parts do not agree. */
export async function proposeTies(
  pair: Pair,
  largest: number,
  control: JobControl,
): Promise<{ from: number; to: number }[]> {
  const chain = await chainOf(pair, largest, control);
  if (chain.length === 0) return [];
  const [, pass] = pair;
  // Beyond the matched part there is no evidence, so the stretch is carried no more than a window further.
  const top = Math.max(pass.start, chain[0]!.depth - WINDOW_METRES);
  const base = Math.min(depthAt(pass, pass.values.length - 1), chain.at(-1)!.depth + WINDOW_METRES);
  const line = lineThrough(chain);
  const isEven = chain.every(
    ({ depth, shift }) => Math.abs(line(depth).shift - shift) <= Math.max(pass.step / 2, 0.05),
  );
  const inner = chain.filter(({ depth }) => depth > top + 1 && depth < base - 1);
  const moves = isEven
    ? [line(top), line(base)]
    : [lineThrough(chain.slice(0, 3))(top), ...inner, lineThrough(chain.slice(-3))(base)];
  const millimetres = (metres: number): number => Math.round(metres * 1000) / 1000;
  return moves.map(({ depth, shift }) => ({ from: millimetres(depth), to: millimetres(depth + shift) }));
}
