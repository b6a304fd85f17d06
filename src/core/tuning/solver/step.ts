import { addTo, dot, norm, regress, triangulate, type Vector } from './algebra';
import { within, type Bounds, type Point } from './problem';

export interface Step {
  readonly values: readonly number[];
  /** How much the sum of squares would fall if the function were linear. */
  readonly promise: number;
  /** With each value measured by its effect, so that units do not matter. */
  readonly length: number;
}

/** The function near a point, taken as linear. */
export class LinearModel {
  /** The positions of the values that have an effect and are not pressed against a bound. */
  readonly movable: readonly number[];
  private readonly columns: readonly Vector[];
  private readonly residuals: Vector;

  constructor(
    private readonly from: Point,
    slopes: readonly Vector[],
    private readonly bounds: readonly Bounds[],
  ) {
    const short = triangulate([...slopes, from.residuals]);
    this.residuals = short.pop()!;
    this.columns = short;
    this.movable = short.flatMap((column, position) => {
      const uphill = dot(column, this.residuals);
      const { min, max } = bounds[position]!;
      const isPressed = from.values[position] === (uphill > 0 ? min : max);
      return isPressed || norm(column) === 0 ? [] : position;
    });
  }

  /** The damped Gauss-Newton step of some values. The first to cross a bound stays there, and the rest adapt to it. */
  step(moving: readonly number[], damping: number): Step {
    const start = this.from.values;
    const values = [...start];
    const rest = this.residuals.slice();
    for (let free = moving; free.length > 0;) {
      const changes = this.changes(free, rest, damping);
      const reached = free.map((position, i) => within(this.bounds[position]!, start[position]! + changes[i]!));
      const shares = free.map((position, i) =>
        reached[i] === start[position]! + changes[i]! ? Infinity : (reached[i]! - start[position]!) / changes[i]!,
      );
      const least = Math.min(...shares);
      free = free.filter((position, i) => {
        if (shares[i]! > least) return true;
        values[position] = reached[i]!;
        addTo(rest, this.columns[position]!, reached[i]! - start[position]!);
        return false;
      });
    }
    const length = Math.hypot(...this.columns.map((column, i) => norm(column) * (values[i]! - start[i]!)));
    return { values, length, promise: dot(this.residuals, this.residuals) - dot(rest, rest) };
  }

  private changes(free: readonly number[], rest: Vector, damping: number): number[] {
    const padded = (vector: Vector): Vector => Float64Array.of(...vector, ...free.map(() => 0));
    const damped = free.map((position, i) => {
      const column = padded(this.columns[position]!);
      column[rest.length + i] = Math.sqrt(damping) * norm(column);
      return column;
    });
    return regress(damped, padded(rest)).map((multiple) => -multiple);
  }
}
