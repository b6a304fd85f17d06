import type { CSSProperties } from 'react';
import type { Axis } from '@core/plot/axis';

/** Along the shared axis and across the tracks, so that one piece of code serves depth and time. */
export interface Point {
  readonly along: number;
  readonly across: number;
}

export function pointOf(axis: Axis, x: number, y: number): Point {
  return axis === 'depth' ? { along: y, across: x } : { along: x, across: y };
}

/** A pointer's place within an element. */
export function pointIn(axis: Axis, element: Element, event: { clientX: number; clientY: number }): Point {
  const { left, top } = element.getBoundingClientRect();
  return pointOf(axis, event.clientX - left, event.clientY - top);
}

export function acrossStyle(axis: Axis, start: number, size?: number): CSSProperties {
  return axis === 'depth' ? { left: start, width: size } : { top: start, height: size };
}

export function alongStyle(axis: Axis, start: number, size?: number): CSSProperties {
  return acrossStyle(axis === 'depth' ? 'time' : 'depth', start, size);
}

/** In pixels: the room for a track, for a row of its header, and between the labels of the shared axis. */
export const MEASURES = {
  depth: { leastTrack: 100, row: 37, tickSpacing: 48 },
  time: { leastTrack: 76, row: 96, tickSpacing: 80 },
};

/** A short view has its labels closer together, so that it still has a few. */
export function tickSpacing(axis: Axis, viewLength: number): number {
  const usual = MEASURES[axis].tickSpacing;
  return axis === 'depth' ? Math.min(usual, Math.max(usual / 2, viewLength / 8)) : usual;
}
