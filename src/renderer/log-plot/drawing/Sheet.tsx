import { memo, useLayoutEffect, useRef, type ReactElement } from 'react';
import { ticksOf, type Range } from '@core/plot/axis';
import type { Sight } from '@core/plot/lanes';
import styles from './drawing.module.css';
import { tickSpacing } from './geometry';
import { Grid } from './Grid';
import { Painter } from './painter';
import type { Content } from './tiles';

interface Props {
  readonly content: Content;
  readonly view: Range;
  readonly sight: Sight;
  /** Must stay the same function. */
  readonly onBusy: (isBusy: boolean) => void;
}

/** The grid and the curves. */
export const Sheet = memo(function Sheet({ content, view, sight, onBusy }: Props): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const painter = useRef<Painter>(undefined);

  useLayoutEffect(() => {
    const own = (painter.current = new Painter(ref.current!, onBusy));
    return () => own.close();
  }, [onBusy]);
  useLayoutEffect(() => painter.current!.show(content, view, sight), [content, view, sight]);

  const { axis, unit, length } = content;
  return (
    <>
      <svg className={styles.grid} aria-hidden>
        <Grid {...content} ticks={ticksOf(view, unit, length, tickSpacing(axis, length))} />
      </svg>
      <div ref={ref} className={styles.sheet} aria-hidden />
    </>
  );
});
