import { summarise, type IndexedCurve } from '../curve';
import { UserError } from '../errors';
import type { RunControl } from '../functions/function';
import { reachOf, requireReach, type Limit } from '../functions/limit';
import { zoneConflict, zoneValuesOf } from '../functions/varying';
import { countOf } from '../numbers';
import { residualCurve, withChannel, withStations, type Comparison } from './comparison';
import { fitWarnings } from './fit-warnings';
import { Objective } from './objective';
import type { FitReport, FittedPass, FittedValue } from './reports';
import type { ValueRef } from './requests';
import { norm } from './solver/algebra';
import { leastSquares, type Solution } from './solver/least-squares';
import type { Point } from './solver/problem';
import type { Verdict } from './solver/verdicts';
import type { Subject } from './subject';
import { withTrials } from './trials';
import { namedValues, withValues, type NamedValue } from './values';

/** Better values may give results where the start gave none, and the fit is then repeated with those samples. */
const MOST_REPEATS = 3;

export interface FitRequest {
  readonly vary: readonly ValueRef[];
  /** A channel for each of the subject's passes, or the stations that every pass is compared with. */
  readonly target: { readonly channels: readonly IndexedCurve[] } | { readonly stations: readonly IndexedCurve[] };
  readonly interval?: Limit;
}

function requireFittable({ doc, parameters }: Subject, varied: readonly NamedValue[]): void {
  for (const { name, spec, followsChannel, zoneId } of varied) {
    if (spec.integer) throw new UserError(`${name} takes whole numbers only, so it cannot be fitted. Set it by hand.`);
    if (spec.min === spec.max) throw new UserError(`${name} has only one allowed value. Vary another parameter.`);
    if (followsChannel && zoneId === undefined) {
      throw new UserError(`${name} follows a channel, so it cannot be fitted. Give it a value to start from.`);
    }
  }
  // A value that is varied will differ from that of any zone that overlaps its own. NaN differs from all.
  for (const { name, zones } of withValues(
    parameters,
    varied,
    varied.map(() => NaN),
  )) {
    const conflict = zoneConflict(name, zoneValuesOf(zones, doc.zones), doc.unitSystem);
    if (conflict) throw new UserError(conflict);
  }
}

function comparisonsOf(
  { doc }: Subject,
  request: FitRequest,
  curves: readonly IndexedCurve[],
  warnings: Set<string>,
): Promise<Comparison[]> {
  const { target } = request;
  const interval = reachOf(request.interval, doc.zones);
  if (interval) requireReach(interval, doc.unitSystem);
  const warn = (message: string): void => void warnings.add(message);
  return Promise.all(
    curves.map(async (curve, pass) =>
      'stations' in target
        ? withStations(curve, target.stations, interval, warn)
        : withChannel(curve, target.channels[pass]!, interval, warn),
    ),
  );
}

const rmsOf = ({ residuals }: Point): number => norm(residuals) / Math.sqrt(residuals.length);

function requireStart(start: Point, { target }: Comparison): void {
  if (start.residuals.length === 0) {
    throw new UserError(
      `With the values that the fit starts from, no sample has both a result and a value of ${target.mnemonic}. ` +
        'Check the interval and the target, or start from other values.',
    );
  }
  if (!Number.isFinite(rmsOf(start)))
    throw new UserError('The result is far too large to fit. Start from other values.');
}

/** Says where a target has a value that took no part, since the rms knows nothing of it. */
function unmatched({ name, target, residual }: FittedPass, isOfStations: boolean): string[] {
  const [{ length, absent }, unused] = [summarise(target.values), summarise(residual.values).absent];
  if (unused === length) return [`${name} has no sample to compare, and took no part.`];
  if (!isOfStations || unused === absent) return [];
  return [`${name} has no result at the depth of ${countOf(unused - absent, 'station')}, which took no part.`];
}

function fittedValues(varied: readonly NamedValue[], { values, verdicts, ending }: Solution): FittedValue[] {
  return varied.map(({ parameter, zoneId, name, value: start }, position) => {
    const isDoubtful = ending !== 'converged' && verdicts[position]!.status === 'settled';
    const verdict: Verdict = isDoubtful ? { status: 'unfinished', standardError: null } : verdicts[position]!;
    const value = values[position]!;
    return {
      parameter,
      zoneId,
      name,
      start,
      value,
      ...verdict,
    };
  });
}

/** Finds the values that bring the result nearest to the target, by least squares over all passes together. */
export async function fit(subject: Subject, request: FitRequest, control: RunControl): Promise<FitReport> {
  const varied = namedValues(subject, request.vary);
  requireFittable(subject, varied);
  return withTrials(subject, control, async (trial) => {
    const objective = new Objective(subject, varied, trial, control);
    const warnings = new Set<string>();
    const given = varied.map(({ value }) => value);
    let curves = await objective.curvesFor(given);
    const comparisons = await comparisonsOf(subject, request, curves, warnings);
    let { problem, start } = objective.problemAt(given, curves, comparisons);
    requireStart(start, comparisons[0]!);
    const startRms = rmsOf(start);

    let solution: Solution;
    let repeats = 0;
    do {
      solution = await leastSquares(problem, start);
      curves = await objective.curvesFor(solution.values);
      ({ problem, start } = objective.problemAt(solution.values, curves, comparisons));
    } while (start.residuals.length > solution.residuals.length && repeats++ < MOST_REPEATS);

    const values = fittedValues(varied, solution);
    const passes = comparisons.map((comparison, pass) => {
      const [curve, { target }] = [curves[pass]!, comparison];
      return {
        name: subject.passes[pass]!.name,
        curve,
        target,
        residual: residualCurve(target, comparison.residualsOf(curve)),
      };
    });
    return {
      values,
      parameters: withValues(subject.parameters, varied, solution.values),
      rms: rmsOf(start),
      startRms,
      samples: start.residuals.length,
      passes,
      warnings: [
        ...fitWarnings(subject, values, solution, objective),
        ...passes.flatMap((pass) => unmatched(pass, 'stations' in request.target)),
        ...warnings,
      ],
    };
  });
}
