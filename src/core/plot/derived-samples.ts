import { unwrapped, wrapped } from '../circular';
import { columnOf, type Column, type Samples } from './column';

/** A station as one sample, its mean, with its standard deviation. `turn` is a full turn where values are directions. */
export function stationSamples({ samples }: Column, metres: number, turn: number): Samples {
  const present = unwrapped(samples, turn).filter((value) => !Number.isNaN(value));
  // Counted from the first sample, a steady channel has a spread of exactly zero.
  const first = present.find(Number.isFinite) ?? 0;
  const mean = first + present.reduce((sum, value) => sum + (value - first), 0) / present.length;
  const squares = present.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  const isSigned = samples.some((value) => value < 0);
  return {
    index: columnOf(Float64Array.of(metres)),
    values: columnOf(Float64Array.of(wrapped(mean, turn, isSigned))),
    spread: present.length > 1 ? Math.sqrt(squares / (present.length - 1)) : 0,
  };
}

/** The samples where `gaps` has none, and the one beside each such run, so that the two curves meet. */
export function inGapsOf({ samples }: Column, gaps: Column): Column {
  const isGap = (row: number): boolean => Number.isNaN(gaps.samples[row]) && !Number.isNaN(samples[row]);
  return columnOf(samples.map((value, row) => (isGap(row - 1) || isGap(row) || isGap(row + 1) ? value : NaN)));
}
