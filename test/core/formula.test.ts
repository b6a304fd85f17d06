import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formulaDefinitionSchema, type FormulaDefinition } from '@core/formula/definition';
import { EXAMPLE_FORMULAS } from '@core/formula/examples';
import { formulaFunction, formulaProblem, namesIn } from '@core/formula/formula';
import { FUNCTIONS } from '@core/formula/operations';
import { quoteName } from '@core/formula/syntax';
import { channel, depthIndex, expectClose } from './curves';
import { firstResult } from '../support/run';

const output = { mnemonic: 'OUT', quantity: 'number' } as const;

function define(expression: string, names = ['x', 'y'], more: Partial<FormulaDefinition> = {}): FormulaDefinition {
  const inputs = names.map((name) => ({ name, quantity: 'any' as const }));
  return { id: 't', name: 'Test', description: '', expression, inputs, parameters: [], outputMnemonic: null, ...more };
}

async function run(expression: string, x = [3], y = x.map(() => 2), passAbsent = false) {
  const index = depthIndex(
    x.map((_, row) => 1000 + row),
    'ft',
  );
  const request = { inputs: [channel(index, x), channel(index, y)], parameters: [], output, passAbsent };
  const { curve, counts } = await firstResult(formulaFunction(define(expression)), request);
  return { values: [...curve.values], counts };
}

describe('operators, with x = 3 and y = 2', () => {
  test.each([
    ['1 + x * y', 7], ['x - y - 1', 0], ['12 / x / y', 2], ['(1 + x) * y', 8], ['x*-y', -6], ['--x', 3], ['+x', 3],
    ['-x^2', -9], ['(-x)^2', 9], ['y^x^2', 512], ['y**x', 8], ['y^-1', 0.5], ['y^-y^2', 0.0625], ['2*x^2', 18],
    ['-y^2*x', -12], ['18/x^2', 2], ['.5 + 1. + 1e1 + 25E-1', 14], ['X + Y', 5], ['[x] * "y"', 6], ['x\u00a0+\n y', 5],
    ['x > y', 1], ['x <= y', 0], ['x == 3', 1], ['x != 3', 0], ['x >= 3', 1], ['x - 2 < y', 1],
    ['0 < x < 2', 0], ['(0 < x) < 2', 1], ['4 > x > y', 1], ['1 < y <= 2 < x', 1], ['1 < y < 5 < x', 0],
    ['1 < (x and y) < 2', 0], ['1 or 0 and 0', 1], ['x > 1 && y > 5', 0], ['x > 5 || y > 1', 1], ['x AND 0', 0],
    ['!x', 0], ['not(x < y)', 1], ['x > y ? 10 : 20', 10], ['x < 1 ? 1 : x < 4 ? 2 : 3', 2], ['x?.5:1', 0.5],
    ['x > y ? 1 : 2 + 10', 1], ['depth', 304.8], ['pi', 3.141592653589793], ['COS(0)', 1],
  ])('%s is %d', async (expression, expected) => {
    expectClose((await run(expression)).values, [expected]);
  }); // prettier-ignore
});

describe('functions', () => {
  const cases: [string, number][] = [
    ['abs(-x)', 3], ['sign(-x)', -1], ['sqrt(6.25)', 2.5], ['cbrt(-27)', -3], ['pow(x, y)', 9],
    ['exp(1)', 2.718281828459045], ['ln(10)', 2.302585092994046], ['log(y)', 0.6931471805599453], ['log10(1000)', 3],
    ['log2(32)', 5], ['sin(pi / 6)', 0.5], ['cos(pi / 3)', 0.5], ['tan(pi / 4)', 1], ['asin(0.5) / pi', 1 / 6],
    ['acos(0.5) / pi', 1 / 3], ['atan(1) / pi', 0.25], ['atan2(1, -1) / pi', 0.75], ['sinh(ln(2))', 0.75],
    ['cosh(ln(2))', 1.25], ['tanh(ln(2))', 0.6], ['radians(90) / pi', 0.5], ['degrees(pi)', 180], ['hypot(x, 4)', 5],
    ['floor(-2.5)', -3], ['ceil(-2.5)', -2], ['trunc(-2.7)', -2], ['round(-2.5)', -3], ['round(2.5)', 3],
    ['mod(-10, 360)', 350], ['mod(7, x)', 1], ['mod(7, -x)', -2], ['min(x, 9, y)', 2], ['max(y, 1, x)', 3],
    ['clamp(x, 0, 1)', 1], ['clamp(-x, 0, 1)', 0], ['clamp(x, 1, 0)', NaN], ['if(x < y, 1, 7)', 7], ['not(0)', 1],
    ['isabsent(x)', 0], ['ifabsent(sqrt(-x), y)', 2],
  ]; // prettier-ignore

  test.each(cases)('%s is %d', async (expression, expected) => {
    expectClose((await run(expression)).values, [expected]);
  });

  test('each has a case above', () => {
    expect(new Set(cases.map(([expression]) => expression.split('(')[0]))).toEqual(new Set(FUNCTIONS.keys()));
  });
});

