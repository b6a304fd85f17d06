import { positionAt, spanOf, type Range } from '@core/plot/axis';
import { laneAt } from '@core/plot/lanes';
import { roundStep, tidy } from '@core/plot/round';
import { shareOf } from '@core/plot/scale';
import { fromInternal, toInternal, type Unit } from '@core/units/units';
import { acrossOf, shapeOfLine } from '../drawing/traces';
import type { Point } from '../drawing/geometry';
import type { SceneLine } from '../drawing/scene';
import type { Content } from '../drawing/tiles';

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

/** The curve that passes nearest to a point, among those of its track that pass a test. */
export function lineNear(
  { axis, lanes, length }: Content,
  view: Range,
  point: Point,
  suits: (line: SceneLine) => boolean,
): SceneLine | undefined {
  const lane = lanes.find((one) => one === laneAt(lanes, point.across));
  let [nearest, least] = [undefined as SceneLine | undefined, Infinity];
  for (const { scale, lines } of lane?.rows ?? []) {
    for (const line of scale ? lines.filter((one) => !one.isFaint && suits(one)) : []) {
      const place = (value: number): number => shareOf(scale!, line.toDisplay(value));
      const { along, across } = shapeOfLine({ range: view, length, sharpness: 1 }, lane!.size, place, line).line;
      along.forEach((at, i) => {
        const distance = Math.hypot(at - point.along, acrossOf(axis, lane!, across[i]!) - point.across);
        if (distance < least) [nearest, least] = [line, distance];
      });
    }
  }
  return nearest;
}
