import { addTo, norm, type Vector } from './algebra';
import { within, type Bounds, type Point, type Problem } from './problem';

const FIRST_NUDGE = 1e-4;
/** How much a nudge should move the result, as a share of its size. It must show through single precision. */
const EFFECT = { rounding: 1e-12, least: 1e-6, wanted: 1e-5, ample: 1e-4, most: 1e-2 };
/** A wider nudge than this share of the value would measure the curvature too. */
const WIDEST_NUDGE = 1e-2;
const MOST_GROWTH = 1e4;
const MOST_TRIES = 6;

/** How the residuals change with one value. */
export interface Slope {
  readonly column: Vector;
  /** The signed change of the value that it was measured with. */
  readonly nudge: number;
}

export function firstNudge(value: number, { min, max }: Bounds): number {
  return FIRST_NUDGE * Math.min(Math.abs(value) || 1, max - min);
}

export async function slopeBy(
  problem: Problem,
  from: Point,
  position: number,
  wanted: number,
): Promise<Slope | undefined> {
  const value = from.values[position]!;
  const moved = within(problem.bounds[position]!, value + wanted);
  const nudge = moved - value;
  if (Math.abs(nudge) <= Math.abs(wanted) / 2) return undefined;
  const residuals = await problem.residuals(from.values.map((old, at) => (at === position ? moved : old)));
  return residuals && { nudge, column: addTo(residuals.slice(), from.residuals, -1).map((change) => change / nudge) };
}

/**
 * Measures a slope with a nudge that is sized by its effect, since a value of zero with no bounds says nothing of
 * its scale. The column is zero where no nudge has an effect, and there is no slope where none can be tried.
 */
export async function slopeAt(
  problem: Problem,
  from: Point,
  position: number,
  earlier: number,
): Promise<Slope | undefined> {
  const value = from.values[position]!;
  const { min, max } = problem.bounds[position]!;
  const room = Math.max(max - value, value - min);
  let wanted = Math.sign(earlier) * Math.min(Math.max(Math.abs(earlier), 1e-10 * Math.abs(value)), room);
  let found: Slope | undefined;
  let hasGrown = false;
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const slope = (await slopeBy(problem, from, position, wanted)) ?? (await slopeBy(problem, from, position, -wanted));
    if (!slope) break;
    found = slope;
    const width = Math.abs(slope.nudge);
    const effect = (norm(slope.column) * width) / problem.size;
    const widest = effect > EFFECT.rounding && value !== 0 ? Math.min(WIDEST_NUDGE * Math.abs(value), room) : room;
    const better = Math.min(width * Math.min(EFFECT.wanted / effect, MOST_GROWTH), widest);
    // A nudge from an earlier round may have been sized when the value hardly mattered.
    const isTooWide = effect > EFFECT.most || (effect > EFFECT.ample && width > 2 * FIRST_NUDGE * Math.abs(value));
    if (effect < EFFECT.least && better > 2 * width) hasGrown = true;
    else if (!isTooWide || hasGrown) break;
    wanted = Math.sign(slope.nudge) * better;
  }
  const isRounding = found && norm(found.column) * Math.abs(found.nudge) <= 1e-15 * problem.size;
  if (isRounding) found!.column.fill(0);
  return found;
}
