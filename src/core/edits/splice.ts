import { countedLike, describeRange, seriesOf, toleranceOf } from '../align';
import { requireUnit, samePositions, type IndexedCurve } from '../curve';
import { UserError } from '../errors';
import { checkpoint } from '../job';
import { convertColumn } from '../units/units';
import { alongIndex, defineEdit, inBlocks, likeFirst, positionParameter } from './edit';

interface Piece {
  readonly at: Float64Array;
  readonly values: Float64Array;
}

/** The rows whose position passes a test, running in the given direction. */
function pieceOf(curve: IndexedCurve, at: Float64Array, direction: number, keeps: (at: number) => boolean): Piece {
  const piece = { at: new Float64Array(at.length), values: new Float64Array(at.length) };
  let count = 0;
  for (let row = 0; row < at.length; row++) {
    if (!keeps(at[row]!)) continue;
    piece.at[count] = at[row]!;
    piece.values[count++] = curve.values[row]!;
  }
  const isReversed = seriesOf(curve).direction !== direction;
  const trim = (column: Float64Array): Float64Array =>
    isReversed ? column.subarray(0, count).reverse() : column.subarray(0, count);
  return { at: trim(piece.at), values: trim(piece.values) };
}

/** Where the pieces do not meet, an absent row between them keeps plots and interpolation from bridging the hole. */
function join(head: Piece, tail: Piece): Piece {
  const [end, start] = [head.at.at(-1)!, tail.at[0]!];
  const meanStep = ({ at }: Piece): number => Math.abs(at.at(-1)! - at[0]!) / (at.length - 1) || 0;
  const hasHole = Math.abs(start - end) > 1.25 * (meanStep(head) + meanStep(tail));
  const concatenate = (column: keyof Piece, inHole: number): Float64Array => {
    const joined = new Float64Array(head.at.length + Number(hasHole) + tail.at.length);
    joined.set(head[column]);
    joined[head.at.length] = inHole;
    joined.set(tail[column], joined.length - tail.at.length);
    return joined;
  };
  return { at: concatenate('at', (start + end) / 2), values: concatenate('values', NaN) };
}

function requireSamples(hasSamples: boolean, curve: IndexedCurve, side: string): void {
  if (hasSamples) return;
  throw new UserError(
    `${curve.mnemonic} (${describeRange(curve.index)}) has no sample ${side} the splice. ` +
      'Move the splice, or swap the two channels.',
  );
}

export const splice = defineEdit({
  id: 'splice',
  name: 'Splice',
  description: 'Takes the first channel above the splice and the second from there down, without interpolating.',
  inputNames: ['Above', 'Below'],
  parametersFor: (input) => [positionParameter('Splice at', input, 0.5)],
  async apply(inputs, [internalPosition], control) {
    const above = inputs[0]!;
    const below = likeFirst(above, inputs[1]!);
    const boundary = alongIndex(internalPosition!, above) - toleranceOf(above.index);
    const isAbove = (position: number): boolean => position < boundary;
    const isBelow = (position: number): boolean => position >= boundary;
    const aboveAt = above.index.values;
    const belowAt = convertColumn(
      countedLike(below.index, above.index).values,
      requireUnit(below.index),
      requireUnit(above.index),
    );
    await checkpoint(control);
    requireSamples(aboveAt.some(isAbove), above, 'above');
    requireSamples(belowAt.some(isBelow), below, 'below');

    if (samePositions(above.index, below.index)) {
      const values = above.values.slice();
      await inBlocks(values.length, control, (start, end) => {
        for (let row = start; row < end; row++) if (isBelow(aboveAt[row]!)) values[row] = below.values[row]!;
      });
      return { ...above, values };
    }

    const { direction } = seriesOf(above);
    await checkpoint(control);
    const upper = pieceOf(above, aboveAt, direction, isAbove);
    await checkpoint(control);
    const lower = pieceOf(below, belowAt, direction, isBelow);
    await checkpoint(control);
    const { at, values } = direction > 0 ? join(upper, lower) : join(lower, upper);
    return { ...above, values, index: { ...above.index, values: at } };
  },
});
