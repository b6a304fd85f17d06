export type Vector = Float64Array;

/** A column that keeps less than this share of its length adds only rounding to those before it. */
const DEPENDENT = 1e-12;

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let row = 0; row < a.length; row++) sum += a[row]! * b[row]!;
  return sum;
}

export function norm(a: Vector): number {
  return Math.sqrt(dot(a, a));
}

/** Adds a multiple of `b` to `a`, in place, and returns `a`. */
export function addTo(a: Vector, b: Vector, multiple: number): Vector {
  for (let row = 0; row < a.length; row++) a[row]! += multiple * b[row]!;
  return a;
}

/**
 * The R of a QR decomposition by modified Gram-Schmidt, as columns. They are short, and have the lengths and angles
 * of the long ones. The normal equations would square the condition number.
 */
export function triangulate(columns: readonly Vector[], dependent = DEPENDENT): Vector[] {
  const basis: (Vector | undefined)[] = [];
  return columns.map((column, position) => {
    const rest = column.slice();
    const short = new Float64Array(columns.length);
    basis.forEach((unit, row) => {
      if (unit) addTo(rest, unit, -(short[row] = dot(unit, rest)));
    });
    const length = norm(rest);
    const isNew = length > dependent * norm(column);
    short[position] = isNew ? length : 0;
    basis.push(isNew ? rest.map((value) => value / length) : undefined);
    return short;
  });
}

/** The multiples of the columns whose sum comes nearest to `target`. A column that adds nothing gets zero. */
export function regress(columns: readonly Vector[], target: Vector): number[] {
  const short = triangulate([...columns, target]);
  const rest = short.at(-1)!;
  const multiples = columns.map(() => 0);
  for (let position = columns.length - 1; position >= 0; position--) {
    const column = short[position]!;
    if (column[position] !== 0) addTo(rest, column, -(multiples[position] = rest[position]! / column[position]!));
  }
  return multiples;
}
