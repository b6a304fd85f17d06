import { formatBound, parameterUnit, withUnit } from '../functions/parameters';
import { countOf, formatCount } from '../numbers';
import type { Objective } from './objective';
import type { FittedValue } from './reports';
import type { Solution } from './solver/least-squares';
import type { Subject } from './subject';

function ofValue({ doc, specs, parameters }: Subject, one: FittedValue, all: readonly FittedValue[]): string[] {
  const { name, status, value, parameter } = one;
  if (status === 'settled' || status === 'unfinished') return [];
  if (status === 'no-effect') {
    return [
      `The data cannot settle ${name}: it has too little effect on the result where that is compared. Leave it out, or widen the interval.`,
    ];
  }
  if (status === 'collinear') {
    const others = all.filter((other) => other !== one && other.status === 'collinear').map((other) => other.name);
    return [
      `The data cannot settle ${name}: ${others.join(' and ') || 'the other values'} can make up for any change in it. Hold one of them fixed.`,
    ];
  }
  const unit = parameterUnit(specs[parameter]!, parameters[parameter]!.unit, doc.unitSystem);
  const [side, shown] = [status === 'at-minimum' ? 'lower' : 'upper', withUnit(formatBound(value, unit), unit)];
  return [
    `${name} ended on its ${side} bound, ${shown}. The best fit may lie beyond it, so check the function and the target.`,
  ];
}

function ofSearch({ ending }: Solution, { trials, failures }: Objective): string[] {
  const cause = failures.at(-1);
  const failed = cause === undefined ? '' : `${countOf(failures.length, 'trial')} failed. The last: ${cause}`;
  if (ending === 'converged')
    return failed ? [`The fit went round values that the function cannot take. ${failed}`] : [];
  const stop =
    ending === 'blocked'
      ? 'The fit stopped short of values that the function cannot take'
      : `The fit was still improving after ${formatCount(trials)} trials`;
  return [`${stop}, so these may not be the best. Start from other values, or change the interval. ${failed}`.trim()];
}

/** What keeps a fit's values from being taken as they are. */
export function fitWarnings(
  subject: Subject,
  values: readonly FittedValue[],
  solution: Solution,
  objective: Objective,
): string[] {
  const samples = solution.residuals.length;
  const tooFew = `With ${countOf(samples, 'sample')} for ${countOf(values.length, 'value')}, nothing is left over to check the fit or give standard errors.`;
  return [
    ...ofSearch(solution, objective),
    ...values.flatMap((one) =>
      // A value that fails whichever way it is moved has an effect that is not known.
      solution.ending === 'blocked' && one.status === 'no-effect'
        ? `The fit cannot settle ${one.name}: a change in it either fails or has no effect. Leave it out.`
        : ofValue(subject, one, values),
    ),
    ...(samples <= values.length ? [tooFew] : []),
  ];
}
