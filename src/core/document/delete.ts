import { outOfDate } from '../steps/out-of-date';
import { isFunctionStep, isObject, type Run, type Step } from '../steps/step';
import { recordedDepth } from './frames';
import type { AnyDocument, WellDocument } from './model';
import { isPass } from './queries';
import { tidy } from './tidy';

/** The ids of everything that goes when these items are deleted. Deleting a fixed container empties it. */
export function deletedWith(doc: AnyDocument, ids: readonly string[]): Set<string> {
  const gone = new Set(ids);
  for (const { id, surveyId } of [...doc.containers, ...doc.steps.filter(isObject)])
    if (gone.has(surveyId ?? '')) gone.add(id);
  for (const { id, containerId } of doc.channels) if (gone.has(containerId)) gone.add(id);
  for (const container of doc.containers) {
    if (!isPass(container) && !gone.has(container.surveyId ?? '')) gone.delete(container.id);
  }
  return gone;
}

/** The results of a deleted object stay, and its step stays with them. */
export function deleteItems(doc: WellDocument, ids: readonly string[]): WellDocument {
  const gone = deletedWith(doc, ids);
  const kept = <T extends { id: string }>(items: readonly T[]): T[] => items.filter(({ id }) => !gone.has(id));
  const stale = outOfDate(doc);
  const bereft = (run: Run): Run => {
    const slots = run.slots.flatMap((id, slot) => (gone.has(id ?? '') ? [slot] : []));
    const followed = run.parameterSlots?.flatMap((id) => (id !== null && gone.has(id) ? id : [])) ?? [];
    if (slots.length + followed.length === 0 || stale.has(run.resultId ?? '')) return run;
    return {
      ...run,
      deletedSlots: [...(run.deletedSlots ?? []), ...slots],
      ...(followed.length > 0 && { deletedChannels: [...(run.deletedChannels ?? []), ...followed] }),
    };
  };
  const steps = doc.steps.map((step): Step => {
    // An object waits for another input, so its result is out of date.
    if (!isFunctionStep(step) || (isObject(step) && !gone.has(step.id))) return step;
    return { ...step, surveyId: null, runs: step.runs.map(bereft) };
  });
  const frames = doc.frames.map((frame) =>
    gone.has(frame.depthChannelId ?? '')
      ? { ...frame, depthChannelId: null, recorded: { ...frame.recorded, stationDepth: recordedDepth(doc, frame) } }
      : frame,
  );
  return tidy({
    ...doc,
    steps,
    frames,
    channels: kept(doc.channels),
    surveys: kept(doc.surveys),
    containers: kept(doc.containers),
    layouts: Object.fromEntries(Object.entries(doc.layouts).filter(([nodeId]) => !gone.has(nodeId))),
  });
}
