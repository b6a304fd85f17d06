export interface Bounds {
  readonly min: number;
  readonly max: number;
}

/** y = slope × x + intercept. R² is NaN where y does not vary. */
export interface FittedLine {
  readonly slope: number;
  readonly intercept: number;
  readonly r2: number;
}

export interface PointSummary {
  readonly count: number;
  readonly x: Bounds;
  readonly y: Bounds;
  /** Null where x does not vary. */
  readonly line: FittedLine | null;
}

/** The least a range may be, as a share of its size, before it is only the rounding of a conversion. */
const DUST = 1e-13;

const varies = ({ min, max }: Bounds): boolean => max - min > DUST * Math.max(Math.abs(min), Math.abs(max));

/** Least squares, a point at a time. The sums are about running means, so that a gauge's noise is not lost in its pressure. */
export class Regression {
  private count = 0;
  private meanX = 0;
  private meanY = 0;
  private xx = 0;
  private xy = 0;
  private yy = 0;
  private readonly x = { min: Infinity, max: -Infinity };
  private readonly y = { min: Infinity, max: -Infinity };

  add(x: number, y: number): void {
    const dx = x - this.meanX;
    const dy = y - this.meanY;
    this.meanX += dx / ++this.count;
    this.meanY += dy / this.count;
    this.xx += dx * (x - this.meanX);
    this.xy += dx * (y - this.meanY);
    this.yy += dy * (y - this.meanY);
    if (x < this.x.min) this.x.min = x;
    if (x > this.x.max) this.x.max = x;
    if (y < this.y.min) this.y.min = y;
    if (y > this.y.max) this.y.max = y;
  }

  summary(): PointSummary {
    const { count, x, y, xx, xy, yy } = this;
    const slope = varies(y) ? xy / xx : 0;
    const r2 = varies(y) ? Math.min(1, (xy * xy) / (xx * yy)) : NaN;
    return { count, x, y, line: varies(x) ? { slope, intercept: this.meanY - slope * this.meanX, r2 } : null };
  }
}
