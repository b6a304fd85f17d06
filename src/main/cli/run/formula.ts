import { newId } from '@core/document/ids';
import { UserError } from '@core/errors';
import type { FormulaDefinition } from '@core/formula/definition';
import { describeProblem, formulaProblem, namesIn } from '@core/formula/formula';
import { sameMnemonic } from '@core/mnemonics';
import { recogniseProperty } from '@core/recognise';
import { findUnit } from '@core/units/units';
import type { Assignment } from '../options';
import { splitQuantity, unbounded } from './parameters';

/** Names that `--param` gives are parameters, of the property that their unit measures. The rest are channels. */
export function formulaFromFlags(expression: string, params: readonly Assignment[]): FormulaDefinition {
  const names = namesIn(expression);
  const textOf = (name: string): string | undefined => params.find(([given]) => sameMnemonic(given, name))?.[1];
  const parameters = names.flatMap((name) => {
    const text = textOf(name);
    if (text === undefined) return [];
    const [, unit] = splitQuantity(text);
    const property = recogniseProperty(name, unit);
    return [unbounded(name, findUnit(property, unit) ? property : 'NOUNIT')];
  });
  const inputs = names.filter((name) => textOf(name) === undefined).map((name) => ({ name, property: 'ANY' }) as const);
  if (inputs.length === 0)
    throw new UserError('The formula names no channel, so it has no depths. Use a mnemonic in it.');

  const definition = {
    id: newId(),
    name: expression,
    description: '',
    expression,
    inputs,
    parameters,
    outputMnemonic: null,
  };
  const problem = formulaProblem(definition);
  if (problem) throw new UserError(describeProblem(problem));
  return definition;
}
