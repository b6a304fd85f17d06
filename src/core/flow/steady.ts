import { meanIn, spanOf, type SpinnerPass } from './pass';
import { meanOf, medianOf, type Interval } from './samples';

const BINS = 120;
/** In metres. */
const SHORTEST_BIN = 0.5;
const LONGEST_BIN = 5;
const FEWEST_BINS = 4;
const MOST_ZONES = 8;
/** Of the whole range of the spinner. */
const TOLERATED_CHANGE = 0.012;
/** Of a pass's usual speed. */
const TOLERATED_SPEED_CHANGE = 0.15;

/** A short interval, with the mean spinner of each pass that went through it at its usual speed. */
interface Bin extends Interval {
  readonly rps: readonly number[];
}

function binsOf(passes: readonly SpinnerPass[]): Bin[] {
  const { top, base } = spanOf(passes);
  const step = medianOf(passes.map(({ at }) => (at.at(-1)! - at[0]!) / (at.length - 1)));
  const length = Math.max(Math.min((base - top) / BINS, LONGEST_BIN), SHORTEST_BIN, 3 * step);
  return Array.from({ length: Math.floor((base - top) / length) || 0 }, (_, position) => {
    const bin = { top: top + position * length, base: top + (position + 1) * length };
    const rps = passes.map((pass) => {
      const mean = meanIn(pass, bin);
      const isUsual = mean && Math.abs(mean.cableSpeed / pass.usualSpeed - 1) <= TOLERATED_SPEED_CHANGE;
      return isUsual ? mean.rps : NaN;
    });
    return { ...bin, rps };
  });
}

const isPresent = (value: number): boolean => !Number.isNaN(value);

/** How much faster the spinner is in some bins than in others, over the passes that are in both. */
function changeBetween(before: readonly Bin[], after: readonly Bin[]): number {
  const levelOf = (bins: readonly Bin[], pass: number): number =>
    meanOf(bins.map(({ rps }) => rps[pass]!).filter(isPresent));
  return meanOf(before[0]!.rps.map((_, pass) => levelOf(after, pass) - levelOf(before, pass)).filter(isPresent));
}

function toleranceOf(bins: readonly Bin[]): number {
  const all = Float64Array.from(bins.flatMap(({ rps }) => rps.filter(isPresent))).sort();
  const jitter = medianOf(bins.slice(1).map((bin, position) => Math.abs(changeBetween([bins[position]!], [bin]))));
  return Math.max(TOLERATED_CHANGE * (all.at(-1)! - all[0]!), 4 * jitter);
}

/** A slow inflow stays within the tolerance for a while, so a run loses its ends until it is level. */
function levelPartOf(run: readonly Bin[], tolerance: number): readonly Bin[] {
  let part = run;
  while (part.length >= FEWEST_BINS) {
    const half = part.length >> 1;
    const trend = Math.abs(changeBetween(part.slice(0, half), part.slice(-half)));
    const [above, below] = [part.slice(0, 1), part.slice(-1)].map((end) => Math.abs(changeBetween(part, end)));
    if (trend <= tolerance / 3 && Math.max(above!, below!) <= tolerance / 2) return part;
    part = above! > below! ? part.slice(1) : part.slice(0, -1);
  }
  return [];
}

/** Where the flow is steady and nearly every pass went at its usual speed, outside `taken`, from the top down. */
export function steadyIntervals(passes: readonly SpinnerPass[], taken: readonly Interval[]): Interval[] {
  const bins = binsOf(passes);
  const countIn = ({ rps }: Bin): number => rps.filter(isPresent).length;
  const most = Math.max(...bins.map(countIn));
  const fewest = Math.max(2, Math.ceil(0.85 * most));
  const isFree = (bin: Bin): boolean => taken.every(({ top, base }) => base <= bin.top || top >= bin.base);
  const tolerance = toleranceOf(bins);

  const runs: Bin[][] = [[]];
  for (const bin of bins) {
    const run = runs.at(-1)!;
    if (countIn(bin) < fewest || !isFree(bin)) runs.push([]);
    else if (run.length === 0 || Math.abs(changeBetween(run, [bin])) <= tolerance) run.push(bin);
    else runs.push([bin]);
  }
  // The flow may begin to change in the bin at each end, so half of it is left out.
  const middleOf = ({ top, base }: Bin): number => (top + base) / 2;
  return runs
    .map((run) => levelPartOf(run, tolerance))
    .filter((run) => run.length > 0)
    .sort((a, b) => b.length - a.length)
    .slice(0, MOST_ZONES)
    .map((run) => ({ top: middleOf(run[0]!), base: middleOf(run.at(-1)!) }))
    .sort((a, b) => a.top - b.top);
}
