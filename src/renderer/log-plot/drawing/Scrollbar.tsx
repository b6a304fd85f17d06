import type { PointerEvent, ReactElement } from 'react';
import { pan, spanOf, type Axis, type Range } from '@core/plot/axis';
import { followPointer } from './follow-pointer';
import { alongStyle, pointIn } from './geometry';
import styles from '../plot.module.css';

interface Props {
  readonly axis: Axis;
  readonly view: Range;
  readonly extent: Range;
  readonly header: number;
  readonly length: number;
  readonly setView: (view: Range) => void;
}

const SHORTEST_THUMB = 24;

/** Shows where the view is in the log. A native bar cannot be as long as a deep zoom needs. */
export function Scrollbar({ axis, view, extent, header, length, setView }: Props): ReactElement {
  const from = Math.min(view.from, extent.from);
  const slack = Math.max(view.to, extent.to) - from - spanOf(view);
  const size = Math.max(SHORTEST_THUMB, (length * spanOf(view)) / (spanOf(view) + slack));
  const travel = length - size;
  const start = header + ((view.from - from) / slack) * travel;

  function grab(event: PointerEvent): void {
    if (travel < 1 || event.button !== 0) return;
    const bar = event.currentTarget;
    const pressed = pointIn(axis, bar, event).along;
    const held = pressed >= start && pressed <= start + size ? pressed : start + size / 2;
    const moveTo = (along: number): void =>
      setView(pan(view, (((along - held) / travel) * slack) / spanOf(view), extent));
    moveTo(pressed);
    followPointer(event, { move: (moved) => moveTo(pointIn(axis, bar, moved).along) });
  }

  return (
    <div className={styles.scrollbar} aria-hidden onPointerDown={grab}>
      {travel >= 1 && <div style={alongStyle(axis, start, size)} />}
    </div>
  );
}
