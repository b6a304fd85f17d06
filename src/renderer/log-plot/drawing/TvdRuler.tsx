import { useMemo, type ReactElement } from 'react';
import type { MirrorChannel } from '@core/contract/state';
import { positionAt, ticksOf } from '@core/plot/axis';
import { tvdLabel } from '@core/plot/tvd-scale';
import { useOutOfDate } from '../../state/app-state';
import styles from '../plot.module.css';
import { useSamples } from '../samples/use-samples';
import type { Ruling } from '../tools/pointing';
import { alongStyle, tickSpacing } from './geometry';

interface Props {
  readonly tvd: MirrorChannel;
  readonly ruling: Ruling;
  readonly header: number;
}

/** The vertical depth at each labelled depth. Unlike round values of its own, that also suits a horizontal well. */
export function TvdRuler({ tvd, ruling: { view, unit, length }, header }: Props): ReactElement {
  const samples = useSamples(useMemo(() => [tvd], [tvd])).samples.get(tvd.id);
  const staleness = useOutOfDate().get(tvd.id);
  const ticks = samples && length > 0 ? ticksOf(view, unit, length, tickSpacing('depth', length)) : [];
  return (
    <div role="group" aria-label="TVD axis" className={`${styles.ruler} muted`}>
      <div
        className={styles.rulerTitle}
        style={alongStyle('depth', 0, header)}
        title={staleness && `Out of date: ${staleness}`}
      >
        <b>TVD</b> <span>{staleness ? 'out of date' : unit.symbol}</span>
      </div>
      {ticks
        .filter(({ label }) => label)
        .map(({ at, label }) => (
          <span
            key={label}
            className={styles.tick}
            style={alongStyle('depth', Math.round(header + Math.min(Math.max(at, 7), length - 7)))}
          >
            {tvdLabel(tvd, samples!, positionAt(view, at / length), view, unit)}
          </span>
        ))}
    </div>
  );
}
