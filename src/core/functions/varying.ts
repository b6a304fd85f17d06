import { requireUnit, storedUnit, type IndexedCurve, type Meaning } from '../curve';
import { isTemperature, isUnconverted, quantityNoun } from '../quantities';
import type { UnitSystem } from '../units/systems';
import { factorBetween, labelOnly, toInternal, type Unit } from '../units/units';
import { zonesOverlap, type Zone } from '../well/zones';
import { crossingOf } from './crossing';
import type { ParameterSpec } from './function';
import { describeZone, zonesWithIds, type ReadZone } from './limit';
import { misfit } from './slots';
import { isBuiltIn, type FunctionSource } from './source';

export interface ZoneValue extends ReadZone {
  readonly value: number;
}

/** How a parameter departs from its constant. A zone's value holds in that zone, and the channel everywhere else. */
export interface Variation {
  readonly zones: readonly ZoneValue[];
  readonly channel?: IndexedCurve;
  /** Added to the channel's good samples, as far as the parameter's range allows. */
  readonly shift?: number;
}

/** Whether a parameter can take a value for each zone, or follow a channel. */
export function mayVary(source: FunctionSource, spec: ParameterSpec): boolean {
  return !isBuiltIn(source) || spec.mayVary === true;
}

/** The values of those zones that the well still has. */
export function zoneValuesOf(values: Readonly<Record<string, number>> = {}, zones: readonly Zone[]): ZoneValue[] {
  return zonesWithIds(zones, Object.keys(values)).map((zone) => ({ ...zone, value: values[zone.id]! }));
}

/** Why a parameter would have two values at one depth, if it would. */
export function zoneConflict(name: string, values: readonly ZoneValue[], system: UnitSystem): string | undefined {
  for (const [position, one] of values.entries()) {
    const other = values.find((zone, at) => at > position && zone.value !== one.value && zonesOverlap(zone, one));
    if (!other) continue;
    return (
      `${describeZone(one, system)} and ${describeZone(other, system)} overlap, and give ${name} different values. ` +
      'Clear one of the values, or move an end.'
    );
  }
  return undefined;
}

function isDifference({ difference, quantity }: ParameterSpec): boolean {
  return difference === true || quantity.endsWith('-difference');
}

/** Why a parameter cannot follow a channel, if it cannot: "needs a density; WPRE is a pressure". */
export function parameterMisfit(spec: ParameterSpec, channel: Meaning): string | undefined {
  const { mnemonic, quantity, unit } = channel;
  const ofQuantity = misfit(spec, channel);
  if (ofQuantity) return ofQuantity;
  const { symbol } = spec.fixedUnit ?? {};
  if (isUnconverted(spec.quantity) && symbol !== undefined && factorBetween(unit, symbol) === undefined) {
    return `needs a channel in ${symbol}; ${mnemonic} is in ${unit}`;
  }
  // As a difference 50 °F is 27.8 °C, and as a temperature it is 10 °C. Only the user knows which it is.
  if (!isDifference(spec) || toInternal(0, storedUnit(channel)!) === 0) return undefined;
  return `needs a difference; ${mnemonic} is ${quantityNoun(quantity)} in ${unit}, unless you say that it measures a difference`;
}

/** The conversion that a channel's numbers get on their way into a parameter that they fit. */
export function parameterCrossing(spec: ParameterSpec, channel: Meaning): { from: Unit; to: Unit } {
  const { symbol } = spec.fixedUnit ?? {};
  if (isUnconverted(spec.quantity) && symbol !== undefined) {
    return { from: { ...requireUnit(channel), scale: factorBetween(channel.unit, symbol)! }, to: labelOnly(symbol) };
  }
  // The two temperatures are 273.15 apart, but their differences are not.
  return crossingOf(isDifference(spec) && isTemperature(spec.quantity) ? channel.quantity : spec.quantity, channel);
}
