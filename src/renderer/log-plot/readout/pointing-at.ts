import type { Range } from '@core/plot/axis';
import { isInSight, laneAt, type Sight } from '@core/plot/lanes';
import type { Attention } from '../drawing/attention';
import type { Point } from '../drawing/geometry';
import { lineNear } from '../drawing/nearest';
import type { Content } from '../drawing/tiles';
import { rowIdOf } from './values';

/** A pointer this near a curve, in pixels, is on it. */
const REACH = 4;

/** What a pointer is on in an overlay. Between the curves of a track with several rows, the last row is still read. */
export function passesAt(content: Content, view: Range, point: Point, lastRowId: string | undefined): Attention {
  const line = lineNear(content, view, point, ({ pass }) => pass !== undefined, REACH);
  const { rows = [] } = content.lanes.find((lane) => lane === laneAt(content.lanes, point.across)) ?? {};
  const row = rows.find((one) => (line ? one.lines.includes(line) : rowIdOf(one) === lastRowId)) ?? rows[0];
  return { onCurveId: line?.curve.containerId, rowId: row && rowIdOf(row) };
}

/** The row in sight that is `step` on from another, or the first. */
export function rowBeside(
  { lanes }: Content,
  sight: Sight,
  rowId: string | undefined,
  step: number,
): string | undefined {
  const ids = lanes.flatMap((lane) => (isInSight(lane, sight) ? lane.rows.map(rowIdOf) : []));
  const position = ids.findIndex((id) => id === rowId);
  return position < 0 ? ids[0] : (ids[position + step] ?? rowId);
}
