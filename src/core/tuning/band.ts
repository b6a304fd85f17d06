import { alignStored } from '../align';
import { nearestTo, turnOf } from '../circular';
import type { IndexedCurve } from '../curve';
import type { Effect } from './reports';

/** The squares of how far the result can rise and fall at each row, added up over the values so far. */
export class Band {
  private readonly above: Float64Array;
  private readonly below: Float64Array;

  constructor(private readonly curve: IndexedCurve) {
    this.above = new Float64Array(curve.values.length);
    this.below = this.above.slice();
  }

  /** Takes in the results at the two ends of one plus or minus. The `share` that it returns is not yet one of a whole. */
  add(ends: readonly IndexedCurve[]): Pick<Effect, 'rms' | 'largest' | 'share'> {
    const [one, other] = ends.map((end) => alignStored(this.curve, end)) as [Float64Array, Float64Array];
    const turn = turnOf(this.curve);
    let [count, squares, largest, share] = [0, 0, 0, 0];
    this.curve.values.forEach((value, row) => {
      const [a, b] = [nearestTo(value, one[row]!, turn) - value, nearestTo(value, other[row]!, turn) - value];
      const [rise, fall] = [Math.max(a, b, 0), -Math.min(a, b, 0)];
      this.above[row]! += rise ** 2;
      this.below[row]! += fall ** 2;
      if (Number.isNaN(rise)) return;
      count++;
      squares += Math.max(rise, fall) ** 2;
      largest = Math.max(largest, rise, fall);
      share += rise ** 2 + fall ** 2;
    });
    return { rms: Math.sqrt(squares / (count || 1)), largest, share };
  }

  edge(sign: 1 | -1): IndexedCurve {
    const squares = sign > 0 ? this.above : this.below;
    return { ...this.curve, values: this.curve.values.map((value, row) => value + sign * Math.sqrt(squares[row]!)) };
  }

  /** The rows that have a result and no band. */
  gaps(): number {
    return this.curve.values.filter((value, row) => !Number.isNaN(value) && Number.isNaN(this.above[row])).length;
  }
}
