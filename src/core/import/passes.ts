import { storedUnit, summarise, type Curve } from '../curve';
import type { Log } from '../log';

/** A reversal shorter than this is cable stretch or a bounce, in a run long enough for it to be told apart. */
export const JITTER_METRES = 5;
/** A tool that stays within this is standing still. */
export const STATION_METRES = 0.5;
/** A depth that turns more often than this is in no order, rather than a run of passes. */
const MOST_LEGS = 200;
const FEWEST_ROWS = 3;

/** Rows `start` up to but not including `end`, logged one way. */
export interface Leg {
  readonly kind: 'down' | 'up';
  readonly start: number;
  readonly end: number;
}

function metresPerUnit(depth: Curve): number {
  return storedUnit(depth)?.scale ?? 1;
}

/** The stretches of a run between its turning points. None if the depth never changes. */
export function legsOf(depth: Curve): Leg[] {
  const { values } = depth;
  const { min, max } = summarise(values);
  const jitter = Math.min(JITTER_METRES / metresPerUnit(depth), (max - min) / 4);
  const legs: Leg[] = [];
  let direction = 0;
  let start = 0;
  let furthest = 0;
  let shallowest = Infinity;
  let deepest = -Infinity;
  for (let row = 0; row < values.length; row++) {
    const value = values[row]!;
    if (direction === 0) {
      if (value < shallowest) shallowest = value;
      if (value > deepest) deepest = value;
      if (deepest - shallowest > jitter) [direction, furthest] = [value === deepest ? 1 : -1, row];
      continue;
    }
    const advance = (value - values[furthest]!) * direction;
    if (advance > 0) furthest = row;
    else if (advance < -jitter) {
      // One row the other way is the jump to the start of the next pass, and belongs to that pass.
      if (furthest > start) {
        legs.push({ kind: direction > 0 ? 'down' : 'up', start, end: furthest + 1 });
        start = furthest + 1;
      }
      [furthest, direction] = [row, -direction];
    }
  }
  return direction === 0 ? [] : [...legs, { kind: direction > 0 ? 'down' : 'up', start, end: values.length }];
}

/** Whether some rows move one way, and further than a tool that stands still. */
function isOwnMove(rows: Float64Array, direction: number, depth: Curve): boolean {
  const present = rows.filter((value) => !Number.isNaN(value));
  const isOneWay = present.every((value, row) => row === 0 || (value - present[row - 1]!) * direction >= 0);
  const metres = (present.at(-1)! - present[0]!) * direction * metresPerUnit(depth);
  return present.length >= FEWEST_ROWS && isOneWay && metres > STATION_METRES;
}

/** A run that starts or stops just after a turn has too little of that leg for `legsOf` to tell it from jitter. */
function withShortEnds(legs: readonly Leg[], depth: Curve): Leg[] {
  const { values } = depth;
  const all = [...legs];
  const signOf = ({ kind }: Leg): number => (kind === 'down' ? 1 : -1);
  const opposite = ({ kind }: Leg): Leg['kind'] => (kind === 'down' ? 'up' : 'down');
  const rowOfExtreme = ({ start, end }: Leg, sign: number): number => {
    const { min, max } = summarise(values.subarray(start, end));
    return values.indexOf(sign > 0 ? max : min, start);
  };
  const [first, last] = [legs[0]!, legs.at(-1)!];
  const [start, end] = [rowOfExtreme(first, -signOf(first)), rowOfExtreme(last, signOf(last)) + 1];
  if (isOwnMove(values.subarray(end), -signOf(last), depth)) {
    all.splice(-1, 1, { ...last, end }, { kind: opposite(last), start: end, end: last.end });
  }
  if (isOwnMove(values.subarray(0, start), -signOf(first), depth)) {
    all.splice(0, 1, { kind: opposite(first), start: 0, end: start }, { ...first, start });
  }
  return all;
}

/** A leg that is little more than the jump to its start may move against that jump. */
function asItMoves(leg: Leg, { values }: Curve): Leg {
  const present = values.subarray(leg.start, leg.end).filter((value) => !Number.isNaN(value));
  const move = present.at(-1)! - present[0]!;
  return move > 0 ? { ...leg, kind: 'down' } : move < 0 ? { ...leg, kind: 'up' } : leg;
}

/** The passes of a depth that goes both ways. None where it goes one way, or is in no order. */
export function passesIn(depth: Curve): Leg[] {
  const legs = depth.quantity === 'depth' ? legsOf(depth) : [];
  return legs.length > 1 && legs.length <= MOST_LEGS
    ? withShortEnds(legs, depth).map((leg) => asItMoves(leg, depth))
    : [];
}

/** The passes of a run that was logged both ways. None for any other log. */
export function splittableLegs({ index, kind }: Log): Leg[] {
  return kind === 'other' ? passesIn(index) : [];
}

/** A name that says "measured", with the datum that may follow it. */
const ALONG_HOLE =
  /^(m\.?d\.?|mdepth|ahd|meas(ured)?\W*_?depth)([\s_-]*(md|msl|r?kb|b?rt|df|gl|\d+))?$|^depth?\W*_?md$/i;

export function isMeasuredDepthName(mnemonic: string): boolean {
  return ALONG_HOLE.test(mnemonic) || /^(dep|dept|depth|tdep|глуб(ина)?)([\s_]*(md|\d+))?$/i.test(mnemonic);
}

/** The column that says where the tool was. A vertical depth or an offset does not. */
export function toolDepthOf<C extends Curve<unknown>>(curves: readonly C[]): C | undefined {
  const depths = curves.filter(
    ({ quantity, mnemonic, unit }) =>
      quantity === 'depth' && !/tvd|vert|offset|shift|sub.?sea|[\s_]ss$/i.test(mnemonic) && !/tvd/i.test(unit),
  );
  return (
    depths.find(({ mnemonic }) => isMeasuredDepthName(mnemonic)) ??
    depths.find(({ mnemonic }) => /dep|^md/i.test(mnemonic))
  );
}

export function isSteady(depth: Curve, metres = STATION_METRES): boolean {
  const { min, max } = summarise(depth.values);
  return !((max - min) * metresPerUnit(depth) > metres);
}

/** Steady, and no short pass either. */
export function standsStill(depth: Curve): boolean {
  return depth.values.length > 1 && isSteady(depth) && legsOf(depth).length !== 1;
}

/** The median of a steady depth column in metres, if its unit is known. */
export function steadyDepth(depth: Curve): number | undefined {
  const unit = storedUnit(depth);
  if (!unit || !isSteady(depth)) return undefined;
  const present = depth.values.filter((value) => !Number.isNaN(value)).sort();
  return present.length === 0 ? undefined : present[present.length >> 1]! * unit.scale;
}
