import type { DocumentChange, WellDocument } from '../../document/model';
import { findById } from '../../document/queries';
import { UserError } from '../../errors';
import { formulaFunction } from '../../formula/formula';
import { stepsUsing } from '../../formula/in-reach';
import type { RunControl } from '../../functions/function';
import { matchFunction } from '../../functions/source';
import { findMnemonic } from '../../mnemonics';
import { Draft, shareOf } from '../../steps/draft';
import { refresh, type EngineOptions } from '../../steps/recompute';
import { inDepthOrder, zonesProblem, type Zone } from '../../well/zones';
import { Binder } from './binder';
import { adoptEarlier, noteMnemonics } from './plan';
import { layoutsFor } from './plots';
import { EVERYWHERE } from './progress';
import type { Question } from './questions';
import { runBound } from './run';
import type { RecipeRequest, Toolbox } from './site';
import type { Failure } from './targets';

export interface AppliedStep {
  /** The channels that it made or overwrote, and those that the survey had already. */
  readonly madeIds: readonly string[];
  readonly earlierIds: readonly string[];
  readonly failures: readonly Failure[];
}

export interface Applied {
  readonly steps: readonly AppliedStep[];
  readonly questions: readonly Question[];
  readonly notes: readonly string[];
  readonly store: DocumentChange;
}

function withZones(doc: WellDocument, added: readonly Zone[]): WellDocument {
  if (added.length === 0) return doc;
  const zones = [...doc.zones, ...added];
  const problem = zonesProblem(zones, doc.unitSystem);
  if (problem) throw new UserError(`The recipe's zones cannot be added. ${problem}`);
  return { ...doc, zones: inDepthOrder(zones) };
}

/** Runs every step that can run, and goes on past those that cannot. */
export async function applyRecipe(
  start: WellDocument,
  request: RecipeRequest,
  toolbox: Toolbox,
  control: RunControl,
): Promise<Applied> {
  const { recipe, surveyId, omitted = [] } = request;
  const binder = new Binder(start, request, toolbox);
  const { progress, site, functions } = binder;
  const { notes } = site.questions;
  noteMnemonics(binder, toolbox);
  const mnemonics = recipe.mnemonics.filter(({ mnemonic }) => !findMnemonic(mnemonic, toolbox.userMnemonics));
  const options: EngineOptions = {
    userMnemonics: [...toolbox.userMnemonics, ...mnemonics],
    functionOf: (step) =>
      matchFunction([...[...functions.formulas.values()].map(formulaFunction), ...toolbox.functions], step) ??
      `The function of ${step.name} is not at hand.`,
  };
  const draft = new Draft(start);
  draft.apply((doc) => withZones(doc, binder.zones.added));

  const aliases = new Map<string, string>();
  const steps: AppliedStep[] = [];
  for (const [position, step] of recipe.steps.entries()) {
    const number = position + 1;
    if (omitted.includes(number)) binder.omit(step, number);
    const bound = omitted.includes(number) ? { runs: [], failures: [] } : binder.bind(draft.doc, step, number);
    const share = shareOf(control, position, recipe.steps.length);
    const earlierIds = adoptEarlier(binder, number, bound);
    // An earlier step of the recipe may have changed what these were made from.
    const refreshed =
      earlierIds.length > 0 ? await refresh(draft, { channelIds: new Set(earlierIds) }, options, share) : undefined;
    for (const { name, reason } of refreshed?.skipped ?? []) notes.add(`${name} is out of date. ${reason}`);

    const { results, failures, cautions } = await runBound(draft, step, bound, surveyId, options, share);
    for (const { slots, inputs } of bound.runs) slots.forEach((id, slot) => aliases.set(id, inputs[slot]!.mnemonic));
    for (const { channelId, outputIndex, run } of results) {
      progress.addResult(number, outputIndex, run.container.id, channelId);
      if (run.results?.[outputIndex]) aliases.set(channelId, run.results[outputIndex]);
    }
    for (const { containerId = EVERYWHERE } of failures) progress.addFailure(number, step, containerId);
    for (const caution of cautions) notes.add(caution);
    steps.push({
      madeIds: results.map(({ channelId }) => channelId),
      earlierIds,
      failures: [...bound.failures, ...failures],
    });
  }

  const layouts = request.omitsPlots ? {} : layoutsFor(site, draft.doc, aliases);
  draft.apply((doc) => {
    const used = [...functions.formulas.values()].filter(
      ({ id }) => !findById(doc.formulas, id) && stepsUsing(doc, id).length > 0,
    );
    if (used.length + mnemonics.length + Object.keys(layouts).length === 0) return doc;
    return {
      ...doc,
      formulas: [...doc.formulas, ...used],
      mnemonics: [...doc.mnemonics, ...mnemonics],
      layouts: { ...doc.layouts, ...layouts },
    };
  });
  return { steps, questions: site.questions.list, notes: [...notes], store: draft.store };
}
