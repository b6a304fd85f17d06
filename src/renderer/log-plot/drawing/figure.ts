import type { Data, Layout, LayoutAxis } from 'plotly.js';
import type { Axis, Range, Tick } from '@core/plot/axis';
import { endOf } from '@core/plot/lanes';
import type { Theme } from '../../ui/theme';
import type { SceneLane, SceneLine } from './scene';
import { tracesOf } from './traces';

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

/**
 * The curves of a drawing, or only some of them. All tracks share one pair of Plotly axes, measured in pixels, since
 * an axis costs Plotly more than a curve does. No text goes to Plotly, which would read a mnemonic as markup.
 */
export function figureOf(drawing: Drawing, only?: readonly SceneLine[]): { data: Data[]; layout: Partial<Layout> } {
  const { axis, lanes, length } = drawing;
  const data = lanes.flatMap((lane) =>
    lane.rows.flatMap((row) =>
      row.lines.flatMap((line) => (only && !only.includes(line) ? [] : tracesOf(drawing, lane, row, line))),
    ),
  );

  const bareAxis = (...range: number[]): Partial<LayoutAxis> => ({ type: 'linear', range, visible: false });
  const [start, end] = [lanes[0]?.start ?? 0, endOf(lanes)];
  const frame =
    axis === 'depth'
      ? { width: end - start, height: length, xaxis: bareAxis(start, end), yaxis: bareAxis(length, 0) }
      : { width: length, height: end - start, xaxis: bareAxis(0, length), yaxis: bareAxis(end, start) };
  const clear = 'rgba(0,0,0,0)';
  const margin = { l: 0, r: 0, t: 0, b: 0, autoexpand: false };
  return {
    data,
    layout: { ...frame, margin, showlegend: false, hovermode: false, paper_bgcolor: clear, plot_bgcolor: clear },
  };
}
