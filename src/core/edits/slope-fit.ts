import type { Series } from '../align';

/** The least-squares slope of a run of rows that only ever moves forward. */
export class SlopeFit {
  private start = 0;
  private end = 0;
  /** The sums are of differences from this row, so that a depth of 3,000 m costs a step of 1 in no digits. */
  private anchor = -1;
  private sums = { x: 0, y: 0, xx: 0, xy: 0 };

  constructor(private readonly series: Series) {}

  /** Of the rows from `start` up to `end`, none of which is absent. */
  slopeOver(start: number, end: number): number {
    // Starting afresh once the anchor has gone by also clears the rounding error that a spike leaves in the sums.
    if (start > this.anchor) {
      [this.start, this.end, this.anchor] = [start, start, end - 1];
      this.sums = { x: 0, y: 0, xx: 0, xy: 0 };
    }
    while (this.end < end) this.add(this.end++, 1);
    while (this.start < start) this.add(this.start++, -1);
    const { x, y, xx, xy } = this.sums;
    const count = end - start;
    return (count * xy - x * y) / (count * xx - x * x);
  }

  private add(row: number, weight: 1 | -1): void {
    const { at, values } = this.series;
    const [x, y] = [at[row]! - at[this.anchor]!, values[row]! - values[this.anchor]!];
    this.sums.x += weight * x;
    this.sums.y += weight * y;
    this.sums.xx += weight * x * x;
    this.sums.xy += weight * x * y;
  }
}
