import { storedUnit, unknownUnitReason, type Meaning } from '../curve';
import { areKin, propertyOf } from '../properties';
import {
  isUnconverted,
  measuresAlike,
  quantityLabel,
  quantityNoun,
  type AskedQuantity,
  type Quantity,
} from '../quantities';
import type { InputSpec, Signature } from './function';

/** The input that a slot stands for, where the last one repeats too. */
export function inputAt(
  { inputs, repeatsLastInput, repeatedInputs = 1 }: Signature,
  slot: number,
): InputSpec | undefined {
  return (
    inputs[slot] ??
    (repeatsLastInput ? inputs.at(((slot - inputs.length) % repeatedInputs) - repeatedInputs) : undefined)
  );
}

export function inputLabel({ name, quantity }: InputSpec): string {
  return name ?? quantityLabel(quantity);
}

/** Whether a channel is what an input asks for, so that Beryl may put it there unasked. */
export function isAskedFor(asked: AskedQuantity, given: Quantity): boolean {
  return asked === 'any' || measuresAlike(asked, given);
}

/** Whether the user may choose a channel for an input. NOUNIT is the API's word for all that it has no other for. */
export function mayChoose(asked: AskedQuantity, given: Quantity): boolean {
  if (asked === 'any' || isAskedFor(asked, given)) return true;
  return asked === 'number' ? propertyOf(given) === 'NOUNIT' : areKin(asked, given);
}

/** Why a channel does not fit an input, if it does not: "needs a deviation; WPRE is a pressure". */
export function misfit({ quantity }: InputSpec, channel: Meaning): string | undefined {
  if (!mayChoose(quantity, channel.quantity)) {
    const given = isUnconverted(channel.quantity) ? `in ${channel.unit}` : quantityNoun(channel.quantity);
    return `needs ${quantityNoun(quantity)}; ${channel.mnemonic} is ${given}`;
  }
  return storedUnit(channel) ? undefined : `needs a known unit; ${unknownUnitReason(channel)}`;
}
