import { formatNumber } from '../numbers';
import { inDepthOrder, type Zone } from '../well/zones';
import { bySense, SENSES, type CalibrationPoint, type Sense, type ZoneFit } from './analysis';
import { areSpread, GOOD_FIT, isUsable, lineThrough } from './line';
import { meanIn, type SpinnerPass } from './pass';
import type { SpinnerSettings } from './setup';
import { neverTurnsBack, unsignedSpinner } from './signs';
import { listOf, type Notes } from './wording';

export type CalibrationZone = Pick<Zone, 'id' | 'name' | 'top' | 'base'>;

function pointsIn(
  zone: CalibrationZone,
  passes: readonly SpinnerPass[],
  settings: SpinnerSettings,
): CalibrationPoint[] {
  return passes.flatMap((pass) => {
    const mean = meanIn(pass, zone);
    if (!mean) return [];
    const { cableSpeed, rps, isStalled } = mean;
    const isLeftOut = settings.leftOut.some(({ zoneId, passId }) => zoneId === zone.id && passId === pass.id);
    const use = isLeftOut ? 'left-out' : isStalled ? 'stalled' : rps > 0 ? 'positive' : 'negative';
    return [{ passId: pass.id, pass: pass.name, cableSpeed, rps, use }];
  });
}

function pointsOf({ points }: Pick<ZoneFit, 'points'>, sense: Sense): CalibrationPoint[] {
  return points.filter(({ use }) => use === sense);
}

/** An unsigned spinner gives a V, which becomes a line when its left arm is turned over. */
function formsV(points: readonly CalibrationPoint[]): boolean {
  const misfit = 1 - (lineThrough(points)?.r2 ?? 1);
  if (misfit < 1 - GOOD_FIT) return false;
  return points.some((corner) => {
    const line = lineThrough(
      points.map((one) => (one.cableSpeed < corner.cableSpeed ? { ...one, rps: -one.rps } : one)),
    );
    return isUsable(line) && line.r2 >= GOOD_FIT && 1 - line.r2 < misfit / 5;
  });
}

function doubtAbout(fit: ZoneFit, sense: Sense): string | undefined {
  const [points, line] = [pointsOf(fit, sense), fit[sense]];
  const subject = `In ${fit.name}, the ${sense} line`;
  if (points.length < 2) return undefined;
  if (!areSpread(points)) return `${subject} cannot be fitted, since its cable speeds are too close together.`;
  if (!line) return `${subject} cannot be fitted, since the spinner does not change with the cable speed.`;
  if (line.slope < 0 && line.r2 >= GOOD_FIT) {
    return (
      `${subject} falls as the cable speed rises, so it is not used. ` +
      'The spinner is unsigned, or it or the cable speed is signed the other way.'
    );
  }
  if (line.r2 >= GOOD_FIT) return undefined;
  return (
    `${subject} is a poor fit, with an R² of ${formatNumber(line.r2, 3)}${isUsable(line) ? '' : ', so it is not used'}. ` +
    'Leave out a bad point, move the zone to steady flow, or check that the passes are of one rate and rightly signed.'
  );
}

function fitZone(
  zone: CalibrationZone,
  passes: readonly SpinnerPass[],
  settings: SpinnerSettings,
  { note }: Notes,
): ZoneFit {
  const { id, name, top, base } = zone;
  const points = pointsIn(zone, passes, settings);
  const bare = { id, name, top, base, points, positive: null, negative: null };
  if (points.length === 0) return bare;
  if (passes.every(neverTurnsBack) && formsV(pointsOf(bare, 'positive'))) {
    note(unsignedSpinner(passes[0]!, `its points in ${name} form a V`));
    return bare;
  }
  const fit = { ...bare, ...bySense((sense) => lineThrough(pointsOf(bare, sense))) };
  if (SENSES.every((sense) => pointsOf(fit, sense).length < 2)) {
    note(`${name} has too few passes: a line needs two that turn the spinner the same way, and should have three.`);
  }
  SENSES.flatMap((sense) => doubtAbout(fit, sense) ?? []).forEach((doubt) => note(doubt));
  return fit;
}

/** The points and lines of each zone, from the top down. */
export function fitZones(
  zones: readonly CalibrationZone[],
  passes: readonly SpinnerPass[],
  settings: SpinnerSettings,
  notes: Notes,
): ZoneFit[] {
  const fits = inDepthOrder(zones).map((zone) => fitZone(zone, passes, settings, notes));
  const thin = fits.filter((fit) => SENSES.some((sense) => isUsable(fit[sense]) && fit[sense].passes === 2));
  if (thin.length > 0) {
    const names = listOf(thin.map(({ name }) => name));
    notes.note(`In ${names}, a line rests on two passes, which are too few for R² to tell anything.`);
  }
  return fits;
}
