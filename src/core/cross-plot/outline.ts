import { fromInternal, type Unit } from '../units/units';
import type { Outline } from './request';

/** Tells whether a point, in the units given, is inside an outline. A box includes its edges. */
export function encloserOf(outline: Outline, xUnit: Unit, yUnit: Unit): (x: number, y: number) => boolean {
  // Rounding takes away the dust of a conversion, so that a typed end includes a sample of that very value.
  const shown = (value: number, unit: Unit): number => Number(fromInternal(value, unit).toPrecision(13));
  const xs = outline.map(([x]) => shown(x, xUnit));
  const ys = outline.map(([, y]) => shown(y, yUnit));
  const [left, right, bottom, top] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const isBox = xs.length === 4 && xs.every((x, i) => x === xs[(i + 1) % 4] || ys[i] === ys[(i + 1) % 4]);

  return (x, y) => {
    if (!(x >= left && x <= right && y >= bottom && y <= top)) return false;
    if (isBox) return true;
    let isInside = false;
    for (let i = 0, j = xs.length - 1; i < xs.length; j = i++) {
      const crosses = ys[i]! > y !== ys[j]! > y;
      if (crosses && x < xs[i]! + ((y - ys[i]!) / (ys[j]! - ys[i]!)) * (xs[j]! - xs[i]!)) isInside = !isInside;
    }
    return isInside;
  };
}

export function boxOf([left, right]: readonly [number, number], [bottom, top]: readonly [number, number]): Outline {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}