describe('absent samples', () => {
  const [x, y] = [[1, NaN, NaN], [5, 6, NaN]]; // prettier-ignore

  test('give an absent result by default, whatever the formula', async () => {
    const { values, counts } = await run('x == absent ? y : x', x, y);
    expect(values).toEqual([1, NaN, NaN]);
    expect(counts).toMatchObject({ computed: 1, absentInput: 2 });
  });

  test.each([
    ['x == absent ? y : x', [1, 6, NaN]],
    ['absent != x ? x : 0', [1, 0, 0]],
    ['ifabsent(x, y)', [1, 6, NaN]],
    ['x + 1000', [1001, NaN, NaN]],
    ['x < 0 ? 0 : x', [1, NaN, NaN]],
    ['x < 0 or y > 0', [1, 1, NaN]],
    ['x > 0 and y < 0', [0, 0, NaN]],
    ['x > 0 and y > 0', [1, NaN, NaN]],
  ])('when passed, %s', async (expression, expected) => {
    const { values, counts } = await run(expression, x, y, true);
    expect(values).toEqual(expected);
    expect(counts).toMatchObject({ returnedAbsent: expected.filter(Number.isNaN).length, returnedNaN: 0 });
  });

  test('when passed, never become a number in any function or operator', async () => {
    const calls = [...FUNCTIONS]
      .filter(([name]) => !name.endsWith('absent'))
      .map(([name, { operands }]) => `${name}(${['x', '0', '1'].slice(0, operands).join()})`);
    const operators = ['+', '-', '*', '/', '^', '<', '<=', '>', '>=', '==', '!='].flatMap((o) => [`x${o}0`, `1${o}x`]);
    for (const expression of [...calls, ...operators]) {
      expect((await run(expression, [NaN], [1], true)).counts.returnedAbsent, expression).toBe(1);
    }
  });

  test('are counted apart from failed arithmetic', async () => {
    const { counts } = await run('x == 9 ? absent : 1 / sqrt(x)', [4, 9, -1, 0, NaN]);
    expect(counts).toEqual({
      rows: 5,
      computed: 1,
      returnedAbsent: 1,
      returnedNaN: 1,
      returnedInfinite: 1,
      absentInput: 1,
    });
  });
});

