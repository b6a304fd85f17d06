import { z } from 'zod';

/** What a channel can measure, each with its noun. Projects and the command line use these ids, so none changes. */
const NOUNS = {
  time: 'a time',
  depth: 'a depth',
  pressure: 'a pressure',
  diameter: 'an internal diameter',
  temperature: 'a temperature',
  'absolute-temperature': 'an absolute temperature',
  'cable-speed': 'a cable speed',
  tension: 'a tension',
  'gamma-ray': 'a gamma ray',
  spinner: 'a spinner speed',
  'downhole-rate': 'a downhole rate',
  'gas-rate': 'a surface gas rate',
  'liquid-rate': 'a surface liquid rate',
  viscosity: 'a viscosity',
  density: 'a density',
  deviation: 'a deviation',
  conductivity: 'a conductivity',
  number: 'a plain number',
  capacitance: 'a capacitance',
  roughness: 'a roughness',
  permeability: 'a permeability',
  'capture-cross-section': 'a capture cross section',
  salinity: 'a salinity',
  'heat-capacity': 'a heat capacity',
  'heat-conductivity': 'a heat conductivity',
  mobility: 'a mobility',
  'pressure-difference': 'a pressure difference',
  'temperature-difference': 'a temperature difference',
  'fluid-velocity': 'a fluid velocity',
  speed: 'a speed',
  azimuth: 'an azimuth or bearing',
  angle: 'an angle',
  frequency: 'a frequency',
  'count-rate': 'a count rate',
  concentration: 'a concentration',
} as const;

export type BaseQuantity = keyof typeof NOUNS;
export const BASE_QUANTITIES = Object.keys(NOUNS) as BaseQuantity[];

const SLOPES = { depth: 'gradient', time: 'change-rate' } as const;
export type IndexQuantity = keyof typeof SLOPES;

/**
 * Each base quantity has a slope with depth and one with time. `other` is in a unit that Beryl knows and has no
 * quantity for, such as ohm.m, and `unknown` is in a unit that it does not know.
 */
export type Quantity = BaseQuantity | `${BaseQuantity}-${(typeof SLOPES)[IndexQuantity]}` | 'other' | 'unknown';

/** What a function asks of an input or a parameter. */
export type AskedQuantity = Quantity | 'any';

/** Quantities whose differences cannot be told apart share their slopes. */
const SLOPE_BASES: Partial<Record<BaseQuantity, BaseQuantity>> = {
  'absolute-temperature': 'temperature',
  'temperature-difference': 'temperature',
  'pressure-difference': 'pressure',
  'cable-speed': 'speed',
  'fluid-velocity': 'speed',
  deviation: 'angle',
  azimuth: 'angle',
};

export function isBase(quantity: AskedQuantity): quantity is BaseQuantity {
  return Object.hasOwn(NOUNS, quantity);
}

export function slopeOf(base: BaseQuantity, per: IndexQuantity): Quantity {
  return `${SLOPE_BASES[base] ?? base}-${SLOPES[per]}`;
}

export interface Slope {
  readonly base: BaseQuantity;
  readonly per: IndexQuantity;
}

const SLOPE_PARTS = new Map<AskedQuantity, Slope>(
  BASE_QUANTITIES.filter((base) => !SLOPE_BASES[base]).flatMap((base) =>
    (['depth', 'time'] as const).map((per) => [slopeOf(base, per), { base, per }] as const),
  ),
);

export function slopeParts(quantity: AskedQuantity): Slope | undefined {
  return SLOPE_PARTS.get(quantity);
}

export const QUANTITIES = [...BASE_QUANTITIES, ...SLOPE_PARTS.keys(), 'other', 'unknown'] as Quantity[];
export const quantitySchema = z.enum(QUANTITIES);
export const askedQuantitySchema = z.enum<AskedQuantity[]>(['any', ...QUANTITIES]);

/** The slopes that logs record. Any other comes only from a derivative. */
export const RECORDED_SLOPES: readonly Quantity[] = [
  'pressure-gradient',
  'temperature-gradient',
  'angle-gradient',
  'pressure-change-rate',
  'temperature-change-rate',
];

/** Those that a list offers. */
export const OFFERED_QUANTITIES: readonly Quantity[] = [...BASE_QUANTITIES, ...RECORDED_SLOPES];

const OTHER_NOUNS: Partial<Record<AskedQuantity, string>> = {
  any: 'any channel',
  other: 'another quantity',
  unknown: 'an unknown quantity',
  'angle-gradient': 'a dogleg severity',
};

/** For a sentence: "a deviation". */
export function quantityNoun(quantity: AskedQuantity): string {
  if (isBase(quantity)) return NOUNS[quantity];
  const slope = slopeParts(quantity);
  return OTHER_NOUNS[quantity] ?? `${NOUNS[slope!.base]} ${slope!.per === 'depth' ? 'gradient' : 'rate of change'}`;
}

/** For a label: "Deviation". */
export function quantityLabel(quantity: AskedQuantity): string {
  const noun = quantityNoun(quantity).replace(/^an? /, '');
  return noun.charAt(0).toUpperCase() + noun.slice(1);
}

export function isIndexQuantity(quantity: Quantity): quantity is IndexQuantity {
  return quantity === 'depth' || quantity === 'time';
}

export function isTemperature(quantity: AskedQuantity): quantity is 'temperature' | 'absolute-temperature' {
  return quantity === 'temperature' || quantity === 'absolute-temperature';
}

/** Its unit is only a label: the numbers are shown, written and given to functions as they are stored. */
export function isUnconverted(quantity: AskedQuantity): quantity is 'other' | 'unknown' {
  return quantity === 'other' || quantity === 'unknown';
}

/** Whether channels of the two measure the same thing. */
export function measuresAlike(a: Quantity, b: Quantity): boolean {
  return a === b || (isTemperature(a) && isTemperature(b));
}
