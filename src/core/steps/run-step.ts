import { newId } from '../document/ids';
import type { DocumentChange, WellDocument } from '../document/model';
import { channelPath, findById, getById, locationOf } from '../document/queries';
import { UserError } from '../errors';
import type { KnownFunction, RunControl, UserFunction } from '../functions/function';
import type { Setup } from '../functions/setup';
import { rebind, refit, type Target } from './binding';
import { computeRun, type Computed } from './compute';
import { Draft, reasonToSkip, shareOf, type Skipped } from './draft';
import { layersInOrder, positionOf, type Layer } from './graph';
import { refitStep, refresh, restoreBelow, type EngineOptions } from './recompute';
import { getFunctionStep, newRun, newStep, type FunctionStep, type Run } from './step';
import { putStep, storeComputed } from './store';
import { callOf, missingRuns } from './outputs';

export interface StepRequest {
  readonly setup: Setup;
  readonly targets: readonly Target[];
  readonly overwrite: boolean;
  /** A step to change and run again, and its run that `setup` is for. Its results are replaced. */
  readonly earlier?: { readonly stepId: string; readonly runId: string };
  /** Shows a new step as an object in this survey's Data Store. */
  readonly surveyId?: string;
  /** What to call new results, in the place of the output's mnemonic. */
  readonly name?: string;
}

export interface StepResult extends Computed {
  readonly channelId: string;
  /** The one of the request's targets that it is for, if any. */
  readonly target?: Target;
}

export interface StepOutcome {
  readonly results: readonly StepResult[];
  readonly skipped: readonly (Skipped & { readonly target?: Target })[];
  readonly store: DocumentChange;
}

/** A name that no other object has. */
export function objectName(doc: WellDocument, wanted: string): string {
  const names = new Set(doc.steps.flatMap((step) => ('surveyId' in step && step.surveyId !== null ? [step.name] : [])));
  let name = wanted;
  for (let copy = 2; names.has(name); copy++) name = `${wanted} ${copy}`;
  return name;
}

/** The step that a request describes, with no run yet for its targets. */
export function stepFor(
  doc: WellDocument,
  { source, signature }: KnownFunction,
  { setup: { slots, ...filledIn }, overwrite, earlier, surveyId }: Omit<StepRequest, 'targets'>,
): FunctionStep {
  if (earlier) {
    const fitted = refit(getFunctionStep(doc, earlier.stepId), { source, signature });
    return { ...rebind(doc, fitted, earlier.runId, slots), ...filledIn, ...newStep(), id: fitted.id };
  }
  const name = surveyId === undefined ? signature.name : objectName(doc, signature.name);
  const placed = { overwrites: overwrite, surveyId: surveyId ?? null, runs: [] };
  return { ...newStep(), kind: 'function', name, source, signature, ...filledIn, ...placed };
}

function layerOf(doc: WellDocument, stepId: string, { resultId }: Run): Layer {
  const result = findById(doc.channels, resultId);
  return { channelId: resultId ?? '', position: result ? positionOf(result, stepId) : 0 };
}

/** Computes some runs of a step that is in the draft, and then the steps on top of their results. */
async function computeRuns(
  draft: Draft,
  stepId: string,
  runs: readonly { run: Run; target?: Target }[],
  fn: UserFunction,
  options: EngineOptions & Pick<StepRequest, 'name'>,
  control: RunControl,
): Promise<Omit<StepOutcome, 'store'>> {
  const results: StepResult[] = [];
  const skipped: StepOutcome['skipped'][number][] = [];
  for (const [position, { run, target }] of runs.entries()) {
    const result = findById(draft.doc.channels, run.resultId);
    try {
      await restoreBelow(draft, layerOf(draft.doc, stepId, run), options, control);
      const step = getFunctionStep(draft.doc, stepId);
      const computed = await computeRun(draft.doc, step, run, fn, options, shareOf(control, position, runs.length));
      const fresh = { id: newId(), name: run.outputIndex ? undefined : options.name };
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

/** Makes a step, or changes one, and runs it on each target. It goes on past those that fail. */
export async function runStep(
  doc: WellDocument,
  fn: UserFunction,
  request: StepRequest,
  options: EngineOptions,
  control: RunControl,
): Promise<StepOutcome> {
  const planned = stepFor(doc, fn, request);
  const runs: { run: Run; target?: Target }[] = planned.runs.map((run) => ({ run }));
  const unmatched: StepOutcome['skipped'][number][] = [];
  for (const target of request.targets) {
    try {
      const slots = target.slots();
      const isThere = ({ containerId, slots: [first] }: Run): boolean =>
        containerId === target.containerId && first === slots[0];
      const own = { slots, ...(target.settings && { settings: target.settings }) };
      const covered = runs.find((one) => !one.target && isThere(one.run))?.run;
      const first = covered ?? newRun(target.containerId, slots);
      if (!covered) runs.push({ run: first });
      const missing = missingRuns(
        planned,
        runs.map(({ run }) => run),
        first,
      );
      runs.push(...missing.map((run) => ({ run })));
      for (const one of runs) {
        if (callOf(one.run) === callOf(first)) Object.assign(one, { run: { ...one.run, ...own }, target });
      }
    } catch (error) {
      unmatched.push({ name: target.name, target, ...reasonToSkip(error) });
    }
  }

  const draft = new Draft(doc);
  const step = { ...planned, runs: runs.map(({ run }) => run) };
  draft.apply((later) => {
    // A step that was removed meanwhile does not come back.
    if (request.earlier) getById(later.steps, step.id);
    return putStep(later, step);
  });
  layersInOrder(draft.doc);
  const due = runs.filter(({ run, target }) => target ?? run.resultId !== null);
  const { results, skipped } = await computeRuns(draft, step.id, due, fn, { ...options, name: request.name }, control);
  return { results, skipped: [...unmatched, ...skipped], store: results.length > 0 ? draft.store : (later) => later };
}

/** Computes what a request would give for its own inputs, and stores nothing. */
export async function previewStep(
  doc: WellDocument,
  fn: UserFunction,
  request: Omit<StepRequest, 'targets'>,
  options: EngineOptions,
  control: RunControl,
): Promise<Computed> {
  const step = stepFor(doc, fn, request);
  const run = findById(step.runs, request.earlier?.runId) ?? newRun('', request.setup.slots);
  const draft = new Draft(doc);
  await restoreBelow(draft, layerOf(doc, step.id, run), options, control);
  return computeRun(draft.doc, step, run, fn, options, control);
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
