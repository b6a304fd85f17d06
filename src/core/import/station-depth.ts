import { storedUnit, type Curve, type Index, type Meaning } from '../curve';
import { JITTER_METRES, steadyDepth, toolDepthOf } from './passes';

/** The curve that a station's depth was read from or agrees with, or that would give it once it has a unit. */
export function depthWitness<C extends Curve>(index: Index, curves: readonly C[]): C | undefined {
  const depth = index.quantity === 'time' ? toolDepthOf(curves) : undefined;
  if (!depth || index.stationDepth === undefined) return depth;
  return Math.abs(index.stationDepth - (steadyDepth(depth) ?? NaN)) <= JITTER_METRES ? depth : undefined;
}

/** A station's depth in metres, once the unit of its witness has been corrected. */
export function followedDepth(
  stationDepth: number | undefined,
  witness: Curve,
  { quantity, unit }: Omit<Meaning, 'mnemonic'>,
): number | undefined {
  const corrected = { ...witness, quantity, unit };
  const [before, after] = [witness, corrected].map((one) => (one.quantity === 'depth' ? storedUnit(one) : undefined));
  if (!after || before?.scale === after.scale) return stationDepth;
  return before && stationDepth !== undefined ? (stationDepth / before.scale) * after.scale : steadyDepth(corrected);
}
