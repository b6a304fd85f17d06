import type { PointerEvent, ReactElement } from 'react';
import { ZONE_COLUMNS, zoneBands, type ZoneBand } from '@core/plot/zone-bands';
import { describeInterval, ZONE_TYPE_LABELS } from '@core/well/zones';
import { useApp } from '../../state/app-state';
import { useZones } from '../../state/plot-marks';
import { useTheme } from '../../ui/theme';
import { pointIn } from '../drawing/geometry';
import { ZONE_INKS } from '../pens';
import type { Ruling } from '../tools/pointing';
import { useTool } from '../tools/tool-state';
import { drawZone, keyOnZone, moveZone, type ZonePart } from './zone-drags';
import styles from './zones.module.css';

interface Props {
  readonly ruling: Ruling;
  readonly header: number;
  readonly isEditable: boolean;
}

/** A zone shorter than this, in pixels, has its handles outside it, so that it can still be dragged whole. */
const ROOMY = 16;

function Block({ band: { zone, start, size }, ruling, isEditable }: Props & { readonly band: ZoneBand }): ReactElement {
  const system = useApp((state) => state.doc.unitSystem);
  const isPicked = useTool((state) => state.zoneId === zone.id);
  const label = `${zone.name}, ${ZONE_TYPE_LABELS[zone.type].toLowerCase()}, ${describeInterval(zone, system)}`;
  const press = (part: ZonePart) => (event: PointerEvent) => {
    event.stopPropagation();
    if (event.button === 0 && isEditable) moveZone(event, zone, part, ruling);
  };
  return (
    <button
      type="button"
      className={zone.type === 'marker' ? styles.marker : styles.block}
      style={{ top: start, height: zone.type === 'marker' ? undefined : size, color: ZONE_INKS[useTheme()][zone.type] }}
      aria-label={label}
      aria-pressed={isPicked}
      title={label}
      disabled={!isEditable}
      data-roomy={size >= ROOMY}
      onPointerDown={press('whole')}
      onKeyDown={(event) => keyOnZone(event, zone, ruling)}
    >
      {zone.type !== 'marker' && isEditable && (
        <>
          <span className={styles.top} onPointerDown={press('top')} />
          <span className={styles.base} onPointerDown={press('base')} />
        </>
      )}
    </button>
  );
}

/** A narrow column for each type of zone. A drag in one draws a zone of that type. */
export function ZoneTrack(props: Props): ReactElement {
  const { ruling, header, isEditable } = props;
  const inks = ZONE_INKS[useTheme()];
  const bands = zoneBands(useZones(), ruling.view, ruling.length);
  const blocksOf = (type: string): ReactElement[] =>
    bands.filter(({ zone }) => zone.type === type).map((band) => <Block key={band.zone.id} band={band} {...props} />);
  return (
    <div role="group" aria-label="Zones" className={styles.track}>
      <div className={styles.title} style={{ height: header }}>
        <b>Zones</b>
        <div aria-hidden>
          {ZONE_COLUMNS.map((type) => (
            <span key={type} style={{ color: inks[type] }} title={ZONE_TYPE_LABELS[type]}>
              {ZONE_TYPE_LABELS[type][0]}
            </span>
          ))}
        </div>
      </div>
      <div className={styles.columns} style={{ height: ruling.length }} data-editable={isEditable}>
        {ZONE_COLUMNS.map((type) => (
          <div
            key={type}
            data-zone-type={type}
            title={isEditable ? `Drag to draw a zone: ${ZONE_TYPE_LABELS[type].toLowerCase()}` : undefined}
            onPointerDown={(event) => {
              if (event.button === 0 && isEditable)
                drawZone(event, type, pointIn('depth', event.currentTarget, event).along, ruling);
            }}
          >
            {blocksOf(type)}
          </div>
        ))}
        {blocksOf('marker')}
      </div>
    </div>
  );
}
