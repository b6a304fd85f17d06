import type { ReactElement, ReactNode } from 'react';
import { PenLine } from '../header/PenLine';
import type { LegendEntry } from '../model';
import { INKS } from '../pens';
import type { Heading } from './heading';
import { FONT, Text, textWidth } from './text';

/** Sizes are in pixels, 96 to the inch. */
export interface SheetLayout {
  readonly width: number;
  readonly height: number;
  readonly margin: number;
  readonly heading: Heading;
  /** Two lines at the top right, such as the scale and the range. */
  readonly captions: readonly string[];
}

const TITLE_HEIGHT = 36;
const ROW = 16;
const SWATCH = 23;
const NOTICE_COLOUR = '#b3261e';

const linesEnd = ({ details, notice }: Heading): number =>
  TITLE_HEIGHT + ROW * [details, notice].filter(Boolean).length;

function placeLegend(heading: Heading, room: number): (LegendEntry & { x: number; y: number })[] {
  let [x, y] = [0, linesEnd(heading)];
  return heading.legend.map((entry) => {
    const width = SWATCH + 5 + textWidth(entry.label);
    if (x > 0 && x + width > room) [x, y] = [0, y + ROW];
    const placed = { ...entry, x, y };
    x += width + 14;
    return placed;
  });
}

export function headingHeight(heading: Heading, room: number): number {
  const last = placeLegend(heading, room).at(-1);
  return last ? last.y + ROW + 2 : linesEnd(heading);
}

/** White paper with a heading, and its children under that. */
export function Sheet(props: SheetLayout & { readonly children: ReactNode }): ReactElement {
  const { width, height, margin, heading, captions, children } = props;
  const room = width - 2 * margin;
  const titleRoom = room - 12 - Math.max(0, ...captions.map((caption) => textWidth(caption)));
  return (
    <svg width={width} height={height} viewBox={`0 0 ${width} ${height}`} fontFamily={FONT} fill={INKS.light.text}>
      <rect width={width} height={height} fill={INKS.light.paper} />
      <g transform={`translate(${margin} ${margin})`}>
        <Text y={13} size={15} isBold room={titleRoom}>
          {heading.title}
        </Text>
        <Text y={28} room={titleRoom}>
          {heading.subtitle}
        </Text>
        {captions.map((caption, line) => (
          <Text key={line} x={room} y={13 + 15 * line} textAnchor="end">
            {caption}
          </Text>
        ))}
        {heading.details && (
          <Text y={TITLE_HEIGHT + 7} room={room} fill={INKS.light.muted}>
            {heading.details}
          </Text>
        )}
        {heading.notice && (
          <Text y={linesEnd(heading) - 8} isBold room={room} fill={NOTICE_COLOUR}>
            {heading.notice}
          </Text>
        )}
        {placeLegend(heading, room).map(({ id, label, pen, x, y }) => (
          <g key={id} transform={`translate(${x} ${y})`}>
            <PenLine pen={pen} x2={SWATCH} y1={6} y2={6} />
            <Text x={SWATCH + 5} y={10} room={room - SWATCH - 5}>
              {label}
            </Text>
          </g>
        ))}
        <g transform={`translate(0 ${headingHeight(heading, room)})`}>{children}</g>
      </g>
    </svg>
  );
}
