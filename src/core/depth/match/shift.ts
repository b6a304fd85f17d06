import type { ParameterSpec } from '../../functions/function';
import type { JobControl } from '../../job';
import { peaksOf, type Peak } from './correlate';
import { windowSums } from './features';
import { presentLength, regridded, type Trace } from './trace';

/** Its default is more than a joint of casing, so that a match to the wrong collar shows as a rival. */
export const LARGEST_SHIFT: ParameterSpec = {
  name: 'The largest shift',
  quantity: 'depth',
  min: 0.01,
  max: 1000,
  default: 20,
  difference: true,
};

const WEAKEST_CORRELATION = 0.55;
/** A peak with this share of the best one's score could as well be the truth. */
const RIVAL_SHARE = 0.8;
/** Rivals this close are equals, and the smallest shift among them is the likeliest. */
const EQUAL_SHARE = 0.95;
/** How many standard errors a correlation must stand above what unrelated curves give. */
const FEWEST_ERRORS = 4.5;
/** The same, counting only the features that the correlation rests on, of which a quiet log has few. */
const FEWEST_SHARED_ERRORS = 2.5;
/** Less than this in common, in metres, may hold just one feature. */
const SHORT_OVERLAP = 20;
/** The most products in one search. A longer one is made at a coarser step. */
const MOST_WORK = 2e8;

export type Verdict = 'good' | 'weak' | 'ambiguous';
export type Weakness = 'correlation' | 'edge' | 'overlap';

/** Lengths are in metres. */
export interface Match {
  /** To be added to the pass's depths. */
  readonly shift: number;
  /** Of the two curves without their trends, once shifted. */
  readonly correlation: number;
  readonly overlap: number;
  readonly verdict: Verdict;
  readonly weakness?: Weakness;
  /** Other shifts that fit about as well. */
  readonly rivals: readonly Pick<Peak, 'shift' | 'correlation'>[];
}

/** The reference and the pass, at one step. */
export type Pair = readonly [reference: Trace, pass: Trace];

export function pairOf(reference: Trace, pass: Trace, largest: number): Pair {
  const [shorter, longer] = [reference, pass].map(({ step, values }) => step * values.length).sort((a, b) => a - b);
  const affordable = Math.sqrt((shorter! * Math.min(2 * largest, shorter! + longer!)) / MOST_WORK);
  const step = Math.max(reference.step, pass.step, affordable);
  return [regridded(reference, step), regridded(pass, step)];
}

/** How many separate features a peak rests on. One spike on another correlates well, wherever the two came from. */
function sharedFeatures({ shift, width }: Peak, [reference, pass]: Pair): number {
  const lag = Math.round((shift + pass.start - reference.start) / pass.step);
  const products = pass.values.map((value, cell) => value * reference.values[cell + lag]!);
  const reach = Math.ceil(width / pass.step);
  const around = windowSums(products, reach);
  let [sum, squares] = [0, 0];
  for (let cell = -reach; cell < products.length + reach; cell++) {
    sum += around(cell);
    squares += around(cell) ** 2;
  }
  return sum ** 2 / squares / (2 * reach + 1);
}

function weaknessOf(peak: Peak, pair: Pair): Weakness | undefined {
  const { correlation, overlap, width, isAtEdge } = peak;
  if (overlap < Math.min(SHORT_OVERLAP, ...pair.map((trace) => presentLength(trace) / 2))) return 'overlap';
  if (correlation < WEAKEST_CORRELATION) return 'correlation';
  if (isAtEdge) return 'edge';
  // By Fisher's transform, with one independent sample for each feature.
  const strength = Math.atanh(Math.min(correlation, 0.9999));
  const isLongEnough = strength * Math.sqrt(overlap / width - 3) >= FEWEST_ERRORS;
  const isRichEnough = strength * Math.sqrt(sharedFeatures(peak, pair) - 1) >= FEWEST_SHARED_ERRORS;
  return isLongEnough && isRichEnough ? undefined : 'overlap';
}

/** The shift that puts a pass on the reference. Undefined where they do not meet at any shift up to `largest`. */
export async function bestShift(pair: Pair, largest: number, control: JobControl): Promise<Match | undefined> {
  const peaks = await peaksOf(...pair, largest, control);
  const [top] = peaks;
  if (!top) return undefined;
  const within = (share: number): Peak[] => peaks.filter((peak) => peak === top || peak.score >= share * top.score);
  const best = within(EQUAL_SHARE).sort((a, b) => Math.abs(a.shift) - Math.abs(b.shift))[0]!;
  const weakness = weaknessOf(best, pair);
  const rivals = (weakness ? [] : within(RIVAL_SHARE))
    .filter((peak) => peak !== best)
    .map(({ shift, correlation }) => ({ shift, correlation }));
  const { shift, correlation, overlap } = best;
  const verdict = weakness ? 'weak' : rivals.length > 0 ? 'ambiguous' : 'good';
  return { shift, correlation, overlap, verdict, weakness, rivals };
}
