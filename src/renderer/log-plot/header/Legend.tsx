import { memo, type ReactElement } from 'react';
import { useTheme } from '../../ui/theme';
import type { PlotModel } from '../model';
import { PenLine } from './PenLine';
import styles from '../plot.module.css';

/** The passes of an overlay. Each can be switched off. */
export const Legend = memo(function Legend({ entriesOf, toggle }: NonNullable<PlotModel['legend']>): ReactElement {
  return (
    <div role="group" aria-label="Legend" className={styles.legend}>
      {entriesOf(useTheme()).map(({ id, label, pen, isHidden }) => (
        <button
          key={id}
          type="button"
          aria-pressed={!isHidden}
          title={isHidden ? 'Show' : 'Hide'}
          onClick={() => toggle(id)}
        >
          <svg aria-hidden>
            <PenLine pen={pen} x2="100%" y1="50%" y2="50%" />
          </svg>
          {label}
        </button>
      ))}
    </div>
  );
});
