import { useMemo, type ReactElement } from 'react';
import { useStore } from 'zustand';
import type { Range } from '@core/plot/axis';
import { isOfPass, spotlitIdOf, type AttentionStore } from '../drawing/attention';
import type { Content } from '../drawing/tiles';
import { PenLine } from '../header/PenLine';
import type { PlotModel } from '../model';
import styles from './readout.module.css';
import { rowIdOf, valuesOf } from './values';

interface Props {
  readonly legend: NonNullable<PlotModel['legend']>;
  readonly content: Content;
  readonly view: Range;
  readonly attention: AttentionStore;
}

/** The passes of an overlay, with their values under the cursor on one track. Each can be picked out or switched off. */
export function Legend({ legend, content: { lanes, length, theme }, view, attention }: Props): ReactElement {
  const entries = useMemo(() => legend.entriesOf(theme), [legend, theme]);
  const pointed = useStore(attention);
  const { along, rowId } = pointed;
  const row = lanes.flatMap(({ rows }) => rows).find((one) => along !== undefined && rowIdOf(one) === rowId);
  const values = row ? valuesOf(row, view, length, along!) : [];
  const pickOut = (inLegendId?: string): void => attention.setState({ inLegendId });

  return (
    <div role="group" aria-label="Legend" className={styles.legend}>
      <p>
        <b>{row?.label ?? 'Passes'}</b> {row?.unit}
      </p>
      <ul onPointerLeave={() => pickOut()}>
        {entries.map(({ id, label, pen, isHidden }) => (
          <li key={id} data-spotlit={id === spotlitIdOf(pointed, view)} onPointerEnter={() => pickOut(id)}>
            <button
              type="button"
              aria-pressed={!isHidden}
              title={`${isHidden ? 'Show' : 'Hide'} ${label}`}
              onClick={() => legend.toggle(id)}
              onFocus={() => pickOut(id)}
              onBlur={() => attention.getState().inLegendId === id && pickOut()}
            >
              <svg aria-hidden>
                <PenLine pen={{ ...pen, width: 2 }} x2="100%" y1="50%" y2="50%" />
              </svg>
              <span className="truncate">{label}</span>
            </button>
            <span>
              {values
                .filter(({ line }) => isOfPass(line, id))
                .map(({ line, text, margin }) => (
                  <span key={line.curve.id} className="truncate" title={[`${line.pass}:`, text, margin].join(' ')}>
                    {text}
                  </span>
                ))}
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
}
