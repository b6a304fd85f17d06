import { describeRange, interpolate, seriesOf } from '../align';
import { sameValues } from '../curve';
import { UserError } from '../errors';
import { formatCount } from '../numbers';
import { alongIndex, defineEdit, inBlocks, lengthParameter, withoutDust } from './edit';

export const MOST_RESAMPLED_ROWS = 10_000_000;

export const resample = defineEdit({
  id: 'resample',
  name: 'Resample',
  description: 'Interpolates the channel linearly at every multiple of the step, leaving its gaps open.',
  parametersFor: (input) => [lengthParameter('Step', input, 2)],
  async apply([input], [internalStep], control) {
    const curve = input!;
    const series = seriesOf(curve);
    const { at, direction, tolerance } = series;
    const step = alongIndex(internalStep!, curve) * direction;
    const firstMultiple = Math.ceil((at[0]! - tolerance * direction) / step);
    const rows = Math.floor((at.at(-1)! + tolerance * direction) / step) - firstMultiple + 1;
    if (!(rows >= 1)) {
      throw new UserError(
        `No multiple of this step lies within ${curve.mnemonic} (${describeRange(curve.index)}). Use a smaller step.`,
      );
    }
    if (rows > MOST_RESAMPLED_ROWS) {
      throw new UserError(
        `This step gives ${formatCount(rows)} rows, and the limit is ${formatCount(MOST_RESAMPLED_ROWS)}. ` +
          'Use a larger step.',
      );
    }

    const positions = new Float64Array(rows);
    const values = new Float64Array(rows);
    await inBlocks(rows, control, (start, end) => {
      // Adding 0 turns -0 into 0.
      for (let row = start; row < end; row++) positions[row] = withoutDust((firstMultiple + row) * step) + 0;
      values.set(interpolate(series, positions.subarray(start, end)), start);
    });
    const index = sameValues(positions, curve.index.values) ? curve.index : { ...curve.index, values: positions };
    return { ...curve, values, index };
  },
});
