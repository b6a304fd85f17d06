import type { WellDocument } from '../../document/model';
import { containerName, findById, getById, replaceById } from '../../document/queries';
import { channelsInScope, scopeOf } from '../../document/scopes';
import type { RunControl } from '../../functions/function';
import { sameMnemonic } from '../../mnemonics';
import { groupBy } from '../../plot/tracks';
import type { Target } from '../../steps/binding';
import type { Draft } from '../../steps/draft';
import { withMnemonic } from '../../steps/names';
import type { EngineOptions } from '../../steps/recompute';
import { objectName } from '../../runs/request';
import { runStep, type StepResult } from '../../steps/run-step';
import { getFunctionStep, parameterSlotsOf, runMaking } from '../../steps/step';
import type { RecipeStep } from '../recipe';
import type { BoundStep, ReadyRun } from './binder';
import type { Failure } from './targets';

export interface StepRun {
  readonly results: readonly { readonly channelId: string; readonly outputIndex: number; readonly run: ReadyRun }[];
  readonly failures: readonly Failure[];
  readonly cautions: readonly string[];
}

/** Gives results the name that they have in the recipe, where that is free in all their passes. */
function renamed(doc: WellDocument, ids: readonly string[], mnemonic: string | undefined): WellDocument {
  const channels = ids.flatMap((id) => findById(doc.channels, id) ?? []);
  if (mnemonic === undefined || channels.every((channel) => channel.mnemonic === mnemonic)) return doc;
  const neighbours = channels.flatMap((channel) => channelsInScope(doc, scopeOf(doc, channel)));
  const isTaken = neighbours.some((other) => !ids.includes(other.id) && sameMnemonic(other.mnemonic, mnemonic));
  return isTaken ? doc : withMnemonic(doc, ids, mnemonic);
}

/** Each caution once, with its step, and with its pass where only one of several raised it. */
function cautionsOf({ name }: RecipeStep, results: readonly StepResult[]): string[] {
  const placesOf = (some: readonly StepResult[]): string[] => [
    ...new Set(some.flatMap(({ target }) => target?.name ?? [])),
  ];
  return [...new Set(results.flatMap(({ cautions }) => cautions))].map((text) => {
    const places = placesOf(results.filter(({ cautions }) => cautions.includes(text)));
    return `${name}${places.length === 1 && placesOf(results).length > 1 ? ` in ${places[0]}` : ''}: ${text}`;
  });
}

/** Makes one step of the draft from the runs of a bound step that the survey does not have yet. */
export async function runBound(
  draft: Draft,
  step: RecipeStep,
  { fn, runs, unitModels }: BoundStep,
  surveyId: string,
  options: EngineOptions,
  control: RunControl,
): Promise<StepRun> {
  const due = runs.filter(({ earlier }) => !earlier);
  if (!fn || !due[0]) return { results: [], failures: [], cautions: [] };
  const targets = due.map(({ container, setup, settings }): Target => ({
    name: containerName(container),
    containerId: container.id,
    slots: () => setup.slots,
    parameterSlots: () => parameterSlotsOf(setup.parameters),
    settings,
  }));
  const request = {
    setup: { ...due[0].setup, unitModels },
    targets,
    overwrite: step.overwrites ?? false,
    surveyId: step.isObject ? surveyId : undefined,
    name: due.at(-1)!.results?.[0],
  };
  const name = objectName(draft.doc, step.name);
  const outcome = await runStep(draft.doc, fn, request, options, control);
  draft.apply(outcome.store);

  const runOf = (target: Target | undefined): ReadyRun | undefined => due[targets.indexOf(target!)];
  const results = outcome.results.map(({ channelId, stepId, target }) => {
    const { outputIndex = 0 } = runMaking(getFunctionStep(draft.doc, stepId), channelId)!;
    return { channelId, outputIndex, run: runOf(target)! };
  });
  const wantedOf = ({ run, outputIndex }: StepRun['results'][number]): string | undefined => run.results?.[outputIndex];
  for (const alike of groupBy(results, (result) => `${result.outputIndex} ${wantedOf(result)}`)) {
    const ids = alike.map(({ channelId }) => channelId);
    draft.apply((doc) => renamed(doc, ids, wantedOf(alike[0]!)));
  }
  const stepId = outcome.results[0]?.stepId;
  if (stepId !== undefined && step.isObject) {
    draft.apply((doc) => ({ ...doc, steps: replaceById(doc.steps, stepId, { name }) }));
  }
  const taken = results.flatMap((result) => {
    const [wanted, { mnemonic }] = [wantedOf(result), getById(draft.doc.channels, result.channelId)];
    return wanted === undefined || wanted === mnemonic
      ? []
      : `${wanted} is taken, so the result of ${step.name} is called ${mnemonic}.`;
  });
  const failures = outcome.skipped.map(({ target, reason, code }) => ({
    containerId: runOf(target)?.container.id,
    reason,
    code,
  }));
  return {
    results,
    // A function with several results fails once for each.
    failures: [...new Map(failures.map((failure) => [`${failure.containerId} ${failure.reason}`, failure])).values()],
    cautions: [...taken, ...cautionsOf(step, outcome.results)],
  };
}
