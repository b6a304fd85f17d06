import { internalValues, sameIndex, summarise, type Index, type IndexedCurve } from './curve';
import { UserError } from './errors';
import { formatNumber } from './numbers';
import { internalUnit } from './units/units';

/** Two depths this close, in metres, are the same depth. */
const DEPTH_TOLERANCE = 1e-6;
/** The same for times: a microsecond, in hours. */
const TIME_TOLERANCE = 1e-6 / 3600;

export function toleranceOf(index: Pick<Index, 'property'>): number {
  return index.property === 'TIME' ? TIME_TOLERANCE : DEPTH_TOLERANCE;
}

/** Values at depths or times, both in internal units. */
export interface Series {
  readonly at: Float64Array;
  readonly values: Float64Array;
}

/**
 * A curve's samples in strictly ascending order, in internal units. Samples at a repeated depth become their
 * average and rows with no depth are left out. A curve that reverses direction is refused.
 */
export function ascendingSeries(curve: IndexedCurve): Series {
  const positions = internalValues(curve.index);
  const samples = internalValues(curve);
  const tolerance = toleranceOf(curve.index);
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
    const sample = samples[row]!;
    if (!Number.isNaN(sample)) {
      sum += sample;
      present++;
    }
    values[count - 1] = present === 0 ? NaN : sum / present;
  }
  const series = { at: at.subarray(0, count), values: values.subarray(0, count) };
  return direction < 0 ? { at: series.at.reverse(), values: series.values.reverse() } : series;
}

function reversal(curve: IndexedCurve, position: number): UserError {
  return new UserError(
    `${curve.mnemonic} reverses direction at ${describePosition(position, curve.index)}, so it cannot be ` +
      'interpolated. Split it into passes, or sort it.',
  );
}

function describePosition(position: number, index: Index): string {
  return `${formatNumber(position, 8)} ${internalUnit(index.property).symbol}`;
}

/** The last row whose position is at most `target`, or 0. */
function rowAtOrBefore(at: Float64Array, target: number): number {
  let low = 0;
  let high = at.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (at[middle]! <= target) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Interpolates an ascending series linearly, with no extrapolation and no bridging of an absent sample. */
export function interpolate({ at, values }: Series, targets: Float64Array, tolerance: number): Float64Array {
  const result = new Float64Array(targets.length).fill(NaN);
  const last = at.length - 1;
  let row = 0;
  for (let i = 0; i < targets.length && last >= 0; i++) {
    const target = targets[i]!;
    if (!(target >= at[0]! - tolerance && target <= at[last]! + tolerance)) continue;
    // Targets mostly move a row at a time, so look next door before searching.
    if (row < last && at[row + 1]! <= target) row++;
    else if (row > 0 && at[row]! > target) row--;
    if (at[row]! > target || (row < last && at[row + 1]! <= target)) row = rowAtOrBefore(at, target);

    const before = target - at[row]!;
    const after = row < last ? at[row + 1]! - target : Infinity;
    if (before <= tolerance || after <= tolerance || row === last) {
      result[i] = values[before <= after ? row : row + 1]!;
    } else {
      result[i] = values[row]! + (values[row + 1]! - values[row]!) * (before / (at[row + 1]! - at[row]!));
    }
  }
  return result;
}

/** The depth in metres of each row of an index: X, as a function receives it. */
export function depthsOf({ mnemonic, index }: IndexedCurve): Float64Array {
  if (index.property === 'DEPTH') return internalValues(index);
  if (index.property !== 'TIME') {
    throw new UserError(
      `${mnemonic} is indexed by ${index.mnemonic}, which is neither a depth nor a time. ` +
        `Name the unit of ${index.mnemonic}.`,
      'unknown-unit',
    );
  }
  if (index.stationDepth === undefined) {
    throw new UserError(
      `${mnemonic} was recorded at a station whose depth is not in the file. Give the station's depth.`,
      'station-depth',
    );
  }
  return new Float64Array(index.values.length).fill(index.stationDepth);
}

/** The values of `curve`, in its internal unit, at each row of `first`. */
export function alignTo(first: IndexedCurve, curve: IndexedCurve): Float64Array {
  if (sameIndex(first.index, curve.index)) return internalValues(curve);
  if (curve.index.property === 'TIME' && first.index.property !== 'TIME') {
    throw new UserError(
      `${curve.mnemonic} is indexed by time and ${first.mnemonic} by depth, so they cannot be aligned. ` +
        'Use channels of one station, or of passes.',
    );
  }
  if (curve.index.property !== 'TIME') depthsOf(curve);
  // A depth log, such as a deviation survey, is read at the station's depth.
  const targets = curve.index.property === 'TIME' ? internalValues(first.index) : depthsOf(first);
  const series = ascendingSeries(curve);
  const tolerance = toleranceOf(curve.index);

  const wanted = summarise(targets);
  const held = { min: series.at[0] ?? NaN, max: series.at.at(-1) ?? NaN };
  if (!(wanted.min <= held.max + tolerance && wanted.max >= held.min - tolerance)) {
    const range = ({ min, max }: typeof held): string =>
      Number.isNaN(min) ? 'no samples' : `${formatNumber(min, 8)} to ${describePosition(max, curve.index)}`;
    throw new UserError(
      `${first.mnemonic} (${range(wanted)}) and ${curve.mnemonic} (${range(held)}) do not overlap. ` +
        'Choose channels from the same interval, or check their depth units.',
    );
  }
  return interpolate(series, targets, tolerance);
}
