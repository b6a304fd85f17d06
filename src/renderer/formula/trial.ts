import { FORMULA_ABSENT } from '@core/formula/evaluate';
import { formulaFunction } from '@core/formula/formula';
import { parseFormula } from '@core/formula/parse';
import { termsOf } from '@core/formula/syntax';
import { withUnit } from '@core/functions/parameters';
import { formatNumber, parseNumber } from '@core/numbers';
import type { AskedQuantity } from '@core/quantities';
import { systemUnit, type UnitSystem } from '@core/units/systems';
import { fromInternal, internalUnit, toInternal } from '@core/units/units';
import { definitionOf, type Draft } from './draft';

const TRIAL_DEPTH = 1000;

/**
 * What a sound draft gives for its inputs' trial values and its parameters' defaults, so that a slip of units shows
 * before the formula meets a log. Undefined until every input has a value.
 */
export async function tryDraft(draft: Draft, result: AskedQuantity, system: UnitSystem): Promise<string | undefined> {
  const values = draft.inputs.map(({ trial, quantity }) =>
    toInternal(parseNumber(trial) ?? NaN, systemUnit(quantity, system)),
  );
  if (values.some(Number.isNaN)) return undefined;
  const definition = { ...definitionOf(draft), name: 'Trial' };
  const depthUnit = systemUnit('depth', system);
  const [value = NaN] = await formulaFunction(definition).evaluate(
    {
      depths: Float64Array.of(toInternal(TRIAL_DEPTH, depthUnit)),
      inputs: values.map((one) => Float64Array.of(one)),
      inputNames: [],
      parameters: definition.parameters.map((spec) => spec.default),
      passAbsent: false,
    },
    {},
  );

  const usesDepth = termsOf(parseFormula(draft.expression)).some(
    (term) => term.kind === 'keyword' && term.name === 'depth',
  );
  const gives = usesDepth ? `At ${TRIAL_DEPTH} ${depthUnit.symbol}, gives` : 'Gives';
  if (value === FORMULA_ABSENT) return `${gives} absent`;
  if (!Number.isFinite(value)) return `${gives} no finite number`;
  const readings = [internalUnit(result), systemUnit(result, system)].map((unit) =>
    withUnit(formatNumber(fromInternal(value, unit)), unit),
  );
  return `${gives} ${[...new Set(readings)].join(' = ')}`;
}
