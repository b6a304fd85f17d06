import type { Axis } from '@core/plot/axis';
import type { Lane } from '@core/plot/lanes';
import { shareOf, type Scale } from '@core/plot/scale';
import type { Points } from '@core/plot/shape';
import type { Drawing } from './figure';
import type { SceneLine } from './scene';
import { acrossOf, shapeOfLine } from './traces';

/** Where a curve is drawn, in pixels both ways. NaN parts one piece of the stroke, or one dot, from the next. */
export interface Outline {
  readonly stroke: Points;
  readonly dots: Points;
}

export function outlineOf(
  { axis, range, length }: Pick<Drawing, 'axis' | 'range' | 'length'>,
  lane: Lane,
  scale: Scale,
  line: SceneLine,
): Outline {
  const place = (stored: number): number => shareOf(scale, line.toDisplay(stored));
  const { line: stroke, dots } = shapeOfLine({ range, length, sharpness: 1 }, lane.size, place, line);
  const inPixels = (share: number): number => acrossOf(axis, lane, share);
  // A round cap makes a dot of a line that has no length.
  const asPiece = (at: number): number[] => [at, at, NaN];
  return {
    stroke: { along: stroke.along, across: stroke.across.map(inPixels) },
    dots: { along: dots.along.flatMap(asPiece), across: dots.across.map(inPixels).flatMap(asPiece) },
  };
}

/** As an SVG path, for what must follow the pointer sooner than Plotly could draw it. */
export function pathOf(axis: Axis, { along, across }: Points): string {
  const [xs, ys] = axis === 'depth' ? [across, along] : [along, across];
  const stepTo = (at: number, i: number): string =>
    Number.isNaN(at)
      ? ''
      : `${Number.isNaN(along[i - 1] ?? NaN) ? 'M' : 'L'}${hundredths(xs[i]!)} ${hundredths(ys[i]!)}`;
  return along.map(stepTo).join('');
}

const hundredths = (pixels: number): number => Math.round(pixels * 100) / 100;
