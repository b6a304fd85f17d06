import type { Meaning } from '@core/curve';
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
import { quantityNoun } from '@core/quantities';
import type { RunFlags } from './flags';

export interface OutputContext {
  readonly first: Meaning;
  /** The channels beside the first input, whose mnemonics count as known. */
  readonly neighbours: readonly Meaning[];
  readonly userMnemonics: readonly MnemonicDefinition[];
  readonly warn: (message: string) => void;
}

function replacing(
  signature: Signature,
  { mnemonic, quantity }: RunFlags,
  { first, userMnemonics }: OutputContext,
): Output {
  const problem = overwriteProblem(signature, first, userMnemonics);
  if (problem) throw new UserError(`${problem} Leave out --replace.`);
  if (!sameMnemonic(mnemonic ?? first.mnemonic, first.mnemonic) || (quantity ?? first.quantity) !== first.quantity) {
    throw new UserError(
      `--replace keeps the mnemonic and quantity of ${first.mnemonic}. Leave out --mnemonic and --quantity.`,
    );
  }
  return { mnemonic: first.mnemonic, quantity: first.quantity };
}

/** The result's mnemonic and quantity, from the function and the flags. */
export function outputFromFlags(signature: Signature, flags: RunFlags, context: OutputContext): Output {
  if (flags.replace) return replacing(signature, flags, context);
  const { first, neighbours, userMnemonics, warn } = context;
  const forced = signature.outputMnemonic;
  if (forced !== null && !sameMnemonic(flags.mnemonic ?? forced, forced)) {
    throw new UserError(`${signature.name} forces the output mnemonic ${forced}. Leave out --mnemonic.`);
  }
  const mnemonic = forced ?? flags.mnemonic;
  if (mnemonic === undefined) {
    const quantity = flags.quantity ?? first.quantity;
    const usual =
      quantity === first.quantity ? first : BUILT_IN_MNEMONICS.find((known) => known.quantity === quantity)!;
    warn(
      `No --mnemonic was given, so the result is called ${usual.mnemonic} and taken to be ${quantityNoun(quantity)}.`,
    );
    return { mnemonic: usual.mnemonic, quantity };
  }

  const defined = findMnemonic(mnemonic, userMnemonics);
  const known = defined ?? neighbours.find((channel) => sameMnemonic(channel.mnemonic, mnemonic));
  const problem = known || forced !== null ? undefined : mnemonicProblem(mnemonic);
  if (problem) throw new UserError(problem);
  if (defined && flags.quantity && flags.quantity !== defined.quantity) {
    throw new UserError(
      `${defined.mnemonic} is ${quantityNoun(defined.quantity)} (${defined.quantity}), not ${flags.quantity}. ` +
        'Leave out --quantity, or choose another mnemonic.',
    );
  }
  const quantity = flags.quantity ?? known?.quantity;
  if (!quantity) {
    throw new UserError(
      `${mnemonic} is not a known mnemonic, so its unit is unknown. Add --quantity, such as --quantity DENS.`,
    );
  }
  return { mnemonic, quantity };
}
