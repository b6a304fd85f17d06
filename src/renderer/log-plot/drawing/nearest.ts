import { positionAt, type Range } from '@core/plot/axis';
import { distanceTo } from '@core/plot/distance';
import { laneAt } from '@core/plot/lanes';
import type { Point } from './geometry';
import { outlineOf } from './outline';
import type { SceneLine } from './scene';
import type { Content } from './tiles';

/** The curve that passes nearest to a point, among those of its track that pass a test and are within `reach` pixels. */
export function lineNear(
  { axis, lanes, length }: Content,
  view: Range,
  point: Point,
  suits: (line: SceneLine) => boolean,
  reach = Infinity,
): SceneLine | undefined {
  const lane = lanes.find((one) => one === laneAt(lanes, point.across));
  const [from, to] = [Math.max(0, point.along - reach), Math.min(length, point.along + reach)];
  const range = { from: positionAt(view, from / length), to: positionAt(view, to / length) };
  let [nearest, least] = [undefined as SceneLine | undefined, reach];
  for (const { scale, lines } of lane?.rows ?? []) {
    for (const line of scale ? lines.filter((one) => !one.isFaint && suits(one)) : []) {
      const { stroke, dots } = outlineOf({ axis, range, length: to - from }, lane!, scale!, line);
      const distance = Math.min(
        ...[stroke, dots].map((points) => distanceTo(points, point.along - from, point.across)),
      );
      if (distance <= least) [nearest, least] = [line, distance];
    }
  }
  return nearest;
}
