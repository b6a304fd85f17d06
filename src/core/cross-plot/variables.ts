import { displayConversion, storedUnit, unknownUnitReason, describeMeaning } from '../curve';
import type { WellDocument } from '../document/model';
import { channelPath, findById } from '../document/queries';
import { viewOf, viewsIn, type ChannelView } from '../document/views';
import { UserError } from '../errors';
import { namesakeKey, sameMnemonic } from '../mnemonics';
import { isUnconverted } from '../quantities';
import { systemUnit } from '../units/systems';
import { factorBetween, type Unit } from '../units/units';
import type { Variable } from './request';

/** What an axis measures, and the one unit that every pass is brought to. */
export interface Measure {
  readonly name: string;
  readonly unit: Unit;
  /** The channel that gave the unit. Undefined for depth. */
  readonly model?: ChannelView;
}

/** A station's SPIN_SL stands for SPIN, unless it has a SPIN too. */
export function channelFor(doc: WellDocument, variable: Variable, containerId: string): ChannelView | undefined {
  if (variable.kind === 'depth') return undefined;
  if (variable.kind === 'channel') {
    const channel = findById(doc.channels, variable.id);
    return channel && viewOf(doc, channel);
  }
  const key = namesakeKey(variable.mnemonic);
  const namesakes = viewsIn(doc, containerId).filter(({ mnemonic }) => namesakeKey(mnemonic) === key);
  return namesakes.find(({ mnemonic }) => sameMnemonic(mnemonic, variable.mnemonic)) ?? namesakes[0];
}

export function measureOf(doc: WellDocument, variable: Variable, containerIds: readonly string[]): Measure {
  if (variable.kind === 'depth') return { name: 'Depth', unit: systemUnit('depth', doc.unitSystem) };
  const found = containerIds.flatMap((id) => channelFor(doc, variable, id) ?? []);
  const model = found.find((one) => !isUnconverted(one.quantity) && storedUnit(one)) ?? found[0];
  if (!model) {
    const name = variable.kind === 'mnemonic' ? variable.mnemonic : 'that channel';
    throw new UserError(`None of the chosen passes has ${name}. Choose other passes, or another channel.`);
  }
  const name = variable.kind === 'mnemonic' ? variable.mnemonic : channelPath(doc, model);
  return { name, unit: displayConversion(model, doc.unitSystem).to, model };
}

/** The unit to convert a channel from, to reach the unit of an axis. One that measures something else is refused. */
export function unitOn({ model, unit }: Measure, channel: ChannelView): Unit {
  const stored = storedUnit(channel);
  if (model?.quantity === channel.quantity) {
    if (stored && storedUnit(model) && !isUnconverted(channel.quantity)) return stored;
    const factor = factorBetween(channel.unit, model.unit);
    if (factor !== undefined) return { ...unit, scale: unit.scale * factor };
  }
  const cause = stored
    ? `${channel.mnemonic} is ${describeMeaning(channel)}, and elsewhere ${describeMeaning(model!)}`
    : unknownUnitReason(channel);
  throw new UserError(`${cause}. Correct its unit on the Info tab.`);
}
