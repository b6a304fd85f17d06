import { useEffect, type RefObject } from 'react';
import { spanOf, type Axis } from '@core/plot/axis';
import { pointIn } from './geometry';
import type { Zoom } from '../toolbar/use-zoom';

const WHEEL_LINE = 32;
/** Wheel pixels that double the magnification. */
const WHEEL_DOUBLING = 240;

/** The wheel scrolls along the axis, with Shift across the tracks, and with Ctrl it zooms about the pointer. */
export function useWheel(
  scroller: RefObject<HTMLElement | null>,
  axis: Axis,
  zoom: Zoom,
  header: number,
  length: number,
): void {
  const { scroll, magnify, view, extent } = zoom;
  // With no time left to scroll through, the wheel may as well move a stack of tracks.
  const isIdle = axis === 'time' && spanOf(view) >= spanOf(extent);

  useEffect(() => {
    const tracks = scroller.current!;
    function onWheel(event: WheelEvent): void {
      const { deltaX, deltaY, deltaMode, ctrlKey, shiftKey } = event;
      const isLevel = Math.abs(deltaX) > Math.abs(deltaY);
      const pixels = (isLevel ? deltaX : deltaY) * (deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE);
      const along = pointIn(axis, tracks, event).along - header;
      if (along < 0 && !ctrlKey) return;
      event.preventDefault();
      if (ctrlKey) magnify(2 ** (-pixels / WHEEL_DOUBLING), Math.max(0, along) / length);
      else if (axis === 'depth' && (shiftKey || isLevel)) tracks.scrollBy(pixels, 0);
      else if (shiftKey || isIdle) tracks.scrollBy(0, pixels);
      else scroll(pixels / length);
    }
    // On the frame, which has the axis labels too. React's own wheel listeners are passive, so the page would zoom.
    const frame = tracks.parentElement!;
    frame.addEventListener('wheel', onWheel, { passive: false });
    return () => frame.removeEventListener('wheel', onWheel);
  }, [scroller, axis, header, length, isIdle, scroll, magnify]);
}
