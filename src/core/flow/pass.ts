import { alignStored } from '../align';
import type { IndexedCurve } from '../curve';
import type { Container } from '../document/model';
import { UserError } from '../errors';
import { withoutPadding } from './padding';
import { depthSeries, medianOf, metresOf, present, rowsIn, type Interval } from './samples';

export interface Place {
  readonly id: string;
  readonly name: string;
  readonly kind: Container['kind'];
}

/** What one pass tells of the flow, from the top down. */
export interface SpinnerPass extends Place {
  readonly spinner: IndexedCurve;
  readonly cable: IndexedCurve;
  /** In metres. */
  readonly at: Float64Array;
  readonly rps: Float64Array;
  /** In m/s. */
  readonly speeds: Float64Array;
  readonly usualSpeed: number;
  /** A reading closer to zero than this may be the noise of a stalled spinner. */
  readonly noiseBand: number;
  readonly rowsGoDown: boolean;
}

const NOISE_SAMPLES = 2000;

/** Three standard deviations, from second differences, which a change of flow hardly moves. */
function noiseBandOf(rps: Float64Array): number {
  const stride = Math.ceil(rps.length / NOISE_SAMPLES);
  const bends: number[] = [];
  for (let row = 2; row < rps.length; row += stride)
    bends.push(Math.abs(rps[row]! - 2 * rps[row - 1]! + rps[row - 2]!));
  return (3 * 1.4826 * medianOf(bends)) / Math.sqrt(6) || 0;
}

type Reading = Omit<SpinnerPass, keyof Place>;

/** A dragged zone asks for the same passes many times a second. */
const readings = new WeakMap<IndexedCurve, Reading>();

function read(spinner: IndexedCurve, cable: IndexedCurve): Reading {
  const { at, values: recorded } = depthSeries(spinner);
  const speeds = depthSeries({ ...cable, index: spinner.index, values: alignStored(spinner, cable) }).values;
  const rps = withoutPadding(recorded, speeds);
  const depths = present(metresOf(spinner));
  const rowsGoDown = depths.at(-1)! > depths[0]!;
  // A tool may rest for most of a pass's rows, which says nothing of the way that it went.
  const usualSpeed = medianOf(speeds.filter((speed) => speed !== 0)) || 0;
  return { spinner, cable, at, rps, speeds, usualSpeed, noiseBand: noiseBandOf(rps), rowsGoDown };
}

export function readPass({ id, name, kind }: Place, spinner: IndexedCurve, cable: IndexedCurve): SpinnerPass {
  try {
    if (readings.get(spinner)?.cable !== cable) readings.set(spinner, read(spinner, cable));
    return { id, name, kind, ...readings.get(spinner)! };
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${name}: ${error.message}`, error.code) : error;
  }
}

/** In m/s. */
const SLOWEST_PASS = 0.002;

/** A pass that was made of stations does not, and nor does one whose cable speed was not recorded. */
export function moves({ usualSpeed }: SpinnerPass): boolean {
  return Math.abs(usualSpeed) >= SLOWEST_PASS;
}

export function spanOf(passes: readonly SpinnerPass[]): Interval {
  return {
    top: Math.min(...passes.map(({ at }) => at[0] ?? Infinity)),
    base: Math.max(...passes.map(({ at }) => at.at(-1) ?? -Infinity)),
  };
}

export interface PassMean {
  readonly cableSpeed: number;
  readonly rps: number;
  /** It stood still, or turned both ways, for too much of the interval to be on a line. */
  readonly isStalled: boolean;
}

const LEAST_TURNING_SHARE = 0.8;

/** A pass's mean cable speed and spinner over an interval, if it has samples of both there. */
export function meanIn(
  { at, rps, speeds }: Pick<SpinnerPass, 'at' | 'rps' | 'speeds'>,
  interval: Interval,
): PassMean | undefined {
  const [start, end] = rowsIn(at, interval);
  let [count, forward, backward, rpsSum, speedSum, turningSpeedSum] = [0, 0, 0, 0, 0, 0];
  for (let row = start; row < end; row++) {
    if (Number.isNaN(rps[row]! + speeds[row]!)) continue;
    count++;
    speedSum += speeds[row]!;
    if (rps[row] === 0) continue;
    if (rps[row]! > 0) forward++;
    else backward++;
    rpsSum += rps[row]!;
    turningSpeedSum += speeds[row]!;
  }
  if (count === 0) return undefined;
  const isStalled = Math.max(forward, backward) < LEAST_TURNING_SHARE * count;
  const used = isStalled ? count : forward + backward;
  return { cableSpeed: (isStalled ? speedSum : turningSpeedSum) / used, rps: rpsSum / used, isStalled };
}
