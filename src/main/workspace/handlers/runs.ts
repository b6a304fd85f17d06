import type { HandlersOf } from '@core/contract/call';
import type { runCalls, RunReport } from '@core/contract/functions';
import { countPlaces } from '@core/document/places';
import { throwIfCancelled } from '@core/job';
import { countOf } from '@core/numbers';
import { groupBy } from '@core/plot/tracks';
import { besideFirst, inPass } from '@core/steps/binding';
import type { Computed } from '@core/steps/compute';
import { recompute } from '@core/steps/recompute';
import { revise, revisionLabel } from '@core/steps/revisions';
import { generate, previewStep, requireResult, runStep, type StepOutcome, type StepResult } from '@core/steps/run-step';
import { getFunctionStep } from '@core/steps/step';
import type { Workspace } from '../workspace';

/** A preview starts unasked, so one that hangs must end by itself. */
export const PREVIEW_TIMEOUT_SECONDS = 10;

/** A function with several outputs has a result for each, though it ran once. */
function onePerCall(results: readonly StepResult[]): StepResult[] {
  return groupBy(results, ({ target, inputs }) => `${target?.containerId} ${inputs[0]!.id}`).map(([first]) => first!);
}

export function reportOf(subject: string, { results, skipped }: StepOutcome): RunReport {
  return {
    subject,
    results: results.map(({ channelId, counts }) => ({ channelId, counts })),
    skipped: [
      ...new Map(
        skipped.map(({ name, reason, target }) => [`${target?.containerId} ${name} ${reason}`, { name, reason }]),
      ).values(),
    ],
    cautions: [...new Set(results.flatMap(({ cautions }) => cautions))],
  };
}

export function runHandlers(workspace: Workspace): HandlersOf<typeof runCalls> {
  const { documents, output, columns, libraries } = workspace;
  let previewCanceller: AbortController | undefined;
  /** Keeps the columns of the preview on show, and of the one before it, for the window to read. */
  let previews: Computed[] = [];

  const changeJob: Workspace['changeJob'] = (...job) => {
    previewCanceller?.abort();
    return workspace.changeJob(...job);
  };

  return {
    async preview({ functionId, ...request }) {
      previewCanceller?.abort();
      const { signal } = (previewCanceller = new AbortController());
      const fn = await workspace.functionWithId(functionId);
      const control = {
        signal,
        timeoutSeconds: PREVIEW_TIMEOUT_SECONDS,
        onOutput: output.listenerFor(fn.signature.name),
      };
      throwIfCancelled(control);
      const computed = await previewStep(documents.doc, fn, request, workspace.engineOptions(), control);
      throwIfCancelled(control);
      previews = [...previews.slice(-1), computed];
      const { description, quantity, unit, values } = computed.version;
      const curve = {
        mnemonic: computed.output.mnemonic,
        description,
        quantity,
        unit,
        values,
        index: computed.frame.index,
      };
      const { counts, notes, others } = computed;
      return {
        curve: columns.mirrorCurve(curve),
        counts,
        notes,
        others: others.map((one) => columns.mirrorCurve(one)),
      };
    },

    endPreview() {
      previewCanceller?.abort();
      previews = [];
    },

    async run({ functionId, passIds, channelIds, ...request }) {
      const fn = await workspace.functionWithId(functionId);
      const { name } = fn.signature;
      const { slots } = request.setup;
      return changeJob(`Running ${name}`, name, async (control) => {
        const { doc } = documents;
        const several = passIds?.map((id) => inPass(doc, slots, id)) ?? channelIds?.map((id) => besideFirst(doc, [id]));
        const targets = several ?? (request.earlier ? [] : [besideFirst(doc, slots)]);
        const outcome = await runStep(doc, fn, { ...request, targets }, workspace.engineOptions(), control);
        const { results } = several ? outcome : requireResult(outcome);
        // An object's result in the Data Store is made again too, but is no pass.
        const calls = onePerCall(results);
        const places = calls.flatMap(({ target }) => target ?? []);
        const counted = passIds ? countPlaces(doc, places) || 'no pass' : countOf(calls.length, 'channel');
        const subject = several || calls.length !== 1 ? counted : calls[0]!.inputs[0]!.mnemonic;
        return { undoLabel: `${name} on ${subject}`, store: outcome.store, result: reportOf(subject, outcome) };
      });
    },

    generate({ objectId }) {
      const { name, signature } = getFunctionStep(documents.doc, objectId);
      return changeJob(`Generating ${name}`, signature.name, async (control) => {
        await libraries.whenAllLoaded();
        const outcome = requireResult(await generate(documents.doc, objectId, workspace.engineOptions(), control));
        const subject = countOf(onePerCall(outcome.results).length, 'channel');
        return { undoLabel: `Generate ${name}`, store: outcome.store, result: reportOf(subject, outcome) };
      });
    },

    recompute: () =>
      changeJob('Recomputing', 'Recompute', async (control) => {
        await libraries.whenAllLoaded();
        const { store, ...result } = await recompute(documents.doc, {}, workspace.engineOptions(), control);
        return { undoLabel: `Recompute ${countOf(result.recomputed.length, 'result')}`, store, result };
      }),

    revise(revision) {
      const undoLabel = revisionLabel(documents.doc, revision);
      return changeJob(undoLabel, 'Recompute', async (control) => {
        await libraries.whenAllLoaded();
        const { store, ...result } = await revise(documents.doc, revision, workspace.engineOptions(), control);
        return { undoLabel, store, result };
      });
    },
  };
}
