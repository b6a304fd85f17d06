import type { ParameterSpec, Signature } from '@core/functions/function';
import { propertyOf, type Property } from '@core/properties';

/** What a producing well might show, in internal units. */
const RANGES: Record<Property, readonly [number, number]> = {
  ANY: [1, 100], TIME: [0.1, 10], DEPTH: [2000, 2100], PRES: [1.5e7, 2.5e7], ID: [0.1, 0.2], TREL: [70, 95],
  TABS: [343, 368], CSPEED: [0.1, 0.6], TENS: [400, 900], GRAY: [20, 120], SPIN: [1, 20], Q: [1e-3, 1e-2],
  QG: [0.5, 5], QL: [1e-3, 1e-2], MU: [4e-4, 4e-3], DENS: [780, 1040], DEV: [0.05, 0.9], CONDUCTIVITY: [0.5, 15],
  NOUNIT: [0.1, 0.9], CAPACITANCE: [1e3, 2e4], RUGOSITY: [1e-4, 1e-3], K: [1e-14, 5e-13], CAPTURE: [10, 40],
  SALINITY: [2e4, 1.5e5], HEAT_CAPACITY: [0.45, 1], HEAT_CONDUCTIVITY: [0.03, 0.6], MOBILITY: [1e-11, 5e-10],
}; // prettier-ignore

/** A bound this large stands for none. */
export const NO_BOUND = 1e30;
const TOP_METRES = 2000;
const STEP_METRES = 2.5;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

export interface Columns {
  readonly depths: Float64Array;
  readonly inputs: readonly Float64Array[];
}

/** Synthetic rows that spread evenly over each input's range, in no order, and are the same every time. */
export function typicalRows({ inputs }: Signature, length: number): Columns {
  return {
    depths: Float64Array.from({ length }, (_, row) => TOP_METRES + STEP_METRES * row),
    inputs: inputs.map(({ quantity }, slot) => {
      const [low, high] = RANGES[propertyOf(quantity)];
      return Float64Array.from({ length }, (_, row) => low + (high - low) * (((row + 0.3 * slot) * GOLDEN_RATIO) % 1));
    }),
  };
}

/** Another value for a parameter, a third of the way to its farther bound. */
export function otherValue({ min, max }: ParameterSpec, value: number): number {
  const bound = max - value >= value - min ? max : min;
  const room = Math.abs(bound) < NO_BOUND ? bound - value : Math.sign(bound) * Math.max(1, Math.abs(value));
  return value + room / 3;
}
