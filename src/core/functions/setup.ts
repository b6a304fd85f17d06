import { z } from 'zod';
import type { Quantity } from '../curve';
import { findMnemonic, sameMnemonic, type MnemonicDefinition } from '../mnemonics';
import { isTemperature, propertySchema } from '../properties';
import { internalUnit, unitLabel } from '../units/units';
import type { ParameterSpec, Signature } from './function';
import { valueProblem } from './parameters';
import { outputSchema, type Output } from './run';
import { inputAt, misfit } from './slots';

const parameterValueSchema = z.object({
  name: z.string(),
  property: propertySchema,
  /** In the internal unit. */
  value: z.number(),
  /** The unit to show it in; null follows the unit system. */
  unit: z.string().nullable(),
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
});
export type Setup = z.infer<typeof setupSchema>;

export const EMPTY_SETUP: Setup = { slots: [], parameters: [], output: null, passAbsent: false };

/** A value for each parameter: the earlier one of that name and property while it is in range, else the default. */
export function fitParameters(earlier: readonly ParameterValue[], specs: readonly ParameterSpec[]): ParameterValue[] {
  const unused = [...earlier];
  return specs.map((spec) => {
    const { name, property } = spec;
    const position = unused.findIndex((value) => value.name === name && value.property === property);
    const [kept] = position < 0 ? [] : unused.splice(position, 1);
    const stillFits = kept && valueProblem(spec, kept.value, internalUnit(property)) === undefined;
    return { name, property, value: stillFits ? kept.value : spec.default, unit: kept?.unit ?? null };
  });
}

/** Keeps what still fits of a setup, for a signature that may have changed since it was filled in. */
export function fitSetup(setup: Setup, signature: Signature, channelOf: (id: string) => Quantity | undefined): Setup {
  const slotCount = Math.max(signature.inputs.length, signature.repeatsLastInput ? setup.slots.length : 0);
  const slots = Array.from({ length: slotCount }, (_, slot) => {
    const id = setup.slots[slot] ?? null;
    const channel = id === null ? undefined : channelOf(id);
    return channel && misfit(inputAt(signature, slot)!, channel) === undefined ? id : null;
  });
  return {
    slots,
    parameters: fitParameters(setup.parameters, signature.parameters),
    output: setup.output,
    passAbsent: setup.passAbsent && signature.acceptsAbsent,
  };
}

/** The result's mnemonic and property. Undefined until there is a first input, or a forced mnemonic is defined. */
export function outputOf(
  chosen: Output | null,
  { outputMnemonic: forced }: Signature,
  first: Quantity | undefined,
  userMnemonics: readonly MnemonicDefinition[],
): Output | undefined {
  if (forced === null) return chosen ?? (first && { mnemonic: first.mnemonic, property: first.property });
  if (chosen && sameMnemonic(chosen.mnemonic, forced)) return chosen;
  const property = findMnemonic(forced, userMnemonics)?.property;
  return property && { mnemonic: forced, property };
}

/** Why a function's result cannot take the place of its source, if it cannot. */
export function overwriteProblem(
  { outputMnemonic: forced }: Signature,
  source: Quantity,
  userMnemonics: readonly MnemonicDefinition[],
): string | undefined {
  if (forced === null) return undefined;
  const property = findMnemonic(forced, userMnemonics)?.property ?? source.property;
  const isSame = sameMnemonic(forced, source.mnemonic) && property === source.property;
  return isSame ? undefined : `The function forces the mnemonic ${forced}, so it cannot overwrite ${source.mnemonic}.`;
}

/** A function that gets kelvins and returns them would be 273.15 out in a relative temperature, and the reverse. */
export function temperatureCaution({ inputs, outputMnemonic }: Signature, output: Output): string | undefined {
  const given = inputs[0]?.property ?? 'ANY';
  if (
    outputMnemonic !== null ||
    !isTemperature(given) ||
    !isTemperature(output.property) ||
    given === output.property
  ) {
    return undefined;
  }
  const [gets, taken] = [given, output.property].map((property) => unitLabel(internalUnit(property).symbol));
  return (
    `The function gets its input in ${gets}, but as ${output.mnemonic} its result is taken in ${taken}. ` +
    `If it returns ${gets}, give the result a mnemonic such as ${given === 'TABS' ? 'TABS' : 'TEMP'}.`
  );
}
