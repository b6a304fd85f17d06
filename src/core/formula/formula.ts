import type { RowFunction } from '../functions/function';
import { sameMnemonic } from '../mnemonics';
import type { RowColumn } from '../row-column';
import { checkFormula } from './check';
import type { FormulaDefinition } from './definition';
import { evaluateFormula, FORMULA_ABSENT } from './evaluate';
import { parseFormula } from './parse';
import { FormulaError, termsOf, type FormulaProblem } from './syntax';

export { describeProblem, type FormulaProblem } from './syntax';

/** Why a formula cannot run, if it cannot. */
export function formulaProblem(definition: FormulaDefinition): FormulaProblem | undefined {
  try {
    checkFormula(definition);
    return undefined;
  } catch (error) {
    if (error instanceof FormulaError) return error.problem;
    throw error;
  }
}

/**
 * The names that an expression needs, in order of first appearance and without their brackets. Names that differ
 * only by case are one name. A fault of syntax is a `UserError` that gives its column.
 */
export function namesIn(expression: string): string[] {
  const names = termsOf(parseFormula(expression)).flatMap((term) => (term.kind === 'name' ? [term.name] : []));
  return names.filter((name, position) => names.findIndex((other) => sameMnemonic(other, name)) === position);
}

/** A faulty definition fails when it is run, not here, so that a project that holds one still opens. */
export function formulaFunction(definition: FormulaDefinition): RowFunction {
  const { id, name, description, expression, inputs, parameters, outputMnemonic, outputQuantity } = definition;
  return {
    kind: 'row',
    source: { kind: 'formula', id, expression },
    signature: { name, description, inputs, parameters, outputMnemonic, outputQuantity, acceptsAbsent: true },
    absentValue: FORMULA_ABSENT,
    async evaluate(rows, control) {
      const declared = [...inputs, ...parameters];
      const values = [...rows.inputs, ...rows.parameters.map((value, i) => rows.parameterColumns?.[i] ?? value)];
      const valueOf = (wanted: string): RowColumn | number =>
        values[declared.findIndex((entry) => sameMnemonic(entry.name.trim(), wanted))]!;
      return evaluateFormula(checkFormula(definition), rows, valueOf, control);
    },
  };
}
