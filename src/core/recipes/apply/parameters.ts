import { UserError } from '../../errors';
import type { ParameterSpec } from '../../functions/function';
import { findParameterUnit, formatValue, parameterUnit, valueProblem, withUnit } from '../../functions/parameters';
import { fitParameters, isSameParameter, type ParameterValue } from '../../functions/setup';
import { isUnconverted, quantityNoun } from '../../quantities';
import { factorBetween, internalUnit, labelOnly, toInternal, type Unit } from '../../units/units';
import type { RecipeParameter, RecipeStep } from '../recipe';
import type { Site } from './site';
import type { ZoneMatch } from './zones';

/** The unit of a recipe's numbers, as seen from the parameter's internal one. */
function unitOf({ name, unit }: RecipeParameter, spec: ParameterSpec): Unit {
  // Such a parameter is in the unit of its channel, which may be another one here.
  const scale = isUnconverted(spec.quantity) ? factorBetween(unit, spec.fixedUnit?.symbol ?? '') : undefined;
  if (scale !== undefined) return { ...labelOnly(unit), scale };
  const isInternal = !isUnconverted(spec.quantity) && unit === internalUnit(spec.quantity).symbol;
  const found = isInternal ? labelOnly(unit) : findParameterUnit(spec, unit);
  if (!found) throw new UserError(`${name} cannot be given in "${unit}" here.`);
  return found;
}

function valueFor(site: Site, zones: ZoneMatch, given: RecipeParameter, spec: ParameterSpec): ParameterValue {
  const { name, quantity } = spec;
  if (!isSameParameter(given, spec)) {
    throw new UserError(
      `${name} is ${quantityNoun(quantity)} here, but ${quantityNoun(given.quantity)} in the recipe.`,
    );
  }
  const unit = spec.fixedUnit?.symbol ?? given.shownIn ?? null;
  const checked = (number: number): number => {
    const value = toInternal(number, unitOf(given, spec));
    const problem = valueProblem(spec, value, parameterUnit(spec, unit, site.start.unitSystem));
    if (problem) throw new UserError(`The recipe's value does not fit. ${problem}`);
    return value;
  };
  const byZone = new Map<string, number>();
  for (const { zone, value } of given.zones ?? []) {
    const id = zones.idOf(zone);
    if (id !== undefined && byZone.has(id))
      throw new UserError(`Two zones of ${name} have become one. Choose another for ${zone}.`);
    if (id !== undefined) byZone.set(id, checked(value));
  }
  return {
    name,
    quantity,
    value: checked(given.value),
    unit,
    ...(byZone.size > 0 && { zones: Object.fromEntries(byZone) }),
  };
}

/** For each of a function's parameters, the recipe's of that name. A value is never dropped in silence. */
export function givenFor(step: RecipeStep, specs: readonly ParameterSpec[]): (RecipeParameter | undefined)[] {
  const unused = [...step.parameters];
  const given = specs.map(({ name }) => {
    const position = unused.findIndex((one) => one.name === name);
    return position < 0 ? undefined : unused.splice(position, 1)[0];
  });
  if (unused[0]) throw new UserError(`The function has no parameter ${unused[0].name} here.`);
  return given;
}

export function parametersFor(
  site: Site,
  zones: ZoneMatch,
  step: RecipeStep,
  specs: readonly ParameterSpec[],
): ParameterValue[] {
  const defaults = fitParameters([], specs);
  return givenFor(step, specs).map((given, position) => {
    const spec = specs[position]!;
    if (given && spec.quantity === 'depth' && !spec.difference && given.value !== 0)
      zones.noteDepth(step.name, spec.name);
    if (given) return valueFor(site, zones, given, spec);
    const unit = parameterUnit(spec, null, site.start.unitSystem);
    const shown = withUnit(formatValue(spec.default, unit), unit);
    site.questions.notes.add(`${step.name}: the recipe does not give ${spec.name}, so it is ${shown}.`);
    return defaults[position]!;
  });
}
