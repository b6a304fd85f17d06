import { samePositions } from '../curve';
import { mnemonicNamer } from '../mnemonics';
import { inputsOf, runAt } from '../steps/graph';
import { isFrameStep, isObject, type FunctionStep, type Run, type Step } from '../steps/step';
import { placementOf, recordedDepth, rootOf } from './frames';
import { newId } from './ids';
import type { Channel, Frame, WellDocument } from './model';
import { channelsIn, findById, getById, mnemonicsIn } from './queries';
import { scopeOf } from './scopes';

/** The id of each copy by the id of its original. It starts with the surveys and containers that were copied. */
export type Copies = Map<string, string>;

export interface ChannelCopy {
  readonly id: string;
  readonly containerId: string;
}

/** A result lies on its input's depths, unless its step put it at depths of its own, as Time to depth does. */
function hasOwnDepths(doc: WellDocument, channelId: string, root: Frame): boolean {
  const made = runAt(doc, { channelId, position: 0 });
  const first = made && inputsOf(doc, made.step, made.run)[0];
  return !made || (first?.index.quantity === 'time' && rootOf(doc, first.frameId).id !== root.id);
}

/** Imported samples that go to another container get frames there, so that shifting one place leaves the other. */
function copyFrames(doc: WellDocument, wanted: readonly ChannelCopy[], copies: Copies): Frame[] {
  const added: Frame[] = [];
  for (const { id, containerId } of wanted) {
    const [made] = getById(doc.channels, id).versions;
    const root = rootOf(doc, made!.frameId);
    const isWholePass = copies.get(root.containerId) === containerId;
    if (!(isWholePass || hasOwnDepths(doc, id, root)) || root.containerId === containerId || copies.has(root.id))
      continue;
    const isEarlierCopy = (other: Frame): boolean =>
      other.containerId === containerId &&
      other.rootId === other.id &&
      other.rowsId === root.rowsId &&
      placementOf(other) === placementOf(root) &&
      samePositions(other.index, root.index);
    const earlier = doc.frames.find(isEarlierCopy);
    const rootId = earlier?.id ?? newId();
    for (const frame of doc.frames.filter((one) => one.rootId === root.id)) {
      const twin = doc.frames.find(
        (one) => one.rootId === rootId && one.rowsId === frame.rowsId && samePositions(one.index, frame.index),
      );
      const copyId = frame === root ? rootId : (twin?.id ?? newId());
      copies.set(frame.id, copyId);
      if (findById(doc.frames, copyId)) continue;
      const depthChannelId = copies.get(frame.depthChannelId ?? '') ?? null;
      const recorded = depthChannelId ? frame.recorded : { ...frame.recorded, stationDepth: recordedDepth(doc, frame) };
      added.push({
        ...frame,
        id: copyId,
        containerId,
        rootId,
        name: isWholePass ? frame.name : null,
        depthChannelId,
        recorded,
      });
    }
  }
  return added;
}

function copyFunctionStep(step: FunctionStep, placeOf: ReadonlyMap<string, string>, copies: Copies): FunctionStep {
  const orCopy = (id: string): string => copies.get(id) ?? id;
  const surveyId = copies.get(step.surveyId ?? '') ?? null;
  const runs = step.runs.flatMap((run, position): Run[] => {
    const resultId = copies.get(run.resultId ?? '') ?? null;
    if (resultId === null && !(surveyId !== null && position === 0)) return [];
    const below = Object.entries(run.below ?? {}).map(([id, stepId]) =>
      copies.has(id) ? [orCopy(id), orCopy(stepId)] : [id, stepId],
    );
    return [
      {
        ...run,
        id: newId(),
        containerId: placeOf.get(run.resultId ?? '') ?? orCopy(run.containerId),
        slots: run.slots.map((id) => id && orCopy(id)),
        parameterSlots: run.parameterSlots?.map((id) => id && orCopy(id)),
        resultId,
        below: Object.fromEntries(below) as Run['below'],
      },
    ];
  });
  return { ...step, id: orCopy(step.id), surveyId, runs };
}

/** Copies channels with their steps. A copied result reads the copies of its inputs where there are any. */
export function copyChannels(doc: WellDocument, wanted: readonly ChannelCopy[], copies: Copies): WellDocument {
  const placeOf = new Map(wanted.map(({ id, containerId }) => [id, containerId]));
  const originals = wanted.map(({ id }) => getById(doc.channels, id));
  for (const { id } of originals) copies.set(id, newId());
  const frames = copyFrames(doc, wanted, copies);
  const stepIds = new Set(originals.flatMap(({ versions }) => versions.flatMap(({ stepId }) => stepId ?? [])));
  for (const step of doc.steps.filter(isObject)) if (copies.has(step.surveyId)) stepIds.add(step.id);
  for (const id of stepIds) copies.set(id, newId());

  const steps = doc.steps.flatMap((step): Step[] => {
    if (isFrameStep(step)) {
      const frameIds = step.frameIds.flatMap((id) => findById(frames, copies.get(id))?.id ?? []);
      return frameIds.length > 0 ? [{ ...step, id: newId(), frameIds }] : [];
    }
    if (!stepIds.has(step.id)) return [];
    if (step.kind === 'rows') {
      const marks = step.marks.filter(({ channelId }) => placeOf.has(channelId));
      const copied = marks.map((mark) => ({ ...mark, channelId: copies.get(mark.channelId)! }));
      return [{ ...step, id: copies.get(step.id)!, marks: copied }];
    }
    return [step.kind === 'function' ? copyFunctionStep(step, placeOf, copies) : { ...step, id: copies.get(step.id)! }];
  });

  const namers = new Map<string, (wanted: string) => string>();
  const channels = originals.map((channel): Channel => {
    const containerId = placeOf.get(channel.id)!;
    const isWholePass = copies.get(channel.containerId) === containerId && channelsIn(doc, containerId).length === 0;
    const scope = `${containerId} ${isWholePass ? scopeOf(doc, channel).sampling : ''}`;
    if (!namers.has(scope)) namers.set(scope, mnemonicNamer(mnemonicsIn(doc, containerId)));
    const versions = channel.versions.map((version) => ({
      ...version,
      stepId: version.stepId && copies.get(version.stepId)!,
      frameId: copies.get(version.frameId) ?? version.frameId,
    }));
    return {
      ...channel,
      id: copies.get(channel.id)!,
      containerId,
      mnemonic: namers.get(scope)!(channel.mnemonic),
      versions,
    };
  });
  return {
    ...doc,
    frames: [...doc.frames, ...frames],
    channels: [...doc.channels, ...channels],
    steps: [...doc.steps, ...steps],
  };
}
