import { storedUnit, summarise, type Curve, type Meaning } from './curve';

/** A full turn in a channel's stored unit, where 359° and 1° are neighbours. Zero for any other quantity. */
export function turnOf(meaning: Meaning): number {
  const unit = meaning.quantity === 'azimuth' ? storedUnit(meaning) : undefined;
  return unit ? Number(((2 * Math.PI) / unit.scale).toPrecision(15)) : 0;
}

/** The same direction, within half a turn of `other`. */
export function nearestTo(other: number, value: number, turn: number): number {
  return turn === 0 || Number.isNaN(other) ? value : value - turn * Math.round((value - other) / turn);
}

/** The same direction, from 0 to a turn; or within half a turn of 0 where the channel `isSigned`. */
export function wrapped(value: number, turn: number, isSigned: boolean): number {
  if (turn === 0) return value;
  return isSigned ? nearestTo(0, value, turn) : value - turn * Math.floor(value / turn);
}

/** Brings a direction into the range that a curve uses, which is a signed one if it has negative samples. */
export function wrapperFor(curve: Curve): (value: number) => number {
  const turn = turnOf(curve);
  const isSigned = turn > 0 && summarise(curve.values).min < 0;
  return (value) => wrapped(value, turn, isSigned);
}

/** The same directions with no jump at north, so that ordinary arithmetic suits them. */
export function unwrapped(values: Float64Array, turn: number): Float64Array {
  if (turn === 0) return values;
  let previous = NaN;
  return values.map((value) => (Number.isNaN(value) ? value : (previous = nearestTo(previous, value, turn))));
}
