import type { HandlersOf } from '@core/contract/call';
import type { runCalls } from '@core/contract/functions';
import { addDerived, derive, inputsOf, overwriteSource, type Derived } from '@core/document/derive';
import { deriveEach, inPass, onChannel } from '@core/document/every-pass';
import { generate, recompute, requireOutput } from '@core/document/generate';
import type { Channel } from '@core/document/model';
import { getById } from '@core/document/queries';
import { UserError } from '@core/errors';
import type { RunControl, UserFunction } from '@core/functions/function';
import { overwriteProblem, type Setup } from '@core/functions/setup';
import { functionId } from '@core/functions/source';
import { throwIfCancelled } from '@core/job';
import { countOf } from '@core/numbers';
import type { Workspace } from '../workspace';

/** A preview starts unasked, so one that hangs must end by itself. */
const PREVIEW_TIMEOUT_SECONDS = 10;

export function runHandlers(workspace: Workspace): HandlersOf<typeof runCalls> {
  const { documents, catalog, jobs, output, columns, libraries } = workspace;
  let previewCanceller: AbortController | undefined;
  /** Keeps the columns of the preview on show, and of the one before it, for the window to read. */
  let previews: Derived[] = [];

  function runJob<Result>(
    label: string,
    name: string,
    work: (control: RunControl) => Promise<Result>,
  ): Promise<Result> {
    previewCanceller?.abort();
    return jobs.run(label, (control) => work({ ...control, onOutput: output.listenerFor(name) }));
  }

  function deriveFrom(
    fn: UserFunction,
    inputs: readonly Channel[],
    setup: Setup,
    overwrite: boolean,
    control: RunControl,
  ): Promise<Derived> {
    const [first] = inputs;
    const problem = overwrite && first && overwriteProblem(fn.signature, first, workspace.userMnemonics());
    if (problem) throw new UserError(`${problem} Add the result as a new channel.`);
    const output =
      overwrite && first
        ? { mnemonic: first.mnemonic, quantity: first.quantity }
        : requireOutput(setup, fn.signature, first, workspace.userMnemonics());
    return derive(documents.doc, fn, inputs, { ...setup, output }, control);
  }

  return {
    async preview({ functionId: id, setup }) {
      previewCanceller?.abort();
      const { signal } = (previewCanceller = new AbortController());
      const fn = await catalog.get(id);
      const control = {
        signal,
        timeoutSeconds: PREVIEW_TIMEOUT_SECONDS,
        onOutput: output.listenerFor(fn.signature.name),
      };
      throwIfCancelled(control);
      const derived = await deriveFrom(fn, inputsOf(documents.doc, fn.signature.name, setup), setup, false, control);
      throwIfCancelled(control);
      previews = [...previews.slice(-1), derived];
      const { mnemonic, description, quantity, unit, values, index } = derived.channel;
      return {
        curve: columns.mirrorCurve({ mnemonic, description, quantity, unit, values, index }),
        counts: derived.counts,
      };
    },

    endPreview() {
      previewCanceller?.abort();
      previews = [];
    },

    async run({ functionId: id, setup, overwrite, passIds, channelIds }) {
      const fn = await catalog.get(id);
      const { name } = fn.signature;
      return runJob(`Running ${name}`, name, async (control) => {
        const { doc } = documents;
        const inputs = inputsOf(doc, name, setup);
        const targets =
          passIds?.map((passId) => inPass(doc, inputs, passId)) ?? channelIds?.map((one) => onChannel(doc, one));
        const one = (these: readonly Channel[], share: RunControl): Promise<Derived> =>
          deriveFrom(fn, these, setup, overwrite, share);
        const { results, skipped } = targets
          ? await deriveEach(fn, inputs, targets, one, control)
          : { results: [await one(inputs, control)], skipped: [] };
        throwIfCancelled(control);
        const counted = passIds ? countOf(results.length, 'pass', 'passes') : countOf(results.length, 'channel');
        const subject = targets ? counted : inputs[0]!.mnemonic;
        documents.commit(`${name} on ${subject}`, (later) =>
          results.reduce((next, result) => (overwrite ? overwriteSource : addDerived)(next, result), later),
        );
        return {
          subject,
          results: results.map(({ channel, first, counts }) => ({
            channelId: (overwrite ? first : channel).id,
            counts,
          })),
          skipped,
        };
      });
    },

    async generate({ objectId }) {
      const object = getById(documents.doc.objects, objectId);
      if (object.source.kind === 'library') await libraries.settled(object.source.path);
      const found = catalog.functionOf(object);
      if (typeof found === 'string') throw new UserError(`${object.name} cannot run. ${found}`);
      const fn = await catalog.get(functionId(found.source));
      return runJob(`Generating ${object.name}`, fn.signature.name, async (control) => {
        const { derived, store } = await generate(documents.doc, object, fn, workspace.userMnemonics(), control);
        throwIfCancelled(control);
        documents.commit(`Generate ${object.name}`, store);
        return derived.counts;
      });
    },

    recompute: () =>
      runJob('Recomputing', 'Recompute', async (control) => {
        await libraries.allSettled();
        const options = { functionOf: catalog.functionOf.bind(catalog), userMnemonics: workspace.userMnemonics() };
        const { store, ...report } = await recompute(documents.doc, options, control);
        throwIfCancelled(control);
        documents.commit(`Recompute ${countOf(report.recomputed.length, 'result')}`, store);
        return report;
      }),
  };
}
