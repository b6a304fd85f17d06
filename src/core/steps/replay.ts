import { describeMeaning } from '../curve';
import { revisionOf, stamp } from '../document/history';
import type { Channel, Version, WellDocument } from '../document/model';
import { getById } from '../document/queries';
import { UserError } from '../errors';
import { conversionBetween } from '../functions/crossing';
import { countOf } from '../numbers';
import { convertColumn } from '../units/units';
import type { CellsStep, Step, UnitStep } from './step';

const REMEDY = 'Switch that step off or remove it, on the Info tab.';

function onTopOf(below: Version, step: Step, { mnemonic }: Channel, text: string): Version {
  const history = [...below.history, { ...stamp(mnemonic), kind: 'change' as const, text }];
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
  if (getById(doc.frames, below.frameId).rowsId !== step.rowsId) {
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
  step.rows.forEach((row, i) => (values[row] = typed[i]!));
  return { ...onTopOf(below, step, channel, `${countOf(step.rows.length, 'sample')} edited in the grid`), values };
}

/** What a step that needs no function makes of the version below it. */
export function replay(doc: WellDocument, step: UnitStep | CellsStep, channel: Channel, below: Version): Version {
  return step.kind === 'unit' ? corrected(step, channel, below) : typedInto(doc, step, channel, below);
}

/** A step that is switched off lets the version below it through. One that made the channel leaves it absent. */
export function switchedOff(channel: Channel, position: number): Version {
  const own = channel.versions[position]!;
  const below = channel.versions[position - 1];
  if (below) return { ...below, stepId: own.stepId, builtOn: revisionOf(below), isOff: true };
  const history = [...own.history, { ...stamp(channel.mnemonic), kind: 'change' as const, text: 'switched off' }];
  return { ...own, values: own.values.map(() => NaN), isOff: true, isLost: undefined, history };
}
