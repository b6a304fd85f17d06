import { storedUnit } from '../curve';
import { rootOf } from '../document/frames';
import type { AnyDocument } from '../document/model';
import { getById, isPass, locationOf } from '../document/queries';
import type { ChannelView } from '../document/views';
import { parseFormula } from '../formula/parse';
import { crossesAsStored, crossingOf } from '../functions/crossing';
import type { KnownFunction } from '../functions/function';
import { resultMeaning, type Output } from '../functions/run';
import { inputAt, isAskedFor } from '../functions/slots';
import { expressionOf, isBuiltIn } from '../functions/source';
import { sameMnemonic } from '../mnemonics';
import { hasApiUnit } from '../properties';
import { isTemperature, isUnconverted, quantityNoun, type AskedQuantity } from '../quantities';
import { internalUnit, unitLabel } from '../units/units';

interface Input {
  readonly channel: ChannelView<unknown>;
  readonly asked: AskedQuantity;
  /** The unit that the function gets it in. */
  readonly unit: string;
}

function mixedPasses(doc: AnyDocument, inputs: readonly Input[]): string[] {
  // A result in the Data Store is of the pass whose frame it is on.
  const passIds = inputs.map(({ channel }) => rootOf(doc, channel.frameId).containerId);
  const passes = [...new Set(passIds)].filter((id) => isPass(getById(doc.containers, id)));
  if (passes.length < 2) return [];
  const named = passes.map((id) => `${inputs[passIds.indexOf(id)]!.channel.mnemonic} of ${locationOf(doc, id)}`);
  return [`The inputs are from different passes: ${named.join(', ')}. Check that you mean to mix them.`];
}

function standIns(inputs: readonly Input[]): string[] {
  return inputs.flatMap(({ channel: { mnemonic, quantity }, asked, unit }, slot) => {
    // NOUNIT has always taken whatever the API has no word for.
    if (isAskedFor(asked, quantity) || asked === 'number') return [];
    const given = `${mnemonic} is ${quantityNoun(quantity)}, and is given in ${unitLabel(unit)}`;
    return `Input ${slot + 1} asks for ${quantityNoun(asked)}. ${given}. Check that the function means that.`;
  });
}

/** A function that gets kelvins and returns them would be 273.15 out in a relative temperature, and the reverse. */
function otherScale(inputs: readonly Input[], output: Output, taken: string): string[] {
  const scales = inputs.flatMap(({ channel, unit }) => (isTemperature(channel.quantity) ? [unit] : []));
  if (!isTemperature(output.quantity) || scales.length === 0 || scales.includes(taken)) return [];
  const gets = unitLabel(scales[0]!);
  return [
    `The function gets its input in ${gets}, but as ${output.mnemonic} its result is taken in ${unitLabel(taken)}. ` +
      `If it returns ${gets}, give the result a mnemonic such as ${gets === 'K' ? 'TABS' : 'TEMP'}.`,
  ];
}

/** Whether a formula is one temperature less another, or is made from differences alone. */
function givesDifference({ source, signature }: KnownFunction, inputs: readonly Input[]): boolean {
  const quantities = inputs.map(({ channel }) => channel.quantity);
  if (!quantities.some(isTemperature)) return quantities.includes('temperature-difference');
  const expression = expressionOf(source);
  const root = expression === undefined ? undefined : parseFormula(expression);
  const isTemperatureInput = (name: string): boolean =>
    signature.inputs.some((input, slot) => sameMnemonic(input.name ?? '', name) && isTemperature(quantities[slot]!));
  const terms = root?.kind === 'call' && root.name === '-' ? root.operands : [];
  return terms.length === 2 && terms.every((term) => term.kind === 'name' && isTemperatureInput(term.name));
}

/** A gradient in psi/ft reaches an input that names no quantity as it is, beside pressures in pascals. */
function notInSi({ source }: KnownFunction, inputs: readonly Input[]): string[] {
  return inputs.flatMap(({ channel, asked, unit }) => {
    if (!crossesAsStored(asked, channel) || isUnconverted(channel.quantity)) return [];
    const si = internalUnit(channel.quantity);
    if (storedUnit(channel)!.scale === si.scale) return [];
    const remedy =
      source.kind === 'formula'
        ? `To get ${unitLabel(si.symbol)}, make that input ${quantityNoun(channel.quantity)}: in the formula's editor, or with --measures ${channel.mnemonic}=${channel.quantity}.`
        : 'Check that the function expects that unit.';
    return `${channel.mnemonic} reaches the function as it is stored, in ${unitLabel(unit)}, not in SI. ${remedy}`;
  });
}

function unconverted(inputs: readonly Input[], output: Output, taken: string): string[] {
  return inputs.flatMap(({ channel, unit }) => {
    const isDoubtful =
      channel.quantity === 'unknown'
        ? hasApiUnit(output.quantity)
        : channel.quantity === 'other' && output.quantity === 'other';
    if (!isDoubtful || unit === taken || taken === '') return [];
    return (
      `${channel.mnemonic} reaches the function as it is stored, in ${unitLabel(unit)}, but the result is taken in ` +
      `${unitLabel(taken)}. Check that the function converts it, or say what ${channel.mnemonic} measures.`
    );
  });
}

/** What may be wrong with a run that is allowed. The form shows these, and the command line warns of them. */
export function cautionsOf(
  doc: AnyDocument,
  fn: KnownFunction,
  channels: readonly ChannelView<unknown>[],
  output: Output | undefined,
): string[] {
  const { signature, source } = fn;
  if (isBuiltIn(source) || channels.length !== signature.inputs.length || !channels.every(storedUnit)) return [];
  const inputs = channels.map((channel, slot) => {
    const asked = inputAt(signature, slot)!.quantity;
    return { channel, asked, unit: crossingOf(asked, channel).to.symbol };
  });
  const ofInputs = [...mixedPasses(doc, inputs), ...standIns(inputs), ...notInSi(fn, inputs)];
  if (!output) return ofInputs;
  const { unit } = resultMeaning(signature, output, channels[0]);
  const isFree = signature.outputMnemonic === null && signature.outputQuantity === undefined;
  const asDifference =
    `The result looks like a difference, but as ${output.mnemonic} it is a temperature, so 5 °C would show as 41 °F. ` +
    'Make it a temperature difference, such as DTEM.';
  return [
    ...ofInputs,
    ...(isFree ? otherScale(inputs, output, unit) : []),
    ...(isFree && isTemperature(output.quantity) && givesDifference(fn, inputs) ? [asDifference] : []),
    ...unconverted(inputs, output, unit),
  ];
}
