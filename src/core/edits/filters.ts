import { toleranceOf } from '../align';
import { alongIndex, amountParameter, defineEdit, inBlocks, lengthParameter, storedAmount } from './edit';
import { slideWindow, travelOf } from './travel';
import { MeanWindow, SortedWindow } from './windows';

/** The standard deviation of normal noise over its median absolute deviation. */
const SIGMA_PER_MAD = 1.4826;

export const movingAverage = defineEdit({
  id: 'moving-average',
  name: 'Moving average',
  description: 'Replaces each sample by the mean of the samples in a window centred on it.',
  unwraps: true,
  parametersFor: (input) => [lengthParameter('Window', input, 5)],
  apply: ([input], [length], control) =>
    slideWindow(input!, length!, control, (travel) => new MeanWindow(travel.values)),
});

export const movingMedian = defineEdit({
  id: 'moving-median',
  name: 'Moving median',
  description: 'Replaces each sample by the median of the samples in a window centred on it, which keeps steps sharp.',
  unwraps: true,
  parametersFor: (input) => [lengthParameter('Window', input, 5)],
  apply: ([input], [length], control) =>
    slideWindow(input!, length!, control, (travel, reach) => new SortedWindow(travel, reach)),
});

export const despike = defineEdit({
  id: 'despike',
  name: 'Despike',
  description:
    "Replaces a sample by its window's median where it strays from it by more than the threshold, in standard deviations of the local noise.",
  unwraps: true,
  parametersFor: (input) => [
    lengthParameter('Window', input, 15),
    { name: 'Threshold', quantity: 'number', min: 0, max: 1000, default: 4, fixedUnit: { symbol: '', scale: 1 } },
    { ...amountParameter('Smallest spike', input), min: 0 },
  ],
  apply: ([input], [length, threshold, internalSmallest], control) =>
    slideWindow(input!, length!, control, (travel, reach) => {
      const smallest = storedAmount(internalSmallest!, input!);
      const window = new SortedWindow(travel, reach);
      return {
        enter: (sample) => window.enter(sample),
        leave: (sample) => window.leave(sample),
        result(value) {
          const median = window.result();
          const stray = Math.abs(value - median);
          const isSpike = stray >= smallest && stray > threshold! * SIGMA_PER_MAD * window.medianDistance(median);
          return isSpike ? median : value;
        },
      };
    }),
});

export const fillGaps = defineEdit({
  id: 'fill-gaps',
  name: 'Fill gaps',
  description: 'Draws a straight line across each gap whose two sides are no further apart than the longest gap.',
  unwraps: true,
  parametersFor: (input) => [lengthParameter('Longest gap', input, 20)],
  async apply([input], [internalLongest], control) {
    const curve = input!;
    const longest = alongIndex(internalLongest!, curve) + toleranceOf(curve.index);
    // The index has a value on every row that can be filled, so the way along it passes through the gaps.
    const { rows, travelled } = await travelOf({ ...curve, values: curve.index.values }, control);
    const values = curve.values.slice();
    let before = -1;
    await inBlocks(rows.length, control, (start, end) => {
      for (let after = start; after < end; after++) {
        const to = values[rows[after]!]!;
        if (Number.isNaN(to)) continue;
        if (before >= 0 && travelled[after]! - travelled[before]! <= longest) {
          const [from, span] = [values[rows[before]!]!, travelled[after]! - travelled[before]!];
          for (let inside = before + 1; inside < after; inside++) {
            const share = span === 0 ? 0.5 : (travelled[inside]! - travelled[before]!) / span;
            values[rows[inside]!] = from + (to - from) * share;
          }
        }
        before = after;
      }
    });
    return { ...curve, values };
  },
});
