import Plotly from 'plotly.js/lib/core';
import { useEffect, useLayoutEffect, useRef, type ReactElement } from 'react';
import { positionAt, shareAlong, spanOf, ticksOf, type Axis, type Range } from '@core/plot/axis';
import type { Unit } from '@core/units/units';
import type { Theme } from '../ui/theme';
import { showError } from '../ui/toasts';
import { figureOf } from './figure';
import { tickSpacing } from './geometry';
import styles from './plot.module.css';
import type { SceneLane } from './scene';

/** All that a drawing depends on, apart from the view. */
export interface Content {
  readonly axis: Axis;
  readonly lanes: readonly SceneLane[];
  readonly extent: Range;
  readonly unit: Unit;
  /** Of the view, in pixels. */
  readonly length: number;
  readonly theme: Theme;
}

interface Drawn {
  readonly content: Content;
  readonly view: Range;
  readonly range: Range;
  readonly length: number;
}

/** A scroll or a zoom has ended when the view has been still for this long. */
const SETTLE_MS = 120;

const isSameScale = (a: Range, b: Range): boolean => Math.abs(spanOf(a) / spanOf(b) - 1) < 1e-4;

function covers({ range, length }: Drawn, view: Range): boolean {
  return shareAlong(range, view.from) * length > -1 && shareAlong(range, view.to) * length < length + 1;
}

/** With `margin`, draws that many views more on each side, as far as there is data. */
function draw(element: HTMLElement, content: Content, view: Range, margin: number): Drawn {
  const { axis, lanes, extent, unit, theme } = content;
  const pixelsFor = (share: number): number => Math.ceil(Math.max(0, Math.min(margin, share)) * content.length);
  const before = pixelsFor(-shareAlong(view, extent.from));
  const length = before + content.length + pixelsFor(shareAlong(view, extent.to) - 1);
  const range = {
    from: positionAt(view, -before / content.length),
    to: positionAt(view, (length - before) / content.length),
  };
  const ticks = ticksOf(range, unit, length, tickSpacing(axis, content.length));
  const sharpness = Math.min(2, Math.max(1, devicePixelRatio));
  const { data, layout } = figureOf({ axis, lanes, range, length, ticks, theme, sharpness });
  Plotly.react(element, data, layout, { staticPlot: true }).catch(showError);
  return { content, view, range, length };
}

/** Shifts and stretches what was drawn so that it lines up with the view. */
function align(element: HTMLElement, { content, range, length }: Drawn, view: Range): void {
  const along = Math.round(shareAlong(view, range.from) * content.length);
  const stretch = ((spanOf(range) / spanOf(view)) * content.length) / length;
  const across = content.lanes[0]?.start ?? 0;
  const scale = Math.abs(stretch - 1) < 1e-4 ? 1 : stretch;
  element.style.transform =
    content.axis === 'depth'
      ? `translate(${across}px, ${along}px) scaleY(${scale})`
      : `translate(${along}px, ${across}px) scaleX(${scale})`;
}

/**
 * The curves and the grid. Plotly draws more than the view, and a scroll only slides that drawing along.
 * It is drawn again when the view comes to rest or runs off it.
 */
export function Sheet({ content, view }: { readonly content: Content; readonly view: Range }): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const drawn = useRef<Drawn>(undefined);

  useLayoutEffect(() => {
    const element = ref.current!;
    const redraw = (margin: number): void => {
      drawn.current = draw(element, content, view, margin);
      align(element, drawn.current, view);
    };
    const last = drawn.current;
    if (last?.content !== content || !isSameScale(last.view, view)) redraw(0);
    else if (covers(last, view)) align(element, last, view);
    else redraw(1);

    const { extent } = content;
    const ahead = {
      from: Math.max(positionAt(view, -0.5), Math.min(view.from, extent.from)),
      to: Math.min(positionAt(view, 1.5), Math.max(view.to, extent.to)),
    };
    if (covers(drawn.current!, ahead)) return;
    const timer = setTimeout(() => redraw(1), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [content, view]);

  useEffect(() => {
    const element = ref.current!;
    return () => {
      Plotly.purge(element);
      drawn.current = undefined;
    };
  }, []);
  return <div ref={ref} className={styles.sheet} aria-hidden />;
}
