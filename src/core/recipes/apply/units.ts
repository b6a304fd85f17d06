import type { Meaning } from '../../curve';
import type { WellDocument } from '../../document/model';
import { findInput } from '../../document/views';
import { crossingOf } from '../../functions/crossing';
import type { UserFunction } from '../../functions/function';
import { inputAt } from '../../functions/slots';
import { namesakeKey } from '../../mnemonics';
import type { AskedQuantity } from '../../quantities';
import type { RecipeInput, RecipeStep } from '../recipe';
import type { BoundRun } from './targets';

/** The channels that would reach a function in another unit than the recipe's did, each with the recipe's unit. */
export function unitModelsFor(
  doc: WellDocument,
  { parameters }: RecipeStep,
  fn: UserFunction,
  runs: readonly BoundRun[],
): Meaning[] | undefined {
  const models = new Map<string, Meaning>();
  const compare = (id: string | undefined, asked: AskedQuantity, wanted: RecipeInput | undefined): void => {
    const view = findInput(doc, id);
    if (!view || !wanted || crossingOf(asked, view).to.symbol === crossingOf(asked, wanted).to.symbol) return;
    models.set(namesakeKey(view.mnemonic), { mnemonic: view.mnemonic, quantity: wanted.quantity, unit: wanted.unit });
  };
  // A built-in function converts for itself.
  for (const { slots, inputs, followed } of fn.kind === 'row' ? runs : []) {
    slots.forEach((id, slot) => compare(id, inputAt(fn.signature, slot)!.quantity, inputs[slot]));
    parameters.forEach(({ quantity, channel }, position) => compare(followed[position], quantity, channel));
  }
  return models.size > 0 ? [...models.values()] : undefined;
}
