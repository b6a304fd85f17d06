import { UserError } from '@core/errors';
import type { ParameterSpec } from '@core/functions/function';
import { findParameterUnit, parameterUnit, parameterUnits, readParameter } from '@core/functions/parameters';
import { fitParameters, type ParameterValue } from '@core/functions/setup';
import { looksLikeThousands, parseNumber } from '@core/numbers';
import { quantityNoun } from '@core/quantities';
import type { UnitSystem } from '@core/units/systems';
import type { Assignment } from '../options';

/** "1.5 g/cc" and "1.5g/cc" both give the number's text and the unit's. */
export function splitAmount(text: string): [number: string, unit: string] {
  const [, number = text, unit = ''] = /^([+-]?[\d.,]+(?:e[+-]?\d+)?)\s*(.*)$/is.exec(text.trim()) ?? [];
  return [number, unit];
}

export function readAmount(
  spec: ParameterSpec,
  text: string,
  system: UnitSystem,
  warn: (message: string) => void,
): ParameterValue {
  const [number, spelling] = splitAmount(text);
  const unit = spelling === '' ? parameterUnit(spec, null, system) : findParameterUnit(spec, spelling);
  if (!unit) {
    const symbols = parameterUnits(spec).flatMap(({ symbol }) => symbol || []);
    const remedy = symbols.length > 0 ? `Use ${symbols.join(', ')}.` : 'Leave the unit out.';
    const noun = quantityNoun(spec.quantity === 'any' ? 'number' : spec.quantity);
    throw new UserError(`${spec.name} is ${noun}, which is not measured in "${spelling}". ${remedy}`);
  }
  const { value, problem } = readParameter(spec, number, unit);
  if (problem !== undefined) throw new UserError(problem);
  if (looksLikeThousands(number))
    warn(`${spec.name}: ${number} is read as ${parseNumber(number)}, with a decimal comma.`);
  return { name: spec.name, quantity: spec.quantity, value, unit: unit.symbol };
}

/** A parameter is named, in any case where that is enough, or numbered from 1. */
export function positionOf(specs: readonly Pick<ParameterSpec, 'name'>[], name: string): number {
  const matching = (same: (other: string) => boolean): number[] =>
    specs.flatMap((spec, position) => (same(spec.name.trim()) ? [position] : []));
  const exact = matching((other) => other === name);
  const found = exact.length > 0 ? exact : matching((other) => other.toLowerCase() === name.toLowerCase());
  if (found.length === 1) return found[0]!;
  if (found.length > 1) throw new UserError(`Several parameters are called ${name}. Give its number instead, from 1.`);
  if (/^\d+$/.test(name) && specs[Number(name) - 1]) return Number(name) - 1;
  const known = specs.length > 0 ? `Its parameters are: ${specs.map((spec) => spec.name).join(', ')}.` : 'It has none.';
  throw new UserError(`The function has no parameter "${name}". ${known}`);
}

/** The mnemonic of `NAME=@MNEMONIC`, if a value is written so. */
export function followedName(text: string): string | undefined {
  if (text === '@') throw new UserError('Write a mnemonic after the @, as in --param "Gain=@GAIN".');
  return text.startsWith('@') ? text.slice(1).trim() : undefined;
}

/** A constant for every parameter: that of `--param`, else its default. */
export function readParameters(
  specs: readonly ParameterSpec[],
  given: readonly Assignment[],
  system: UnitSystem,
  warn: (message: string) => void,
): ParameterValue[] {
  const values = fitParameters([], specs);
  const seen = new Set<number>();
  for (const [name, text] of given) {
    const position = positionOf(specs, name);
    if (seen.has(position)) throw new UserError(`${specs[position]!.name} is given twice. Keep one --param for it.`);
    seen.add(position);
    if (followedName(text) === undefined) values[position] = readAmount(specs[position]!, text, system, warn);
  }
  return values;
}

export function unbounded(name: string, quantity: ParameterSpec['quantity']): ParameterSpec {
  return { name, quantity, min: -Number.MAX_VALUE, max: Number.MAX_VALUE, default: 0 };
}
