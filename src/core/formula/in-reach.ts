import type { AnyDocument } from '../document/model';
import { formulaIdOf } from '../functions/source';
import { isFunctionStep, type FunctionStep } from '../steps/step';
import type { FormulaDefinition } from './definition';
import { EXAMPLE_FORMULAS } from './examples';

type Formulas = { readonly formulas: readonly FormulaDefinition[] };

/** The project's formulas, then the user's, then the examples. The first with an id hides the others. */
export function formulasInReach(doc: Formulas, settings: Formulas): FormulaDefinition[] {
  const all = [...doc.formulas, ...settings.formulas, ...EXAMPLE_FORMULAS];
  return all.filter((formula, position) => all.findIndex(({ id }) => id === formula.id) === position);
}

export function stepsUsing({ steps }: Pick<AnyDocument, 'steps'>, formulaId: string): FunctionStep[] {
  return steps.filter(isFunctionStep).filter(({ source }) => formulaIdOf(source) === formulaId);
}
