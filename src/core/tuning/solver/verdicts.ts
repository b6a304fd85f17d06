import type { FitStatus } from '../reports';
import { addTo, norm, triangulate, type Vector } from './algebra';
import type { Point, Problem } from './problem';
import { slopeBy, type Slope } from './slopes';

/** The least share of a value's effect that must be its own, however exact the slopes are. */
const LEAST_OWN_SHARE = 1e-7;
/** With less of its own than this, it is the other values that keep one from being settled. */
const SMALL_OWN_SHARE = 1e-2;

export interface Verdict {
  readonly status: FitStatus;
  readonly standardError: number | null;
}

/** A slope measured on both sides where it can be. `doubt` is the share of it on which the two disagree. */
async function refined(
  problem: Problem,
  point: Point,
  position: number,
  slope: Slope | undefined,
): Promise<{ column: Vector; doubt: number } | undefined> {
  if (!slope || norm(slope.column) === 0) return undefined;
  const other = await slopeBy(problem, point, position, -slope.nudge);
  if (!other) return { column: slope.column, doubt: 0 };
  const half = addTo(other.column, slope.column, -1).map((gap) => gap / 2);
  const column = addTo(slope.column.slice(), half, 1);
  return { column, doubt: norm(half) / norm(slope.column) };
}

/**
 * Says how well the data settle each value. Its standard error is the scatter of the residuals over the part of its
 * slope that no other value can imitate, which is the root of the diagonal of s²(JᵀJ)⁻¹.
 */
export async function judge(
  problem: Problem,
  point: Point,
  slopes: readonly (Slope | undefined)[],
): Promise<Verdict[]> {
  const measured: { position: number; column: Vector; doubt: number }[] = [];
  for (const [position, slope] of slopes.entries()) {
    const better = await refined(problem, point, position, slope);
    if (better) measured.push({ position, ...better });
  }
  const short = triangulate(measured.map(({ column }) => column));
  const doubt = Math.min(3 * Math.max(0, ...measured.map((one) => one.doubt)), SMALL_OWN_SHARE);
  const leastShare = Math.max(doubt, LEAST_OWN_SHARE);
  const rank = triangulate(short, leastShare).filter((column, i) => column[i] !== 0).length;
  const freedom = point.residuals.length - rank;
  const scatter = freedom > 0 ? norm(point.residuals) / Math.sqrt(freedom) : undefined;

  return point.values.map((value, position): Verdict => {
    const unsettled = (status: FitStatus): Verdict => ({ status, standardError: null });
    const { min, max } = problem.bounds[position]!;
    const column = short[measured.findIndex((one) => one.position === position)];
    if (!column) return unsettled('no-effect');
    const others = short.filter((other) => other !== column);
    const own = triangulate([...others, column], leastShare).at(-1)![others.length]!;
    if (own === 0) return unsettled('collinear');
    if (value === min || value === max) return unsettled(value === min ? 'at-minimum' : 'at-maximum');
    if (scatter === undefined) return unsettled('settled');
    const standardError = scatter / own;
    const isShared = own < SMALL_OWN_SHARE * norm(column);
    if (standardError > max - min) return unsettled(isShared ? 'collinear' : 'no-effect');
    return { status: 'settled', standardError };
  });
}
