import { requireUnit } from '../curve';
import type { Frame, WellDocument } from '../document/model';
import { channelsIn, findById, getById, isPass, locationOf } from '../document/queries';
import { sortedTies, tiesProblem, type Tie } from '../document/stretch';
import { UserError } from '../errors';
import { functionId } from '../functions/source';
import { stationMeans } from '../well/station-means';
import { rootsOf } from './corrections';
import { runAt } from './graph';
import { newStep } from './step';
import { putStep } from './store';

function requireDepths(doc: WellDocument, { index, containerId }: Frame): void {
  if (index.quantity === 'depth') return void requireUnit(index);
  if (index.quantity === 'time' && index.stationDepth !== undefined) return;
  throw new UserError(
    `${locationOf(doc, containerId)} has no depth to shift. Give it one on its Info tab.`,
    'station-depth',
  );
}

function framesToMove(doc: WellDocument, passId: string): string[] {
  if (!isPass(getById(doc.containers, passId)) || channelsIn(doc, passId).length === 0)
    throw new UserError(`${locationOf(doc, passId)} is not a pass with channels. Select passes or stations.`);
  const frames = rootsOf(doc, passId);
  for (const frame of frames) requireDepths(doc, frame);
  return frames.map(({ id }) => id);
}

/** A pseudo-pass follows its stations at a recompute, so it would move twice if it were shifted with them. */
function followsStations(doc: WellDocument, passId: string, movedIds: readonly string[]): boolean {
  const stationIds = channelsIn(doc, passId).flatMap(({ id: channelId }) => {
    const made = runAt(doc, { channelId, position: 0 });
    if (!made || functionId(made.step.source) !== functionId(stationMeans.source)) return [];
    return made.run.slots.flatMap((id) => findById(doc.channels, id)?.containerId ?? []);
  });
  const moved = stationIds.filter((id) => movedIds.includes(id));
  if (moved.length === 0 || moved.length === stationIds.length) return moved.length > 0;
  throw new UserError(
    `${locationOf(doc, passId)} follows ${locationOf(doc, moved[0]!)}, so it would move twice there. ` +
      'Shift the stations alone, and then recompute.',
  );
}

/** Moves whole passes deeper by a positive shift, with every channel in them. A station's depth moves likewise. */
export function shiftPasses(doc: WellDocument, passIds: readonly string[], metres: number): WellDocument {
  const frameIds = passIds.flatMap((id) => (followsStations(doc, id, passIds) ? [] : framesToMove(doc, id)));
  if (metres === 0 || frameIds.length === 0) return doc;
  return putStep(doc, { ...newStep(), kind: 'shift', frameIds, metres });
}

/** Gives each pass a shift of its own. */
export function movePasses(doc: WellDocument, shifts: readonly { id: string; metres: number }[]): WellDocument {
  return shifts.reduce((moved, { id, metres }) => shiftPasses(moved, [id], metres), doc);
}

export function requireTies(doc: WellDocument, ties: readonly Tie[]): Tie[] {
  const problem = tiesProblem(ties, doc.unitSystem);
  if (problem) throw new UserError(problem);
  return sortedTies(ties);
}

/** The tie points are from the pass's depths as they stand. */
export function stretchPass(doc: WellDocument, passId: string, ties: readonly Tie[]): WellDocument {
  const frameIds = framesToMove(doc, passId);
  if (frameIds.length === 0 || ties.every(({ from, to }) => from === to)) return doc;
  return putStep(doc, { ...newStep(), kind: 'stretch', frameIds, ties: requireTies(doc, ties) });
}
