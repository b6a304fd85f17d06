import type { Vector } from './algebra';

export interface Bounds {
  readonly min: number;
  readonly max: number;
}

export interface Problem {
  readonly bounds: readonly Bounds[];
  /** The length of the numbers that a residual is the difference of, which tells how large their rounding is. */
  readonly size: number;
  /** Always as many, and all finite. Undefined where these values cannot be tried. */
  residuals(values: readonly number[]): Promise<Vector | undefined>;
}

export interface Point {
  readonly values: readonly number[];
  readonly residuals: Vector;
}

export function within({ min, max }: Bounds, value: number): number {
  return Math.min(Math.max(value, min), max);
}
