/** Fills `out` from columns of the same length. NaN stands for absent, or for no valid result. */
export type Kernel = (out: Float64Array, ...operands: Float64Array[]) => void;

export interface Operation {
  readonly operands: number;
  /** Takes more operands too. */
  readonly repeats?: boolean;
  readonly kernel: Kernel;
}

export interface BuiltInFunction extends Operation {
  readonly usage: string;
  readonly meaning: string;
}

function unary(compute: (x: number) => number): Operation {
  const kernel: Kernel = (out, x) => {
    for (let row = 0; row < out.length; row++) out[row] = compute(x[row]!);
  };
  return { operands: 1, kernel };
}

/** For a rule that decides by itself what NaN gives. */
function binaryOnAll(compute: (a: number, b: number) => number): Operation {
  const kernel: Kernel = (out, a, b) => {
    for (let row = 0; row < out.length; row++) out[row] = compute(a[row]!, b[row]!);
  };
  return { operands: 2, kernel };
}

/** NaN in gives NaN out, even where IEEE says otherwise, as for NaN^0 and NaN < 1. */
function binary(compute: (a: number, b: number) => number | boolean): Operation {
  return binaryOnAll((a, b) => (Number.isNaN(a) || Number.isNaN(b) ? NaN : Number(compute(a, b))));
}

function extreme(pick: (a: number, b: number) => number): Operation {
  const pair = binaryOnAll(pick).kernel;
  const kernel: Kernel = (out, first, ...others) => others.forEach((next, i) => pair(out, i === 0 ? first : out, next));
  return { operands: 2, repeats: true, kernel };
}

const isTrue = (value: number): boolean => value > 0 || value < 0;

// Each has a loop of its own: a loop shared through a callback is several times slower.
const ARITHMETIC: Record<string, Kernel> = {
  '+': (out, a, b) => {
    for (let row = 0; row < out.length; row++) out[row] = a[row]! + b[row]!;
  },
  '-': (out, a, b) => {
    for (let row = 0; row < out.length; row++) out[row] = a[row]! - b[row]!;
  },
  '*': (out, a, b) => {
    for (let row = 0; row < out.length; row++) out[row] = a[row]! * b[row]!;
  },
  '/': (out, a, b) => {
    for (let row = 0; row < out.length; row++) out[row] = a[row]! / b[row]!;
  },
};

const choose: Kernel = (out, test, then, otherwise) => {
  for (let row = 0; row < out.length; row++) {
    out[row] = test[row] === 0 ? otherwise[row]! : Number.isNaN(test[row]) ? NaN : then[row]!;
  }
};

const clamp: Kernel = (out, x, low, high) => {
  for (let row = 0; row < out.length; row++) {
    out[row] = low[row]! <= high[row]! ? Math.min(Math.max(x[row]!, low[row]!), high[row]!) : NaN;
  }
};

const OPERATORS = new Map<string, Operation>([
  ...Object.entries(ARITHMETIC).map(([name, kernel]): [string, Operation] => [name, { operands: 2, kernel }]),
  ['unary -', unary((x) => -x)],
  ['==', binary((a, b) => a === b)],
  ['!=', binary((a, b) => a !== b)],
  ['<', binary((a, b) => a < b)],
  ['<=', binary((a, b) => a <= b)],
  ['>', binary((a, b) => a > b)],
  ['>=', binary((a, b) => a >= b)],
  // One side can settle the answer, whatever the other would have been.
  ['and', binaryOnAll((a, b) => (a === 0 || b === 0 ? 0 : isTrue(a) && isTrue(b) ? 1 : NaN))],
  ['or', binaryOnAll((a, b) => (isTrue(a) || isTrue(b) ? 1 : a === 0 && b === 0 ? 0 : NaN))],
]);

const LISTED: readonly [usage: string, meaning: string, operation: Operation][] = [
  ['abs(x)', 'Absolute value', unary(Math.abs)],
  ['sign(x)', '-1, 0 or 1', unary(Math.sign)],
  ['sqrt(x)', 'Square root', unary(Math.sqrt)],
  ['cbrt(x)', 'Cube root', unary(Math.cbrt)],
  ['pow(x, y)', 'x to the power y', binary(Math.pow)],
  ['exp(x)', 'e to the power x', unary(Math.exp)],
  ['ln(x)', 'Natural logarithm', unary(Math.log)],
  ['log(x)', 'Natural logarithm, as in C', unary(Math.log)],
  ['log10(x)', 'Logarithm to base 10', unary(Math.log10)],
  ['log2(x)', 'Logarithm to base 2', unary(Math.log2)],
  ['sin(angle)', 'Sine of an angle in radians', unary(Math.sin)],
  ['cos(angle)', 'Cosine of an angle in radians', unary(Math.cos)],
  ['tan(angle)', 'Tangent of an angle in radians', unary(Math.tan)],
  ['asin(x)', 'Arc sine, in radians', unary(Math.asin)],
  ['acos(x)', 'Arc cosine, in radians', unary(Math.acos)],
  ['atan(x)', 'Arc tangent, in radians', unary(Math.atan)],
  ['atan2(y, x)', 'Angle of the point (x, y), in radians', binary(Math.atan2)],
  ['sinh(x)', 'Hyperbolic sine', unary(Math.sinh)],
  ['cosh(x)', 'Hyperbolic cosine', unary(Math.cosh)],
  ['tanh(x)', 'Hyperbolic tangent', unary(Math.tanh)],
  ['radians(degrees)', 'Degrees to radians', unary((x) => x * (Math.PI / 180))],
  ['degrees(radians)', 'Radians to degrees', unary((x) => x * (180 / Math.PI))],
  ['hypot(x, y)', 'sqrt(x^2 + y^2)', binary(Math.hypot)],
  ['floor(x)', 'Round down', unary(Math.floor)],
  ['ceil(x)', 'Round up', unary(Math.ceil)],
  ['trunc(x)', 'Round towards zero', unary(Math.trunc)],
  ['round(x)', 'Nearest whole number, halves away from zero', unary((x) => Math.sign(x) * Math.round(Math.abs(x)))],
  ['mod(x, y)', 'Remainder, with the sign of y', binary((x, y) => ((x % y) * y < 0 ? (x % y) + y : x % y))],
  ['min(a, b, ...)', 'Smallest', extreme(Math.min)],
  ['max(a, b, ...)', 'Largest', extreme(Math.max)],
  ['clamp(x, low, high)', 'x, kept between two bounds', { operands: 3, kernel: clamp }],
  ['if(condition, value, otherwise)', 'The same as condition ? value : otherwise', { operands: 3, kernel: choose }],
  ['not(condition)', '1 where the condition is 0, else 0', unary((x) => (Number.isNaN(x) ? NaN : Number(x === 0)))],
  ['isabsent(x)', '1 where x is absent, else 0', unary((x) => Number(Number.isNaN(x)))],
  ['ifabsent(x, otherwise)', 'x, or the other value where x is absent', binaryOnAll((x, y) => (Number.isNaN(x) ? y : x))],
]; // prettier-ignore

export const FUNCTIONS: ReadonlyMap<string, BuiltInFunction> = new Map(
  LISTED.map(([usage, meaning, operation]) => [usage.slice(0, usage.indexOf('(')), { ...operation, usage, meaning }]),
);

export function findOperation(name: string): Operation | undefined {
  return OPERATORS.get(name) ?? FUNCTIONS.get(name);
}
