import type { ReactElement } from 'react';
import { ticksOf, type Axis, type Range } from '@core/plot/axis';
import type { Unit } from '@core/units/units';
import { alongStyle, tickSpacing } from './geometry';
import styles from '../plot.module.css';

export const AXIS_LABELS: Record<Axis, string> = { depth: 'Depth', time: 'Time' };

interface Props {
  readonly axis: Axis;
  readonly view: Range;
  readonly unit: Unit;
  readonly header: number;
  readonly length: number;
}

/** The labels of the shared axis. */
export function Ruler({ axis, view, unit, header, length }: Props): ReactElement {
  const labelled =
    length > 0 ? ticksOf(view, unit, length, tickSpacing(axis, length)).filter(({ label }) => label) : [];
  const halfLabel = (label = ''): number => (axis === 'depth' ? 7 : label.length * 3.7);
  return (
    <div role="group" aria-label={`${AXIS_LABELS[axis]} axis`} className={styles.ruler}>
      <div className={styles.rulerTitle} style={alongStyle(axis, 0, header)}>
        <b>{AXIS_LABELS[axis]}</b> <span>{unit.symbol}</span>
      </div>
      {labelled.map(({ at, label }) => {
        const inside = Math.min(Math.max(at, halfLabel(label)), length - halfLabel(label));
        return (
          <span key={label} className={styles.tick} style={alongStyle(axis, Math.round(header + inside))}>
            {label}
          </span>
        );
      })}
    </div>
  );
}
