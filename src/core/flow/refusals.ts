import { interpolate, type Series } from '../align';
import { UserError } from '../errors';
import { SENSES, type ZoneFit } from './analysis';
import { byRate } from './groups';
import { GOOD_FIT, isUsable, lineThrough } from './line';
import type { SpinnerPass } from './pass';
import { andList } from './wording';

function neverTurnsBack({ rps, noiseBand }: SpinnerPass): boolean {
  return !rps.some((value) => value < -noiseBand);
}

function unsignedSpinner({ spinner }: SpinnerPass, evidence: string): UserError {
  return new UserError(
    `The spinner ${spinner.mnemonic} is unsigned: ${evidence}. ` +
      'Choose a signed spinner, or reverse its sign where it turned backward.',
  );
}

/** An unsigned spinner gives a V, which becomes a far better line when its left arm is turned over. */
function formsV({ points: all, positive }: ZoneFit): boolean {
  if (!positive || positive.r2 >= GOOD_FIT) return false;
  const points = all.filter(({ use }) => use === 'positive');
  return points.some((corner) => {
    const line = lineThrough(
      points.map((one) => (one.cableSpeed < corner.cableSpeed ? { ...one, rps: -one.rps } : one)),
    );
    return isUsable(line) && 1 - line.r2 < (1 - positive.r2) / 5;
  });
}

/** Some faults spoil the whole profile, even where another zone fits well. */
export function requireOneSignedRate(passes: readonly SpinnerPass[], fits: readonly ZoneFit[]): void {
  const folded = fits.find(formsV);
  if (folded && passes.every(neverTurnsBack))
    throw unsignedSpinner(passes[0]!, `its points in ${folded.name} form a V`);
  const poor = fits.find((fit) => SENSES.some((sense) => (fit[sense]?.r2 ?? 1) < GOOD_FIT));
  const rates = poor ? byRate(passes.filter(({ id }) => poor.points.some(({ passId }) => passId === id))) : [];
  if (rates.length < 2) return;
  const sets = rates.map((rate) => andList(rate.map(({ name }) => name))).join('; ');
  throw new UserError(`The passes fit poorly, since they are of several rates: ${sets}. Choose those of one rate.`);
}

/** In m/s: well clear of any threshold, and of the scatter between passes. */
const CLEARLY_BACKWARD = 0.1;
const MIRRORED_SHARE = 0.02;
const FEWEST_MIRRORED = 10;

/** An unsigned spinner fits well in fast flow. It shows lower down, where it reads just what it should, but positive. */
export function requireNoMirror(passes: readonly SpinnerPass[], velocities: readonly Series[]): void {
  const fastestDown = passes.reduce((best, pass) => (pass.usualSpeed > best.usualSpeed ? pass : best));
  for (const [position, pass] of passes.entries()) {
    if (pass === fastestDown || !neverTurnsBack(pass)) continue;
    const own = velocities[position]!.values;
    const mirrored = interpolate(velocities[passes.indexOf(fastestDown)]!, pass.at).filter((velocity, row) => {
      const [expected, read] = [velocity + pass.speeds[row]!, own[row]! + pass.speeds[row]!];
      return expected < -CLEARLY_BACKWARD && Math.abs(read + expected) < -expected / 2;
    }).length;
    if (mirrored < Math.max(FEWEST_MIRRORED, MIRRORED_SHARE * own.length)) continue;
    throw unsignedSpinner(pass, `in ${pass.name} it stays positive where it must have turned backward`);
  }
}