describe('a fault points at its column', () => {
  test.each([
    ['', 1, /empty/], ['x +', 4, /ends where a value/], ['x + * y', 5, /missing before "\*"/], ['x y', 3, /operator/],
    ['x * (y + 1', 5, /never closed/], ['cos(x', 4, /never closed/], ['x)', 2, /closes no/], ['()', 2, /missing/],
    ['x + rho', 5, /"rho" is neither.*use x, y/], ['x + foo(y)', 5, /no function "foo"/], ['2x', 2, /\* between/],
    ['1 + cos(x, y)', 5, /takes 1 value, but has 2/], ['max(x)', 1, /at least 2/], ['max(x y)', 7, /operator/],
    ['max(x,)', 7, /missing/], ['x * 1,5', 6, /point/], ['max(x, 0,5)', 8, /point/], ['z = x', 3, /==/],
    ['x <> y', 3, /!=/], ['x % 2', 3, /mod/], ['x & y', 3, /and/], ['x × y', 3, /\*/], ['x²', 2, /\^2/],
    ['x ? 1', 6, /matching/], ['x < y > 1', 9, /chained/], ['x == y == 1', 11, /chained/], ['not x', 1, /brackets/],
    ['x == -999.25', 6, /absent/], ['x * PI', 5, /lower case/], ['x + cos', 5, /cos\(angle\)/], ['[x', 1, /closed/],
    ['1e999', 1, /too large/], ['1.2.3', 4, /not a number/], ['x;', 2, /Remove/], ['x(y)', 1, /no function/],
    ['x.constructor', 2, /not expected/], ['x["constructor"]', 2, /not expected/], ['constructor(x)', 1, /no function/],
    ['__proto__', 1, /neither/], ['this', 1, /neither/], ['toString(x)', 1, /no function/], ["'x'", 1, /not expected/],
    ['('.repeat(51) + 'x' + ')'.repeat(51), 52, /50 levels/], ['-'.repeat(1999), 52, /50 levels/],
    ['x+'.repeat(1000) + 'x', 2001, /2,000 characters/],
  ])('%#: %s', (expression, column, message) => {
    expect(formulaProblem(define(expression))).toEqual({ column, message: expect.stringMatching(message) });
  }); // prettier-ignore

  test('in the error of a run', async () => {
    await expect(run('x + z')).rejects.toThrow(/^Formula, column 5: "z"/);
  });
});

