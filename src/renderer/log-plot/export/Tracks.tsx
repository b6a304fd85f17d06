import type { ReactElement } from 'react';
import { endOf } from '@core/plot/lanes';
import type { Unit } from '@core/units/units';
import type { Drawing } from '../drawing/figure';
import { Grid } from '../drawing/Grid';
import { detailOf, scaleLabels } from '../drawing/labels';
import { rowName } from '../model';
import { PenLine } from '../header/PenLine';
import { AXIS_LABELS } from '../drawing/Ruler';
import type { SceneRow } from '../drawing/scene';
import { DepthMargin, ZoneShades } from './DepthMargin';
import { Frame } from './Frame';
import type { LoadedMargin } from './margin';
import { FONT_SIZE, Text, textWidth } from './text';

/** In pixels, a row of a header. */
const ROW_SIZES = { depth: 32, time: 88 };

interface RowProps {
  readonly row: SceneRow;
  /** Across the track. */
  readonly size: number;
}

const nameOf = (row: SceneRow): string => rowName({ ...row, detail: detailOf(row) });

function DepthRow({ row, size }: RowProps): ReactElement {
  const { left, unit, right } = scaleLabels(row);
  // In a narrow track, small type is better than a unit cut short.
  const type = FONT_SIZE * Math.max(0.6, Math.min(1, (size - 16) / textWidth(left + unit + right)));
  const [start, end] = [3 + textWidth(left, type), size - 3 - textWidth(right, type)];
  const isCentred = Math.min(size / 2 - start, end - size / 2) > textWidth(unit, type) / 2 + 5;
  return (
    <>
      <Text x={size / 2} y={13} textAnchor="middle" isBold room={size - 6}>
        {nameOf(row)}
      </Text>
      <Text x={3} y={25} size={type}>
        {left}
      </Text>
      <Text x={isCentred ? size / 2 : (start + end) / 2} y={25} size={type} textAnchor="middle" room={end - start - 4}>
        {unit}
      </Text>
      <Text x={size - 3} y={25} size={type} textAnchor="end">
        {right}
      </Text>
      <PenLine pen={row.pen} x1={3} x2={size - 3} y1={29} y2={29} />
    </>
  );
}

function TimeRow({ row, size }: RowProps): ReactElement {
  const { left, unit, right } = scaleLabels(row);
  const edge = ROW_SIZES.time - 2;
  const placed = { x: edge - 5, textAnchor: 'end', room: edge - 8 } as const;
  return (
    <>
      <Text y={12} {...placed}>
        {right}
      </Text>
      <Text y={size / 2 - 2} isBold {...placed}>
        {nameOf(row)}
      </Text>
      <Text y={size / 2 + 11} {...placed}>
        {unit}
      </Text>
      <Text y={size - 4} {...placed}>
        {left}
      </Text>
      <PenLine pen={row.pen} x1={edge} x2={edge} y1={3} y2={size - 3} />
    </>
  );
}

export function headerSize(axis: Drawing['axis'], mostRows: number): number {
  return Math.max(1, mostRows) * ROW_SIZES[axis] + 3;
}

interface Props {
  readonly drawing: Drawing;
  readonly header: number;
  readonly unit: Unit;
  readonly beside: LoadedMargin;
}

/** The headers, frames and axis labels around a drawing. The drawing itself goes in the element marked `data-curves`. */
export function Tracks(props: Props): ReactElement {
  const { drawing, header, unit, beside } = props;
  const { axis, lanes, length, ticks } = drawing;
  const isDepth = axis === 'depth';
  const at = (along: number, across: number): string =>
    isDepth ? `translate(${beside.size + across} ${along})` : `translate(${along} ${across})`;
  const frame = (along: number, alongSize: number, across: number, acrossSize: number): ReactElement => {
    const [width, height] = isDepth ? [acrossSize, alongSize] : [alongSize, acrossSize];
    return <Frame transform={at(along, across)} width={width} height={height} />;
  };
  const ScaleRow = isDepth ? DepthRow : TimeRow;
  const labelsAt = endOf(lanes) + 10;

  return (
    <>
      <g transform={at(header, 0)}>
        <Grid {...drawing} />
      </g>
      <g data-curves transform={at(header, 0)} />
      <g transform={at(header, 0)}>
        <ZoneShades drawing={drawing} beside={beside} />
      </g>
      {lanes.map(({ track, rows, start, size }) => (
        <g key={track.id}>
          {frame(0, header, start, size)}
          {frame(header, length, start, size)}
          {track.note && (
            <Text
              transform={at(header / 2, start + size / 2)}
              y={4}
              textAnchor="middle"
              room={(isDepth ? size : header) - 6}
            >
              {track.note}
            </Text>
          )}
          {rows.map((row, position) => (
            <g
              key={position}
              transform={at(header - 2 - (rows.length - position) * ROW_SIZES[axis], start)}
              fill={row.pen.colour}
            >
              <ScaleRow row={row} size={size} />
            </g>
          ))}
        </g>
      ))}
      {isDepth ? (
        <DepthMargin {...props} />
      ) : (
        <g textAnchor="middle">
          <Text transform={at(header / 2, labelsAt)} y={4} isBold room={header}>
            {`${AXIS_LABELS[axis]} (${unit.symbol})`}
          </Text>
          {ticks.map(
            ({ at: along, label }) =>
              label && (
                <Text key={label} transform={at(header + along, labelsAt)} y={4}>
                  {label}
                </Text>
              ),
          )}
        </g>
      )}
    </>
  );
}
