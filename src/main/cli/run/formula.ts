import { newId } from '@core/document/ids';
import { UserError } from '@core/errors';
import type { FormulaDefinition } from '@core/formula/definition';
import { describeProblem, formulaProblem, namesIn } from '@core/formula/formula';
import type { ParameterSpec } from '@core/functions/function';
import { namesakeKey, sameMnemonic } from '@core/mnemonics';
import { hasApiUnit, isInApi } from '@core/properties';
import { isUnconverted, type AskedQuantity } from '@core/quantities';
import { recogniseQuantity } from '@core/recognise';
import { findUnit, internalUnit } from '@core/units/units';
import type { RunFlags } from './flags';
import { splitAmount, unbounded } from './parameters';
import { lastFor } from '../corrections';

type Warn = (message: string) => void;

/** A formula declares nothing about a parameter, so its unit alone says what it is. */
function parameterOf(name: string, text: string, { units = 'si' }: RunFlags, warn: Warn): ParameterSpec {
  const [, spelling] = splitAmount(text);
  if (spelling === '') {
    if (units !== 'si')
      warn(`${name} has no unit, so it is used as it is, beside channels in SI units. Give it a unit if it has one.`);
    return unbounded(name, 'number');
  }
  // Whether 5 degF is a difference must not hang on what its parameter is called.
  const named = recogniseQuantity({ mnemonic: name, unit: spelling });
  const quantity = named.endsWith('-difference') ? recogniseQuantity({ mnemonic: '', unit: spelling }) : named;
  const unit = findUnit(quantity, spelling);
  if (!unit)
    throw new UserError(
      `The unit "${spelling}" of ${name} is unknown or ambiguous. Spell it out, as in psia, ft or degF.`,
    );
  if (!hasApiUnit(quantity)) {
    warn(
      `${name} is given to the formula in ${internalUnit(quantity).symbol}. Check that the channels beside it are stored in that unit too.`,
    );
  }
  if (unit.zero !== 0 || unit.offset !== 0) {
    warn(
      `${name} is read as a value in ${spelling}, not as a difference. Give a difference in ${internalUnit(quantity).symbol}.`,
    );
  }
  return unbounded(name, quantity);
}

/** Names that `--param` gives are parameters. The rest are channels. */
export function formulaFromFlags(expression: string, flags: RunFlags, warn: Warn): FormulaDefinition {
  const names = namesIn(expression);
  const textOf = (name: string): string | undefined => flags.param?.find(([given]) => sameMnemonic(given, name))?.[1];
  const parameters = names.flatMap((name) => {
    const text = textOf(name);
    return text === undefined ? [] : [parameterOf(name, text, flags, warn)];
  });
  // An input that names its quantity gets it in SI, even where that is outside the API.
  const askedFor = (name: string): AskedQuantity => {
    const measured = lastFor(flags.measures, namesakeKey(name));
    return measured && !isUnconverted(measured) && !isInApi(measured) ? measured : 'any';
  };
  const inputs = names.filter((name) => textOf(name) === undefined).map((name) => ({ name, quantity: askedFor(name) }));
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
