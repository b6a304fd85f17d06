import type { Points } from './shape';

/** How far a point is from a line through points, all in pixels. NaN breaks the line. Infinity if there is no line. */
export function distanceTo(line: Points, along: number, across: number): number {
  let least = Infinity;
  for (let end = 1; end < line.along.length; end++) {
    const [x, y] = [along - line.along[end - 1]!, across - line.across[end - 1]!];
    const [dx, dy] = [line.along[end]! - line.along[end - 1]!, line.across[end]! - line.across[end - 1]!];
    const share = Math.min(1, Math.max(0, (x * dx + y * dy) / (dx * dx + dy * dy) || 0));
    const distance = Math.hypot(x - share * dx, y - share * dy);
    if (distance < least) least = distance;
  }
  return least;
}
