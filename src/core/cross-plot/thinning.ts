import type { Bounds, PointSummary } from './regression';

/** About how many points are drawn to show where they lie thickest. Each is an element of the page. */
const EVEN_POINTS = 3000;
const CELLS_ACROSS = 48;

/**
 * Chooses the points to draw, when asked about each in turn. It keeps an even share of them, and the first in each
 * cell of a grid over them all, so that a lone point far from the rest is never lost.
 */
export function thinner({ count, x, y }: PointSummary): (x: number, y: number) => boolean {
  const share = EVEN_POINTS / count;
  const isTaken = new Uint8Array(CELLS_ACROSS ** 2);
  const cellOf = (value: number, { min, max }: Bounds): number =>
    Math.min(CELLS_ACROSS - 1, Math.floor(((value - min) / (max - min)) * CELLS_ACROSS) || 0);
  let turn = 0;
  return (atX, atY) => {
    // Steps of the golden ratio never fall in time with a signal that repeats, as every nth point may.
    turn = (turn + 0.6180339887498949) % 1;
    const cell = cellOf(atX, x) * CELLS_ACROSS + cellOf(atY, y);
    if (turn >= share && isTaken[cell]) return false;
    isTaken[cell] = 1;
    return true;
  };
}
