import { requireUnit } from '../curve';
import { rootOf } from '../document/frames';
import { revisionOf } from '../document/history';
import type { AnyDocument, Channel, Frame, Version, WellDocument } from '../document/model';
import { findById, getById } from '../document/queries';
import { topOf } from '../document/views';
import { UserError } from '../errors';
import { countOf } from '../numbers';
import type { IndexQuantity, Quantity } from '../quantities';
import { replay } from './replay';
import { isFunctionStep, newStep, type CellsStep, type UnitStep } from './step';
import { putStep, withVersions } from './store';
import { baseRow, baseRowsId } from '../document/picked-rows';

function onTop(
  doc: WellDocument,
  channel: Channel,
  kept: readonly Version[],
  step: UnitStep | CellsStep,
  above: readonly Version[] = [],
): WellDocument {
  return withVersions(putStep(doc, step), channel.id, [
    ...kept,
    replay(doc, step, channel, kept.at(-1)!).version,
    ...above,
  ]);
}

/**
 * The version whose meaning a correction is of. A function that overwrote an import read it in the wrong unit too, so
 * there it is the one below the first function.
 */
export function positionToCorrect(doc: AnyDocument, { versions }: Channel<unknown>): number {
  const first = versions.findIndex(({ stepId }) => isFunctionStep(findById(doc.steps, stepId)));
  return first > 0 && !versions[first - 1]!.isLost ? first - 1 : versions.length - 1;
}

/** Corrects what a channel's numbers mean. The numbers stay as they are, and any step above becomes out of date. */
export function setQuantity(doc: WellDocument, id: string, quantity: Quantity, unit: string): WellDocument {
  const channel = getById(doc.channels, id);
  const position = positionToCorrect(doc, channel);
  const below = channel.versions[position]!;
  requireUnit({ mnemonic: channel.mnemonic, quantity, unit });
  if (below.quantity === quantity && below.unit === unit) return doc;
  const corrects = { quantity: below.quantity, unit: below.unit };
  const step: UnitStep = { ...newStep(), kind: 'unit', quantity, unit, corrects };
  return onTop(doc, channel, channel.versions.slice(0, position + 1), step, channel.versions.slice(position + 1));
}

function joined(a: Float64Array, b: ArrayLike<number>): Float64Array {
  const both = new Float64Array(a.length + b.length);
  both.set(a);
  both.set(b, a.length);
  return both;
}

/** Types `values`, in the channel's stored unit, into `rows`. Typing that follows typing joins the same step. */
export function setSamples(doc: WellDocument, id: string, rows: ArrayLike<number>, values: Float64Array): WellDocument {
  const channel = getById(doc.channels, id);
  const { quantity, unit, frameId, stepId, builtOn, values: samples } = topOf(channel);
  const typedRows = Float64Array.from(rows);
  if (rows.length !== values.length || typedRows.some((row) => samples[row] === undefined)) {
    throw new UserError(`${channel.mnemonic} has ${countOf(samples.length, 'row')}. Paste fewer values.`);
  }
  if (values.some((value) => Math.abs(value) === Infinity)) {
    throw new UserError(`A sample of ${channel.mnemonic} would be infinite. Type a smaller number.`);
  }
  const frame = getById(doc.frames, frameId);
  const [rowsId, baseRows] = [baseRowsId(frame), typedRows.map((row) => baseRow(frame, row))];
  const step: CellsStep = { ...newStep(), kind: 'cells', quantity, unit, rowsId, rows: baseRows, values };

  const [last, below] = [findById(doc.steps, stepId), channel.versions.at(-2)];
  const goesOn = last?.kind === 'cells' && last.isOn && last.rowsId === rowsId && last.unit === unit;
  if (!goesOn || !below || builtOn !== revisionOf(below)) return onTop(doc, channel, channel.versions, step);
  const isRetyped = new Uint8Array(baseRows.reduce((most, row) => Math.max(most, row), 0) + 1);
  for (const row of baseRows) isRetyped[row] = 1;
  const stays = (_: number, i: number): boolean => !isRetyped[last.rows[i]!];
  const both = { rows: joined(last.rows.filter(stays), baseRows), values: joined(last.values.filter(stays), values) };
  return onTop(doc, channel, channel.versions.slice(0, -1), { ...step, ...both, id: last.id });
}

export function rootsOf(doc: WellDocument, containerId: string): Frame[] {
  return doc.frames.filter((frame) => frame.containerId === containerId && frame.rootId === frame.id);
}

/** Corrects the index of a frame, and of the pass's other samplings that were read the same way. */
export function setIndexQuantity(
  doc: WellDocument,
  frameId: string,
  quantity: IndexQuantity,
  unit: string,
): WellDocument {
  const root = rootOf(doc, frameId);
  const { index } = root;
  requireUnit({ mnemonic: index.mnemonic, quantity, unit });
  if (index.quantity === quantity && index.unit === unit) return doc;
  const isAlike = (other: Frame): boolean =>
    other === root || (root.name !== null && other.name !== null && other.index.unit === index.unit);
  const frameIds = rootsOf(doc, root.containerId)
    .filter(isAlike)
    .map(({ id }) => id);
  return putStep(doc, { ...newStep(), kind: 'index-unit', frameIds, quantity, unit });
}

/** Sets the depth of a station, in all its frames. Elsewhere, such as in the Data Store, each frame has its own. */
export function setStationDepth(doc: WellDocument, frameId: string, metres: number): WellDocument {
  const root = rootOf(doc, frameId);
  if (root.index.quantity !== 'time') throw new UserError('It is not indexed by time, so it has no station depth.');
  const isStation = getById(doc.containers, root.containerId).kind === 'station';
  const frames = isStation ? rootsOf(doc, root.containerId).filter(({ index }) => index.quantity === 'time') : [root];
  if (frames.every(({ index }) => index.stationDepth === metres)) return doc;
  return putStep(doc, { ...newStep(), kind: 'station-depth', frameIds: frames.map(({ id }) => id), metres });
}
