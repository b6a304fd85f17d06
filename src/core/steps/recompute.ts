import type { DocumentChange, WellDocument } from '../document/model';
import { channelPath, findById, getById } from '../document/queries';
import { tidy } from '../document/tidy';
import { UserError } from '../errors';
import type { KnownFunction, RunControl, UserFunction } from '../functions/function';
import type { ComputeOptions } from '../runs/prepare';
import { lostInRefit, refit } from './binding';
import { computeRun } from './compute';
import { Draft, reasonToSkip, shareOf, type Skipped } from './draft';
import { keyOf, layersInOrder, layersUnder, type Layer } from './graph';
import { ownChange, type CurrentFunction } from './out-of-date';
import { replay, switchedOff } from './replay';
import { isFrameStep, isFunctionStep, runMaking, type FunctionStep } from './step';
import { putStep, putVersion, storeComputed } from './store';

/** A result can move a station or change the unit that other passes follow, which only another round can take in. */
const MOST_ROUNDS = 3;

export interface EngineOptions extends ComputeOptions {
  /** A step's function, or the reason why it is not at hand. */
  readonly functionOf: (step: FunctionStep) => UserFunction | string;
}

export interface Recomputation {
  /** The ids of the channels that were made again. */
  readonly recomputed: readonly string[];
  readonly skipped: readonly Skipped[];
  readonly cautions: readonly string[];
}

export function currentFunction({ functionOf }: Pick<EngineOptions, 'functionOf'>): CurrentFunction {
  return (step) => {
    const fn = functionOf(step);
    return typeof fn === 'string' ? undefined : fn;
  };
}

/** The step may have been edited meanwhile. It keeps those edits, and so shows as out of date. */
export function refitStep(id: string, { source, signature }: KnownFunction): DocumentChange {
  return (doc) => {
    const step = findById(doc.steps, id);
    return isFunctionStep(step) ? putStep(doc, refit(step, { source, signature })) : doc;
  };
}

/** Makes the samples below a layer again, where an earlier format did not keep them. */
export async function restoreBelow(
  draft: Draft,
  { channelId, position }: Layer,
  options: EngineOptions,
  control: RunControl,
): Promise<void> {
  const below = findById(draft.doc.channels, channelId)?.versions[position - 1];
  if (below?.isLost) await remake(draft, { channelId, position: position - 1 }, options, control);
}

/** Makes one layer again, and returns the cautions of its function. */
async function remake(
  draft: Draft,
  layer: Layer,
  options: EngineOptions,
  control: RunControl,
): Promise<readonly string[]> {
  const { channelId, position } = layer;
  await restoreBelow(draft, layer, options, control);
  const { doc } = draft;
  const channel = getById(doc.channels, channelId);
  const step = getById(doc.steps, channel.versions[position]!.stepId);
  if (isFrameStep(step)) return [];
  if (!step.isOn) {
    const version = switchedOff(channel, position);
    draft.apply((later) => putVersion(later, channelId, version, getById(doc.frames, version.frameId)));
    return [];
  }
  if (step.kind !== 'function') {
    const { version, frame } = replay(doc, step, channel, channel.versions[position - 1]!);
    draft.apply((later) => putVersion(later, channelId, version, frame));
    return [];
  }

  const fn = options.functionOf(step);
  if (typeof fn === 'string') throw new UserError(fn);
  const fitted = refit(step, fn);
  const lost = lostInRefit(step, fitted);
  if (lost) throw new UserError(`${lost} Open the step in the window, check it, and run it there.`);
  const computed = await computeRun(doc, fitted, runMaking(fitted, channelId)!, fn, options, control);
  draft.apply(refitStep(step.id, fn));
  draft.apply((later) => storeComputed(later, computed));
  return computed.cautions;
}

export interface Extent {
  /** Only the steps of these channels, on their inputs as those stand. Without it, the whole graph. */
  readonly channelIds?: ReadonlySet<string>;
  /** Results that are up to date too. */
  readonly all?: boolean;
}

/** Makes out-of-date layers again, in order. A channel with a step that fails keeps its samples, and so do its readers. */
export async function refresh(
  draft: Draft,
  { channelIds, all }: Extent,
  options: EngineOptions,
  control: RunControl,
): Promise<Recomputation> {
  const current = currentFunction(options);
  const [remade, failed, cautions] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const skipped = new Map<string, Skipped>();
  for (let round = 0, before; round < MOST_ROUNDS && before !== draft.doc; round++) {
    before = draft.doc;
    const layers = layersInOrder(before).filter(({ channelId }) => channelIds?.has(channelId) ?? true);
    for (const [position, layer] of layers.entries()) {
      const { doc } = draft;
      const { channelId } = layer;
      if (failed.has(keyOf(layer))) continue;
      try {
        const blocker = layersUnder(doc, layer, false).find((under) => failed.has(keyOf(under)));
        const name = blocker && channelPath(doc, getById(doc.channels, blocker.channelId));
        if (name) throw new UserError(`It reads ${name}, which was not recomputed.`);
        if (!(all && round === 0) && !ownChange(doc, layer, current)) continue;
        const share = round === 0 ? shareOf(control, position, layers.length) : control;
        for (const caution of await remake(draft, layer, options, share)) cautions.add(caution);
        remade.add(channelId);
      } catch (error) {
        failed.add(keyOf(layer));
        const name = channelPath(doc, getById(doc.channels, channelId));
        const failure = { name, channelId, ...reasonToSkip(error) };
        skipped.set(channelId, skipped.get(channelId) ?? failure);
      }
    }
    if (before !== draft.doc) draft.apply(tidy);
  }
  return {
    recomputed: [...remade].filter((id) => !skipped.has(id)),
    skipped: [...skipped.values()],
    cautions: [...cautions],
  };
}

export async function recompute(
  doc: WellDocument,
  extent: Extent,
  options: EngineOptions,
  control: RunControl,
): Promise<Recomputation & { store: DocumentChange }> {
  const draft = new Draft(doc);
  return { ...(await refresh(draft, extent, options, control)), store: draft.store };
}
