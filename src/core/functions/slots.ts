import { storedUnit, unknownUnitReason, type Quantity } from '../curve';
import { accepts, propertyLabel, propertyNoun } from '../properties';
import type { InputSpec, Signature } from './function';

/** The input that a slot stands for, where the last one repeats too. */
export function inputAt({ inputs, repeatsLastInput }: Signature, slot: number): InputSpec | undefined {
  return inputs[slot] ?? (repeatsLastInput ? inputs.at(-1) : undefined);
}

export function inputLabel({ name, property }: InputSpec): string {
  return name ?? propertyLabel(property);
}

/** Why a channel does not fit an input, if it does not: "needs a deviation; WPRE is a pressure". */
export function misfit({ property }: InputSpec, channel: Quantity): string | undefined {
  if (!accepts(property, channel.property)) {
    const inUnit = channel.property === 'NOUNIT' && channel.unit !== '' ? ` (${channel.unit})` : '';
    return `needs ${propertyNoun(property)}; ${channel.mnemonic} is ${propertyNoun(channel.property)}${inUnit}`;
  }
  return storedUnit(channel) ? undefined : `needs a known unit; ${unknownUnitReason(channel)}`;
}
