import { z } from 'zod';
import { slopeParts, type AskedQuantity } from '../quantities';
import { changeIn, findUnit, internalUnit, slopeUnit, type Unit } from './units';

export const unitSystemSchema = z.enum(['si', 'metric', 'oilfield']);
export type UnitSystem = z.infer<typeof unitSystemSchema>;
export const UNIT_SYSTEMS = unitSystemSchema.options;

export const UNIT_SYSTEM_LABELS: Record<UnitSystem, string> = { si: 'SI', metric: 'Metric', oilfield: 'Oil field' };

/** A quantity that is not listed shows its internal unit in every system, as all do in SI. */
const CHOICES: Partial<Record<AskedQuantity, { metric: string; oilfield: string }>> = {
  depth: { metric: 'm', oilfield: 'ft' },
  pressure: { metric: 'bara', oilfield: 'psia' },
  diameter: { metric: 'mm', oilfield: 'in' },
  temperature: { metric: 'degC', oilfield: 'degF' },
  'absolute-temperature': { metric: 'K', oilfield: 'degR' },
  'cable-speed': { metric: 'm/min', oilfield: 'ft/min' },
  tension: { metric: 'kg', oilfield: 'lbf' },
  'downhole-rate': { metric: 'm3/d', oilfield: 'B/D' },
  'gas-rate': { metric: 'm3/d', oilfield: 'Mscf/D' },
  'liquid-rate': { metric: 'm3/d', oilfield: 'STB/D' },
  viscosity: { metric: 'cP', oilfield: 'cP' },
  density: { metric: 'g/cc', oilfield: 'g/cc' },
  deviation: { metric: 'deg', oilfield: 'deg' },
  conductivity: { metric: 'S/m', oilfield: 'mS/m' },
  permeability: { metric: 'mD', oilfield: 'mD' },
  'heat-capacity': { metric: 'kJ/(kg.K)', oilfield: 'Btu/(lb.degF)' },
  'heat-conductivity': { metric: 'W/(m.K)', oilfield: 'Btu/(h.ft.degF)' },
  mobility: { metric: 'mD/cP', oilfield: 'mD/cP' },
  'pressure-difference': { metric: 'bar', oilfield: 'psi' },
  'temperature-difference': { metric: 'degC', oilfield: 'degF' },
  'fluid-velocity': { metric: 'm/min', oilfield: 'ft/min' },
  speed: { metric: 'm/min', oilfield: 'ft/min' },
  azimuth: { metric: 'deg', oilfield: 'deg' },
  angle: { metric: 'deg', oilfield: 'deg' },
  'angle-gradient': { metric: 'deg/30m', oilfield: 'deg/100ft' },
};

export function systemUnit(quantity: AskedQuantity, system: UnitSystem): Unit {
  if (quantity === 'any' || system === 'si') return internalUnit(quantity);
  const symbol = CHOICES[quantity]?.[system];
  if (symbol !== undefined) return findUnit(quantity, symbol)!;
  const slope = slopeParts(quantity);
  if (!slope) return internalUnit(quantity);
  return slopeUnit(slope, systemUnit(changeIn(slope.base), system), systemUnit(slope.per, system));
}
