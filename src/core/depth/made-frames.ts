import { requireUnit, samePositions, type Index } from '../curve';
import { STATION_METRES } from '../import/passes';
import { isFrameStep, type Run, type Step } from '../steps/step';
import { importedFrame, placeFrames } from '../document/frames';
import type { Frame, WellDocument } from '../document/model';
import { findById, getById } from '../document/queries';

function rootsBeside(doc: WellDocument, containerId: string, { quantity }: Index): Frame[] {
  return doc.frames.filter(
    (frame) => frame.containerId === containerId && frame.rootId === frame.id && frame.recorded.quantity === quantity,
  );
}

/** The rows of a pseudo-pass are stations in depth order, so they may be others unless they all moved alike. */
function hasSameRows(before: Index, now: Index, { stationDepth }: Index): boolean {
  if (before.values.length !== now.values.length) return false;
  if (stationDepth === undefined || now.quantity !== 'depth') return true;
  const moves = now.values.map((depth, row) => (depth - before.values[row]!) * requireUnit(now).scale);
  return moves.every((metres) => Math.abs(metres - moves[0]!) <= STATION_METRES);
}

/**
 * The frame of a result that a step has put at depths, or at a station, from a record in time. It is a root in the
 * result's own pass, so it moves with that pass and not with its input. Undefined for any other result.
 */
export function madeFrame(doc: WellDocument, from: Index, index: Index, run: Run): Frame | undefined {
  if (from.quantity !== 'time' || (index.quantity === 'time' && index.stationDepth === from.stationDepth)) return;
  const earlier = findById(doc.frames, findById(doc.channels, run.resultId)?.versions[0]!.frameId);
  const alike = rootsBeside(doc, run.containerId, index).filter(
    ({ recorded }) => recorded.stationDepth === index.stationDepth && samePositions(recorded, index),
  );
  // Copies that were taken before and after a shift have the same recorded depths, and each keeps its own.
  if (alike.length > 0) return findById(alike, earlier?.id) ?? alike[0];
  const frame = importedFrame(run.containerId, index, null);
  // The same samples at corrected depths keep what was hidden or typed in them.
  return earlier && hasSameRows(earlier.recorded, index, from) ? { ...frame, rowsId: earlier.rowsId } : frame;
}

/** Adds a root that a step made. It takes on the shifts of its pass, so a recompute that moves rows loses none. */
export function withMadeFrame(doc: WellDocument, frame: Frame): WellDocument {
  getById(doc.containers, frame.containerId);
  const siblings = rootsBeside(doc, frame.containerId, frame.recorded);
  const steps = doc.steps.map((step): Step => {
    if (!isFrameStep(step)) return step;
    const moves = ({ id, recorded }: Frame): boolean =>
      step.frameIds.includes(id) && (step.kind !== 'index-unit' || recorded.unit === frame.recorded.unit);
    return siblings.some(moves) ? { ...step, frameIds: [...step.frameIds, frame.id] } : step;
  });
  return placeFrames({ ...doc, steps, frames: [...doc.frames, frame] });
}
