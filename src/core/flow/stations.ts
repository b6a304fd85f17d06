import type { Series } from '../align';
import type { IndexedCurve } from '../curve';
import type { StationCheck } from './analysis';
import { meanIn } from './pass';
import { senseOf, speedPastTool, type ResponseAt } from './response';
import { meanOf, orNull, presentIn, valuesInSi } from './samples';
import { andList, type Notes } from './wording';

export interface Station {
  readonly name: string;
  readonly spinner: IndexedCurve;
}

/** In metres, either side of a station. */
const REACH = 1;
/** A station disagrees when it is off by both this share of its velocity and this many m/s. */
const TOLERATED_SHARE = 0.1;
const TOLERATED_SPEED = 0.05;

function disagrees({ velocity, profileVelocity }: StationCheck): boolean {
  if (velocity === null || profileVelocity === null) return false;
  return Math.abs(velocity - profileVelocity) > Math.max(TOLERATED_SPEED, TOLERATED_SHARE * Math.abs(velocity));
}

/** The velocity at each station within the profile, beside that of the passes. Stations never change the profile. */
export function checkStations(
  stations: readonly Station[],
  { profile, responseAt, sign }: { profile: Series; responseAt: ResponseAt; sign: number },
  { note }: Notes,
): StationCheck[] {
  const checks = stations.flatMap(({ name, spinner }) => {
    const depth = spinner.index.stationDepth ?? NaN;
    if (!(depth >= profile.at[0]! - REACH && depth <= profile.at.at(-1)! + REACH)) return [];
    const rps = valuesInSi(spinner).map((value) => sign * value);
    const zeros = new Float64Array(rps.length);
    const mean = meanIn({ at: zeros, speeds: zeros, rps }, { top: 0, base: 0 });
    if (!mean) return [];
    const velocity = mean.isStalled ? null : speedPastTool(mean.rps, senseOf(mean.rps), responseAt(depth));
    const profileVelocity = orNull(meanOf(presentIn(profile, { top: depth - REACH, base: depth + REACH })));
    return [{ name, depth, rps: mean.rps, velocity, profileVelocity }];
  });
  const odd = checks.filter(disagrees).map(({ name }) => name);
  if (odd.length > 0) {
    note(`The passes differ by over ${100 * TOLERATED_SHARE}% from ${andList(odd)}. Was the well at the same rate?`);
  }
  return checks.sort((a, b) => a.depth - b.depth);
}
