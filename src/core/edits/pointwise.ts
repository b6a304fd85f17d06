import { describeRange, toleranceOf } from '../align';
import { wrapperFor } from '../circular';
import { requireUnit, storedUnit } from '../curve';
import { UserError } from '../errors';
import type { ParameterSpec } from '../functions/function';
import { checkpoint } from '../job';
import { toInternal, hasCommonZero } from '../units/units';
import {
  alongIndex,
  amountParameter,
  defineEdit,
  inBlocks,
  lengthParameter,
  positionParameter,
  storedAmount,
  UNBOUNDED,
  withoutDust,
} from './edit';

export function shifted(positions: Float64Array, shift: number): Float64Array {
  if (shift === 0) return positions;
  return positions.map((position) => withoutDust(position + shift, Math.abs(position) + Math.abs(shift)));
}

export const depthShift = defineEdit({
  id: 'depth-shift',
  name: 'Depth shift',
  description: 'Moves every sample deeper by a positive shift, or later at a station, without changing its value.',
  parametersFor(input) {
    const length = lengthParameter('Shift', input, 1);
    return [{ ...length, min: -length.max, default: 0 }];
  },
  async apply([input], [internalShift], control) {
    const curve = input!;
    const shift = alongIndex(internalShift!, curve);
    if (shift === 0) return curve;
    await checkpoint(control);
    return { ...curve, index: { ...curve.index, values: shifted(curve.index.values, shift) } };
  },
});

export const gainAndOffset = defineEdit({
  id: 'gain-offset',
  name: 'Gain and offset',
  description: 'Multiplies every sample by the gain, then adds the offset.',
  parametersFor(input) {
    const specs: ParameterSpec[] = [
      {
        name: 'Gain',
        quantity: 'number',
        ...UNBOUNDED,
        default: 1,
        fixedUnit: { symbol: '', scale: 1 },
        mayVary: true,
      },
      { ...amountParameter('Offset', input), mayVary: true },
    ];
    // Twice 10 °C is not twice 50 °F, so where a quantity's units disagree on zero, the user sees which is meant.
    if (hasCommonZero(input.quantity)) return specs;
    const unit = storedUnit(input);
    return [
      ...specs,
      { name: 'Pivot', quantity: input.quantity, ...UNBOUNDED, default: unit ? toInternal(0, unit) : 0, mayVary: true },
    ];
  },
  async apply([input], parameters, context) {
    const curve = input!;
    const zero = toInternal(0, requireUnit(curve));
    const values = new Float64Array(curve.values.length);
    const wrap = wrapperFor(curve);
    let [gain, offset, pivot, intercept] = [NaN, NaN, NaN, NaN];
    let changes = false;
    await inBlocks(values.length, context, (start, end) => {
      for (let row = start; row < end; row++) {
        const [gainHere, offsetHere] = [context.parameterAt(0, row), context.parameterAt(1, row)];
        const pivotHere = parameters.length > 2 ? context.parameterAt(2, row) : zero;
        // Taking the dust off a number is slow, so it is done only where a parameter changes.
        if (gainHere !== gain || offsetHere !== offset || pivotHere !== pivot) {
          [gain, offset, pivot] = [gainHere, offsetHere, pivotHere];
          intercept = storedAmount(offset, curve) + storedAmount(pivot - zero, curve) * (1 - gain);
        }
        const staysAsItIs = gain === 1 && intercept === 0;
        changes ||= !staysAsItIs;
        values[row] = staysAsItIs ? curve.values[row]! : wrap(curve.values[row]! * gain + intercept);
        if (Math.abs(values[row]!) === Infinity) {
          throw new UserError(`This makes ${curve.mnemonic} too large to store. Use a smaller gain or offset.`);
        }
      }
    });
    return changes ? { ...curve, values } : curve;
  },
});

export const blankRange = defineEdit({
  id: 'blank-range',
  name: 'Blank a depth range',
  description: 'Makes the samples between two depths absent, both ends included; at a station, between two times.',
  parametersFor: (input) => [positionParameter('From', input, 0.45), positionParameter('To', input, 0.55)],
  async apply([input], ends, control) {
    const curve = input!;
    const stored = ends.map((end) => alongIndex(end, curve));
    const tolerance = toleranceOf(curve.index);
    const [low, high] = [Math.min(...stored) - tolerance, Math.max(...stored) + tolerance];
    const at = curve.index.values;
    const values = curve.values.slice();
    let blanked = 0;
    await inBlocks(values.length, control, (start, end) => {
      for (let row = start; row < end; row++) {
        if (!(at[row]! >= low && at[row]! <= high)) continue;
        values[row] = NaN;
        blanked++;
      }
    });
    if (blanked > 0) return { ...curve, values };
    throw new UserError(
      `No sample of ${curve.mnemonic} (${describeRange(curve.index)}) lies in that range. Check From and To.`,
    );
  },
});
