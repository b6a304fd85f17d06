import { zonesOverlap } from '../well/zones';
import { isUsable, lineThrough } from './line';
import { meanIn, moves, spanOf, type PassMean, type SpinnerPass } from './pass';

/** In m/s: how far from a line a pass may lie, thresholds and all, and be of the same rate. */
const SAME_RATE = 0.12;
const FEWEST_PASSES = 3;
/** In m/s. */
const STILL = 0.06;

function byInterval(passes: readonly SpinnerPass[]): SpinnerPass[][] {
  const groups: SpinnerPass[][] = [];
  for (const pass of [...passes].sort((a, b) => a.at[0]! - b.at[0]!)) {
    const last = groups.at(-1);
    if (last && zonesOverlap(spanOf(last), spanOf([pass]))) last.push(pass);
    else groups.push([pass]);
  }
  return groups;
}

type Placed = PassMean & { readonly pass: SpinnerPass };

/** Each pass's point near the top of what all of them cover, where rates differ most. */
function pointsOf(passes: readonly SpinnerPass[]): Placed[] {
  const top = Math.max(...passes.map(({ at }) => at[0]!));
  const length = Math.min(...passes.map(({ at }) => at.at(-1)!)) - top;
  return passes.flatMap((pass) => {
    const mean = meanIn(pass, { top: top + 0.05 * length, base: top + 0.3 * length });
    return mean ? [{ ...mean, pass }] : [];
  });
}

/** The most points that one rising line passes through. */
function longestLine(points: readonly Placed[]): Placed[] {
  const near = points.flatMap((a, position) =>
    points.slice(position + 1).map((b) => {
      const line = lineThrough([a, b]);
      if (!isUsable(line)) return [];
      return points.filter(
        ({ rps, cableSpeed }) => Math.abs(rps / line.slope + line.intercept - cableSpeed) < SAME_RATE,
      );
    }),
  );
  const fitOf = (line: Placed[]): number => lineThrough(line)?.r2 ?? 0;
  return near.sort((a, b) => b.length - a.length || fitOf(b) - fitOf(a))[0] ?? [];
}

/** Passes are parted only where each part is a survey in itself, so that a bad pass stays to be seen. */
export function byRate(passes: SpinnerPass[]): SpinnerPass[][] {
  const groups: SpinnerPass[][] = [];
  let rest = pointsOf(passes);
  for (;;) {
    const line = longestLine(rest);
    const goesBothWays = new Set(line.map(({ cableSpeed }) => cableSpeed > 0)).size === 2;
    if (line.length < FEWEST_PASSES || !goesBothWays) break;
    groups.push(line.map(({ pass }) => pass));
    rest = rest.filter((point) => !line.includes(point));
  }
  if (groups.length < 2) return [passes];
  const strays = passes.filter((pass) => !groups.flat().includes(pass));
  return strays.length > 0 ? [...groups, strays] : groups;
}

/** Sorts signed passes into those that were run over one interval at one rate. The order within each is kept. */
export function groupPasses(passes: readonly SpinnerPass[]): SpinnerPass[][] {
  return byInterval(passes.filter((pass) => pass.at.length > 1 && moves(pass)))
    .flatMap(byRate)
    .map((group) => passes.filter((pass) => group.includes(pass)));
}

/** The fluid's velocity near the top of some passes, with no regard to thresholds. NaN if they are on no line. */
function roughVelocity(passes: readonly SpinnerPass[]): number {
  const line = lineThrough(pointsOf(passes));
  return isUsable(line) ? -line.intercept : NaN;
}

export function isStill(passes: readonly SpinnerPass[]): boolean {
  return Math.abs(roughVelocity(passes)) < STILL;
}
