import { positionAt, spanOf, type Range } from '@core/plot/axis';
import { roundStep, tidy } from '@core/plot/round';
import { fromInternal, toInternal, type Unit } from '@core/units/units';

/** How the axis lies on the screen. */
export interface Ruling {
  readonly view: Range;
  readonly length: number;
  readonly unit: Unit;
}

/** A round length that is about a pixel, in the display unit. */
function stepOf({ view, length, unit }: Ruling): number {
  return roundStep(spanOf(view) / unit.scale / length / 2);
}

export function nudgeOf(ruling: Ruling): number {
  return stepOf(ruling) * ruling.unit.scale;
}

/** A pointer is no finer than a pixel, so what it gives is rounded to be read and typed. */
export function snapped(position: number, ruling: Ruling): number {
  const step = stepOf(ruling);
  return toInternal(tidy(Math.round(fromInternal(position, ruling.unit) / step) * step), ruling.unit);
}

export function positionUnder(along: number, ruling: Ruling): number {
  return snapped(positionAt(ruling.view, along / ruling.length), ruling);
}
