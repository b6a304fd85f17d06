import type { ReactElement } from 'react';
import type { Range } from '@core/plot/axis';
import { zoneBands } from '@core/plot/zone-bands';
import { useZones } from '../../state/plot-marks';
import { useTheme } from '../../ui/theme';
import { ZONE_INKS } from '../pens';
import styles from './zones.module.css';

interface Props {
  readonly view: Range;
  readonly length: number;
  /** How far the tracks are scrolled across. */
  readonly scrolled: number;
}

const NAME_HEIGHT = 15;

/** The zones across every track. A name that would lie on the one above it is left to the zone track's tip. */
export function ZoneShading({ view, length, scrolled }: Props): ReactElement {
  const inks = ZONE_INKS[useTheme()];
  const bands = zoneBands(useZones(), view, length).sort((a, b) => a.start - b.start);
  let free = -Infinity;
  return (
    <div className={styles.shading} aria-hidden>
      {bands.map(({ zone: { id, name, type }, start, size }) => {
        const top = Math.max(start, 0, Math.min(free, start + size - NAME_HEIGHT));
        const hasRoom = top >= free;
        if (hasRoom) free = top + NAME_HEIGHT;
        return (
          <div key={id} data-type={type} style={{ top: start, height: size, color: inks[type] }}>
            {hasRoom && <span style={{ top: top - start, left: scrolled + 3 }}>{name}</span>}
          </div>
        );
      })}
    </div>
  );
}
