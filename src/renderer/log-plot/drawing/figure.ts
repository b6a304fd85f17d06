import type { Data, Layout, LayoutAxis } from 'plotly.js';
import type { Axis, Range, Tick } from '@core/plot/axis';
import { endOf } from '@core/plot/lanes';
import { gridOf } from '@core/plot/scale';
import type { Theme } from '../../ui/theme';
import { INKS } from '../pens';
import type { SceneLane } from './scene';
import { acrossOf, tracesOf } from './traces';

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
 * All tracks share one pair of Plotly axes, measured in pixels, since an axis costs Plotly more than a curve does.
 * No text goes to Plotly, which would read a mnemonic as markup.
 */
export function figureOf(drawing: Drawing): { data: Data[]; layout: Partial<Layout> } {
  const { axis, lanes, length, ticks, theme } = drawing;
  const ink = INKS[theme];
  const data = lanes.flatMap((lane) =>
    lane.rows.flatMap((row) => row.lines.flatMap((line) => tracesOf(drawing, lane, row, line))),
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
