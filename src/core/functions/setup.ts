import { z } from 'zod';
import type { Meaning } from '../curve';
import { findMnemonic, namesakeKey, sameMnemonic, type MnemonicDefinition } from '../mnemonics';
import { askedQuantitySchema, quantityNoun } from '../quantities';
import { internalUnit } from '../units/units';
import { functionSettingsSchema, type ParameterSpec, type Signature } from './function';
import { limitSchema } from './limit';
import { valueProblem } from './parameters';
import { outputSchema, type Output } from './run';
import { inputAt, misfit } from './slots';

export const parameterValueSchema = z.object({
  name: z.string(),
  quantity: askedQuantitySchema,
  /** In the internal unit. */
  value: z.number(),
  /** The unit to show it in; null follows the unit system. */
  unit: z.string().nullable(),
  /** By the id of a zone: its value there, in the internal unit. */
  zones: z.record(z.string(), z.number()).optional(),
  /** The channel that it follows outside those zones, in the place of `value`. */
  channelId: z.string().nullable().optional(),
});
export type ParameterValue = z.infer<typeof parameterValueSchema>;

/** Everything the user fills in to run a function, in the dialog or in a function object. */
export const setupSchema = z.object({
  /** A channel's id for each input. */
  slots: z.array(z.string().nullable()),
  parameters: z.array(parameterValueSchema),
  /** Null follows the first input. */
  output: outputSchema.nullable(),
  passAbsent: z.boolean(),
  settings: functionSettingsSchema.optional(),
  /** Computes only between these depths, in metres, and in these zones. */
  limit: limitSchema.optional(),
});
export type Setup = z.infer<typeof setupSchema>;

export const EMPTY_SETUP: Setup = { slots: [], parameters: [], output: null, passAbsent: false };

type Named = Pick<ParameterValue, 'name' | 'quantity'>;

/** Whether a value given for one parameter means the same for the other. */
export function isSameParameter(a: Named, b: Named): boolean {
  return a.name === b.name && internalUnit(a.quantity).symbol === internalUnit(b.quantity).symbol;
}

/** A value for each parameter: the earlier one of that name and unit while it is in range, else the default. */
export function fitParameters(earlier: readonly ParameterValue[], specs: readonly ParameterSpec[]): ParameterValue[] {
  const unused = [...earlier];
  return specs.map((spec) => {
    const { name, quantity } = spec;
    const position = unused.findIndex((value) => isSameParameter(value, spec));
    const [kept] = position < 0 ? [] : unused.splice(position, 1);
    const fits = (value: number): boolean => valueProblem(spec, value, internalUnit(quantity)) === undefined;
    const zones = Object.entries(kept?.zones ?? {}).filter(([, value]) => fits(value));
    return {
      name,
      quantity,
      value: kept && fits(kept.value) ? kept.value : spec.default,
      unit: spec.fixedUnit?.symbol ?? kept?.unit ?? null,
      ...(zones.length > 0 && { zones: Object.fromEntries(zones) }),
      ...(kept?.channelId && { channelId: kept.channelId }),
    };
  });
}

/** Keeps what still fits of a setup, for a signature that may have changed since it was filled in. */
export function fitSetup(setup: Setup, signature: Signature, channelOf: (id: string) => Meaning | undefined): Setup {
  const slotCount = Math.max(signature.inputs.length, signature.repeatsLastInput ? setup.slots.length : 0);
  const slots = Array.from({ length: slotCount }, (_, slot) => {
    const id = setup.slots[slot] ?? null;
    const channel = id === null ? undefined : channelOf(id);
    return channel && misfit(inputAt(signature, slot)!, channel) === undefined ? id : null;
  });
  return {
    ...setup,
    slots,
    parameters: fitParameters(setup.parameters, signature.parameters),
    passAbsent: setup.passAbsent && signature.acceptsAbsent,
  };
}

/** The result's mnemonic and quantity. Undefined until there is a first input, or a forced mnemonic is defined. */
export function outputOf(
  chosen: Output | null,
  { outputMnemonic: forced, outputs, outputQuantity = outputs?.[0]?.quantity }: Signature,
  first: Meaning | undefined,
  userMnemonics: readonly MnemonicDefinition[],
): Output | undefined {
  const named =
    forced === null
      ? (chosen ?? outputs?.[0] ?? first)
      : chosen && sameMnemonic(chosen.mnemonic, forced)
        ? chosen
        : undefined;
  if (named) return { mnemonic: named.mnemonic, quantity: outputQuantity ?? named.quantity };
  if (forced === null) return undefined;
  const quantity = outputQuantity ?? findMnemonic(forced, userMnemonics)?.quantity;
  return quantity && { mnemonic: forced, quantity };
}

/** Why a function's result cannot take the place of a channel, if it cannot. */
export function overwriteProblem(
  signature: Signature,
  channel: Meaning,
  userMnemonics: readonly MnemonicDefinition[],
): string | undefined {
  const { outputMnemonic: forced } = signature;
  if ((signature.outputs?.length ?? 1) > 1)
    return `The function has several results, so it cannot overwrite ${channel.mnemonic}.`;
  const quantity = outputOf(null, signature, channel, userMnemonics)?.quantity ?? channel.quantity;
  const keepsName = forced === null || namesakeKey(forced) === namesakeKey(channel.mnemonic);
  if (keepsName && quantity === channel.quantity) return undefined;
  const cause = forced === null ? `gives ${quantityNoun(quantity)}` : `forces the mnemonic ${forced}`;
  return `The function ${cause}, so it cannot overwrite ${channel.mnemonic}.`;
}
