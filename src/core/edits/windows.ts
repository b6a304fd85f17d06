import { UserError } from '../errors';
import { formatCount } from '../numbers';
import type { Travel, Window } from './travel';

/** Keeping a window sorted costs in proportion to its size. */
export const LARGEST_SORTED_WINDOW = 10_000;

/**
 * A moving mean that never subtracts, so a huge spike leaves no rounding error behind once it has gone by.
 * The older samples hold their sums up to `split`, and the newer ones share one running sum.
 */
export class MeanWindow implements Window {
  private readonly sumsToSplit: Float64Array;
  private newerSum = 0;
  private oldest = 0;
  private split = 0;
  private next = 0;

  constructor(private readonly values: Float64Array) {
    this.sumsToSplit = new Float64Array(values.length);
  }

  enter(sample: number): void {
    this.newerSum += this.values[sample]!;
    this.next++;
  }

  leave(): void {
    if (this.oldest++ < this.split) return;
    let sum = 0;
    for (let sample = this.next - 1; sample >= this.oldest; sample--) {
      this.sumsToSplit[sample] = sum += this.values[sample]!;
    }
    this.split = this.next;
    this.newerSum = 0;
  }

  result(): number {
    const olderSum = this.oldest < this.split ? this.sumsToSplit[this.oldest]! : 0;
    return (olderSum + this.newerSum) / (this.next - this.oldest);
  }
}

function mostSamplesWithin({ travelled }: Travel, length: number): number {
  let most = 0;
  for (let end = 0; end < travelled.length; end++) if (travelled[end]! - travelled[end - most]! <= length) most++;
  return most;
}

/** A moving median. */
export class SortedWindow implements Window {
  private readonly values: Float64Array;
  private readonly sorted: Float64Array;
  private count = 0;

  constructor(travel: Travel, reach: number) {
    const most = mostSamplesWithin(travel, 2 * reach * (1 + 1e-12));
    if (most > LARGEST_SORTED_WINDOW) {
      throw new UserError(
        `This window holds up to ${formatCount(most)} samples, and the limit is ${formatCount(LARGEST_SORTED_WINDOW)}. ` +
          'Use a shorter window, or resample the channel first.',
      );
    }
    this.values = travel.values;
    this.sorted = new Float64Array(most);
  }

  enter(sample: number): void {
    const place = this.placeOf(this.values[sample]!);
    this.sorted.copyWithin(place + 1, place, this.count++);
    this.sorted[place] = this.values[sample]!;
  }

  leave(sample: number): void {
    const place = this.placeOf(this.values[sample]!);
    this.sorted.copyWithin(place, place + 1, this.count--);
  }

  result(): number {
    return (this.sorted[(this.count - 1) >> 1]! + this.sorted[this.count >> 1]!) / 2;
  }

  /** The median of the samples' distances from `centre`. */
  medianDistance(centre: number): number {
    return (this.distanceOfRank((this.count - 1) >> 1, centre) + this.distanceOfRank(this.count >> 1, centre)) / 2;
  }

  private placeOf(value: number): number {
    let low = 0;
    let high = this.count;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.sorted[middle]! < value) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The `rank + 1` samples nearest to `centre` are neighbours in sorted order, so search for where they start. */
  private distanceOfRank(rank: number, centre: number): number {
    const { sorted } = this;
    let low = 0;
    let high = this.count - rank - 1;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (centre - sorted[middle]! > sorted[middle + rank + 1]! - centre) low = middle + 1;
      else high = middle;
    }
    return Math.max(centre - sorted[low]!, sorted[low + rank]! - centre);
  }
}
