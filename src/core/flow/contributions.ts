import type { Series } from '../align';
import { inDepthOrder, type Zone } from '../well/zones';
import type { Contribution } from './analysis';
import { medianOf, orNull, presentIn, type Interval } from './samples';
import { TOLERATED_ERROR } from './uncertainty';
import { amount, andList, type Notes } from './wording';

/** In metres: how far beyond the outer perforations the rate is read, where no calibration zone says. */
const OUTER_REACH = 10;
/** In metres: the least that is read between two perforations that touch, or nearly so. */
const NARROWEST_GAP = 0.6;
/** A flow under this share of the largest is within the error of a spinner. */
const NEGLIGIBLE = 0.05;

/** The rates measured between two perforations. Calibration zones are known to be steady, so they come first. */
function ratesIn(gap: Interval, rate: Series, steady: readonly Interval[]): number[] {
  const inZones = steady
    .map(({ top, base }) => [...presentIn(rate, { top: Math.max(top, gap.top), base: Math.min(base, gap.base) })])
    .filter((rates) => rates.length > 2);
  if (gap.top === -Infinity) return inZones.at(-1) ?? [...presentIn(rate, { ...gap, top: gap.base - OUTER_REACH })];
  if (gap.base === Infinity) return inZones[0] ?? [...presentIn(rate, { ...gap, base: gap.top + OUTER_REACH })];
  if (inZones.length > 0) return inZones.flat();
  const step = (rate.at.at(-1)! - rate.at[0]!) / (rate.at.length - 1);
  const margin = Math.max(0, Math.max(NARROWEST_GAP, step) - (gap.base - gap.top)) / 2;
  return [...presentIn(rate, { top: gap.top - margin, base: gap.base + margin })];
}

/** A standard deviation that a spike does not move. */
function scatterOf(rates: readonly number[]): number {
  const level = medianOf(rates);
  return 1.4826 * medianOf(rates.map((rate) => Math.abs(rate - level)));
}

/** The standard error of their median. */
function errorOf(rates: readonly number[]): number {
  return (1.2533 * scatterOf(rates)) / Math.sqrt(rates.length) || 0;
}

/** Whether the rate above the perforations stands clear of its own scatter and of the flow between them. */
function isFlowing(above: readonly number[], levels: readonly number[]): boolean {
  const total = levels[0]!;
  const scatter = scatterOf(above);
  return Math.abs(total) > Math.max(2 * scatter, NEGLIGIBLE * Math.max(...levels.map((level) => Math.abs(level) || 0)));
}

export interface Contributions {
  readonly contributions: Contribution[];
  readonly totalRate: number | null;
}

/** Each perforation's rate above less its rate below. One level serves both sides of a gap, so they add up. */
export function contributionsOf(rate: Series, zones: readonly Zone[], { note, system }: Notes): Contributions {
  const ofType = (wanted: Zone['type']): Zone[] => inDepthOrder(zones.filter(({ type }) => type === wanted));
  const perforations = ofType('perforation');
  if (perforations.length === 0) return { contributions: [], totalRate: null };
  const gaps = [...perforations, undefined].map((below, position) =>
    ratesIn(
      { top: perforations[position - 1]?.base ?? -Infinity, base: below?.top ?? Infinity },
      rate,
      ofType('calibration'),
    ),
  );
  const levels = gaps.map(medianOf);
  const [total, bottom, deepest] = [levels[0]!, levels.at(-1)!, perforations.at(-1)!];
  const hasShares = isFlowing(gaps[0]!, levels);

  if (Number.isNaN(bottom) && !Number.isNaN(levels.at(-2))) {
    note(`There is no rate below ${deepest.name}, the deepest perforation, so nothing is taken to flow there.`);
    levels[levels.length - 1] = 0;
  } else if (hasShares && Math.abs(bottom) > NEGLIGIBLE * Math.abs(total)) {
    note(
      `${amount(bottom, 'downhole-rate', system)} flows below ${deepest.name}, the deepest perforation, ` +
        'so the shares do not add up to the whole. Check the perforations and the thresholds.',
    );
  }
  const contributions = perforations.map(({ name, top, base }, position) => {
    const own = levels[position]! - levels[position + 1]!;
    return { name, top, base, rate: orNull(own), share: hasShares ? orNull(own / total) : null };
  });

  const unknown = contributions.filter((one) => one.rate === null).map(({ name }) => name);
  if (unknown.length > 0) note(`There is no rate on both sides of ${andList(unknown)}, so no contribution is given.`);
  const errors = gaps.map(errorOf);
  const unsure = contributions
    .map((one, position) => ({
      ...one,
      error: (2 * Math.hypot(errors[position]!, errors[position + 1]!)) / Math.abs(total),
    }))
    .filter(({ share, error }) => share !== null && error > TOLERATED_ERROR);
  if (unsure.length > 0) {
    const percent = Math.ceil(100 * Math.max(...unsure.map(({ error }) => error)));
    note(
      `The rate scatters beside ${andList(unsure.map(({ name }) => name))}, which leaves a contribution uncertain ` +
        `by about ${percent}% of the total. Use longer zones of steady flow.`,
    );
  }
  if (!hasShares && !Number.isNaN(total)) note('Next to nothing flows above the perforations, so no shares are given.');
  return { contributions, totalRate: orNull(total) };
}
