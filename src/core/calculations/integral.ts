import { interpolate, seriesOf, type Series } from '../align';
import { requireUnit, type IndexedCurve, type Meaning } from '../curve';
import { alongIndex, defineEdit, lengthParameter } from '../edits/edit';
import type { ChannelFunction, EditContext } from '../functions/function';
import { checkpoint } from '../job';
import { countOf, formatNumber } from '../numbers';
import { isUnconverted, slopeParts, type IndexQuantity, type Quantity } from '../quantities';
import { formatDepth } from '../units/depths';
import { changeIn, convertColumn, internalUnit } from '../units/units';

const SPEEDS: readonly Quantity[] = ['speed', 'cable-speed', 'fluid-velocity'];

/** What a curve's integral is, in SI. One that has no quantity is in the curve's unit times metres or seconds. */
function meaningOfIntegral({ quantity, unit }: Meaning, per: IndexQuantity): Omit<Meaning, 'mnemonic'> {
  const slope = slopeParts(quantity);
  const isLength = per === 'time' ? SPEEDS.includes(quantity) : quantity === 'number';
  const known = slope?.per === per ? changeIn(slope.base) : isLength ? 'depth' : undefined;
  if (known) return { quantity: known, unit: internalUnit(known).symbol };
  const symbol = isUnconverted(quantity) ? unit : internalUnit(quantity).symbol;
  const along = per === 'depth' ? 'm' : 's';
  const product = symbol === '' ? along : `${symbol.includes('/') ? `(${symbol})` : symbol}.${along}`;
  // A rate in m3/s gives m3.
  const [, cancelled] = new RegExp(`^([^/]+)/${along}$`).exec(symbol) ?? [];
  return { quantity: quantity === 'unknown' ? 'unknown' : 'other', unit: cancelled ?? product };
}

interface Sums {
  readonly sums: Float64Array;
  readonly bridged: number;
  /** Where a gap that is too long begins. */
  readonly stop?: number;
}

/** Adds up trapezoids from the first present sample, towards larger positions or smaller. */
function sumAlong({ at, values, direction, tolerance }: Series, sense: 1 | -1, longestGap: number): Sums {
  const sums = new Float64Array(at.length).fill(NaN);
  const step = direction * sense;
  let [last, bridged] = [-1, 0];
  for (let row = step > 0 ? 0 : at.length - 1; row >= 0 && row < at.length; row += step) {
    if (Number.isNaN(values[row])) continue;
    const length = last < 0 ? 0 : Math.abs(at[row]! - at[last]!);
    if (last >= 0 && row !== last + step) {
      if (length > longestGap + tolerance) return { sums, bridged, stop: at[last] };
      bridged++;
    }
    sums[row] = last < 0 ? 0 : sums[last]! + (length * (values[row]! + values[last]!)) / 2;
    last = row;
  }
  return { sums, bridged };
}

async function integrate(curve: IndexedCurve, sense: 1 | -1, gap: number, context: EditContext): Promise<IndexedCurve> {
  const { mnemonic, quantity, index } = curve;
  const from = requireUnit(curve);
  const inSi = convertColumn(curve.values, from, isUnconverted(quantity) ? from : internalUnit(quantity));
  const series = { ...seriesOf({ ...curve, quantity: 'number', unit: '', values: inSi }), turn: 0 };
  await checkpoint(context);
  const { sums, bridged, stop } = sumAlong(series, sense, alongIndex(gap, curve));
  const per = index.quantity === 'time' ? 'time' : 'depth';
  const scale = requireUnit(index).scale * (per === 'time' ? 3600 : 1);
  if (bridged > 0) context.note(`The integral crosses ${countOf(bridged, 'gap')} in ${mnemonic} by a straight line.`);
  if (stop !== undefined) {
    const place =
      per === 'time' ? `${formatNumber(stop)} ${index.unit}` : formatDepth(stop * scale, context.unitSystem);
    context.note(`The integral ends at ${place}, where ${mnemonic} has a gap. Raise Longest gap to cross it.`);
  }
  const atRows = sums.length === inSi.length ? sums : interpolate({ ...series, values: sums }, index.values);
  const values = atRows.map((sum, row) => (Number.isNaN(inSi[row]) ? NaN : sum * scale));
  return { ...curve, ...meaningOfIntegral(curve, per), description: `Running integral of ${mnemonic}`, values };
}

function defineIntegral(id: string, name: string, start: string, sense: 1 | -1): ChannelFunction {
  return defineEdit({
    id,
    name,
    description: `Adds up the area under the curve, from zero at its ${start} sample. It ends at a gap that is longer than Longest gap.`,
    parametersFor: (input) => [{ ...lengthParameter('Longest gap', input, 1), min: 0, default: 0 }],
    apply: ([input], [gap], context) => integrate(input!, sense, gap!, context),
  });
}

export const integral = defineIntegral('integral', 'Running integral', 'shallowest or earliest', 1);
export const integralUp = defineIntegral('integral-up', 'Running integral from the bottom', 'deepest or latest', -1);
