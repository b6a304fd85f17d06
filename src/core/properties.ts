import { z } from 'zod';

/** Every property a channel can have. With ANY before them, this is the order of the API's PROPERTY enum. */
export const CHANNEL_PROPERTIES = [
  'TIME', 'DEPTH', 'PRES', 'ID', 'TREL', 'TABS', 'CSPEED', 'TENS', 'GRAY', 'SPIN', 'Q', 'QG', 'QL', 'MU', 'DENS',
  'DEV', 'CONDUCTIVITY', 'NOUNIT', 'CAPACITANCE', 'RUGOSITY', 'K', 'CAPTURE', 'SALINITY', 'HEAT_CAPACITY',
  'HEAT_CONDUCTIVITY', 'MOBILITY',
] as const; // prettier-ignore

/** A property's position here is its number in the API. */
export const PROPERTIES = ['ANY', ...CHANNEL_PROPERTIES] as const;

export const propertySchema = z.enum(PROPERTIES);
export const channelPropertySchema = z.enum(CHANNEL_PROPERTIES);
export type Property = z.infer<typeof propertySchema>;
export type ChannelProperty = z.infer<typeof channelPropertySchema>;

const NOUNS: Record<Property, string> = {
  ANY: 'any channel',
  TIME: 'a time',
  DEPTH: 'a depth',
  PRES: 'a pressure',
  ID: 'an internal diameter',
  TREL: 'a temperature',
  TABS: 'an absolute temperature',
  CSPEED: 'a cable speed',
  TENS: 'a tension',
  GRAY: 'a gamma ray',
  SPIN: 'a spinner speed',
  Q: 'a downhole rate',
  QG: 'a surface gas rate',
  QL: 'a surface liquid rate',
  MU: 'a viscosity',
  DENS: 'a density',
  DEV: 'a deviation',
  CONDUCTIVITY: 'a conductivity',
  NOUNIT: 'a plain number',
  CAPACITANCE: 'a capacitance',
  RUGOSITY: 'a roughness',
  K: 'a permeability',
  CAPTURE: 'a capture cross section',
  SALINITY: 'a salinity',
  HEAT_CAPACITY: 'a heat capacity',
  HEAT_CONDUCTIVITY: 'a heat conductivity',
  MOBILITY: 'a mobility',
};

/** For a sentence: "a deviation". */
export function propertyNoun(property: Property): string {
  return NOUNS[property];
}

/** For a label: "Deviation". */
export function propertyLabel(property: Property): string {
  const noun = NOUNS[property].replace(/^an? /, '');
  return noun.charAt(0).toUpperCase() + noun.slice(1);
}

export function isTemperature(property: Property): property is 'TREL' | 'TABS' {
  return property === 'TREL' || property === 'TABS';
}

/** Whether a slot that asks for `wanted` takes a channel of property `given`. */
export function accepts(wanted: Property, given: ChannelProperty): boolean {
  return wanted === 'ANY' || wanted === given || (isTemperature(wanted) && isTemperature(given));
}
