import { Regression } from '../cross-plot/regression';
import type { CalibrationLine, CalibrationPoint } from './analysis';

type Point = Pick<CalibrationPoint, 'cableSpeed' | 'rps'>;

/** Below this R², a line is doubted. */
export const GOOD_FIT = 0.98;
/** Below this one, it calibrates nothing. */
const USABLE_FIT = 0.9;

/** In m/s, and as a share of the fastest pass. */
const LEAST_SPREAD = 0.04;
const LEAST_RELATIVE_SPREAD = 0.15;

/** Whether the cable speeds differ enough for noise not to decide the slope. */
export function areSpread(points: readonly Point[]): boolean {
  const speeds = points.map(({ cableSpeed }) => cableSpeed);
  const least = Math.max(LEAST_SPREAD, LEAST_RELATIVE_SPREAD * Math.max(...speeds.map(Math.abs)));
  return Math.max(...speeds) - Math.min(...speeds) >= least;
}

/** The least-squares line, where the points can carry one. */
export function lineThrough(points: readonly Point[]): CalibrationLine | null {
  if (!areSpread(points)) return null;
  const regression = new Regression();
  for (const { cableSpeed, rps } of points) regression.add(cableSpeed, rps);
  const { line } = regression.summary();
  if (!line || line.slope === 0) return null;
  return { slope: line.slope, intercept: -line.intercept / line.slope, r2: line.r2, passes: points.length };
}

export function isUsable(line: CalibrationLine | null): line is CalibrationLine {
  return line !== null && line.slope > 0 && line.r2 >= USABLE_FIT;
}
