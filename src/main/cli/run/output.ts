import type { Quantity } from '@core/curve';
import { UserError } from '@core/errors';
import type { Signature } from '@core/functions/function';
import type { Output } from '@core/functions/run';
import { overwriteProblem } from '@core/functions/setup';
import {
  BUILT_IN_MNEMONICS,
  findMnemonic,
  mnemonicProblem,
  sameMnemonic,
  type MnemonicDefinition,
} from '@core/mnemonics';
import { propertyNoun } from '@core/properties';
import type { RunFlags } from './flags';

export interface OutputContext {
  readonly first: Quantity;
  /** The channels beside the first input, whose mnemonics count as known. */
  readonly neighbours: readonly Quantity[];
  readonly userMnemonics: readonly MnemonicDefinition[];
  readonly warn: (message: string) => void;
}

function replacing(
  signature: Signature,
  { mnemonic, property }: RunFlags,
  { first, userMnemonics }: OutputContext,
): Output {
  const problem = overwriteProblem(signature, first, userMnemonics);
  if (problem) throw new UserError(`${problem} Leave out --replace.`);
  if (!sameMnemonic(mnemonic ?? first.mnemonic, first.mnemonic) || (property ?? first.property) !== first.property) {
    throw new UserError(
      `--replace keeps the mnemonic and property of ${first.mnemonic}. Leave out --mnemonic and --property.`,
    );
  }
  return { mnemonic: first.mnemonic, property: first.property };
}

/** The result's mnemonic and property, from the function and the flags. */
export function outputFromFlags(signature: Signature, flags: RunFlags, context: OutputContext): Output {
  if (flags.replace) return replacing(signature, flags, context);
  const { first, neighbours, userMnemonics, warn } = context;
  const forced = signature.outputMnemonic;
  if (forced !== null && !sameMnemonic(flags.mnemonic ?? forced, forced)) {
    throw new UserError(`${signature.name} forces the output mnemonic ${forced}. Leave out --mnemonic.`);
  }
  const mnemonic = forced ?? flags.mnemonic;
  if (mnemonic === undefined) {
    const property = flags.property ?? first.property;
    const usual =
      property === first.property ? first : BUILT_IN_MNEMONICS.find((known) => known.property === property)!;
    warn(
      `No --mnemonic was given, so the result is called ${usual.mnemonic} and taken to be ${propertyNoun(property)}.`,
    );
    return { mnemonic: usual.mnemonic, property };
  }

  const defined = findMnemonic(mnemonic, userMnemonics);
  const known = defined ?? neighbours.find((channel) => sameMnemonic(channel.mnemonic, mnemonic));
  const problem = known || forced !== null ? undefined : mnemonicProblem(mnemonic);
  if (problem) throw new UserError(problem);
  if (defined && flags.property && flags.property !== defined.property) {
    throw new UserError(
      `${defined.mnemonic} is ${propertyNoun(defined.property)} (${defined.property}), not ${flags.property}. ` +
        'Leave out --property, or choose another mnemonic.',
    );
  }
  const property = flags.property ?? known?.property;
  if (!property) {
    throw new UserError(
      `${mnemonic} is not a known mnemonic, so its unit is unknown. Add --property, such as --property DENS.`,
    );
  }
  return { mnemonic, property };
}
