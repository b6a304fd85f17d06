import { interpolate, seriesOf, type Series } from '../align';
import { requireUnit, type Index, type Quantity } from '../curve';
import { findUnit, type Unit } from '../units/units';
import { defineEdit, inBlocks } from './edit';

/** Nobody wants a gradient per tenth of an inch. */
const PER: Record<string, string> = { '0.1in': 'ft', in: 'ft', mm: 'm', cm: 'm', ms: 's', '0.5ms': 's' };

function perUnit(index: Index): Unit {
  const stored = requireUnit(index);
  return findUnit(index.property, PER[stored.symbol] ?? stored.symbol) ?? stored;
}

function slopeUnit(quantity: Quantity, per: Unit): string {
  // A difference of pressures is neither absolute nor gauge.
  const symbol = requireUnit(quantity).symbol.replace(/^(psi|bar|[kM]Pa|kg\/cm2)[ag]$/, '$1');
  return `${symbol.includes('/') ? `(${symbol})` : symbol || '1'}/${per.symbol}`;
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

export const derivative = defineEdit({
  id: 'derivative',
  name: 'Derivative',
  description: 'Gives the rate of change with increasing depth, or with time at a station.',
  parametersFor: () => [],
  async apply([input], _parameters, control) {
    const curve = input!;
    const series = seriesOf(curve);
    const per = perUnit(curve.index);
    const scale = per.scale / requireUnit(curve.index).scale;
    const slopes = new Float64Array(series.at.length);
    await inBlocks(slopes.length, control, (start, end) => {
      for (let row = start; row < end; row++) slopes[row] = slopeAt(series, row) * scale;
    });
    const hasEveryRow = slopes.length === curve.values.length;
    const values = hasEveryRow
      ? slopes
      : interpolate({ ...series, values: slopes }, curve.index.values).map((slope, row) =>
          Number.isNaN(curve.values[row]) ? NaN : slope,
        );
    const description = `Derivative of ${curve.mnemonic}`;
    return { ...curve, property: 'NOUNIT', unit: slopeUnit(curve, per), description, values };
  },
});
