import { lastRunOf, revisionOf } from '../document/history';
import { withMadeFrame } from '../depth/made-frames';
import type { Channel, Frame, Version, WellDocument } from '../document/model';
import { findById, getById, replaceById } from '../document/queries';
import { topOf } from '../document/views';
import { UserError } from '../errors';
import { isBuiltIn } from '../functions/source';
import { namesakeKey } from '../mnemonics';
import type { Computed } from './compute';
import { positionOf, untangle, withRun } from './graph';
import { nameResult } from './names';
import { describedName } from './result-name';
import { getFunctionStep, isFunctionStep, type FunctionStep, type Step } from './step';
import { forOutput } from './outputs';

export function putStep(doc: WellDocument, step: Step): WellDocument {
  const steps = findById(doc.steps, step.id)
    ? doc.steps.map((old) => (old.id === step.id ? step : old))
    : [...doc.steps, step];
  return { ...doc, steps };
}

export function withVersions(doc: WellDocument, channelId: string, versions: readonly Version[]): WellDocument {
  return { ...doc, channels: replaceById(doc.channels, channelId, { versions }) };
}

/** Puts a version in the place of the one that its step made before. If that has gone meanwhile, nothing changes. */
export function putVersion(doc: WellDocument, channelId: string, version: Version, frame: Frame): WellDocument {
  const channel = findById(doc.channels, channelId);
  const position = channel ? positionOf(channel, version.stepId!) : -1;
  if (!channel || position < 0 || (frame.rootId !== frame.id && !findById(doc.frames, frame.rootId))) return doc;
  const versions = channel.versions.map((old, at) => (at === position ? version : old));
  return withVersions(withFrame(doc, frame), channelId, versions);
}

export function withFrame(doc: WellDocument, frame: Frame): WellDocument {
  if (findById(doc.frames, frame.id)) return doc;
  if (frame.rootId === frame.id) return withMadeFrame(doc, frame);
  getById(doc.frames, frame.rootId);
  return { ...doc, frames: [...doc.frames, frame] };
}

/** The last entry of a result's history has the name that the result was given. */
function signed(doc: WellDocument, channelId: string): WellDocument {
  const { mnemonic, versions } = getById(doc.channels, channelId);
  const [made, ...above] = versions as [Version];
  const history = [...made.history.slice(0, -1), { ...made.history.at(-1)!, mnemonic }];
  return withVersions(doc, channelId, [{ ...made, history }, ...above]);
}

function overwrite(doc: WellDocument, step: FunctionStep, { runId, inputs, version, frame }: Computed): WellDocument {
  const channel = getById(doc.channels, inputs[0]!.id);
  if (revisionOf(topOf(channel)) !== version.builtOn) {
    throw new UserError(`${channel.mnemonic} changed while the function ran, so it was left alone. Run it again.`);
  }
  const stored = withVersions(withFrame(doc, frame), channel.id, [...channel.versions, version]);
  const layer = { channelId: channel.id, position: channel.versions.length };
  return untangle(withRun(stored, step, runId, { resultId: channel.id }), layer);
}

/** A result keeps its name, which the user may have chosen, until the step's output is changed. */
function keepsName(step: FunctionStep, channel: Channel, { version }: Computed): boolean {
  const [before, now] = [channel.versions[0]!, version].map((one) => lastRunOf(one)?.output);
  if (!before || !now) return true;
  const { output, signature } = step;
  const isChosen = output !== null || signature.outputMnemonic !== null || signature.outputs !== undefined;
  return isChosen ? namesakeKey(before.mnemonic) === namesakeKey(now.mnemonic) : before.quantity === now.quantity;
}

/** Where a run's result goes if it has none yet. */
export interface NewResult {
  readonly id: string;
  /** In the place of the output's mnemonic. */
  readonly name?: string;
}

/** Stores what a run computed. If its step or its result has been removed meanwhile, nothing changes. */
export function storeComputed(doc: WellDocument, computed: Computed, fresh?: NewResult): WellDocument {
  const { stepId, runId, version, frame, inputs, output } = computed;
  const step = findById(doc.steps, stepId);
  const run = isFunctionStep(step) ? findById(step.runs, runId) : undefined;
  if (!isFunctionStep(step) || !run) return doc;
  const fallback = fresh?.name ?? describedName(step, output.mnemonic, inputs);
  // The Data Store has room for the input's name, but a plot or a report would then show two curves as one.
  const needsOwnName = !isBuiltIn(step.source) && findById(doc.containers, run.containerId)?.kind === 'store';
  const wanted = needsOwnName ? fallback : (fresh?.name ?? output.mnemonic);
  const named = (stored: WellDocument, id: string): WellDocument =>
    nameResult(stored, getFunctionStep(stored, stepId), id, wanted, fallback);

  const earlier = findById(doc.channels, run.resultId);
  if (earlier) {
    const stored = putVersion(doc, earlier.id, version, frame);
    if (stored === doc || step.overwrites) return stored;
    const imported = {
      ...stored,
      channels: replaceById(stored.channels, earlier.id, { importId: inputs[0]!.importId }),
    };
    return signed(
      keepsName(forOutput(step, run), earlier, computed) ? imported : named(imported, earlier.id),
      earlier.id,
    );
  }
  if (!fresh) return doc;
  if (step.overwrites) return overwrite(doc, step, computed);

  const { id: containerId } = getById(doc.containers, run.containerId);
  const { id: importId } = getById(doc.imports, inputs[0]!.importId);
  const channel = { id: fresh.id, containerId, importId, mnemonic: '', versions: [version] };
  const added = { ...withFrame(doc, frame), channels: [...doc.channels, channel] };
  return signed(named(withRun(added, step, runId, { resultId: channel.id }), channel.id), channel.id);
}
