import { countedLike, interpolate, seriesOf, type Series } from '../../align';
import { requireUnit, type Index, type IndexedCurve } from '../../curve';
import { UserError } from '../../errors';
import { roughMedian, stepsBetween } from '../match/trace';

/** Rows are never too far apart within this many seconds, nor within so many usual intervals. */
const LONGEST_PAUSE = 60;
const GAP_INTERVALS = 10;
/** A record this short is a list of turning points, which has no usual interval. */
const FEWEST_REGULAR_ROWS = 50;

/** A channel against time, in its own unit, with its times in seconds from earliest to latest. */
export interface TimeRecord extends Series {
  /** Rows that are more seconds apart than this have a gap between them. */
  readonly longestBridge: number;
}

export function secondsPerUnit(index: Index<unknown>): number {
  return Number((requireUnit(index).scale * 3600).toPrecision(12));
}

function readRecord(curve: IndexedCurve): TimeRecord {
  const { mnemonic, index } = curve;
  if (index.quantity !== 'time') {
    throw new UserError(`${mnemonic} is not recorded against time. Import its file again, with its time as the index.`);
  }
  const scale = secondsPerUnit(index);
  const series = seriesOf(curve);
  const [at, values] = [series.at.map((time) => time * scale), series.values.slice()];
  if (series.direction < 0) [at, values].forEach((column) => column.reverse());
  const usual = at.length < FEWEST_REGULAR_ROWS ? Infinity : roughMedian(stepsBetween(at));
  const longestBridge = Math.max(LONGEST_PAUSE, GAP_INTERVALS * usual);
  // Dates are read to the microsecond, and a count of seconds since 1970 holds little more.
  return { at, values, direction: 1, tolerance: 1e-5, turn: series.turn, longestBridge };
}

const records = new WeakMap<IndexedCurve, TimeRecord>();

/** Each pass reads the same long record, so it is prepared once. */
export function recordOf(curve: IndexedCurve): TimeRecord {
  if (!records.has(curve)) records.set(curve, readRecord(curve));
  return records.get(curve)!;
}

/** The first row that is no earlier than a time. It is the count of rows where all are earlier. */
export function rowFrom({ at }: TimeRecord, time: number): number {
  let [low, high] = [0, at.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (at[middle]! < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A record's values at some times. They are absent within a gap, unless it changed by no more than `steady` over it. */
export function readAt(record: TimeRecord, times: Float64Array, steady = -1): Float64Array {
  const { at, values, tolerance, longestBridge } = record;
  return interpolate(record, times).map((value, i) => {
    const row = rowFrom(record, times[i]! - tolerance);
    const isInGap = at[row]! - times[i]! > tolerance && at[row]! - at[row - 1]! > longestBridge;
    return isInGap && !(Math.abs(values[row]! - values[row - 1]!) <= steady) ? NaN : value;
  });
}

/** The seconds to add to a gauge's times to count them as the depth file does, if both clocks were right. */
export function clockLead(gauge: Index, depth: Index): number {
  return countedLike({ ...gauge, unit: 's', values: Float64Array.of(0) }, depth).values[0]!;
}
