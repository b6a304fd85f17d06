import { describeRange } from '../align';
import { describeMeaning, storedUnit } from '../curve';
import { revisionOf, stamp } from '../document/history';
import type { Channel, Frame, Version, WellDocument } from '../document/model';
import { getById } from '../document/queries';
import { UserError } from '../errors';
import { conversionBetween } from '../functions/crossing';
import { countOf } from '../numbers';
import { convertColumn } from '../units/units';
import type { CellsStep, RowsStep, Step, UnitStep } from './step';
import { baseRowsId, pickedFrame, pickRows, rowFinder } from '../document/picked-rows';
import { rowsIn } from './spans';

const REMEDY = 'Switch that step off or remove it, on the Info tab.';

function onTopOf(below: Version, step: Step, { mnemonic }: Channel, text: string, rows?: string): Version {
  const history = [...below.history, { ...stamp(mnemonic), kind: 'change' as const, text, ...(rows && { rows }) }];
  return { ...below, stepId: step.id, builtOn: revisionOf(below), isOff: undefined, history };
}

function corrected(step: UnitStep, channel: Channel, below: Version): Version {
  // The imported numbers never change, but a result may now be in a unit that the correction was not meant for.
  if (below.isInternal && (below.quantity !== step.corrects.quantity || below.unit !== step.corrects.unit)) {
    const [then, now] = [step.corrects, below].map(describeMeaning);
    throw new UserError(`Its unit was corrected when it was ${then}, and it is now ${now}. ${REMEDY}`);
  }
  const text = `read as ${describeMeaning(step)}, not ${describeMeaning(below)}`;
  return { ...onTopOf(below, step, channel, text), quantity: step.quantity, unit: step.unit, isInternal: undefined };
}

function typedInto(doc: WellDocument, step: CellsStep, channel: Channel, below: Version): Version {
  const frame = getById(doc.frames, below.frameId);
  if (baseRowsId(frame) !== step.rowsId) {
    throw new UserError(`Samples were typed into it, and the rows that they were typed in cannot be found. ${REMEDY}`);
  }
  const isSame = step.quantity === below.quantity && step.unit === below.unit;
  const conversion = conversionBetween({ ...step, mnemonic: '' }, { ...below, mnemonic: '' });
  if (!isSame && !conversion) {
    const [then, now] = [step, below].map(describeMeaning);
    throw new UserError(`Samples were typed into it when it was ${then}, and it is now ${now}. ${REMEDY}`);
  }
  const typed = conversion ? convertColumn(step.values, conversion.from, conversion.to) : step.values;
  const values = below.values.slice();
  const rowOf = rowFinder(frame);
  step.rows.forEach((base, i) => {
    const row = rowOf(base);
    if (row !== undefined) values[row] = typed[i]!;
  });
  return { ...onTopOf(below, step, channel, `${countOf(step.rows.length, 'sample')} edited in the grid`), values };
}

/** What a step has marked in a channel, as its history keeps it, to tell later whether that has changed. */
export function markedRows({ marks }: RowsStep, id: string): string {
  return JSON.stringify(marks.find(({ channelId }) => channelId === id)?.spans ?? []);
}

function rowsOf(step: RowsStep, channel: Channel, frame: Frame): Float64Array {
  const at = frame.index.values;
  if (step.action === 'sort') {
    const placeOf = (row: number): number => (Number.isNaN(at[row]) ? Number.MAX_VALUE : at[row]!);
    return Float64Array.from([...at.keys()].sort((a, b) => placeOf(a) - placeOf(b)));
  }
  const mark = step.marks.find(({ channelId }) => channelId === channel.id);
  if (mark?.rowsId !== baseRowsId(frame)) {
    throw new UserError(`A range of it was marked, and the rows of that range cannot be found. ${REMEDY}`);
  }
  const rowOf = rowFinder(frame);
  return Float64Array.from([...rowsIn(mark.spans)].flatMap((base) => rowOf(base) ?? [])).sort();
}

const DONE = { hide: 'hidden', 'reverse-sign': 'reversed in sign', keep: 'kept', sort: 'sorted' };

function marked(doc: WellDocument, step: RowsStep, channel: Channel, below: Version): Replayed {
  const from = getById(doc.frames, below.frameId);
  const rows = rowsOf(step, channel, from);
  const positions = { ...from.index, values: pickRows(from.index.values, rows) };
  const range = rows.length > 0 && storedUnit(positions) ? `, at ${describeRange(positions)}` : '';
  const text = `${countOf(rows.length, 'sample')} ${DONE[step.action]}${range}`;
  const version = onTopOf(below, step, channel, text, markedRows(step, channel.id));
  if (step.action === 'keep' || step.action === 'sort') {
    const frame = pickedFrame(doc, from, rows);
    return { version: { ...version, frameId: frame.id, values: pickRows(below.values, rows) }, frame };
  }
  const values = below.values.slice();
  for (const row of rows) values[row] = step.action === 'hide' ? NaN : 0 - values[row]!;
  return { version: { ...version, values }, frame: from };
}

interface Replayed {
  readonly version: Version;
  readonly frame: Frame;
}

/** What a step that needs no function makes of the version below it. */
export function replay(
  doc: WellDocument,
  step: UnitStep | CellsStep | RowsStep,
  channel: Channel,
  below: Version,
): Replayed {
  if (step.kind === 'rows') return marked(doc, step, channel, below);
  const version = step.kind === 'unit' ? corrected(step, channel, below) : typedInto(doc, step, channel, below);
  return { version, frame: getById(doc.frames, version.frameId) };
}

/** A step that is switched off lets the version below it through. One that made the channel leaves it absent. */
export function switchedOff(channel: Channel, position: number): Version {
  const own = channel.versions[position]!;
  const below = channel.versions[position - 1];
  if (below) return { ...below, stepId: own.stepId, builtOn: revisionOf(below), isOff: true };
  const history = [...own.history, { ...stamp(channel.mnemonic), kind: 'change' as const, text: 'switched off' }];
  return { ...own, values: own.values.map(() => NaN), isOff: true, isLost: undefined, history };
}
