import { describeRange } from '../../align';
import type { IndexedCurve } from '../../curve';
import { stretched, type Tie } from '../../document/stretch';
import { UserError } from '../../errors';
import type { JobControl } from '../../job';
import { featuresOf, type Features } from './features';
import { bestShift, pairOf, type Match, type Pair } from './shift';
import { proposeTies } from './ties';
import { regridded, traceOf } from './trace';

/** Tie points can bend a little correlation out of anything, so a stretch must reach more than a shift must. */
const WEAKEST_STRETCH = 0.65;
/** A stretch must leave no more than this share of the misfit that a shift leaves. */
const WORTHWHILE = 0.85;
/** Shifts within this many metres put the same features together. */
const SAME_SHIFT = 3;
const CLEAR_GAIN = 0.02;
/** In metres. Any collar or marker looks like any other, so it takes several joints to tell which is which. */
const SHORTEST_SPARSE = 50;

export interface MatchOptions {
  /** In metres, either way. */
  readonly largestShift: number;
  readonly mayStretch: boolean;
}

export interface Proposal extends Match {
  /** Where a stretch fits better. They hold the whole move, and `shift` is its mean. */
  readonly ties?: Tie[];
}

function requireFeatures(curve: IndexedCurve): Features {
  const { mnemonic, index } = curve;
  if (index.quantity === 'time')
    throw new UserError(`${mnemonic} is recorded against time, so it has no depths to match.`);
  const features = featuresOf(traceOf(curve));
  if (features) return features;
  throw new UserError(
    `${mnemonic} is empty, flat or a straight line, so it has nothing to match. Choose another channel.`,
  );
}

async function stretchOf(
  pair: Pair,
  rigid: Match,
  largest: number,
  control: JobControl,
): Promise<Proposal | undefined> {
  const [reference, pass] = pair;
  const ties = await proposeTies(pair, largest, control);
  const shifts = ties.map(({ from, to }) => to - from);
  if (Math.max(...shifts) - Math.min(...shifts) < pass.step / 2) return undefined;
  const moved = (move: (depth: number) => number): Promise<Match | undefined> =>
    bestShift([reference, regridded(pass, pass.step, move)], largest, control);
  // Regridding smooths a little, so the shift gets the same before the two are compared.
  const [before, after] = [await moved((depth) => depth + rigid.shift), await moved((depth) => stretched(ties, depth))];
  if (!after || after.verdict === 'weak' || after.correlation < WEAKEST_STRETCH) return undefined;
  if (
    Math.abs(after.shift) > after.overlap / 100 ||
    1 - after.correlation > WORTHWHILE * (1 - (before?.correlation ?? 0))
  )
    return undefined;
  const shift = shifts.reduce((sum, one) => sum + one, 0) / shifts.length;
  return { ...after, shift, ties, rivals: after.rivals.map((rival) => ({ ...rival, shift: rival.shift + shift })) };
}

/** Compares two curves in each way that suits them, until one convinces. */
async function bestOf(matchBy: (way: keyof Features) => Promise<Proposal | undefined>): Promise<Proposal | undefined> {
  const envelope = await matchBy('envelope');
  if (envelope && envelope.verdict !== 'weak') return envelope;
  const [detail, markers] = [await matchBy('detail'), await matchBy('markers')];
  if (!detail || !markers || markers.verdict === 'weak')
    return detail?.verdict === 'weak' ? (envelope ?? detail) : detail;
  if (detail.verdict === 'weak') return markers;
  // Turning loud features down blurs them, so they give the sharper shift where the rest of the well agrees.
  const agrees = markers.verdict === detail.verdict && Math.abs(markers.shift - detail.shift) < SAME_SHIFT;
  return agrees && markers.correlation > detail.correlation + CLEAR_GAIN ? markers : detail;
}

/** Gives the way to match curves to a reference. One that cannot be matched at all is refused. */
export function matcherFor(
  reference: IndexedCurve,
  { largestShift, mayStretch }: MatchOptions,
): (curve: IndexedCurve, control: JobControl) => Promise<Proposal> {
  const target = requireFeatures(reference);
  return async (curve, control) => {
    const features = requireFeatures(curve);
    const best = await bestOf(async (way) => {
      const [fixed, moving] = [target[way], features[way]];
      if (!fixed || !moving) return undefined;
      const pair = pairOf(fixed, moving, largestShift);
      const rigid = await bestShift(pair, largestShift, control);
      const isSparse = way === 'markers' || (target.envelope && features.envelope);
      if (isSparse && rigid?.verdict === 'good' && rigid.overlap < SHORTEST_SPARSE)
        return { ...rigid, verdict: 'weak', weakness: 'overlap' };
      return (rigid && mayStretch && (await stretchOf(pair, rigid, largestShift, control))) || rigid;
    });
    if (best) return { ...best, shift: Math.round(best.shift * 1000) / 1000 + 0 };
    throw new UserError(
      `${curve.mnemonic} (${describeRange(curve.index)}) and the reference (${describeRange(reference.index)}) have ` +
        'too few depths in common. Choose another reference, or check their depth units.',
    );
  };
}
