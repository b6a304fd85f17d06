import { dot, norm, type Vector } from './algebra';
import type { Point, Problem } from './problem';
import { firstNudge, slopeAt, type Slope } from './slopes';
import { LinearModel } from './step';
import { judge, type Verdict } from './verdicts';

const MOST_ROUNDS = 200;
const MOST_TRIES = 12;
/** Each may have cost a crash or a time limit. */
const MOST_FAILURES = 24;
const DAMPING = { least: 1e-16, first: 1e-8, most: 1e30 };
/** A fall in the sum of squares, as a share of it, that is not worth another round. */
const NEGLIGIBLE = 1e-11;

export interface Solution extends Point {
  readonly verdicts: readonly Verdict[];
  /** `blocked`: better values seem to lie where they cannot be tried. `unfinished`: it was still improving. */
  readonly ending: 'converged' | 'blocked' | 'unfinished';
}

const costOf = ({ residuals }: Point): number => dot(residuals, residuals);

/** Levenberg-Marquardt within bounds. */
class Search {
  slopes: (Slope | undefined)[] = [];
  private damping = DAMPING.first;
  private failures = 0;

  constructor(
    private readonly problem: Problem,
    public point: Point,
  ) {}

  /** Measures the slopes and moves downhill. It returns how the search ended, if it did, and has then not moved. */
  async round(isLast: boolean): Promise<Solution['ending'] | undefined> {
    const { problem, point } = this;
    for (const [position, value] of point.values.entries()) {
      const earlier = this.slopes[position];
      const nudge = earlier && norm(earlier.column) > 0 ? earlier.nudge : firstNudge(value, problem.bounds[position]!);
      this.slopes[position] = await slopeAt(problem, point, position, nudge);
    }
    if (this.failures >= MOST_FAILURES) return 'blocked';
    if (isLast) return 'unfinished';
    const columns = this.slopes.map((slope): Vector => slope?.column ?? new Float64Array(point.residuals.length));
    const model = new LinearModel(point, columns, problem.bounds);
    const before = this.failures;
    if (await this.descend(model, model.movable)) {
      if (this.failures === before || model.movable.length === 1) return undefined;
    }
    if (this.failures === before) return this.slopes.includes(undefined) ? 'blocked' : 'converged';
    // One value may be up against what the function cannot do, which must not hold the others back.
    for (const held of model.movable.length > 1 ? model.movable : []) {
      const others = model.movable.filter((position) => position !== held);
      this.damping = DAMPING.first;
      await this.descend(model, others, 1);
    }
    return this.point === point ? 'blocked' : undefined;
  }

  /** Tries shorter and shorter steps until one is better than the best point so far. */
  private async descend(model: LinearModel, moving: readonly number[], mostTries = MOST_TRIES): Promise<boolean> {
    const cost = costOf(this.point);
    const worthwhile = Math.max(NEGLIGIBLE * cost, (4 * Number.EPSILON * this.problem.size) ** 2);
    if (model.step(moving, this.damping).promise <= worthwhile) this.damping = DAMPING.least;
    let step = model.step(moving, this.damping);
    for (let tries = 0; tries < mostTries && step.promise > worthwhile && this.failures < MOST_FAILURES; tries++) {
      const { values, length, promise } = step;
      const residuals = await this.problem.residuals(values);
      const fall = residuals ? cost - costOf({ values, residuals }) : -Infinity;
      if (residuals && fall > worthwhile) {
        this.point = { values, residuals };
        const change = fall > 0.75 * promise ? 0.1 : fall < 0.25 * promise ? 4 : 1;
        this.damping = Math.max(this.damping * change, DAMPING.least);
        return true;
      }
      if (!residuals) this.failures++;
      // A step that lands far off, as an exponential's does, is cut back faster with each try.
      const shorter = length / 2 ** (tries + 1);
      while (step.length > shorter && this.damping < DAMPING.most) step = model.step(moving, (this.damping *= 2));
    }
    return false;
  }
}

async function searchFrom(problem: Problem, start: Point): Promise<Solution> {
  const search = new Search(problem, start);
  let ending: Solution['ending'] | undefined;
  for (let round = 1; !ending; round++) ending = await search.round(round === MOST_ROUNDS);
  return { ...search.point, ending, verdicts: await judge(problem, search.point, search.slopes) };
}

/** Finds the values, within their bounds, whose residuals have the least sum of squares near `start`. */
export async function leastSquares(problem: Problem, start: Point): Promise<Solution> {
  const first = await searchFrom(problem, start);
  // From a poor start, a value can run off to where it no longer matters. It gets a second try among better ones.
  const values = first.values.map((value, i) => (first.verdicts[i]!.status === 'no-effect' ? start.values[i]! : value));
  const residuals = values.some((value, i) => value !== first.values[i]) && (await problem.residuals(values));
  const second = residuals && (await searchFrom(problem, { values, residuals }));
  return second && costOf(second) <= costOf(first) ? second : first;
}
