import { isFrameStep, isObject, type FunctionStep, type Run, type Step } from '../steps/step';
import { placeFrames } from './frames';
import type { WellDocument } from './model';
import { findById, storeOf } from './queries';

/** The list itself where nothing in it changed, so that the window is not sent it again. */
function orSame<Item>(before: readonly Item[], after: readonly Item[]): readonly Item[] {
  return before.length === after.length && before.every((item, position) => item === after[position]) ? before : after;
}

function withLiveRuns(doc: WellDocument, step: FunctionStep, exists: (id: string) => boolean): FunctionStep {
  const hasResult = ({ resultId }: Run): boolean =>
    findById(doc.channels, resultId)?.versions.some(({ stepId }) => stepId === step.id) ?? false;
  const withSlots = (run: Run): Run =>
    run.slots.every((id) => id === null || exists(id))
      ? run
      : { ...run, slots: run.slots.map((id) => (id !== null && exists(id) ? id : null)) };
  const runs = step.runs.filter(hasResult);
  const [own] = step.runs;
  // An object keeps the run that its panel shows, generated or not.
  if (isObject(step) && own && !hasResult(own)) {
    const containerId = storeOf(doc, step.surveyId).id;
    const isInStore = own.containerId === containerId;
    if (isInStore || runs.length === 0)
      runs.unshift(isInStore && own.resultId === null ? own : { ...own, containerId, resultId: null });
  }
  const live = orSame(step.runs, runs.map(withSlots));
  return live === step.runs ? step : { ...step, runs: [...live] };
}

/** Drops what no channel needs any more, and puts the frames in their places. Every change ends with this. */
export function tidy(doc: WellDocument): WellDocument {
  const used = new Set<string | null>();
  for (const { importId, versions } of doc.channels) {
    used.add(importId);
    for (const { frameId, stepId } of versions) used.add(frameId).add(stepId);
  }
  for (const frame of doc.frames) if (used.has(frame.id)) used.add(frame.rootId);
  const exists = (id: string): boolean => used.has(id) || findById(doc.channels, id) !== undefined;

  const steps = doc.steps.flatMap((step): Step[] => {
    if (isFrameStep(step)) {
      const frameIds = step.frameIds.filter(exists);
      return frameIds.length === step.frameIds.length ? [step] : frameIds.length > 0 ? [{ ...step, frameIds }] : [];
    }
    if (!used.has(step.id) && !isObject(step)) return [];
    return [step.kind === 'function' ? withLiveRuns(doc, step, exists) : step];
  });
  const frames = doc.frames
    .filter(({ id }) => used.has(id))
    .map((frame) => {
      if (findById(doc.containers, frame.containerId)) return frame;
      // Its pass is gone, but a result elsewhere is still on it.
      const isOnRoot = ({ frameId }: { frameId: string }): boolean =>
        findById(doc.frames, frameId)?.rootId === frame.rootId;
      return { ...frame, containerId: doc.channels.find(({ versions }) => versions.some(isOnRoot))!.containerId };
    });
  const imports = doc.imports.filter(({ id }) => used.has(id));
  return placeFrames({
    ...doc,
    steps: orSame(doc.steps, steps),
    frames: orSame(doc.frames, frames),
    imports: orSame(doc.imports, imports),
  });
}
