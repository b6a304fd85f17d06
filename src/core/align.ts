import { nearestTo, turnOf, wrapped } from './circular';
import { requireUnit, samePositions, summarise, type Index, type IndexedCurve } from './curve';
import { UserError } from './errors';
import { formatNumber } from './numbers';
import { computedColumn, convertedColumn, wholeOf, type RowColumn } from './row-column';
import { convert, internalUnit } from './units/units';

/** Two depths this close, in metres, are the same depth. */
export const DEPTH_TOLERANCE = 1e-6;
/** The same for times: a microsecond, in hours. */
const TIME_TOLERANCE = 1e-6 / 3600;

/** How close two positions must be to count as one, in the index's stored unit. */
export function toleranceOf(index: Index): number {
  return (index.quantity === 'time' ? TIME_TOLERANCE : DEPTH_TOLERANCE) / requireUnit(index).scale;
}

/** Refuses a curve whose rows are not placed in depth or time, in a known unit. */
export function requirePositions({ mnemonic, index }: IndexedCurve): void {
  if (index.quantity !== 'depth' && index.quantity !== 'time') {
    throw new UserError(
      `${mnemonic} is indexed by ${index.mnemonic}, which is neither a depth nor a time. ` +
        `Name the unit of ${index.mnemonic}.`,
      'unknown-unit',
    );
  }
  requireUnit(index);
}

/** The depth in metres of each row of an index: X, as a function receives it. */
export function depthsOf(curve: IndexedCurve): RowColumn {
  requirePositions(curve);
  const { mnemonic, index } = curve;
  if (index.quantity === 'depth') return convertedColumn(index.values, requireUnit(index), internalUnit('depth'));
  if (index.stationDepth === undefined) {
    throw new UserError(
      `${mnemonic} is indexed by time, and has no one depth. Give the station's depth, or, if the tool moved, ` +
        'read the file again with its depth as the index.',
      'station-depth',
    );
  }
  return new Float64Array(index.values.length).fill(index.stationDepth);
}

/** Samples at distinct positions that run one way. The arrays may be a curve's own: never write to them. */
export interface Series {
  readonly at: Float64Array;
  readonly values: Float64Array;
  /** 1 where `at` ascends, -1 where it descends. */
  readonly direction: number;
  readonly tolerance: number;
  /** A full turn, for values that are directions. Otherwise zero. */
  readonly turn: number;
}

/** The direction of positions that move on at every row, else 0. */
function strictDirection(at: Float64Array, tolerance: number): number {
  const direction = Math.sign(at[1]! - at[0]!) || 0;
  for (let row = 1; row < at.length; row++) if (!((at[row]! - at[row - 1]!) * direction > tolerance)) return 0;
  return direction;
}

/**
 * A curve made ready for interpolation, in its stored units. Samples at a repeated depth become their average and
 * rows with no depth are left out. A curve that reverses direction is refused.
 */
export function seriesOf(curve: IndexedCurve): Series {
  requirePositions(curve);
  const tolerance = toleranceOf(curve.index);
  const direction = strictDirection(curve.index.values, tolerance);
  if (direction !== 0)
    return { at: curve.index.values, values: curve.values, direction, tolerance, turn: turnOf(curve) };
  return mergeRepeats(curve, tolerance);
}

function mergeRepeats(curve: IndexedCurve, tolerance: number): Series {
  const positions = curve.index.values;
  const turn = turnOf(curve);
  const at = new Float64Array(positions.length);
  const values = new Float64Array(positions.length);
  let count = 0;
  let direction = 0;
  let sum = 0;
  let present = 0;
  for (let row = 0; row < positions.length; row++) {
    const position = positions[row]!;
    if (Number.isNaN(position)) continue;
    const step = count === 0 ? NaN : position - at[count - 1]!;
    if (!(Math.abs(step) <= tolerance)) {
      if (step * direction < 0) throw reversal(curve, at[count - 1]!);
      if (count > 0) direction = Math.sign(step);
      at[count++] = position;
      sum = present = 0;
    }
    const sample = curve.values[row]!;
    if (!Number.isNaN(sample)) {
      sum += nearestTo(sum / present, sample, turn);
      present++;
    }
    values[count - 1] = present > 1 ? wrapped(sum / present, turn, sample < 0) : present === 1 ? sum : NaN;
  }
  return { at: at.subarray(0, count), values: values.subarray(0, count), direction: direction || 1, tolerance, turn };
}

/** As the file has them, and depths in metres too: "8200 ft = 2499.36 m". */
function describePositions(positions: readonly number[], index: Index): string {
  const [stored, internal] = [requireUnit(index), internalUnit(index.quantity)];
  const [own, converted] = [stored, internal].map((unit) => {
    const numbers = positions.map((position) => formatNumber(convert(position, stored, unit), 8));
    return `${numbers.join(' to ')} ${unit.symbol}`;
  });
  return stored.scale === 1 || index.quantity === 'time' ? own! : `${own} = ${converted}`;
}

/** The span of an index, for a message. */
export function describeRange(index: Index): string {
  const { min, max } = summarise(index.values);
  return Number.isNaN(min) ? 'no samples' : describePositions(min === max ? [min] : [min, max], index);
}