describe('declarations', () => {
  const parameter = { name: 'a', quantity: 'number', min: 0, max: 1, default: 0 } as const;
  test.each([
    [define('1', []), /no input/],
    [define('x', ['x', 'X']), /twice/],
    [define('x', ['x', ' ']), /no name/],
    [define('x * depth', ['x', 'depth']), /hides your own/],
    [define('x', ['x'], { name: '' }), /has no name/],
    [define('x', ['x'], { outputMnemonic: 'A B' }), /space/],
    [define('x', ['x'], { parameters: [{ ...parameter, min: 2 }] }), /above its maximum/],
    [define('x', ['x'], { parameters: [{ ...parameter, default: 2 }] }), /outside its range/],
  ])('%#: are checked', (definition, message) => expect(formulaProblem(definition)?.message).toMatch(message));

  test('names come in order, once each, without keywords and functions', () => {
    expect(namesIn('WFDE / cos(DEVI) + wfde * depth * pi')).toEqual(['WFDE', 'DEVI']);
    expect(namesIn('[GR:2] - "A[0]" + DEPTH * PI + [depth] + MAX')).toEqual(['GR:2', 'A[0]', 'DEPTH', 'PI', 'MAX']);
    expect(namesIn('ORE or ANDY and ρ')).toEqual(['ORE', 'ANDY', 'ρ']);
    expect(() => namesIn('a +')).toThrow(/column 4/);
  });

  test('any mnemonic can be named', () => {
    const mnemonic = fc.oneof(fc.stringMatching(/^[!#-~]{1,8}$/), fc.constantFrom('depth', 'or', 'NOT', '2A'));
    fc.assert(fc.property(mnemonic, (name) => void expect(namesIn(`1 + ${quoteName(name)}`)).toEqual([name])));
  });
});

test('random arithmetic, written with the fewest brackets, equals its tree', async () => {
  type Tree = { text: string; level: number; value: number };
  const wrap = (tree: Tree, level: number) => (tree.level < level ? `(${tree.text})` : tree.text);
  const rules = {
    '+': [1, (a: number, b: number) => a + b],
    '-': [1, (a: number, b: number) => a - b],
    '*': [2, (a: number, b: number) => a * b],
    '/': [2, (a: number, b: number) => a / b],
    '^': [4, (a: number, b: number) => (Number.isNaN(a) ? NaN : a ** b)],
  } as const;
  const { tree } = fc.letrec<{ tree: Tree }>((tie) => ({
    tree: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom(
        ...Object.entries({ x: 3, y: 2, '0.5': 0.5 }).map(([text, value]) => ({ text, value, level: 5 })),
      ),
      tie('tree').map((a) => ({ text: `-${wrap(a, 3)}`, level: 3, value: -a.value })),
      fc
        .tuple(tie('tree'), fc.constantFrom(...Object.entries(rules)), tie('tree'))
        .map(([a, [sign, [level, f]], b]) => {
          const [left, right] = sign === '^' ? [5, 3] : [level, level + 1];
          return { text: `${wrap(a, left)} ${sign} ${wrap(b, right)}`, level, value: f(a.value, b.value) };
        }),
    ),
  }));
  const agrees = async ({ text, value }: Tree) =>
    expectClose((await run(text)).values, [Number.isFinite(value) ? value : NaN]);
  await fc.assert(fc.asyncProperty(tree, agrees), { numRuns: 500 });
});

test('any text runs, or has a problem with a column inside it', async () => {
  const pieces = [...'xy12.e+-*/^()[]"<>=!?:,& ', 'and', 'max(', 'absent', '😀'];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((parts) => parts.join(''));
  const holds = async (expression: string) => {
    const problem = formulaProblem(define(expression));
    if (problem) expect(problem.column).toBeLessThanOrEqual(expression.length + 1);
    else expect((await run(expression)).values).toHaveLength(1);
  };
  await fc.assert(fc.asyncProperty(text, holds), { numRuns: 3000 });
});

test('formulas at the limits run', async () => {
  expect((await run('x+'.repeat(999) + 'x')).values).toEqual([3000]);
  expect((await run('0?1:'.repeat(499) + 'x')).values).toEqual([3]);
  expect((await run('(0<'.repeat(45) + 'x' + '<9)'.repeat(45), [3, NaN], [1, 1], true)).values).toEqual([1, NaN]);
});

test('a row that lacks an input is skipped and counted once, in any block, though the formula ignores it', async () => {
  const lacking = (every: number) => Array.from({ length: 20_000 }, (_, row) => (row % every === 0 ? NaN : row));
  const { values, counts } = await run('x / (x - 7) * 0 + 1', lacking(1000), lacking(400));
  expect(values).toEqual(values.map((_, row) => (row % 1000 === 0 || row % 400 === 0 || row === 7 ? NaN : 1)));
  expect(counts).toMatchObject({ computed: 19_939, absentInput: 20 + 50 - 10, returnedNaN: 1 });
});

test('rows keep their place across blocks, and a run can be cancelled', async () => {
  const x = Array.from({ length: 2500 }, (_, row) => row);
  expect((await run('x * y', x)).values).toEqual(x.map((value) => 2 * value));
  const rows = { depths: new Float64Array(1), inputs: [], inputNames: [], parameters: [], passAbsent: false };
  const cancelled = formulaFunction(define('1')).evaluate(rows, { signal: AbortSignal.abort() });
  await expect(cancelled).rejects.toMatchObject({ code: 'cancelled' });
});

describe('the examples, on their defaults', () => {
  const at = (value: number, ...quantity: NonNullable<Parameters<typeof channel>[2]>) =>
    channel([2500], [value], quantity);
  test.each([
    ['deviation-correction', [at(0.5, 'WFDE', 'density', 'g/cc'), at(60, 'DEVI', 'deviation', 'deg')], 1000],
    ['water-holdup', [at(0.82, 'WFDE', 'density', 'g/cc')], 0.25],
    // 20 ft/min per rps, a threshold of 5 ft/min, and 0.00508 m/s per ft/min.
    ['fluid-velocity', [at(6, 'SPIN', 'spinner', 'rps'), at(30, 'CVEL', 'cable-speed', 'ft/min')], 95 * 0.00508],
    ['fluid-velocity', [at(-2, 'SPIN', 'spinner', 'rps'), at(-90, 'CVEL', 'cable-speed', 'ft/min')], 45 * 0.00508],
    ['pressure-datum', [at(200, 'WPRE', 'pressure', 'bar')], 20_248_735.8706],
  ])('%s', async (id, inputs, expected) => {
    const example = formulaDefinitionSchema.parse(EXAMPLE_FORMULAS.find((formula) => formula.id === `example-${id}`));
    const { curve } = await firstResult(formulaFunction(example), {
      inputs,
      parameters: example.parameters.map((spec) => spec.default),
      output: { ...output, mnemonic: example.outputMnemonic ?? 'OUT' },
      passAbsent: false,
    });
    expectClose(curve.values, [expected]);
  });
});
