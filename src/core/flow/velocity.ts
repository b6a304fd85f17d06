import { interpolate, type Series } from '../align';
import { requireUnit, type Index } from '../curve';
import { withoutDust } from '../edits/edit';
import { UserError } from '../errors';
import { checkpoint, type JobControl } from '../job';
import type { ZoneFit } from './analysis';
import { spanOf, type SpinnerPass } from './pass';
import { senseOf, speedPastTool, type ResponseAt } from './response';
import { alongDepth, rowsIn, valuesInSi } from './samples';
import { requireNoMirror } from './refusals';

export interface VelocityProfile {
  /** The depths of `mean`, in the unit of the first pass. */
  readonly index: Index;
  readonly mean: Series;
  /** On the depths of each pass. */
  readonly ofPasses: readonly Series[];
}

const MOST_ROWS = 2_000_000;

/** Even steps through the first pass's own depths, as far up and down as any pass goes. */
function commonIndex(passes: readonly SpinnerPass[]): Index {
  const { index } = passes[0]!.spinner;
  const { top, base } = spanOf(passes);
  const { at } = passes.find((pass) => pass.at.length > 1) ?? {};
  if (!at) throw new UserError('The passes have fewer than two depths each, so they give no profile.');
  const step = Math.max((at.at(-1)! - at[0]!) / (at.length - 1), (base - top) / MOST_ROWS);
  const [above, below] = [at[0]! - top, base - at[0]!].map((reach) => Math.floor(reach / step + 1e-6));
  const { scale } = requireUnit(index);
  const depthAt = (row: number): number => withoutDust((at[0]! + (row - above!) * step) / scale, (16 * base) / scale);
  return { ...index, values: Float64Array.from({ length: above! + below! + 1 }, (_, row) => depthAt(row)) };
}

/** The mean at each depth of those series that have a value there. */
export function meanOn(at: Float64Array, series: readonly Series[]): Series {
  const [sums, counts] = [new Float64Array(at.length), new Uint16Array(at.length)];
  for (const one of series) {
    interpolate(one, at).forEach((value, row) => {
      if (Number.isNaN(value)) return;
      sums[row]! += value;
      counts[row]!++;
    });
  }
  return alongDepth(
    at,
    sums.map((sum, row) => sum / counts[row]!),
  );
}

function withoutLeftOut(pass: SpinnerPass, fits: readonly ZoneFit[]): SpinnerPass {
  const zones = fits.filter(({ points }) => points.some(({ passId, use }) => passId === pass.id && use === 'left-out'));
  const rps = zones.length > 0 ? pass.rps.slice() : pass.rps;
  for (const zone of zones) rps.fill(NaN, ...rowsIn(pass.at, zone));
  return { ...pass, rps };
}

/** The velocity where the spinner turns beyond doubt. */
function clearVelocity({ at, rps, speeds, noiseBand }: SpinnerPass, responseAt: ResponseAt): Series {
  const values = rps.map((value, row) =>
    Math.abs(value) > noiseBand ? speedPastTool(value, senseOf(value), responseAt(at[row]!)) - speeds[row]! : NaN,
  );
  return alongDepth(at, values);
}

/** A reading within the noise counts only where the other passes show that the spinner was beyond its thresholds. */
function withFaint(pass: SpinnerPass, clear: Series, others: Series, responseAt: ResponseAt): Series {
  const { at, rps, speeds } = pass;
  const expected = interpolate(others, at);
  const values = clear.values.map((velocity, row) => {
    const past = expected[row]! + speeds[row]!;
    if (!Number.isNaN(velocity) || rps[row] === 0 || Number.isNaN(past)) return velocity;
    const [response, sense] = [responseAt(at[row]!), senseOf(past)];
    return Math.abs(past) > response.thresholds[sense] ? speedPastTool(rps[row]!, sense, response) - speeds[row]! : NaN;
  });
  return alongDepth(at, values);
}

/** The fluid's velocity from each pass, and their mean. Stalled, hidden and left-out samples count in neither. */
export async function velocityProfile(
  signed: readonly SpinnerPass[],
  fits: readonly ZoneFit[],
  responseAt: ResponseAt,
  control: JobControl,
): Promise<VelocityProfile> {
  const passes = signed.map((pass) => withoutLeftOut(pass, fits));
  const eachPass = async (work: (pass: SpinnerPass, position: number) => Series): Promise<Series[]> => {
    const results: Series[] = [];
    for (const [position, pass] of passes.entries()) {
      await checkpoint({ signal: control.signal });
      results.push(work(pass, position));
    }
    return results;
  };
  const index = commonIndex(passes);
  const at = valuesInSi(index);
  const clear = await eachPass((pass) => clearVelocity(pass, responseAt));
  requireNoMirror(passes, clear);
  const clearMean = meanOn(at, clear);
  const ofPasses = await eachPass((pass, position) => withFaint(pass, clear[position]!, clearMean, responseAt));
  return { index, mean: meanOn(at, ofPasses), ofPasses };
}
