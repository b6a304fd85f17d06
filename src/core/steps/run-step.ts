import { newId } from '../document/ids';
import type { DocumentChange, WellDocument } from '../document/model';
import { channelPath, findById, getById, locationOf } from '../document/queries';
import { UserError } from '../errors';
import type { RunControl, UserFunction } from '../functions/function';
import { planStep, stepFor, type SkippedTarget, type StepRequest } from '../runs/request';
import type { Target } from './binding';
import { computeRun, type Computed } from './compute';
import { Draft, reasonToSkip, shareOf } from './draft';
import { downstreamOf, layersInOrder, positionOf, type Layer } from './graph';
import { missingRuns } from './outputs';
import { refitStep, refresh, restoreBelow, type EngineOptions } from './recompute';
import { getFunctionStep, newRun, parameterSlotsOf, type FunctionStep, type Run } from './step';
import { putStep, storeComputed } from './store';

export interface StepResult extends Computed {
  readonly channelId: string;
  /** The one of the request's targets that it is for, if any. */
  readonly target?: Target;
}

export interface StepOutcome {
  readonly results: readonly StepResult[];
  readonly skipped: readonly SkippedTarget[];
  readonly store: DocumentChange;
}

export function layerOf(doc: WellDocument, stepId: string, { resultId }: Run): Layer {
  const result = findById(doc.channels, resultId);
  return { channelId: resultId ?? '', position: result ? positionOf(result, stepId) : 0 };
}

/** Computes some runs of a step that is in the draft, and then the steps on top of their results. */
async function computeRuns(
  draft: Draft,
  stepId: string,
  runs: readonly { run: Run; target?: Target }[],
  fn: UserFunction,
  options: EngineOptions & Pick<StepRequest, 'name' | 'numbersResults'>,
  control: RunControl,
): Promise<Omit<StepOutcome, 'store'>> {
  const results: StepResult[] = [];
  const skipped: SkippedTarget[] = [];
  for (const [position, { run, target }] of runs.entries()) {
    const result = findById(draft.doc.channels, run.resultId);
    try {
      await restoreBelow(draft, layerOf(draft.doc, stepId, run), options, control);
      const step = getFunctionStep(draft.doc, stepId);
      const computed = await computeRun(draft.doc, step, run, fn, options, shareOf(control, position, runs.length));
      const plain = options.numbersResults ? computed.output.mnemonic : undefined;
      const fresh = { id: newId(), name: (run.outputIndex ? undefined : options.name) ?? plain };
      draft.apply((later) => storeComputed(later, computed, fresh));
      const { resultId } = getById(getFunctionStep(draft.doc, stepId).runs, run.id);
      results.push({ ...computed, channelId: resultId!, target });
    } catch (error) {
      const name = target?.name ?? (result ? channelPath(draft.doc, result) : locationOf(draft.doc, run.containerId));
      skipped.push({ name, target, channelId: result?.id, ...reasonToSkip(error) });
    }
  }
  const channelIds = new Set(results.map(({ channelId }) => channelId));
  const above = await refresh(draft, { channelIds }, options, { ...control, onProgress: undefined });
  return { results, skipped: [...skipped, ...above.skipped] };
}

/** A result that is overwritten along with its input gets the step twice at a recompute, as with a depth shift. */
function withRepeatsNoted(doc: WellDocument, results: readonly StepResult[]): StepResult[] {
  const followers = downstreamOf(
    doc,
    results.map(({ channelId }) => channelId),
  );
  return results.map((result) => {
    if (!followers.has(result.channelId)) return result;
    const caution =
      `${channelPath(doc, getById(doc.channels, result.channelId))} is made from another of these channels, so a ` +
      'recompute will change it twice. Unless you mean that, undo, and leave it out.';
    return { ...result, cautions: [...result.cautions, caution] };
  });
}

/** Makes a step, or changes one, and runs it on each target. It goes on past those that fail. */
export async function runStep(
  doc: WellDocument,
  fn: UserFunction,
  request: StepRequest,
  options: EngineOptions,
  control: RunControl,
): Promise<StepOutcome> {
  const { step, runs, unmatched } = planStep(doc, fn, request);
  const draft = new Draft(doc);
  draft.apply((later) => {
    // A step that was removed meanwhile does not come back.
    if (request.earlier) getById(later.steps, step.id);
    return putStep(later, step);
  });
  layersInOrder(draft.doc);
  const due = runs.filter(({ run, target }) => target ?? run.resultId !== null);
  const naming = { name: request.name, numbersResults: request.numbersResults };
  const { results, skipped } = await computeRuns(draft, step.id, due, fn, { ...options, ...naming }, control);
  return {
    results: step.overwrites && results.length > 1 ? withRepeatsNoted(doc, results) : results,
    skipped: [...unmatched, ...skipped],
    store: results.length > 0 ? draft.store : (later) => later,
  };
}

/** The step that a request describes and its run on the request's own inputs, in a document where it can be computed. */
export async function trialRun(
  doc: WellDocument,
  fn: UserFunction,
  request: Omit<StepRequest, 'targets'>,
  options: EngineOptions,
  control: RunControl,
): Promise<{ doc: WellDocument; step: FunctionStep; run: Run }> {
  const { setup, earlier } = request;
  const step = stepFor(doc, fn, request);
  const run = findById(step.runs, earlier?.runId) ?? newRun('', setup.slots, parameterSlotsOf(setup.parameters));
  const draft = new Draft(doc);
  await restoreBelow(draft, layerOf(doc, step.id, run), options, control);
  return { doc: draft.doc, step, run };
}

/** Computes what a request would give for its own inputs, and stores nothing. */
export async function previewStep(
  start: WellDocument,
  fn: UserFunction,
  request: Omit<StepRequest, 'targets'>,
  options: EngineOptions,
  control: RunControl,
): Promise<Computed> {
  const { doc, step, run } = await trialRun(start, fn, request, options, control);
  return computeRun(doc, step, run, fn, options, control);
}

/** Computes every run of a step as it stands. */
export async function generate(
  doc: WellDocument,
  stepId: string,
  options: EngineOptions,
  control: RunControl,
): Promise<StepOutcome> {
  const stored = getFunctionStep(doc, stepId);
  const fn = options.functionOf(stored);
  if (typeof fn === 'string') throw new UserError(`${stored.name} cannot run. ${fn}`);
  if (!stored.isOn) throw new UserError(`${stored.name} is switched off. Switch it on, on the Info tab of its result.`);
  const draft = new Draft(doc);
  draft.apply(refitStep(stepId, fn));
  const fitted = getFunctionStep(draft.doc, stepId);
  const missing = missingRuns(fitted, fitted.runs, fitted.runs[0]!);
  draft.apply((later) => {
    const step = getFunctionStep(later, stepId);
    return missing.length === 0 ? later : putStep(later, { ...step, runs: [...step.runs, ...missing] });
  });
  const runs = getFunctionStep(draft.doc, stepId).runs.map((run) => ({ run }));
  const outcome = await computeRuns(draft, stepId, runs, fn, options, control);
  return { ...outcome, store: outcome.results.length > 0 ? draft.store : (later) => later };
}

/** A job with just one thing to do, which failed, has failed. */
export function requireResult(outcome: StepOutcome): StepOutcome {
  const [only, ...others] = outcome.skipped;
  if (only && others.length === 0 && outcome.results.length === 0) throw new UserError(only.reason, only.code);
  return outcome;
}
