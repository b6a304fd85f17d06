import { z } from 'zod';
import type { AskedQuantity, BaseQuantity, Quantity } from './quantities';

/** The quantity that each PROPERTY of the User DLL API stands for, in the order of its enum. */
const QUANTITY_OF = {
  ANY: 'any', TIME: 'time', DEPTH: 'depth', PRES: 'pressure', ID: 'diameter', TREL: 'temperature',
  TABS: 'absolute-temperature', CSPEED: 'cable-speed', TENS: 'tension', GRAY: 'gamma-ray', SPIN: 'spinner',
  Q: 'downhole-rate', QG: 'gas-rate', QL: 'liquid-rate', MU: 'viscosity', DENS: 'density', DEV: 'deviation',
  CONDUCTIVITY: 'conductivity', NOUNIT: 'number', CAPACITANCE: 'capacitance', RUGOSITY: 'roughness',
  K: 'permeability', CAPTURE: 'capture-cross-section', SALINITY: 'salinity', HEAT_CAPACITY: 'heat-capacity',
  HEAT_CONDUCTIVITY: 'heat-conductivity', MOBILITY: 'mobility',
} as const satisfies Record<string, BaseQuantity | 'any'>; // prettier-ignore

export type Property = keyof typeof QUANTITY_OF;
export type ChannelProperty = Exclude<Property, 'ANY'>;

/** A property's position here is its number in the API. */
export const PROPERTIES = Object.keys(QUANTITY_OF) as Property[];
export const CHANNEL_PROPERTIES = PROPERTIES.slice(1) as ChannelProperty[];
export const propertySchema = z.enum(PROPERTIES);
export const channelPropertySchema = z.enum(CHANNEL_PROPERTIES);

export function quantityOfProperty<P extends Property>(property: P): (typeof QUANTITY_OF)[P] {
  return QUANTITY_OF[property];
}

const PROPERTY_OF = new Map<AskedQuantity, Property>(PROPERTIES.map((property) => [QUANTITY_OF[property], property]));

export function isInApi(quantity: AskedQuantity): boolean {
  return PROPERTY_OF.has(quantity);
}

/** The property that the command line reports. Scripts know every speed as CSPEED, and the rest outside the API as NOUNIT. */
export function propertyOf(quantity: AskedQuantity): Property {
  return PROPERTY_OF.get(quantity) ?? (quantity === 'fluid-velocity' || quantity === 'speed' ? 'CSPEED' : 'NOUNIT');
}

/** For each quantity outside the API that has the dimension of one inside it, those that share its internal unit. */
const KIN: Partial<Record<Quantity, readonly Quantity[]>> = {
  'pressure-difference': ['pressure'],
  'temperature-difference': ['temperature', 'absolute-temperature'],
  'fluid-velocity': ['cable-speed', 'speed'],
  speed: ['cable-speed'],
  azimuth: ['deviation', 'angle'],
  angle: ['deviation'],
  frequency: ['spinner', 'capacitance', 'count-rate'],
  'count-rate': ['spinner', 'capacitance'],
  concentration: ['salinity'],
};

export function areKin(a: Quantity, b: Quantity): boolean {
  return Boolean(KIN[a]?.includes(b) || KIN[b]?.includes(a));
}

/** Whether it has the dimension of a property, and so reaches every function in that property's unit. */
export function hasApiUnit(quantity: Quantity): boolean {
  return isInApi(quantity) || quantity in KIN;
}
