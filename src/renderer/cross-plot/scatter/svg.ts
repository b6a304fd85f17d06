import Plotly from 'plotly.js/lib/core';
import { FONT } from '../../log-plot/export/text';
import type { Chart } from './chart';
import { figureOf } from './figure';

/** A chart for print, as the text of an SVG element. Its colours should be the light theme's. Sizes are in pixels. */
export function chartSvg(chart: Chart, width: number, height: number): Promise<string> {
  return Plotly.toImage(figureOf(chart, 'light', FONT), { format: 'svg', width, height, imageDataOnly: true });
}
