import { UserError } from '../errors';
import { bySense, SENSES, type BySense, type Response, type Sense, type ZoneFit } from './analysis';
import { gapAtRest, gapsOf } from './gaps';
import { isUsable } from './line';
import type { Interval } from './samples';
import type { SpinnerSettings } from './setup';
import { noteUncertainty } from './uncertainty';
import { amount, andList, type Notes } from './wording';

/** A value that was found in a zone. */
interface Known extends Interval {
  readonly value: number;
}

/** A value holds through its zone, changes linearly to the next, and holds beyond the first and the last. */
function carried(known: readonly Known[], depth: number): number {
  const next = known.findIndex(({ base }) => depth <= base);
  if (next < 0) return known.at(-1)!.value;
  const [above, below] = [known[next - 1], known[next]!];
  if (!above || depth >= below.top) return below.value;
  return above.value + ((below.value - above.value) * (depth - above.base)) / (below.top - above.base);
}

function everywhere(value: number): Known[] {
  return [{ top: -Infinity, base: Infinity, value }];
}

function slopesOf(fits: readonly ZoneFit[], typed: SpinnerSettings['slopes'], { note }: Notes): BySense<Known[]> {
  const own = bySense((sense) => {
    if (typed[sense] !== null) return everywhere(typed[sense]);
    return fits.flatMap(({ top, base, [sense]: line }) => (isUsable(line) ? [{ top, base, value: line.slope }] : []));
  });
  const either = own.positive.length > 0 ? own.positive : own.negative;
  const lacking = SENSES.find((sense) => own[sense].length === 0);
  if (either.length > 0 && lacking && fits.some(({ points }) => points.some(({ use }) => use === lacking))) {
    note(`No zone gives a ${lacking} line, so the slope of the other serves for it.`);
  }
  if (either.length > 0) return bySense((sense) => (own[sense].length > 0 ? own[sense] : either));
  throw new UserError(
    fits.some(({ points }) => points.length > 0)
      ? 'No zone gives a line that can be used, so there is no velocity. Mend the calibration, or give the slopes.'
      : 'No calibration zone lies within the passes. Add one where the flow is steady, or give the slopes.',
  );
}

/** In m/s. Less than this below zero is rounding. */
export const THRESHOLD_DUST = 1e-6;

function fittedThresholds(
  fits: readonly ZoneFit[],
  typed: SpinnerSettings['thresholds'],
  notes: Notes,
): BySense<Known[]> {
  const gaps = gapsOf(fits);
  if (gaps.length === 0) {
    notes.note(
      'No zone has a line for each sense of rotation, so the threshold is unknown and zero is used. ' +
        'Give the thresholds, or take them from a shut-in survey.',
    );
    return bySense(() => everywhere(0));
  }
  const negatives = gaps.filter(({ sum }) => sum < -THRESHOLD_DUST);
  if (negatives.length > 0) {
    const places = negatives.map(({ name, sum }) => `${name} (${amount(sum / 2, 'fluid-velocity', notes.system, 2)})`);
    notes.note(`The lines give a negative threshold in ${andList(places)}, which cannot be. Zero is used.`);
  }
  const atRest = gapAtRest(gaps);
  const other: BySense<Sense> = { positive: 'negative', negative: 'positive' };
  return bySense((sense) =>
    gaps.map(({ top, base, sum }) => {
      const rest = typed[other[sense]];
      const value = rest === null ? sum * (atRest ? atRest.still[sense] / atRest.sum : 0.5) : sum - rest;
      return { top, base, value: Math.max(0, value) };
    }),
  );
}

const TOLERATED_SLOPE_SHARE = 0.1;

/** Given slopes may have come with a recipe, from another tool or another fluid. */
function compareSlopes(fits: readonly ZoneFit[], typed: SpinnerSettings['slopes'], { note }: Notes): void {
  const differs = (fit: ZoneFit, sense: Sense): boolean =>
    typed[sense] !== null &&
    isUsable(fit[sense]) &&
    Math.abs(typed[sense] / fit[sense].slope - 1) > TOLERATED_SLOPE_SHARE;
  const names = fits.filter((fit) => SENSES.some((sense) => differs(fit, sense))).map(({ name }) => name);
  if (names.length === 0) return;
  note(
    `The given slope is used, but is over ${100 * TOLERATED_SLOPE_SHARE}% from the one fitted in ${andList(names)}.`,
  );
}

export type ResponseAt = (depth: number) => Response;

/** The calibration at any depth, from the zones' lines and from what was typed. */
export function responseOf(fits: readonly ZoneFit[], settings: SpinnerSettings, notes: Notes): ResponseAt {
  for (const warning of settings.takenFrom?.warnings ?? []) notes.note(`Shut-in: ${warning}`);
  const slopes = slopesOf(fits, settings.slopes, notes);
  compareSlopes(fits, settings.slopes, notes);
  const typed = settings.thresholds;
  const fitted = SENSES.some((sense) => typed[sense] === null) ? fittedThresholds(fits, typed, notes) : undefined;
  const thresholds = bySense((sense) => (typed[sense] === null ? fitted![sense] : everywhere(typed[sense])));
  noteUncertainty(fits, settings, notes);
  return (depth) => ({
    slopes: { positive: carried(slopes.positive, depth), negative: carried(slopes.negative, depth) },
    thresholds: { positive: carried(thresholds.positive, depth), negative: carried(thresholds.negative, depth) },
  });
}

/** How fast the fluid passes the tool, upward, for a spinner that turns in the given sense. */
export function speedPastTool(rps: number, sense: Sense, { slopes, thresholds }: Response): number {
  return rps / slopes[sense] + (sense === 'positive' ? thresholds.positive : -thresholds.negative);
}

export function senseOf(value: number): Sense {
  return value > 0 ? 'positive' : 'negative';
}
