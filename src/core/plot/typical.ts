import { BLOCK_ROWS, type Column } from './column';
import { remembered } from './remember';

export type Limits = readonly [min: number, max: number];

const MOST_SAMPLED = 2048;
/** The share of samples at each end that may be spikes. */
const TAIL = 0.05;
/** In fewer samples than this, none can be told to be a spike. */
const FEWEST_WITH_SPIKES = 10;

function spread(samples: Float64Array): Float64Array {
  if (samples.length <= MOST_SAMPLED) return samples;
  // An uneven step, so that a periodic curve is not always met at one phase.
  const rowOf = (pick: number): number =>
    Math.floor(((pick + ((pick * 0.618034) % 1)) * samples.length) / MOST_SAMPLED);
  return new Float64Array(MOST_SAMPLED).map((_, pick) => samples[rowOf(pick)]!);
}

/** Finite samples above `lowest` from all over a column, sorted. */
function sampleOf({ samples, maxes }: Column, lowest: number): Float64Array {
  const counts = (value: number): boolean => value > lowest && value < Infinity;
  const sample = spread(samples).filter(counts);
  if (sample.length >= MOST_SAMPLED / 8 || samples.length <= MOST_SAMPLED) return sample.sort();
  // A curve that is mostly absent is looked for block by block.
  const found: number[] = [];
  maxes.forEach((max, block) => {
    if (max > lowest) found.push(...samples.subarray(block * BLOCK_ROWS, (block + 1) * BLOCK_ROWS).filter(counts));
  });
  return spread(Float64Array.from(found)).sort();
}

const limitsByFloor = remembered<Column, Map<number | undefined, Limits | undefined>>(() => new Map());

/**
 * The least and greatest samples that are not spikes, or undefined if there is none. A spike is further from the
 * middle nine tenths of the samples than those are spread.
 * With `floor`, samples count only above it, and by their ratios, as on a logarithmic scale that starts there.
 */
export function typicalLimits(column: Column, floor?: number): Limits | undefined {
  const byFloor = limitsByFloor(column);
  if (!byFloor.has(floor)) byFloor.set(floor, findLimits(column, floor));
  return byFloor.get(floor);
}

/** The least and greatest finite samples, spikes and all. */
export function wholeLimits({ mins, maxes }: Column): Limits | undefined {
  const min = mins.filter(Number.isFinite).reduce((least, one) => Math.min(least, one), Infinity);
  const max = maxes.filter(Number.isFinite).reduce((most, one) => Math.max(most, one), -Infinity);
  return min <= max ? [min, max] : undefined;
}

function findLimits(column: Column, floor: number | undefined): Limits | undefined {
  const lowest = floor ?? -Infinity;
  const sample = sampleOf(column, lowest);
  if (sample.length === 0) return undefined;
  const measure = (value: number): number => (floor === undefined ? value : Math.log(value - floor));
  const tail = sample.length < FEWEST_WITH_SPIKES ? 0 : Math.ceil(sample.length * TAIL);
  let [min, max] = [sample[tail]!, sample[sample.length - 1 - tail]!];
  // A flag or a count that is nearly always the same has nothing to show but its exceptions.
  const reach = min === max ? Infinity : measure(max) - measure(min);
  const [low, high] = [measure(min) - reach, measure(max) + reach];
  for (const candidates of [sample, column.mins, column.maxes]) {
    for (const value of candidates) {
      if (value < min && value > lowest && measure(value) >= low) min = value;
      if (value > max && value < Infinity && measure(value) <= high) max = value;
    }
  }
  return [min, max];
}
