import { interpolate, seriesOf, type Series } from '../align';
import { unwrapped } from '../circular';
import { requireUnit, type Meaning } from '../curve';
import { isBase, slopeOf, type IndexQuantity } from '../quantities';
import { internalUnit } from '../units/units';
import { alongIndex, defineEdit, inBlocks, lengthParameter } from './edit';
import { SlopeFit } from './slope-fit';

/** Enough to quiet the jitter of a depth wheel, and short beside a perforated interval. */
const USUAL_STEPS = 10;

/** What a curve's slope is, in SI. One that has no quantity is in the curve's own unit, per metre or per second. */
function meaningOfSlope(curve: Meaning, per: IndexQuantity): Omit<Meaning, 'mnemonic'> {
  if (isBase(curve.quantity)) {
    const quantity = slopeOf(curve.quantity, per);
    return { quantity, unit: internalUnit(quantity).symbol };
  }
  const symbol = internalUnit(curve.quantity).symbol || curve.unit;
  const unit = `${symbol.includes('/') ? `(${symbol})` : symbol}/${per === 'depth' ? 'm' : 's'}`;
  return { quantity: curve.quantity === 'unknown' ? 'unknown' : 'other', unit };
}

/** The slope of the parabola through a sample and its neighbours, or of the line to the only neighbour it has. */
function slopeAt({ at, values }: Series, row: number): number {
  const stepBefore = row > 0 ? at[row]! - at[row - 1]! : NaN;
  const stepAfter = row + 1 < at.length ? at[row + 1]! - at[row]! : NaN;
  const before = row > 0 ? (values[row]! - values[row - 1]!) / stepBefore : NaN;
  const after = row + 1 < at.length ? (values[row + 1]! - values[row]!) / stepAfter : NaN;
  if (Number.isNaN(before)) return after;
  if (Number.isNaN(after)) return before;
  return (before * stepAfter + after * stepBefore) / (stepBefore + stepAfter);
}

/** Gives the slope at each row in turn. A window stops at an absent sample. */
function slopesWithin(series: Series, window: number): (row: number) => number {
  const { at, values, tolerance } = series;
  const fit = new SlopeFit(series);
  let [start, end] = [0, 0];
  return (row) => {
    if (Number.isNaN(values[row])) {
      start = end = row + 1;
      return NaN;
    }
    const isNear = (other: number): boolean => Math.abs(at[other]! - at[row]!) <= window / 2 + tolerance;
    while (!isNear(start)) start++;
    while (end < at.length && !Number.isNaN(values[end]) && isNear(end)) end++;
    return end - start > 3 ? fit.slopeOver(start, end) : slopeAt(series, row);
  };
}

export const derivative = defineEdit({
  id: 'derivative',
  name: 'Derivative',
  description:
    'Gives the rate of change with increasing depth, or with time at a station, as the least-squares slope of a window.',
  parametersFor: (input) => [{ ...lengthParameter('Window', input, USUAL_STEPS), min: 0 }],
  async apply([input], [window], control) {
    const curve = input!;
    const merged = seriesOf(curve);
    const series = { ...merged, values: unwrapped(merged.values, merged.turn), turn: 0 };
    const per = curve.index.quantity === 'time' ? 'time' : 'depth';
    const scale = requireUnit(curve).scale / (requireUnit(curve.index).scale * (per === 'time' ? 3600 : 1));
    const slopes = new Float64Array(series.at.length);
    const slopeOfRow = slopesWithin(series, alongIndex(window!, curve));
    await inBlocks(slopes.length, control, (start, end) => {
      for (let row = start; row < end; row++) slopes[row] = slopeOfRow(row) * scale;
    });
    const hasEveryRow = slopes.length === curve.values.length;
    const values = hasEveryRow
      ? slopes
      : interpolate({ ...series, values: slopes }, curve.index.values).map((slope, row) =>
          Number.isNaN(curve.values[row]) ? NaN : slope,
        );
    const description = `Derivative of ${curve.mnemonic}`;
    return { ...curve, ...meaningOfSlope(curve, per), description, values };
  },
});
