import { newId } from '@core/document/ids';
import { UserError } from '@core/errors';
import type { FormulaDefinition } from '@core/formula/definition';
import { describeProblem, formulaProblem, namesIn } from '@core/formula/formula';
import type { ParameterSpec } from '@core/functions/function';
import { findMnemonic, namesakeKey, sameMnemonic } from '@core/mnemonics';
import { hasApiUnit, isInApi } from '@core/properties';
import { isUnconverted, type AskedQuantity } from '@core/quantities';
import { recogniseQuantity } from '@core/recognise';
import { findUnit, internalUnit } from '@core/units/units';
import type { ZoneColumn } from '@core/well/zone-table';
import { lastFor } from '../corrections';
import type { RunFlags } from './flags';
import { followedName, splitAmount, unbounded } from './parameters';
import { columnFor, type ZoneFile } from './zones';

type Warn = (message: string) => void;

/** A formula declares nothing about a parameter, so its unit alone says what it is. */
function parameterOf(name: string, spelling: string, { units = 'si' }: RunFlags, warn: Warn): ParameterSpec {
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

/** A column of the zones makes a name a parameter, unless the name is a mnemonic: the table may hold its means. */
function zoneColumnOf(name: string, zones: ZoneFile | undefined, isGiven: boolean): ZoneColumn | undefined {
  return zones && (isGiven || !findMnemonic(name, [])) ? columnFor(zones, name) : undefined;
}

/** Names that `--param` or a column of the zones gives are parameters. The rest are channels. */
export function formulaFromFlags(
  expression: string,
  flags: RunFlags,
  zones: ZoneFile | undefined,
  warn: Warn,
): FormulaDefinition {
  const names = namesIn(expression);
  // An input that names its quantity gets it in SI, even where that is outside the API.
  const askedFor = (name: string): AskedQuantity => {
    const measured = lastFor(flags.measures, namesakeKey(name));
    return measured && !isUnconverted(measured) && !isInApi(measured) ? measured : 'any';
  };
  const parameters = names.flatMap((name) => {
    const text = flags.param?.find(([given]) => sameMnemonic(given, name))?.[1];
    const column = zoneColumnOf(name, zones, text !== undefined);
    if (text === undefined && !column) return [];
    const followed = text === undefined ? undefined : followedName(text);
    const spelling = (text === undefined || followed ? '' : splitAmount(text)[1]) || (column?.unit ?? '');
    return followed && spelling === '' ? unbounded(name, askedFor(followed)) : parameterOf(name, spelling, flags, warn);
  });
  const inputs = names.flatMap((name) =>
    parameters.some((one) => one.name === name) ? [] : { name, quantity: askedFor(name) },
  );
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
