import type { Column } from './column';

export type Limits = readonly [min: number, max: number];

const MOST_SAMPLED = 2048;
/** The share of samples at each end that may be spikes. */
const TAIL = 0.05;
/** A sample is a spike when it is this many times the spread of the rest away from them. */
const REACH = 1.5;

const sampled = new WeakMap<Column, Float64Array>();

/** Finite samples from all over a column, sorted. */
function sampleOf(column: Column): Float64Array {
  let sample = sampled.get(column);
  if (sample) return sample;
  const { samples } = column;
  let finite = 0;
  for (let row = 0; row < samples.length; row++) if (Number.isFinite(samples[row])) finite++;
  const stride = Math.max(1, finite / MOST_SAMPLED);
  const taken: number[] = [];
  for (let row = 0, seen = 0, next = 0; row < samples.length; row++) {
    if (!Number.isFinite(samples[row]) || seen++ < next) continue;
    taken.push(samples[row]!);
    // An uneven step, so that a periodic curve is not always met at one phase.
    next = Math.floor((taken.length + ((taken.length * 0.618034) % 1)) * stride);
  }
  sampled.set(column, (sample = Float64Array.from(taken).sort()));
  return sample;
}

/**
 * The least and greatest samples that are not spikes, or undefined if there is none.
 * With `floor`, samples count only above it, and by their ratios, as on a logarithmic scale that starts there.
 */
export function typicalLimits(column: Column, floor?: number): Limits | undefined {
  const lowest = floor ?? -Infinity;
  const sample = sampleOf(column).filter((value) => value > lowest);
  if (sample.length === 0) return undefined;
  const measure = (value: number): number => (floor === undefined ? value : Math.log(value - floor));
  const tail = Math.floor(sample.length * TAIL);
  let [min, max] = [sample[tail]!, sample[sample.length - 1 - tail]!];
  // A flag or a count that is nearly always the same has nothing to show but its exceptions.
  const reach = min === max ? Infinity : REACH * (measure(max) - measure(min));
  const [low, high] = [measure(min) - reach, measure(max) + reach];
  for (const candidates of [sample, column.mins, column.maxes]) {
    for (const value of candidates) {
      if (value < min && value > lowest && measure(value) >= low) min = value;
      if (value > max && value < Infinity && measure(value) <= high) max = value;
    }
  }
  return [min, max];
}
