import type { ReactElement } from 'react';
import { positionAt } from '@core/plot/axis';
import { endOf } from '@core/plot/lanes';
import { tvdLabel } from '@core/plot/tvd-scale';
import { namedBands, ZONE_COLUMNS, zoneBands, type ZoneBand } from '@core/plot/zone-bands';
import type { Unit } from '@core/units/units';
import type { Drawing } from '../drawing/figure';
import { INKS, ZONE_INKS } from '../pens';
import { Frame } from './Frame';
import { COLUMNS, type LoadedMargin } from './margin';
import { Text } from './text';

interface Props {
  readonly drawing: Drawing;
  readonly beside: LoadedMargin;
  readonly header: number;
  readonly unit: Unit;
}

const NAME_SIZE = 9;
const NAME_HEIGHT = 10;
const BAR = 6;

/** The part of a band that is on the page. The thinnest zone still shows. */
function onPage({ start, size }: ZoneBand, length: number): { y: number; height: number } {
  const y = Math.max(0, start);
  return { y, height: Math.max(1, Math.min(length, start + size) - y) };
}

function LabelColumn(
  props: Props & { title: string; size: number; labelAt: (at: number, own: string) => string },
): ReactElement {
  const { drawing, header, unit, title, size, labelAt } = props;
  const { ticks, length } = drawing;
  const placed = { x: size / 2, textAnchor: 'middle', room: size - 4 } as const;
  return (
    <>
      <Frame width={size} height={header} />
      <Frame y={header} width={size} height={length} />
      <Text y={header - 21} isBold {...placed}>
        {title}
      </Text>
      <Text y={header - 9} {...placed}>
        {unit.symbol}
      </Text>
      {ticks.map(
        ({ at, label }) =>
          label && (
            <Text key={label} y={header + 4 + Math.min(Math.max(at, 7), length - 7)} {...placed}>
              {labelAt(at, label)}
            </Text>
          ),
      )}
    </>
  );
}

/** A bar for each type of zone that the well has, and the names, which on paper must not cover a curve. */
function ZoneColumns({ drawing: { range, length }, beside: { zones }, header }: Props): ReactElement {
  const types: readonly string[] = ZONE_COLUMNS.filter((type) => zones.some((zone) => zone.type === type));
  const room = COLUMNS.zones - BAR * types.length;
  return (
    <>
      <Text x={COLUMNS.zones / 2} y={header - 21} isBold textAnchor="middle">
        Zones
      </Text>
      {namedBands(zones, range, length, NAME_HEIGHT).map((band) => {
        const { id, name, type } = band.zone;
        const across =
          type === 'marker' ? { width: COLUMNS.zones } : { x: room + types.indexOf(type) * BAR, width: BAR };
        return (
          <g key={id} transform={`translate(0 ${header})`} fill={ZONE_INKS.light[type]}>
            <rect {...across} {...onPage(band, length)} />
            {band.nameAt !== undefined && (
              <Text x={2} y={Math.min(band.nameAt + NAME_SIZE, length - 2)} size={NAME_SIZE} room={room - 3}>
                {name}
              </Text>
            )}
          </g>
        );
      })}
      <Frame width={COLUMNS.zones} height={header} />
      <Frame y={header} width={COLUMNS.zones} height={length} />
    </>
  );
}

/** Left of the tracks: the depths, the vertical depths and the zones. */
export function DepthMargin(props: Props): ReactElement {
  const { range, length } = props.drawing;
  const { tvd, tvdSamples, zones, size } = props.beside;
  return (
    <>
      <LabelColumn {...props} title="Depth" size={COLUMNS.depth} labelAt={(_, own) => own} />
      {tvd && tvdSamples && (
        <g transform={`translate(${COLUMNS.depth} 0)`} fill={INKS.light.muted}>
          <LabelColumn
            {...props}
            title="TVD"
            size={COLUMNS.tvd}
            labelAt={(at) => tvdLabel(tvd, tvdSamples, positionAt(range, at / length), range, props.unit)}
          />
        </g>
      )}
      {zones.length > 0 && (
        <g transform={`translate(${size - COLUMNS.zones} 0)`}>
          <ZoneColumns {...props} />
        </g>
      )}
    </>
  );
}

/** Across the tracks, from the corner of their curves. */
export function ZoneShades({
  drawing: { lanes, range, length },
  beside,
}: Pick<Props, 'drawing' | 'beside'>): ReactElement[] {
  return zoneBands(beside.zones, range, length).map((band) => {
    const { id, type } = band.zone;
    const ink = ZONE_INKS.light[type];
    return type === 'marker' ? (
      <line key={id} x2={endOf(lanes)} y1={band.start} y2={band.start} stroke={ink} strokeDasharray="4 3" />
    ) : (
      <rect key={id} width={endOf(lanes)} {...onPage(band, length)} fill={ink} fillOpacity={0.09} />
    );
  });
}
