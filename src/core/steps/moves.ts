import { requireUnit } from '../curve';
import type { Frame, WellDocument } from '../document/model';
import { channelsIn, getById, isPass, locationOf } from '../document/queries';
import { sortedTies, tiesProblem, type Tie } from '../document/stretch';
import { UserError } from '../errors';
import { rootsOf } from './corrections';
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

/** Moves whole passes deeper by a positive shift, with every channel in them. A station's depth moves likewise. */
export function shiftPasses(doc: WellDocument, passIds: readonly string[], metres: number): WellDocument {
  const frameIds = passIds.flatMap((id) => framesToMove(doc, id));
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
