import { useLayoutEffect, useRef, type ReactElement } from 'react';
import type { Range } from '@core/plot/axis';
import styles from '../plot.module.css';
import { Tiles, type Content } from './tiles';

/** Samples mostly arrive within this time, and a drawing made without them would only delay them. */
const PATIENCE_MS = 100;

interface Props {
  readonly content: Content;
  readonly view: Range;
  readonly isLoading: boolean;
}

/** The curves and the grid. */
export function Sheet({ content, view, isLoading }: Props): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const tiles = useRef<Tiles>(undefined);

  useLayoutEffect(() => {
    const own = (tiles.current = new Tiles(ref.current!));
    return () => own.close();
  }, []);

  useLayoutEffect(() => {
    const show = (): void => tiles.current!.show(content, view);
    if (!isLoading || !tiles.current!.slide(view)) return show();
    const timer = setTimeout(show, PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [content, view, isLoading]);

  return <div ref={ref} className={styles.sheet} aria-hidden />;
}
