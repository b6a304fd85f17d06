/** Down, north and east. */
export type Vector = readonly [number, number, number];

/** A depth along the hole, in metres, and the way that the hole points there. */
export interface SurveyPoint {
  readonly depth: number;
  readonly direction: Vector;
}

/** Below this dogleg, in radians, an arc is a straight line to the last digit. */
const STRAIGHT = 1e-8;

export function directionOf(inclination: number, azimuth: number): Vector {
  const across = Math.sin(inclination);
  return [Math.cos(inclination), across * Math.cos(azimuth), across * Math.sin(azimuth)];
}

/** `a` times one number, plus `b` times another. */
export function combined(a: Vector, ofA: number, b: Vector, ofB: number): Vector {
  return [a[0] * ofA + b[0] * ofB, a[1] * ofA + b[1] * ofB, a[2] * ofA + b[2] * ofB];
}

/** The angle between two directions. It is taken from the chord, since a cosine loses small angles. */
export function doglegOf(a: Vector, b: Vector): number {
  return 2 * Math.asin(Math.min(1, Math.hypot(...combined(a, 1, b, -1)) / 2));
}

/** How far the hole moves along the circular arc from one point to the next. */
export function travel(from: SurveyPoint, to: SurveyPoint): Vector {
  const dogleg = doglegOf(from.direction, to.direction);
  const ratio = dogleg < STRAIGHT ? 1 : (2 / dogleg) * Math.tan(dogleg / 2);
  const half = ((to.depth - from.depth) / 2) * ratio;
  return combined(from.direction, half, to.direction, half);
}

function pointOnArc(from: SurveyPoint, to: SurveyPoint, depth: number): SurveyPoint {
  const dogleg = doglegOf(from.direction, to.direction);
  if (dogleg < STRAIGHT) return { depth, direction: from.direction };
  const share = (depth - from.depth) / (to.depth - from.depth);
  const weight = (part: number): number => Math.sin(part * dogleg) / Math.sin(dogleg);
  return { depth, direction: combined(from.direction, weight(1 - share), to.direction, weight(share)) };
}

/**
 * The place of any depth, from the first of `points`, which run downward. Beyond either end the hole goes straight on.
 */
export function pathThrough(points: readonly SurveyPoint[]): (depth: number) => Vector {
  const places: Vector[] = [[0, 0, 0]];
  for (let at = 1; at < points.length; at++)
    places.push(combined(places[at - 1]!, 1, travel(points[at - 1]!, points[at]!), 1));
  return (depth) => {
    let [low, high] = [0, points.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (points[middle]!.depth <= depth) low = middle;
      else high = middle - 1;
    }
    const [from, to] = [points[low]!, points[low + 1]];
    const point = to && depth > from.depth ? pointOnArc(from, to, depth) : { ...from, depth };
    return combined(places[low]!, 1, travel(from, point), 1);
  };
}
