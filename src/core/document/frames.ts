import { sameValues, storedUnit, type Index } from '../curve';
import { shifted } from '../edits/pointwise';
import { storedAmount } from '../edits/edit';
import { followedDepth } from '../import/station-depth';
import { isFrameStep, type FrameStep } from '../steps/step';
import { newId } from './ids';
import type { AnyDocument, Frame, WellDocument } from './model';
import { findById, getById } from './queries';
import { bothStretches, inverseOf, shiftAsStretch, stretched, type Stretch } from './stretch';

export function importedFrame(containerId: string, index: Index, name: string | null): Frame {
  const id = newId();
  const unmoved = { recorded: index, recordedShift: 0, shift: 0, index };
  return { id, containerId, rootId: id, name, rowsId: id, depthChannelId: null, ...unmoved };
}

export function rootOf<Samples>(doc: WellDocument<Samples>, frameId: string): Frame<Samples> {
  return getById(doc.frames, getById(doc.frames, frameId).rootId);
}

/** Oldest first, whether they are switched on or not. */
export function stepsOnFrame(doc: AnyDocument, frameId: string): FrameStep[] {
  const { rootId } = getById(doc.frames, frameId);
  return doc.steps.filter(isFrameStep).filter(({ frameIds }) => frameIds.includes(rootId));
}

/** Differs whenever a frame's rows are somewhere else, so that what was computed on them is out of date. */
export function placementOf({ index, shift, stretch }: Pick<Frame<unknown>, 'index' | 'shift' | 'stretch'>): string {
  return JSON.stringify([index.quantity, index.unit, index.stationDepth, shift, ...(stretch ?? [])]);
}

/** A station's depth before any step on its frame. It follows a correction to the unit of the channel that gave it. */
export function recordedDepth(doc: WellDocument, { recorded, depthChannelId }: Frame): number | undefined {
  const versions = findById(doc.channels, depthChannelId)?.versions.filter(({ isInternal }) => !isInternal) ?? [];
  const [imported, corrected] = [versions[0], versions.at(-1)];
  if (!imported || !corrected) return recorded.stationDepth;
  return followedDepth(recorded.stationDepth, { ...imported, mnemonic: '' }, corrected);
}

/** A frame's depths under a shift or a stretch of its pass, less what they held of one when they were recorded. */
function movedDepths(frame: Frame, index: Index, shift: number, stretch: Stretch | undefined): Float64Array {
  const unit = index.quantity === 'depth' ? storedUnit(index) : undefined;
  const { recordedShift, recordedStretch } = frame;
  if (!unit) return index.values;
  if (!stretch && !recordedStretch) return shifted(index.values, storedAmount(shift - recordedShift, index));
  if (JSON.stringify(stretch) === JSON.stringify(recordedStretch)) return index.values;
  const undo = inverseOf(recordedStretch ?? shiftAsStretch(recordedShift));
  const move = bothStretches(undo, stretch ?? shiftAsStretch(shift));
  return index.values.map((depth) => stretched(move, depth * unit.scale) / unit.scale);
}

function placed(doc: WellDocument, frame: Frame): Frame {
  const root = getById(doc.frames, frame.rootId);
  let { quantity, unit } = root.recorded;
  let stationDepth = recordedDepth(doc, root);
  let shift = 0;
  let stretch: Stretch | undefined;
  for (const step of stepsOnFrame(doc, root.id).filter(({ isOn }) => isOn)) {
    if (step.kind === 'index-unit') ({ quantity, unit } = step);
    else if (step.kind === 'station-depth') stationDepth = step.metres;
    else {
      const move = step.kind === 'shift' ? shiftAsStretch(step.metres) : step.ties;
      if (stretch || step.kind === 'stretch') stretch = bothStretches(stretch ?? shiftAsStretch(shift), move);
      if (step.kind === 'shift') shift += step.metres;
      if (stationDepth !== undefined) stationDepth = stretched(move, stationDepth);
    }
  }
  const index = { ...frame.recorded, quantity, unit, stationDepth: quantity === 'time' ? stationDepth : undefined };
  if (placementOf({ index, shift, stretch }) === placementOf(frame)) return frame;
  return { ...frame, shift, stretch, index: { ...index, values: movedDepths(frame, index, shift, stretch) } };
}

/** Puts every frame where the steps on its root say. */
export function placeFrames(doc: WellDocument): WellDocument {
  const frames = doc.frames.map((frame) => placed(doc, frame));
  return frames.every((frame, position) => frame === doc.frames[position]) ? doc : { ...doc, frames };
}

/**
 * The frame for a result whose index was made from that of `from`. Results that land on the same positions share
 * one, so channels that are shifted or resampled alike stay side by side.
 */
export function frameFor(doc: WellDocument, from: Frame, index: Index, keepsRows: boolean): Frame {
  if (index === from.index) return from;
  const isSame = (frame: Frame): boolean =>
    frame.rootId === from.rootId &&
    (!keepsRows || frame.rowsId === from.rowsId) &&
    sameValues(frame.index.values, index.values);
  const id = newId();
  const rows = keepsRows ? { rowsId: from.rowsId, picked: from.picked } : { rowsId: id, picked: undefined };
  const recorded = { recorded: index, recordedShift: from.shift, recordedStretch: from.stretch };
  return doc.frames.find(isSame) ?? { ...from, id, ...rows, ...recorded, index, depthChannelId: null };
}
