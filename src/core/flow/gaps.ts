import type { BySense, ZoneFit } from './analysis';
import { isUsable } from './line';

/** A zone with a line for each sense of rotation. */
export interface Gap extends ZoneFit {
  /** The thresholds, if its fluid is still. Only their sum holds otherwise. */
  readonly still: BySense<number>;
  readonly sum: number;
}

export function gapsOf(fits: readonly ZoneFit[]): Gap[] {
  return fits.flatMap((fit) => {
    const { positive, negative } = fit;
    if (!isUsable(positive) || !isUsable(negative)) return [];
    const still = { positive: positive.intercept, negative: -negative.intercept };
    return [{ ...fit, still, sum: still.positive + still.negative }];
  });
}

/** Lines on either side of the origin are taken for those of still fluid, which alone shows how the sum divides. */
export function isAtRest({ still }: Gap): boolean {
  return still.positive > 0 && still.negative > 0;
}

export function gapAtRest(gaps: readonly Gap[]): Gap | undefined {
  return gaps.filter(isAtRest).at(-1);
}
