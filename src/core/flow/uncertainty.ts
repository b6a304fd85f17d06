import type { Zone } from '../well/zones';
import { SENSES, type CalibrationLine, type CalibrationPoint, type ZoneFit } from './analysis';
import { gapAtRest, gapsOf, isAtRest } from './gaps';
import { isUsable } from './line';
import { meanOf } from './samples';
import type { SpinnerSettings } from './setup';
import { amount, type Notes } from './wording';

/** An error over this share of the flow is told. */
export const TOLERATED_ERROR = 0.02;
/** Of the sum of the thresholds: how far each is from half of it, where one is twice the other. */
const UNEVEN_SHARE = 1 / 6;

interface Line extends CalibrationLine {
  readonly points: readonly CalibrationPoint[];
  readonly hasGivenSlope: boolean;
}

function linesOf(fit: ZoneFit, { slopes }: SpinnerSettings): Line[] {
  return SENSES.flatMap((sense) => {
    const [line, points] = [fit[sense], fit.points.filter(({ use }) => use === sense)];
    return isUsable(line) ? [{ ...line, points, hasGivenSlope: slopes[sense] !== null }] : [];
  });
}

const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

/** The standard deviation of a point about its line, in m/s. One line has too few points to tell it alone. */
function scatterOf(lines: readonly Line[]): number {
  const squares = lines.flatMap(({ slope, intercept, points }) =>
    points.map(({ rps, cableSpeed }) => (rps / slope + intercept - cableSpeed) ** 2),
  );
  const freedom = squares.length - 2 * lines.length;
  return freedom > 0 ? Math.sqrt(sumOf(squares) / freedom) : 0;
}

/** The variance of a line's intercept over that of one point. It grows with the intercept's distance from the points. */
function leverageOf({ intercept, points, hasGivenSlope }: Line): number {
  const speeds = points.map(({ cableSpeed }) => cableSpeed);
  const middle = meanOf(speeds);
  const spread = sumOf(speeds.map((speed) => (speed - middle) ** 2));
  return 1 / speeds.length + (hasGivenSlope ? 0 : (intercept - middle) ** 2 / spread);
}

/** The greatest velocity in any zone, near enough, without its sign. */
function fastestOf(zones: readonly (readonly Line[])[]): number {
  return Math.max(0, ...zones.map((lines) => Math.abs(meanOf(lines.map(({ intercept }) => intercept))) || 0));
}

const fitsBothThresholds = ({ thresholds }: SpinnerSettings): boolean =>
  SENSES.every((sense) => thresholds[sense] === null);

/** Lines may fit well and still leave a slow flow in doubt, since R² measures them against the cable's speed. */
export function noteUncertainty(fits: readonly ZoneFit[], settings: SpinnerSettings, { note, system }: Notes): void {
  const zones = fits.map((fit) => linesOf(fit, settings)).filter((lines) => lines.length > 0);
  const gaps = gapsOf(fits);
  // A shut-in well has no flow to be unsure of.
  if (gaps.filter(isAtRest).length === zones.length) return;
  // A contribution is the difference of two zones, so the two least sure give two standard errors of the worst.
  const leverages = zones.map((lines) => sumOf(lines.map(leverageOf)) / lines.length ** 2).sort((a, b) => b - a);
  const ofScatter = 2 * scatterOf(zones.flat()) * Math.sqrt(sumOf(leverages.slice(0, 2)));
  const isHalved = fitsBothThresholds(settings) && !gapAtRest(gaps);
  const ofHalving = isHalved ? UNEVEN_SHARE * Math.max(0, ...gaps.map(({ sum }) => sum)) : 0;

  const [error, fastest] = [Math.hypot(ofScatter, ofHalving), fastestOf(zones)];
  if (error <= TOLERATED_ERROR * fastest) return;
  const share = error < fastest ? `, or ${Math.ceil((100 * error) / fastest)}% of the fastest zone's` : '';
  const cause =
    ofScatter > ofHalving
      ? 'the points scatter about their lines. Use longer zones or more passes.'
      : 'the two thresholds are taken to be equal. Add a calibration zone in still fluid, or give the thresholds.';
  note(`The velocities are uncertain by about ${amount(error, 'fluid-velocity', system, 2)}${share}, since ${cause}`);
}

/** Flow that is slower than the thresholds has the lines of still fluid, and only the perforations can tell. */
export function noteDoubtfulRest(
  fits: readonly ZoneFit[],
  wellZones: readonly Zone[],
  settings: SpinnerSettings,
  { note, system }: Notes,
): void {
  const atRest = fitsBothThresholds(settings) ? gapAtRest(gapsOf(fits)) : undefined;
  const below = atRest && wellZones.find(({ type, base }) => type === 'perforation' && base > atRest.base);
  if (!atRest || !below) return;
  const error = Math.max(Math.abs(atRest.still.positive - atRest.sum / 2), UNEVEN_SHARE * atRest.sum);
  if (error <= TOLERATED_ERROR * fastestOf(fits.map((fit) => linesOf(fit, settings)))) return;
  note(
    `The fluid in ${atRest.name} is taken to be still, though ${below.name} is open below it, so the velocities are ` +
      `uncertain by about ${amount(error, 'fluid-velocity', system, 2)}. ` +
      'Add a calibration zone below the perforations, or give the thresholds.',
  );
}
