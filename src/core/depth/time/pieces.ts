import { requireUnit, summarise, type IndexedCurve } from '../../curve';
import { UserError } from '../../errors';
import { legsOf, STATION_METRES } from '../../import/passes';
import { roughMedian } from '../match/trace';
import { recordOf, type TimeRecord } from './record';

/** In seconds. A shorter stop is a pause in a pass. */
export const USUAL_SHORTEST_STATION = 60;
/** In metres. The rows of a station's two ends that are further than this from its depth were still moving. */
const SETTLED_METRES = 0.05;
const MOST_PIECES = 300;

/** A part of a depth file in which the tool went one way or stood still. */
export interface Piece {
  readonly kind: 'down' | 'up' | 'station';
  /** In seconds, as the depth file counts them. */
  readonly from: number;
  readonly to: number;
  /** In metres. They are equal for a station. */
  readonly top: number;
  readonly base: number;
}

const depthRecords = new WeakMap<IndexedCurve, TimeRecord>();

/** A depth channel's record, without the rows that have no depth. */
export function depthRecordOf(depth: IndexedCurve): TimeRecord {
  if (depth.quantity !== 'depth')
    throw new UserError(`${depth.mnemonic} is not a depth. Choose the depth file's depth.`);
  requireUnit(depth);
  if (!depthRecords.has(depth)) {
    const { at, values, ...record } = recordOf(depth);
    const isPresent = (_: number, row: number): boolean => !Number.isNaN(values[row]);
    depthRecords.set(depth, { ...record, at: at.filter(isPresent), values: values.filter(isPresent) });
  }
  return depthRecords.get(depth)!;
}

/** The first and last row of each stop that lasts long enough. */
function stopsIn(at: Float64Array, metres: Float64Array, shortest: number): [number, number][] {
  const stops: [number, number][] = [];
  const lastNear = (depth: number, row: number, until = Infinity): number => {
    while (at[row]! < until && Math.abs(metres[row + 1]! - depth) <= STATION_METRES / 2) row++;
    return row;
  };
  for (let row = 0; row < at.length; row++) {
    const reached = lastNear(metres[row]!, row, at[row]! + shortest);
    if (at[reached]! - at[row]! < shortest) continue;
    const depth = roughMedian(metres.subarray(row, reached + 1));
    const end = lastNear(depth, reached);
    const settled = roughMedian(metres.subarray(row, end + 1));
    let [first, last] = [row, end];
    while (Math.abs(metres[first]! - settled) > SETTLED_METRES) first++;
    while (Math.abs(metres[last]! - settled) > SETTLED_METRES) last--;
    // A tool that creeps is near one depth for long, but at it only briefly.
    if (at[last]! - at[first]! >= shortest / 2) stops.push([first, last]);
    row = end;
  }
  return stops;
}

/** The passes and stations of a depth file, in the order in which they were logged. */
export function piecesOf(depth: IndexedCurve, shortestStation: number): Piece[] {
  const { at, values } = depthRecordOf(depth);
  const { scale } = requireUnit(depth);
  const metres = values.map((value) => value * scale);
  const passesBetween = (first: number, last: number): Piece[] =>
    legsOf({ ...depth, values: values.subarray(first, last + 1) }).flatMap(({ kind, start, end }) => {
      const [from, to] = [first + Math.max(start - 1, 0), first + end - 1];
      const { min: top, max: base } = summarise(metres.subarray(from, to + 1));
      return base - top > STATION_METRES ? [{ kind, from: at[from]!, to: at[to]!, top, base }] : [];
    });

  let moving = 0;
  const pieces = stopsIn(at, metres, shortestStation).flatMap(([first, last]): Piece[] => {
    const before = passesBetween(moving, first);
    const held = roughMedian(metres.subarray(first, last + 1));
    moving = last;
    return [...before, { kind: 'station', from: at[first]!, to: at[last]!, top: held, base: held }];
  });
  pieces.push(...passesBetween(moving, at.length - 1));
  if (pieces.length > 0 && pieces.length <= MOST_PIECES) return pieces;
  throw new UserError(
    pieces.length === 0
      ? `${depth.mnemonic} has no pass and no station. Check that it is the tool's depth.`
      : `${depth.mnemonic} stops or turns ${pieces.length} times. Ask for longer stations, or despike it first.`,
  );
}
