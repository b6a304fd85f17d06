import { spanOf, type Range } from './axis';
import type { Lane } from './lanes';

export const PIXELS_PER_MM = 96 / 25.4;

/** Width and height in millimetres, upright. */
export const PAPERS = { A4: [210, 297], A3: [297, 420], Letter: [215.9, 279.4], Tabloid: [279.4, 431.8] } as const;
export type Paper = keyof typeof PAPERS;

/** A page's stretch of the well, and its length on paper in pixels. */
export interface Stretch {
  readonly range: Range;
  readonly length: number;
}

/** Plotly draws nothing shorter, and less would be lost on the page. */
const SHORTEST_STRETCH = 12;

const metresPerPixel = (ratio: number): number => ratio / 1000 / PIXELS_PER_MM;

export function countStretches(range: Range, ratio: number, room: number): number {
  return Math.max(1, Math.ceil(spanOf(range) / (Math.floor(room) * metresPerPixel(ratio)) - 1e-9));
}

/** Cuts a depth range into pages of `room` pixels at a scale of 1 to `ratio`. Each starts where the last one ended. */
export function stretchesOf(range: Range, ratio: number, room: number): Stretch[] {
  const step = metresPerPixel(ratio);
  const full = Math.floor(room);
  return Array.from({ length: countStretches(range, ratio, room) }, (_, page) => {
    const from = range.from + page * full * step;
    const length = Math.min(full, Math.max(SHORTEST_STRETCH, Math.ceil((range.to - from) / step - 1e-6)));
    return { range: { from, to: from + length * step }, length };
  });
}

/**
 * Deals tracks into as few sets as fit a page of `room` pixels, evenly. They keep their proportions,
 * as far as that leaves each `least` pixels.
 */
export function setsOf(lanes: readonly Lane[], room: number, least: number): Lane[][] {
  const count = Math.ceil(lanes.length / Math.max(1, Math.floor(room / least)));
  return Array.from({ length: count }, (_, set) => {
    const members = lanes.slice(Math.ceil((set * lanes.length) / count), Math.ceil(((set + 1) * lanes.length) / count));
    const total = members.reduce((sum, { size }) => sum + size, 0);
    const floor = members.every(({ size }) => (size / total) * room >= least) ? 0 : least;
    const spare = Math.floor(room) - floor * members.length;
    let end = 0;
    return members.map((lane) => {
      const start = Math.round(end);
      end += floor + (spare * lane.size) / total;
      return { ...lane, start, size: Math.round(end) - start };
    });
  });
}
