import { requireUnit, type IndexedCurve } from '../curve';
import { stretched, type Stretch } from '../document/stretch';
import { clockLead, secondsPerUnit } from './time/record';

export function movedCurve(curve: IndexedCurve, ties: Stretch): IndexedCurve {
  const { scale } = requireUnit(curve.index);
  const values = curve.index.values.map((depth) => stretched(ties, depth * scale) / scale);
  return { ...curve, index: { ...curve.index, values } };
}

/** A gauge's channel with its times as the depth file counts them. `offset` is in seconds. */
export function onClockOf(depth: IndexedCurve, gauge: IndexedCurve, offset: number): IndexedCurve {
  const [scale, lead] = [secondsPerUnit(gauge.index), clockLead(gauge.index, depth.index) + offset];
  const values = gauge.index.values.map((time) => time * scale + lead);
  return { ...gauge, index: { ...gauge.index, unit: 's', origin: depth.index.origin, values } };
}
