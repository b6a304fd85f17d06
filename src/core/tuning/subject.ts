import type { WellDocument } from '../document/model';
import { locationOf } from '../document/queries';
import { UserError } from '../errors';
import type { ParameterSpec, RunControl, UserFunction } from '../functions/function';
import { requireRunnable, type RunRequest } from '../functions/run';
import type { ParameterValue } from '../functions/setup';
import { cautionsBefore } from '../runs/parameter-cautions';
import { prepareRun } from '../runs/prepare';
import { planStep, type StepRequest } from '../runs/request';
import type { Target } from '../steps/binding';
import { Draft } from '../steps/draft';
import { restoreBelow, type EngineOptions } from '../steps/recompute';
import { layerOf, trialRun } from '../steps/run-step';
import type { FunctionStep, Run } from '../steps/step';

export interface SubjectPass {
  readonly name: string;
  /** The one of the request's targets that it is for, if it has any. */
  readonly target?: Target;
  readonly request: RunRequest;
  readonly outputIndex: number;
  /** What a run would warn of. */
  readonly cautions: readonly string[];
}

/** A function that is set up to run, and whose values are to be tried out. */
export interface Subject {
  readonly doc: WellDocument;
  readonly fn: UserFunction;
  readonly specs: readonly ParameterSpec[];
  readonly parameters: readonly ParameterValue[];
  readonly passes: readonly SubjectPass[];
}

type SubjectRequest = Omit<StepRequest, 'targets'> & Partial<Pick<StepRequest, 'targets'>>;

async function runsOf(
  doc: WellDocument,
  fn: UserFunction,
  { targets, ...request }: SubjectRequest,
  options: EngineOptions,
  control: RunControl,
): Promise<{ doc: WellDocument; step: FunctionStep; runs: { run: Run; target?: Target }[] }> {
  const own = await trialRun(doc, fn, request, options, control);
  if (!targets) return { ...own, runs: [{ run: own.run }] };
  const { step, runs, unmatched } = planStep(doc, fn, { ...request, targets });
  if (unmatched[0]) throw new UserError(`${unmatched[0].name} cannot take part. ${unmatched[0].reason} Leave it out.`);
  const wanted = runs.filter(({ run, target }) => target && (run.outputIndex ?? 0) === (own.run.outputIndex ?? 0));
  const draft = new Draft(own.doc);
  for (const { run } of wanted) await restoreBelow(draft, layerOf(draft.doc, step.id, run), options, control);
  return { doc: draft.doc, step, runs: wanted };
}

/** Gathers what a request reads, on each of its targets or else on its own inputs, exactly as a run would. */
export async function subjectOf(
  start: WellDocument,
  fn: UserFunction,
  request: SubjectRequest,
  options: EngineOptions,
  control: RunControl,
): Promise<Subject> {
  const { doc, step, runs } = await runsOf(start, fn, request, options, control);
  const passes = runs.map(({ run, target }) => {
    const prepared = prepareRun(doc, step, run, fn, options);
    const specs = requireRunnable(fn, prepared.request, { unitSystem: doc.unitSystem });
    const name = target?.name ?? locationOf(doc, prepared.inputs[0]!.containerId);
    return {
      name,
      target,
      request: prepared.request,
      outputIndex: run.outputIndex ?? 0,
      cautions: cautionsBefore(doc, fn, prepared),
      specs,
    };
  });
  return { doc, fn, specs: passes[0]!.specs, parameters: request.setup.parameters, passes };
}
