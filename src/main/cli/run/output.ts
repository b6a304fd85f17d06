import type { Meaning } from '@core/curve';
import { UserError } from '@core/errors';
import { crossesAsStored } from '@core/functions/crossing';
import type { Signature, UserFunction } from '@core/functions/function';
import type { Output } from '@core/functions/run';
import { overwriteProblem } from '@core/functions/setup';
import {
  BUILT_IN_MNEMONICS,
  findMnemonic,
  mnemonicProblem,
  namesakeKey,
  sameMnemonic,
  type MnemonicDefinition,
} from '@core/mnemonics';
import { hasApiUnit, propertyOf, quantityOfProperty } from '@core/properties';
import { quantityNoun, type Quantity } from '@core/quantities';
import type { RunFlags } from './flags';

export interface OutputContext {
  readonly first: Meaning;
  /** The channels beside the first input, whose mnemonics count as known. */
  readonly neighbours: readonly Meaning[];
  readonly userMnemonics: readonly MnemonicDefinition[];
  readonly warn: (message: string) => void;
}

/** `--property` cannot tell apart what the API does not, so a channel that reports that property stays what it is. */
function statedQuantity({ property, quantity }: RunFlags, known: Quantity | undefined): Quantity | undefined {
  if (!property) return quantity;
  return known && property !== 'NOUNIT' && propertyOf(known) === property ? known : quantityOfProperty(property);
}

function requireReplaceable(signature: Signature, flags: RunFlags, { first, userMnemonics }: OutputContext): void {
  const problem = overwriteProblem(signature, first, userMnemonics);
  if (problem) throw new UserError(`${problem} Leave out --replace.`);
  const isSame =
    namesakeKey(flags.mnemonic ?? first.mnemonic) === namesakeKey(first.mnemonic) &&
    (flags.property ?? propertyOf(first.quantity)) === propertyOf(first.quantity) &&
    (flags.quantity ?? first.quantity) === first.quantity;
  if (isSame) return;
  throw new UserError(
    `--replace keeps the mnemonic and property of ${first.mnemonic}. Leave out --mnemonic and --property.`,
  );
}

function unnamedOutput(flags: RunFlags, { first, warn }: OutputContext): Output | null {
  const quantity = statedQuantity(flags, first.quantity) ?? first.quantity;
  const isLikeFirst = quantity === first.quantity || (quantity === 'number' && crossesAsStored('any', first));
  const { mnemonic } =
    (isLikeFirst ? undefined : BUILT_IN_MNEMONICS.find((known) => known.quantity === quantity)) ?? first;
  warn(`No --mnemonic was given, so the result is called ${mnemonic} and taken to be ${quantityNoun(quantity)}.`);
  return isLikeFirst ? null : { mnemonic, quantity };
}

/** The result's mnemonic and quantity, from the function and the flags. Null follows the first input. */
export function outputFromFlags(
  { kind, signature }: UserFunction,
  flags: RunFlags,
  context: OutputContext,
): Output | null {
  const { first, neighbours, userMnemonics } = context;
  const forced = signature.outputMnemonic;
  if (flags.replace) requireReplaceable(signature, flags, context);
  if (flags.replace) return null;
  if (forced !== null && !sameMnemonic(flags.mnemonic ?? forced, forced)) {
    throw new UserError(`${signature.name} forces the output mnemonic ${forced}. Leave out --mnemonic.`);
  }
  const declared = signature.outputQuantity ?? signature.outputs?.[0]?.quantity;
  const isOtherThanDeclared = declared && (statedQuantity(flags, declared) ?? declared) !== declared;
  if (kind === 'row' ? isOtherThanDeclared : (flags.property ?? flags.quantity)) {
    throw new UserError(`${signature.name} decides what its result measures. Leave out --property and --quantity.`);
  }
  const mnemonic = forced ?? flags.mnemonic;
  if (mnemonic === undefined) {
    return kind === 'row' && !signature.outputs
      ? unnamedOutput({ ...flags, quantity: declared ?? flags.quantity }, context)
      : null;
  }

  const defined = findMnemonic(mnemonic, userMnemonics);
  const neighbour = neighbours.find((channel) => sameMnemonic(channel.mnemonic, mnemonic));
  const problem = defined || neighbour || forced !== null ? undefined : mnemonicProblem(mnemonic);
  if (problem) throw new UserError(problem);
  if (kind !== 'row' || declared) return { mnemonic, quantity: declared ?? first.quantity };

  const isBinding = defined && (propertyOf(defined.quantity) !== 'NOUNIT' || defined.quantity === 'number');
  if (isBinding && flags.property && flags.property !== propertyOf(defined.quantity)) {
    throw new UserError(
      `${defined.mnemonic} is ${quantityNoun(defined.quantity)} (${propertyOf(defined.quantity)}), not ${flags.property}. ` +
        'Leave out --property, or choose another mnemonic.',
    );
  }
  // A neighbour outside the API says nothing of the unit that the function returns.
  const ofNeighbour = neighbour && (hasApiUnit(neighbour.quantity) ? neighbour.quantity : 'number');
  const quantity =
    statedQuantity(flags, defined?.quantity) ?? (isBinding ? defined.quantity : (ofNeighbour ?? defined?.quantity));
  if (!quantity) {
    throw new UserError(
      `${mnemonic} is not a known mnemonic, so its unit is unknown. Add --property, such as --property DENS, or --quantity.`,
    );
  }
  return { mnemonic, quantity };
}
