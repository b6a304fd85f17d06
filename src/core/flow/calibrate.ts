import { inDepthOrder, type Zone } from '../well/zones';
import { bySense, SENSES, type CalibrationPoint, type Sense, type ZoneFit } from './analysis';
import { areSpread, GOOD_FIT, isUsable, lineThrough } from './line';
import { meanIn, type SpinnerPass } from './pass';
import type { SpinnerSettings } from './setup';
import { andList, type Notes } from './wording';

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

function fitZone(zone: CalibrationZone, passes: readonly SpinnerPass[], settings: SpinnerSettings): ZoneFit {
  const { id, name, top, base } = zone;
  const points = pointsIn(zone, passes, settings);
  return { id, name, top, base, points, ...bySense((sense) => lineThrough(pointsOf({ points }, sense))) };
}

/** What can be wrong with a line, each with what to say of the zones that have it. */
const DOUBTS = {
  few: (zones: string) => `There are too few passes in ${zones}: a line needs two that turn the spinner the same way.`,
  close: (zones: string) => `The cable speeds in ${zones} are too close together to fit a line.`,
  flat: (zones: string) => `The spinner does not change with the cable speed in ${zones}.`,
  falling: (zones: string) =>
    `The spinner falls as the cable speed rises in ${zones}, so that line is not used. ` +
    'The spinner is unsigned, or it or the cable speed is signed the other way. Reverse the one that is.',
  unusable: (zones: string) => `There is a very poor fit in ${zones}, so that line is not used. ${MEND_FIT}`,
  poor: (zones: string) => `There is a poor fit in ${zones}, with an R² under ${GOOD_FIT}. ${MEND_FIT}`,
  thin: (zones: string) => `No line in ${zones} has more than two passes, which are too few for R² to tell anything.`,
};
const MEND_FIT = 'Leave out a bad point, move the zone to steady flow, or check the signs.';

function doubtAbout(fit: ZoneFit, sense: Sense): keyof typeof DOUBTS | undefined {
  const [points, line] = [pointsOf(fit, sense), fit[sense]];
  if (fit.points.length > 0 && SENSES.every((either) => pointsOf(fit, either).length < 2)) return 'few';
  if (points.length < 2) return undefined;
  if (!line) return areSpread(points) ? 'flat' : 'close';
  if (line.r2 < GOOD_FIT) return isUsable(line) ? 'poor' : 'unusable';
  if (line.slope < 0) return 'falling';
  return SENSES.every((either) => pointsOf(fit, either).length <= 2) ? 'thin' : undefined;
}

/** The points and lines of each zone, from the top down. */
export function fitZones(
  zones: readonly CalibrationZone[],
  passes: readonly SpinnerPass[],
  settings: SpinnerSettings,
  { note }: Notes,
): ZoneFit[] {
  const fits = inDepthOrder(zones).map((zone) => fitZone(zone, passes, settings));
  for (const [doubt, say] of Object.entries(DOUBTS)) {
    const doubted = fits.filter((fit) => SENSES.some((sense) => doubtAbout(fit, sense) === doubt));
    if (doubted.length > 0) note(say(andList(doubted.map(({ name }) => name))));
  }
  return fits;
}
