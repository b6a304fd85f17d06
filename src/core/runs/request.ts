import type { WellDocument } from '../document/model';
import type { KnownFunction } from '../functions/function';
import type { Setup } from '../functions/setup';
import { refit, type Target } from '../steps/binding';
import { reasonToSkip, type Skipped } from '../steps/draft';
import { callOf, missingRuns } from '../steps/outputs';
import { getFunctionStep, newRun, newStep, sharedPart, type FunctionStep, type Run } from '../steps/step';
import { parameterSlotsFor, withSetup } from './parameter-binding';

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
  /** A result whose mnemonic is taken gets a number and no word, as the command line promises: WFDE_2. */
  readonly numbersResults?: boolean;
}

export type SkippedTarget = Skipped & { readonly target?: Target };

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
  { setup, overwrite, earlier, surveyId }: Omit<StepRequest, 'targets'>,
): FunctionStep {
  if (earlier) {
    const fitted = refit(getFunctionStep(doc, earlier.stepId), { source, signature });
    return { ...withSetup(doc, fitted, earlier.runId, setup), ...newStep(), id: fitted.id };
  }
  const name = surveyId === undefined ? signature.name : objectName(doc, signature.name);
  const placed = { overwrites: overwrite, surveyId: surveyId ?? null, runs: [] };
  return { ...newStep(), kind: 'function', name, source, signature, ...sharedPart(setup), ...placed };
}

interface PlannedStep {
  readonly step: FunctionStep;
  readonly runs: readonly { run: Run; target?: Target }[];
  /** The targets that lack a channel. */
  readonly unmatched: readonly SkippedTarget[];
}

/** The step that a request describes, with runs for its targets. */
export function planStep(doc: WellDocument, fn: KnownFunction, request: StepRequest): PlannedStep {
  const planned = stepFor(doc, fn, request);
  const runs: { run: Run; target?: Target }[] = planned.runs.map((run) => ({ run }));
  const unmatched: SkippedTarget[] = [];
  for (const target of request.targets) {
    try {
      const slots = target.slots();
      const isThere = ({ containerId, slots: [first] }: Run): boolean =>
        containerId === target.containerId && first === slots[0];
      const parameterSlots = target.parameterSlots?.() ?? parameterSlotsFor(doc, request.setup, slots);
      const own = { slots, parameterSlots, ...(target.settings && { settings: target.settings }) };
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

  return { step: { ...planned, runs: runs.map(({ run }) => run) }, runs, unmatched };
}
