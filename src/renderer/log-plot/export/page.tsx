import Plotly from 'plotly.js/lib/core';
import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { figureOf, type Drawing } from '../drawing/figure';
import type { LegendEntry } from '../model';
import { PenLine } from '../header/PenLine';
import { INKS } from '../pens';
import { FONT, Text, textWidth } from './text';
import { Tracks } from './Tracks';

/** An image, or one page of a PDF. Sizes are in pixels, 96 to the inch. */
export interface Page {
  readonly width: number;
  readonly height: number;
  readonly margin: number;
  readonly title: string;
  readonly subtitle: string;
  /** At the top right: the range, and in a PDF the scale and the page. */
  readonly captions: readonly string[];
  readonly legend: readonly LegendEntry[];
  readonly header: number;
  readonly unit: string;
  readonly drawing: Drawing;
}

const TITLE_HEIGHT = 36;
const LEGEND_ROW = 16;
const SWATCH = 23;

function placeLegend(legend: Page['legend'], room: number): (LegendEntry & { x: number; y: number })[] {
  let [x, y] = [0, TITLE_HEIGHT];
  return legend.map((entry) => {
    const width = SWATCH + 5 + textWidth(entry.label);
    if (x > 0 && x + width > room) [x, y] = [0, y + LEGEND_ROW];
    const placed = { ...entry, x, y };
    x += width + 14;
    return placed;
  });
}

/** The height of the title and the legend, above the tracks. */
export function headingHeight(legend: Page['legend'], room: number): number {
  const last = placeLegend(legend, room).at(-1);
  return last ? last.y + LEGEND_ROW + 2 : TITLE_HEIGHT;
}

function PageView({ width, height, margin, title, subtitle, captions, legend, ...tracks }: Page): ReactElement {
  const room = width - 2 * margin;
  const titleRoom = room - 12 - Math.max(...captions.map((caption) => textWidth(caption)));
  return (
    <svg width={width} height={height} viewBox={`0 0 ${width} ${height}`} fontFamily={FONT} fill={INKS.light.text}>
      <rect width={width} height={height} fill={INKS.light.paper} />
      <g transform={`translate(${margin} ${margin})`}>
        <Text y={13} size={15} isBold room={titleRoom}>
          {title}
        </Text>
        <Text y={28} room={titleRoom}>
          {subtitle}
        </Text>
        {captions.map((caption, line) => (
          <Text key={line} x={room} y={13 + 15 * line} textAnchor="end">
            {caption}
          </Text>
        ))}
        {placeLegend(legend, room).map(({ id, label, pen, x, y }) => (
          <g key={id} transform={`translate(${x} ${y})`}>
            <PenLine pen={pen} x2={SWATCH} y1={6} y2={6} />
            <Text x={SWATCH + 5} y={10} room={room - SWATCH - 5}>
              {label}
            </Text>
          </g>
        ))}
        <g transform={`translate(0 ${headingHeight(legend, room)})`}>
          <Tracks {...tracks} />
        </g>
      </g>
    </svg>
  );
}

async function curvesSvg(drawing: Drawing): Promise<Element> {
  const { data, layout } = figureOf(drawing);
  const options = { format: 'svg', width: layout.width!, height: layout.height!, imageDataOnly: true } as const;
  const svg = await Plotly.toImage({ data, layout }, options);
  return new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
}

/** Built as elements and then written out, so that no user's text can become markup. */
export async function pageSvg(page: Page): Promise<string> {
  const curves = await curvesSvg(page.drawing);
  const holder = document.createElement('div');
  const root = createRoot(holder);
  flushSync(() => root.render(<PageView {...page} />));
  holder.querySelector('[data-curves]')!.append(curves);
  const svg = new XMLSerializer().serializeToString(holder.firstElementChild!);
  root.unmount();
  return svg;
}
