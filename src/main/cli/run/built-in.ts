import { BUILT_IN_FORMULAS } from '@core/calculations/formulas';
import { EDITS } from '@core/edits';
import { UserError } from '@core/errors';
import type { FormulaDefinition } from '@core/formula/definition';
import { formulaFunction } from '@core/formula/formula';
import type { UserFunction } from '@core/functions/function';
import { builtInIdOf } from '@core/functions/source';

export interface BuiltIn {
  readonly id: string;
  readonly fn: UserFunction;
  /** Where it is a formula, which a project must then hold. */
  readonly formula?: FormulaDefinition;
}

/** What `--function` can name. A function with a dialog of its own needs more than flags can give. */
export const BUILT_INS: readonly BuiltIn[] = [
  ...EDITS.filter(({ signature }) => !signature.hasOwnDialog).map((fn) => ({ id: builtInIdOf(fn.source)!, fn })),
  ...BUILT_IN_FORMULAS.map((formula) => ({ id: formula.id, fn: formulaFunction(formula), formula })),
];

export function builtIn(wanted: string): BuiltIn {
  const found = BUILT_INS.find(({ id }) => id === wanted.toLowerCase());
  if (found) return found;
  const ids = BUILT_INS.map(({ id }) => id).join(', ');
  throw new UserError(`There is no built-in function "${wanted}". Choose from ${ids}.`);
}
