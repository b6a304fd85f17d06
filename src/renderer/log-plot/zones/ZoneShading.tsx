import type { ReactElement } from 'react';
import type { Range } from '@core/plot/axis';
import { namedBands } from '@core/plot/zone-bands';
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
  const bands = namedBands(useZones(), view, length, NAME_HEIGHT);
  return (
    <div className={styles.shading} aria-hidden>
      {bands.map(({ zone: { id, name, type }, start, size, nameAt }) => (
        <div key={id} data-type={type} style={{ top: start, height: size, color: inks[type] }}>
          {nameAt !== undefined && <span style={{ top: nameAt - start, left: scrolled + 3 }}>{name}</span>}
        </div>
      ))}
    </div>
  );
}
