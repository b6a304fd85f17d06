import { formatNumber, parseNumber } from '../numbers';
import { systemUnit, type UnitSystem } from '../units/systems';
import {
  asDifference,
  findUnit,
  fromInternal,
  labelOnly,
  toInternal,
  unitLabel,
  unitsOf,
  type Unit,
} from '../units/units';
import type { ParameterSpec } from './function';

function adapt(spec: ParameterSpec, unit: Unit): Unit {
  return spec.difference ? asDifference(unit) : unit;
}

/** The units that a parameter can be typed in. */
export function parameterUnits(spec: ParameterSpec): Unit[] {
  if (spec.fixedUnit) return [{ ...labelOnly(''), ...spec.fixedUnit }];
  return spec.integer ? [labelOnly('')] : unitsOf(spec.quantity).map((unit) => adapt(spec, unit));
}

export function findParameterUnit(spec: ParameterSpec, spelling: string): Unit | undefined {
  const symbol = (spec.quantity === 'any' ? undefined : findUnit(spec.quantity, spelling))?.symbol ?? spelling;
  return parameterUnits(spec).find((unit) => unit.symbol === symbol);
}

/** The unit that the user chose for a parameter, else the unit system's. */
export function parameterUnit(spec: ParameterSpec, chosen: string | null, system: UnitSystem): Unit {
  return (
    (chosen === null ? undefined : findParameterUnit(spec, chosen)) ??
    findParameterUnit(spec, systemUnit(spec.quantity, system).symbol) ??
    parameterUnits(spec)[0]!
  );
}

/** A bound or a default, as the grid shows it. */
export function formatBound(internal: number, unit: Unit): string {
  return Math.abs(internal) >= 1e300 ? formatNumber(internal * Infinity) : formatNumber(fromInternal(internal, unit));
}

/** A value. One that was typed in this unit reads as it was typed, and a converted one is rounded. */
export function formatValue(internal: number, unit: Unit): string {
  const shown = fromInternal(internal, unit);
  // An offset leaves rounding dust where the value should be zero.
  const dust = 1e-12 * Math.abs(fromInternal(0, unit));
  const full = formatNumber(Math.abs(shown) < dust ? 0 : shown, 12);
  return Number(full) === Number(formatNumber(Number(full), 10)) ? full : formatNumber(shown);
}

export function withUnit(text: string, unit: Pick<Unit, 'symbol'>): string {
  return `${text} ${unitLabel(unit.symbol)}`.trim();
}

/** Why a value in internal units is not allowed, told in `unit`. */
export function valueProblem(spec: ParameterSpec, value: number, unit: Unit): string | undefined {
  if (!Number.isFinite(value)) return `${spec.name} is too large. Type a smaller number.`;
  if (value < spec.min) return `${spec.name} must be at least ${withUnit(formatBound(spec.min, unit), unit)}.`;
  if (value > spec.max) return `${spec.name} must be at most ${withUnit(formatBound(spec.max, unit), unit)}.`;
  if (spec.integer && !Number.isInteger(value)) return `${spec.name} must be a whole number.`;
  return undefined;
}

export type ParameterReading = { value: number; problem?: undefined } | { value?: undefined; problem: string };

/** Reads typed text into the internal unit. A bound typed as it is displayed counts as that bound. */
export function readParameter(spec: ParameterSpec, text: string, unit: Unit): ParameterReading {
  const typed = parseNumber(text);
  if (typed === undefined) {
    const cause = text.trim() === '' ? 'is empty' : `is "${text.trim()}", which is not a number`;
    return { problem: `${spec.name} ${cause}. Type a number such as ${formatBound(spec.default, unit)}.` };
  }
  const exact = toInternal(typed, unit);
  const nearest = Math.min(Math.max(exact, spec.min), spec.max);
  const isBoundAsShown =
    Math.abs(exact - nearest) <= 1e-12 * Math.abs(nearest) ||
    [formatBound(nearest, unit), formatValue(nearest, unit)].some((shown) => parseNumber(shown) === typed);
  const value = isBoundAsShown ? nearest : exact;
  const problem = valueProblem(spec, value, unit);
  return problem === undefined ? { value } : { problem };
}
