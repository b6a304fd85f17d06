import type { AnyDocument, Channel, WellDocument } from '../document/model';
import { findById, getById, replaceById } from '../document/queries';
import { findInput, viewOf, type ChannelView } from '../document/views';
import { UserError } from '../errors';
import { idsRead, isFunctionStep, runMaking, type FunctionStep, type Run } from './step';

/** A node of the graph: one version of one channel. */
export interface Layer {
  readonly channelId: string;
  readonly position: number;
}

export function keyOf({ channelId, position }: Layer): string {
  return `${channelId} ${position}`;
}

export function positionOf({ versions }: Channel<unknown>, stepId: string | undefined): number {
  return versions.findIndex((version) => version.stepId === stepId);
}

/** A run reads a channel as it is, but for the steps on it that wait for this run. It is -1 for the step's own result. */
function positionRead(channel: Channel<unknown>, step: FunctionStep, run: Run): number {
  const limits = [step.id, run.below?.[channel.id]].map((stepId) => positionOf(channel, stepId));
  return Math.min(channel.versions.length, ...limits.filter((position) => position >= 0)) - 1;
}

function viewRead<Samples>(
  doc: WellDocument<Samples>,
  step: FunctionStep,
  run: Run,
  id: string | null | undefined,
): ChannelView<Samples> | undefined {
  const channel = findById(doc.channels, id);
  if (!channel) return findInput(doc, id);
  const version = channel.versions[positionRead(channel, step, run)];
  return version && viewOf(doc, channel, version);
}

/** What a run reads in each slot. */
export function inputsOf<Samples>(
  doc: WellDocument<Samples>,
  step: FunctionStep,
  run: Run,
): (ChannelView<Samples> | undefined)[] {
  return run.slots.map((id) => viewRead(doc, step, run, id));
}

/** The channel that each parameter follows in a run, where it follows one that is there. */
export function followedBy<Samples>(
  doc: WellDocument<Samples>,
  step: FunctionStep,
  run: Run,
): (ChannelView<Samples> | undefined)[] {
  return step.parameters.map((_, position) => viewRead(doc, step, run, run.parameterSlots?.[position]));
}

export function runAt(doc: AnyDocument, { channelId, position }: Layer): { step: FunctionStep; run: Run } | undefined {
  const step = findById(doc.steps, getById(doc.channels, channelId).versions[position]?.stepId);
  const run = isFunctionStep(step) ? runMaking(step, channelId) : undefined;
  return run && { step: step as FunctionStep, run };
}

/** The layers that one is made from. A step that is switched off reads only the layer below it, unless `evenIfOff`. */
export function layersUnder(doc: AnyDocument, layer: Layer, evenIfOff = true): Layer[] {
  const below = layer.position > 0 ? [{ ...layer, position: layer.position - 1 }] : [];
  const { step, run } = runAt(doc, layer) ?? {};
  if (!step || !run || !(step.isOn || evenIfOff)) return below;
  const read = idsRead(run).flatMap((id) => {
    const channel = findById(doc.channels, id);
    return channel ? [{ channelId: channel.id, position: Math.max(positionRead(channel, step, run), 0) }] : [];
  });
  return [...below, ...read];
}

/** Every layer that a step made, each after those that it is made from. */
export function layersInOrder(doc: AnyDocument): Layer[] {
  const ordered = new Map<string, Layer>();
  const visiting = new Set<string>();
  const visit = (layer: Layer): void => {
    const { mnemonic, versions } = getById(doc.channels, layer.channelId);
    const key = keyOf(layer);
    if (ordered.has(key) || versions[layer.position]!.stepId === null) return;
    if (visiting.has(key)) throw new UserError(`${mnemonic} would depend on its own result. Choose another input.`);
    visiting.add(key);
    layersUnder(doc, layer).forEach(visit);
    ordered.set(key, layer);
  };
  for (const { id, versions } of doc.channels) {
    if (versions.at(-1)!.stepId !== null) visit({ channelId: id, position: versions.length - 1 });
  }
  return [...ordered.values()];
}

/** The ids of the channels that are made from any of these, directly or through others. */
export function downstreamOf(doc: AnyDocument, channelIds: Iterable<string>): Set<string> {
  const runs = doc.steps.filter(isFunctionStep).flatMap((step) => step.runs);
  const readers = runs.map((run) => ({ ids: idsRead(run), resultId: run.resultId }));
  const reached = new Set(channelIds);
  const found = new Set<string>();
  for (const id of reached) {
    for (const { ids, resultId } of readers) {
      if (resultId === null || resultId === id || !ids.includes(id)) continue;
      reached.add(resultId);
      found.add(resultId);
    }
  }
  return found;
}

export function withRun(doc: WellDocument, step: FunctionStep, runId: string, changes: Partial<Run>): WellDocument {
  return { ...doc, steps: replaceById(doc.steps, step.id, { runs: replaceById(step.runs, runId, changes) }) };
}

/**
 * A channel may be overwritten with the help of a result that was made from it, as when a filtered copy is spliced
 * back in. That result then goes on reading the channel as it was before, or the two would chase each other.
 */
export function untangle(before: WellDocument, { channelId, position }: Layer): WellDocument {
  const stepId = getById(before.channels, channelId).versions[position]!.stepId!;
  const waits = (layer: Layer): boolean => layer.channelId === channelId && layer.position >= position;
  const upstream = new Map(layersUnder(before, { channelId, position }).map((layer) => [keyOf(layer), layer]));
  let doc = before;
  for (const layer of upstream.values()) {
    const under = layersUnder(before, layer);
    for (const one of under) if (!waits(one)) upstream.set(keyOf(one), one);
    if (!under.some(waits)) continue;
    const { step, run } = runAt(doc, layer)!;
    doc = withRun(doc, step, run.id, { below: { ...run.below, [channelId]: stepId } });
  }
  return doc;
}
