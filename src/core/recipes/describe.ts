import { formatValue, parameterUnit, withUnit } from '../functions/parameters';
import { countOf, formatNumber } from '../numbers';
import { isUnconverted } from '../quantities';
import { formatDepth } from '../units/depths';
import type { UnitSystem } from '../units/systems';
import { internalUnit } from '../units/units';
import { termLabel } from './places';
import type { Recipe, RecipeParameter, RecipeStep } from './recipe';

function describeParameter(parameter: RecipeParameter, system: UnitSystem): string {
  const { name, quantity, value, unit: written, shownIn = null, zones = [], channel } = parameter;
  if (channel) return `${name} follows ${channel.mnemonic}`;
  const unit = parameterUnit({ name, quantity, min: value, max: value, default: value }, shownIn, system);
  // The recipe does not say whether such a value is a difference, so it is shown as it is written.
  const isAsWritten =
    isUnconverted(quantity) || written !== internalUnit(quantity).symbol || unit.zero !== 0 || unit.offset !== 0;
  const shown = (number: number): string =>
    isAsWritten ? withUnit(formatNumber(number), { symbol: written }) : withUnit(formatValue(number, unit), unit);
  const byZone = zones.map(({ zone, value: own }) => `${shown(own)} in ${zone}`);
  return `${name} = ${shown(value)}${byZone.length > 0 ? ` (${byZone.join(', ')})` : ''}`;
}

function describeLimit({ top, base, zones = [] }: NonNullable<RecipeStep['limit']>, system: UnitSystem): string {
  const ends = [
    top === undefined ? [] : `below ${formatDepth(top, system)}`,
    base === undefined ? [] : `above ${formatDepth(base, system)}`,
    zones.length === 0 ? [] : `in ${zones.join(', ')}`,
  ];
  return `only ${ends.flat().join(' and ')}`;
}

/** "UWFD, DEVI → DCOR" */
export function describeFlow({ inputs, across, inPasses, once, overwrites }: RecipeStep): string {
  const names = (items: RecipeStep['inputs']): string => items.map(({ mnemonic }) => mnemonic).join(', ');
  const read = [names(inputs), across ? `${names(across.inputs)} of several passes` : ''].filter(Boolean).join(', ');
  const results = new Set([...(inPasses?.results ?? []), ...(once?.results ?? [])]);
  return overwrites ? `${read} → overwrites ${inputs[0]?.mnemonic ?? ''}` : `${read} → ${[...results].join(', ')}`;
}

/** Its parameters and limits, and the formula or the library that it runs. */
export function describeSetup({ formulas }: Recipe, step: RecipeStep, system: UnitSystem): string {
  const { function: fn, parameters, limit } = step;
  const formula = fn.kind === 'formula' ? formulas.find(({ id }) => id === fn.id) : undefined;
  return [
    ...(fn.kind === 'library' ? [fn.file] : []),
    ...(formula && formula.expression !== step.name ? [formula.expression] : []),
    ...parameters.map((parameter) => describeParameter(parameter, system)),
    ...(limit ? [describeLimit(limit, system)] : []),
  ].join('; ');
}

export function describePlaces({ inPasses, once }: RecipeStep): string {
  return [...(inPasses?.passes ?? []), ...(once ? [once.in] : [])].map(termLabel).join(', ');
}

export function describeContents({ steps, zones, plots }: Recipe): string {
  return `${countOf(steps.length, 'step')}, ${countOf(zones.length, 'zone')} and ${countOf(plots.length, 'plot layout')}`;
}

export function isEmpty({ steps, zones, plots }: Recipe): boolean {
  return steps.length + zones.length + plots.length === 0;
}
