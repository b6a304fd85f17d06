import type { IndexedCurve } from '../curve';
import { hasCode, UserError } from '../errors';
import type { RunControl } from '../functions/function';
import { reasonToSkip } from '../steps/draft';
import { inInternalUnit, type Comparison } from './comparison';
import { norm, type Vector } from './solver/algebra';
import type { Point, Problem } from './solver/problem';
import type { Subject } from './subject';
import type { Trial } from './trials';
import { requestWith, withValues, type NamedValue } from './values';

/** A trial may stall for this many times as long as the first run took, and for no less than so many seconds. */
const PATIENCE = { times: 10, seconds: 2 };
/** How many trials a fit needs is not known, so each takes this share off what is left of the progress bar. */
const PROGRESS_A_TRIAL = 0.05;

/** The results of a fit's passes for any values, and how far they are from their targets. */
export class Objective {
  trials = 0;
  /** Why trials failed, in order. */
  readonly failures: string[] = [];
  private timeoutSeconds: number | undefined;

  constructor(
    private readonly subject: Subject,
    private readonly varied: readonly NamedValue[],
    private readonly trial: Trial,
    private readonly control: RunControl,
  ) {
    this.timeoutSeconds = control.timeoutSeconds;
  }

  async curvesFor(values: readonly number[]): Promise<IndexedCurve[]> {
    const { subject, timeoutSeconds } = this;
    const parameters = withValues(subject.parameters, this.varied, values);
    const began = Date.now();
    const curves: IndexedCurve[] = [];
    for (const { request } of subject.passes) {
      const { curve } = await this.trial(requestWith(subject, request, parameters), { timeoutSeconds });
      curves.push(inInternalUnit(curve));
    }
    this.timeoutSeconds ??= Math.max(Math.ceil((PATIENCE.times * (Date.now() - began)) / 1000), PATIENCE.seconds);
    this.control.onProgress?.(1 - (1 - PROGRESS_A_TRIAL) ** ++this.trials);
    return curves;
  }

  /**
   * The problem on the samples that have both a result and a target at `values`. Every trial is held to those same
   * samples, or one that made the worst of them absent would seem to be better.
   */
  problemAt(
    values: readonly number[],
    curves: readonly IndexedCurve[],
    comparisons: readonly Comparison[],
  ): { problem: Problem; start: Point } {
    const residualsOf = (results: readonly IndexedCurve[]): Vector[] =>
      comparisons.map((comparison, pass) => comparison.residualsOf(results[pass]!));
    const atStart = residualsOf(curves);
    const count = atStart.reduce((sum, residuals) => sum + residuals.filter(Number.isFinite).length, 0);
    const gathered = (columns: readonly Vector[]): Vector => {
      const all = new Float64Array(count);
      let next = 0;
      columns.forEach((column, pass) => {
        const used = atStart[pass]!;
        for (let row = 0; row < used.length; row++) if (Number.isFinite(used[row])) all[next++] = column[row]!;
      });
      return all;
    };
    const start = { values, residuals: gathered(atStart) };
    const residuals = async (tried: readonly number[]): Promise<Vector | undefined> => {
      try {
        const all = gathered(residualsOf(await this.curvesFor(tried)));
        if (all.every(Number.isFinite)) return all;
        throw new UserError('The function gave no result at samples where it had given one.');
      } catch (error) {
        if (hasCode(error, 'changed-on-disk')) throw error;
        return void this.failures.push(reasonToSkip(error).reason);
      }
    };
    const size = norm(gathered(comparisons.map(({ target }) => target.values))) || norm(start.residuals) || 1;
    return { problem: { bounds: this.varied.map(({ spec }) => spec), size, residuals }, start };
  }
}