function reversal(curve: IndexedCurve, position: number): UserError {
  const remedy =
    curve.index.quantity === 'time'
      ? 'Sort it with Edit > Depth > Sort rows, or with --sort-rows.'
      : 'Split it into passes, or sort it, with Edit > Depth > Split into passes or Sort rows. On the command line, ' +
        'add --split-passes or --sort-rows.';
  return new UserError(
    `${curve.mnemonic} reverses direction at ${describePositions([position], curve.index)}, so it cannot be ` +
      `interpolated. ${remedy}`,
  );
}

/** The last row that the series reaches no later than `target`, or 0. */
function rowAtOrBefore({ at, direction }: Series, target: number): number {
  let low = 0;
  let high = at.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if ((target - at[middle]!) * direction >= 0) low = middle;
    else high = middle - 1;
  }
  return low;
}

/**
 * Interpolates linearly, with no extrapolation and no bridging of an absent sample. `scale` brings the targets to
 * the unit of the series, which spares a converted copy of either.
 */
export function interpolate(
  series: Series,
  targets: Float64Array,
  scale = 1,
  result: Float64Array = new Float64Array(targets.length),
): Float64Array {
  const { at, values, direction, tolerance, turn } = series;
  const last = at.length - 1;
  if (last < 1) {
    targets.forEach((target, i) => (result[i] = Math.abs(target * scale - at[0]!) <= tolerance ? values[0]! : NaN));
    return result;
  }

  let row = 0;
  for (let i = 0; i < targets.length; i++) {
    const target = targets[i]! * scale;
    // Targets mostly move a row at a time, so look next door before searching.
    if (row < last - 1 && (target - at[row + 1]!) * direction > 0) row++;
    else if (row > 0 && (target - at[row]!) * direction < 0) row--;
    let before = (target - at[row]!) * direction;
    let after = (at[row + 1]! - target) * direction;
    if ((before < 0 && row > 0) || (after < 0 && row < last - 1)) {
      row = Math.min(rowAtOrBefore(series, target), last - 1);
      before = (target - at[row]!) * direction;
      after = (at[row + 1]! - target) * direction;
    }

    if (before > tolerance && after > tolerance) {
      const from = values[row]!;
      const to = values[row + 1]!;
      const between = from + (nearestTo(from, to, turn) - from) * (before / (before + after));
      result[i] = wrapped(between, turn, from < 0 || to < 0);
    } else if (before >= -tolerance && after >= -tolerance) {
      result[i] = values[before <= after ? row : row + 1]!;
    } else {
      result[i] = NaN;
    }
  }
  return result;
}

const DAY_MS = 86_400_000;

/** The same moments, counted from the origin of `other`. Where a date is unknown, the nearest day is meant. */
export function countedLike(index: Index, { origin }: Index): Index {
  if (index.origin === undefined || origin === undefined || index.origin === origin) return index;
  let lead = index.origin - origin;
  if ([index.origin, origin].some((time) => Math.abs(time) < DAY_MS)) lead -= Math.round(lead / DAY_MS) * DAY_MS;
  const shift = lead / 3_600_000 / requireUnit(index).scale;
  return { ...index, origin, values: index.values.map((time) => time + shift) };
}

/** Where `curve` is to be read for each row of `first`. A depth log is read at a station's depth. */
function targetsFor(first: IndexedCurve, curve: IndexedCurve): Index {
  requirePositions(first);
  requirePositions(curve);
  if (first.index.quantity === curve.index.quantity) return countedLike(first.index, curve.index);
  if (first.index.quantity === 'time') return { ...curve.index, unit: 'm', values: wholeOf(depthsOf(first)) };
  throw new UserError(
    `${curve.mnemonic} is indexed by time and ${first.mnemonic} by depth, so they cannot be aligned. ` +
      'Use channels of one station, or of passes.',
  );
}

function overlaps({ at, tolerance }: Series, targets: Float64Array, scale: number): boolean {
  const low = Math.min(at[0]!, at.at(-1)!) - tolerance;
  const high = Math.max(at[0]!, at.at(-1)!) + tolerance;
  let reachesLow = false;
  let reachesHigh = false;
  for (let i = 0; i < targets.length && !(reachesLow && reachesHigh); i++) {
    reachesLow ||= targets[i]! * scale >= low;
    reachesHigh ||= targets[i]! * scale <= high;
  }
  return reachesLow && reachesHigh;
}

/** The values of `curve`, in its stored unit, at each row of `first`. */
export function alignedColumn(first: IndexedCurve, curve: IndexedCurve): RowColumn {
  // At equal positions there is nothing to interpolate, even where they repeat or turn back.
  if (samePositions(first.index, curve.index)) return curve.values;
  const targets = targetsFor(first, curve);
  const series = seriesOf(curve);
  const scale = requireUnit(targets).scale / requireUnit(curve.index).scale;
  if (!overlaps(series, targets.values, scale)) {
    throw new UserError(
      `${first.mnemonic} (${describeRange(targets)}) and ${curve.mnemonic} (${describeRange(curve.index)}) ` +
        'do not overlap. Choose channels from the same interval, or check their depth units.',
    );
  }
  return computedColumn(targets.values.length, (block, start) =>
    interpolate(series, targets.values.subarray(start, start + block.length), scale, block),
  );
}

/** The same as a whole column, which may be the curve's own array. */
export function alignStored(first: IndexedCurve, curve: IndexedCurve): Float64Array {
  const column = alignedColumn(first, curve);
  return column === curve.values ? curve.values : wholeOf(column);
}
