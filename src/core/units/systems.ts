import { z } from 'zod';
import type { ChannelProperty, Property } from '../properties';
import { findUnit, internalUnit, type Unit } from './units';

export const unitSystemSchema = z.enum(['si', 'metric', 'oilfield']);
export type UnitSystem = z.infer<typeof unitSystemSchema>;
export const UNIT_SYSTEMS = unitSystemSchema.options;

export const UNIT_SYSTEM_LABELS: Record<UnitSystem, string> = { si: 'SI', metric: 'Metric', oilfield: 'Oil field' };

/** A property that is not listed shows its internal unit in every system, as all do in SI. */
const CHOICES: Partial<Record<ChannelProperty, { metric: string; oilfield: string }>> = {
  DEPTH: { metric: 'm', oilfield: 'ft' },
  PRES: { metric: 'bara', oilfield: 'psia' },
  ID: { metric: 'mm', oilfield: 'in' },
  TREL: { metric: 'degC', oilfield: 'degF' },
  TABS: { metric: 'K', oilfield: 'degR' },
  CSPEED: { metric: 'm/min', oilfield: 'ft/min' },
  TENS: { metric: 'kg', oilfield: 'lbf' },
  Q: { metric: 'm3/d', oilfield: 'B/D' },
  QG: { metric: 'm3/d', oilfield: 'Mscf/D' },
  QL: { metric: 'm3/d', oilfield: 'STB/D' },
  MU: { metric: 'cP', oilfield: 'cP' },
  DENS: { metric: 'g/cc', oilfield: 'g/cc' },
  DEV: { metric: 'deg', oilfield: 'deg' },
  CONDUCTIVITY: { metric: 'S/m', oilfield: 'mS/m' },
  K: { metric: 'mD', oilfield: 'mD' },
  HEAT_CAPACITY: { metric: 'kJ/(kg.K)', oilfield: 'Btu/(lb.degF)' },
  HEAT_CONDUCTIVITY: { metric: 'W/(m.K)', oilfield: 'Btu/(h.ft.degF)' },
  MOBILITY: { metric: 'mD/cP', oilfield: 'mD/cP' },
};

export function systemUnit(property: Property, system: UnitSystem): Unit {
  if (property === 'ANY' || system === 'si') return internalUnit(property);
  const symbol = CHOICES[property]?.[system];
  return (symbol === undefined ? undefined : findUnit(property, symbol)) ?? internalUnit(property);
}
