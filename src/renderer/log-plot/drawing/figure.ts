import type { Data, Layout, LayoutAxis } from 'plotly.js';
import { requireUnit } from '@core/curve';
import { positionAt, type Axis, type Range, type Tick } from '@core/plot/axis';
import { decimate } from '@core/plot/decimate';
import { endOf, type Lane } from '@core/plot/lanes';
import { gridOf, shareOf, type Scale } from '@core/plot/scale';
import { shapeOf, type Points } from '@core/plot/shape';
import { fromInternal } from '@core/units/units';
import type { Theme } from '../../ui/theme';
import { DASHES, INKS } from '../pens';
import type { SceneLane, SceneLine } from './scene';

/** A stretch of some neighbouring tracks, without their headers. */
export interface Drawing {
  readonly axis: Axis;
  readonly lanes: readonly SceneLane[];
  readonly range: Range;
  /** Of the range, in pixels. */
  readonly length: number;
  readonly ticks: readonly Tick[];
  readonly theme: Theme;
  /** Device pixels to a pixel: how finely the curves are reduced. */
  readonly sharpness: number;
}

/** Keeps a curve at the end of its scale clear of the track's frame. */
const INSET = 1;
/** Curves are followed this far past each end, so that a line cut off there is not taken for a lone sample. */
const OVERLAP = 4;
const MARK_INSET = 6;
const MARKS = { depth: ['triangle-left', 'triangle-right'], time: ['triangle-down', 'triangle-up'] };

function acrossOf(axis: Axis, { start, size }: Lane, share: number, inset = INSET): number {
  return start + inset + (axis === 'depth' ? share : 1 - share) * (size - 2 * inset);
}

function tracesOf(
  { axis, range, length, sharpness, theme }: Drawing,
  lane: Lane,
  scale: Scale,
  line: SceneLine,
): Data[] {
  const { curve, samples, toDisplay, pen } = line;
  const unit = requireUnit(curve.index);
  const storedAt = (pixels: number): number => fromInternal(positionAt(range, pixels / length), unit);
  const stored = { from: storedAt(-OVERLAP), to: storedAt(length + OVERLAP) };
  const { along, values } = decimate(samples, stored, (length + 2 * OVERLAP) * sharpness);
  const polyline = { along: along.map((at) => at / sharpness - OVERLAP), values };
  const shape = shapeOf(polyline, (value) => shareOf(scale, toDisplay(value)), length, lane.size);

  const trace = (points: Points, style: Partial<Data>, inset?: number): Data[] => {
    if (points.along.length === 0) return [];
    const along = Float64Array.from(points.along);
    const across = Float64Array.from(points.across).map((share) => acrossOf(axis, lane, share, inset));
    const [x, y] = axis === 'depth' ? [across, along] : [along, across];
    return [{ type: 'scatter', x, y, ...style } as Data];
  };
  const dash = (pen.isDashed ? DASHES.map((part) => `${part}px`).join() : 'solid') as 'solid';
  const symbol = shape.offScale.across.map((edge) => MARKS[axis][edge]!);
  return [
    ...trace(shape.line, { mode: 'lines', line: { color: pen.colour, width: pen.width, dash, simplify: false } }),
    ...trace(shape.dots, { mode: 'markers', marker: { color: pen.colour, size: 4 } }),
    ...trace(
      shape.offScale,
      { mode: 'markers', marker: { color: pen.colour, size: 8, symbol, line: { color: INKS[theme].paper, width: 1 } } },
      MARK_INSET,
    ),
  ];
}

/**
 * All tracks share one pair of Plotly axes, measured in pixels, since an axis costs Plotly more than a curve does.
 * No text goes to Plotly, which would read a mnemonic as markup.
 */
export function figureOf(drawing: Drawing): { data: Data[]; layout: Partial<Layout> } {
  const { axis, lanes, length, ticks, theme } = drawing;
  const ink = INKS[theme];
  const data = lanes.flatMap((lane) =>
    lane.rows.flatMap(({ scale, lines }) =>
      scale ? lines.flatMap((line) => tracesOf(drawing, lane, scale, line)) : [],
    ),
  );

  const gridAxis = (ends: number[], major: number[], minor: number[], gridcolor: string): Partial<LayoutAxis> => ({
    type: 'linear',
    range: ends,
    fixedrange: true,
    zeroline: false,
    showticklabels: false,
    showgrid: major.length > 0,
    tickvals: major,
    gridcolor,
    minor: { showgrid: minor.length > 0, tickvals: minor, gridcolor: ink.minor },
  });
  const divisions = (rank: 'major' | 'minor'): number[] =>
    lanes.flatMap((lane) => {
      const scale = lane.rows[0]?.scale;
      return scale ? gridOf(scale)[rank].map((share) => acrossOf(axis, lane, share)) : [];
    });
  const placesOf = (isMajor: boolean): number[] =>
    ticks.flatMap(({ at, label }) => (Boolean(label) === isMajor ? at : []));
  const [start, end] = [lanes[0]?.start ?? 0, endOf(lanes)];
  const alongAxis = gridAxis(axis === 'depth' ? [length, 0] : [0, length], placesOf(true), placesOf(false), ink.major);
  const acrossAxis = gridAxis(
    axis === 'depth' ? [start, end] : [end, start],
    divisions('major'),
    divisions('minor'),
    ink.division,
  );

  const frame =
    axis === 'depth'
      ? { width: end - start, height: length, xaxis: acrossAxis, yaxis: alongAxis }
      : { width: length, height: end - start, xaxis: alongAxis, yaxis: acrossAxis };
  const clear = 'rgba(0,0,0,0)';
  const margin = { l: 0, r: 0, t: 0, b: 0, autoexpand: false };
  return { data, layout: { ...frame, margin, showlegend: false, paper_bgcolor: clear, plot_bgcolor: clear } };
}
