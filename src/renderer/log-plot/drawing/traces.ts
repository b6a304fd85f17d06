import type { Data } from 'plotly.js';
import { requireUnit } from '@core/curve';
import { positionAt, shareAlong, type Axis } from '@core/plot/axis';
import { decimate } from '@core/plot/decimate';
import { areaBetween } from '@core/plot/fill';
import type { Lane } from '@core/plot/lanes';
import { shareOf } from '@core/plot/scale';
import { shapeOf, type Points, type Shape } from '@core/plot/shape';
import { fromInternal, toInternal } from '@core/units/units';
import { DASHES, INKS } from '../pens';
import type { Drawing } from './figure';
import type { SceneLane, SceneLine, SceneRow } from './scene';

/** Keeps a curve at the end of its scale clear of the track's frame. */
const INSET = 1;
/** Curves are followed this far past each end, so that a line cut off there is not taken for a lone sample. */
const OVERLAP = 4;
const MARK_INSET = 6;
const POINT_SPACING = 4;
const FAINT = 0.28;
const FILL = 0.22;
const MARKS = { depth: ['triangle-left', 'triangle-right'], time: ['triangle-down', 'triangle-up'] };

export function acrossOf(axis: Axis, { start, size }: Lane, share: number, inset = INSET): number {
  return start + inset + (axis === 'depth' ? share : 1 - share) * (size - 2 * inset);
}

/** A curve's line in a track that is `size` pixels across. `place` gives a stored value's share of the scale. */
export function shapeOfLine(
  { range, length, sharpness }: Pick<Drawing, 'range' | 'length' | 'sharpness'>,
  size: number,
  place: (stored: number) => number,
  { curve, samples }: SceneLine,
): Shape {
  const unit = requireUnit(curve.index);
  const storedAt = (pixels: number): number => fromInternal(positionAt(range, pixels / length), unit);
  const stored = { from: storedAt(-OVERLAP), to: storedAt(length + OVERLAP) };
  const { along, values } = decimate(samples, stored, (length + 2 * OVERLAP) * sharpness);
  return shapeOf({ along: along.map((at) => at / sharpness - OVERLAP), values }, place, length, size);
}

/** Some rows of a curve as points, less those that others would cover. One that is off scale lies on the track's edge. */
function pointsOf(
  { range, length }: Drawing,
  size: number,
  place: (stored: number) => number,
  line: SceneLine,
  rows: Iterable<number>,
): Points {
  const { index, values } = line.samples;
  const unit = requireUnit(line.curve.index);
  const points: Points = { along: [], across: [] };
  const taken = new Set<number>();
  for (const row of rows) {
    const along = shareAlong(range, toInternal(index.samples[row] ?? NaN, unit)) * length;
    const across = Math.min(1, Math.max(0, place(values.samples[row] ?? NaN)));
    const cell = Math.round(along / POINT_SPACING) * Math.ceil(size + 1) + Math.round((across * size) / POINT_SPACING);
    if (!(along >= -OVERLAP && along <= length + OVERLAP && across >= 0) || taken.has(cell)) continue;
    taken.add(cell);
    points.along.push(along);
    points.across.push(across);
  }
  return points;
}

export function tracesOf(drawing: Drawing, lane: SceneLane, { scale, lines }: SceneRow, line: SceneLine): Data[] {
  if (!scale) return [];
  const { axis, length, theme } = drawing;
  const { samples, pen, fillTo } = line;
  const placeFor = (one: SceneLine) => (stored: number) => shareOf(scale, one.toDisplay(stored));
  const place = placeFor(line);
  const onScale = (share: number): number => Math.min(1, Math.max(0, share));
  const trace = (points: Points, style: Partial<Data>, inset?: number): Data[] => {
    if (points.along.length === 0) return [];
    const along = Float64Array.from(points.along);
    const across = Float64Array.from(points.across).map((share) => acrossOf(axis, lane, share, inset));
    const [x, y] = axis === 'depth' ? [across, along] : [along, across];
    return [{ type: 'scatter', x, y, ...style } as Data];
  };
  const rim = { color: INKS[theme].paper, width: 1 };
  const picked = trace(pointsOf(drawing, lane.size, place, line, line.highlights ?? []), {
    mode: 'markers',
    marker: { color: pen.colour, size: 7, line: { color: INKS[theme].text, width: 1 } },
  });

  if (line.isPoints) {
    const points = pointsOf(drawing, lane.size, place, line, samples.values.samples.keys());
    const [mean, spread, at] = [samples.values.samples[0]!, samples.spread, points.along[0]];
    const ends = spread && at !== undefined ? [mean - spread, mean + spread].map((end) => onScale(place(end))) : [];
    const whisker = { symbol: axis === 'depth' ? 'line-ns-open' : 'line-ew-open', size: 6, color: pen.colour };
    return [
      ...trace(
        { along: ends.map(() => at!), across: ends },
        {
          mode: 'lines+markers',
          line: { color: pen.colour, width: 1.5 },
          marker: whisker,
        },
      ),
      ...trace(points, { mode: 'markers', marker: { color: pen.colour, size: 9, symbol: 'diamond', line: rim } }),
    ];
  }

  const shape = shapeOfLine(drawing, lane.size, place, line);
  const dash = (pen.isDashed ? DASHES.map((part) => `${part}px`).join() : 'solid') as 'solid';
  const stroke = { mode: 'lines', line: { color: pen.colour, width: pen.width, dash, simplify: false } } as const;
  if (line.isFaint || line.isMoving) return trace(shape.line, { ...stroke, opacity: FAINT });

  const other =
    typeof fillTo === 'object' && lane.rows.flatMap((row) => row.lines).find(({ curve }) => curve.id === fillTo.id);
  const shares = { left: 0, right: 1, zero: onScale(shareOf(scale, 0)) };
  const edge = other
    ? shapeOfLine(drawing, lane.size, placeFor(other), other).line
    : typeof fillTo === 'string'
      ? shares[fillTo]
      : undefined;
  // The fills of overlaid passes lie on one another, and together must stay as light as one.
  const opacity = FILL / Math.max(1, lines.filter((one) => one.fillTo && !one.isFaint && !one.isPoints).length);
  const fill = { mode: 'none', fill: 'toself', fillcolor: pen.colour, opacity } as const;
  const symbol = shape.offScale.across.map((side) => MARKS[axis][side]!);
  return [
    ...(edge === undefined ? [] : trace(areaBetween(shape.line, edge, length), fill)),
    ...trace(shape.line, stroke),
    ...trace(shape.dots, { mode: 'markers', marker: { color: pen.colour, size: 4 } }),
    ...trace(
      shape.offScale,
      { mode: 'markers', marker: { color: pen.colour, size: 8, symbol, line: rim } },
      MARK_INSET,
    ),
    ...picked,
  ];
}
