import type { ParameterSpec } from '@core/functions/function';
import { roundStep, tidy } from '@core/plot/round';
import { fromInternal, type Unit } from '@core/units/units';

/** Libraries write "no bound" as 1e30 or FLT_MAX too. */
const FARTHEST_BOUND = 1e15;
const MOST_STEPS = 400;
/** A positive range of more decades than this is travelled by ratio, or its small end could not be reached. */
const LINEAR_DECADES = 3;
const STEPS_IN_DECADE = 40;

/** A slider's whole-numbered stops, which fall on round values in the unit that is shown. */
export interface Stops {
  readonly first: number;
  readonly last: number;
  readonly valueAt: (stop: number) => number;
  readonly stopOf: (shown: number) => number;
}

export function isBounded({ min, max }: ParameterSpec): boolean {
  return -FARTHEST_BOUND < min && min < max && max < FARTHEST_BOUND;
}

export function stopsOf(spec: ParameterSpec, unit: Unit): Stops {
  const [min, max] = [fromInternal(spec.min, unit), fromInternal(spec.max, unit)];
  // A range from zero is judged by its default: a window of 3 m may be allowed up to 100 km.
  const smallest = min === 0 ? fromInternal(spec.default, unit) / 10 : min;
  const isByRatio = !spec.integer && smallest > 0 && max / smallest > 10 ** LINEAR_DECADES;
  const step = Math.max(roundStep((max - min) / MOST_STEPS), spec.integer ? 1 : 0);
  const place = (shown: number): number => (isByRatio ? Math.log10(shown) * STEPS_IN_DECADE : shown / step);
  const [first, last] = [Math.floor(place(isByRatio ? smallest : min) + 1e-6), Math.ceil(place(max) - 1e-6)];
  const [least, most] = spec.integer ? [Math.ceil(min), Math.floor(max)] : [min, max];
  return {
    first,
    last,
    valueAt(stop) {
      if (stop <= first) return least;
      if (stop >= last) return most;
      const value = isByRatio ? Number((10 ** (stop / STEPS_IN_DECADE)).toPrecision(3)) : tidy(stop * step);
      return Math.min(most, Math.max(least, value));
    },
    stopOf: (shown) => (shown <= least ? first : shown >= most ? last : Math.max(first, Math.round(place(shown)))),
  };
}
