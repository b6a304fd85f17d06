import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { leastSquares } from '@core/tuning/solver/least-squares';

const FREE = { min: -Number.MAX_VALUE, max: Number.MAX_VALUE };
const XS = Array.from({ length: 40 }, (_, row) => row / 4);
const noise = (row: number) => Math.sin(row * 12.9898) / 10;

/** Fits `model` to `ys`, and fails if it is ever tried outside the bounds. */
async function fitted(model, ys: number[], start: number[], bounds = start.map(() => FREE), xs = XS) {
  let trials = 0;
  const residuals = async (values) => {
    trials++;
    expect(values.every((value, i) => value >= bounds[i].min && value <= bounds[i].max)).toBe(true);
    const all = Float64Array.from(xs, (x, row) => model(x, ...values) - ys[row]);
    return all.every(Number.isFinite) ? all : undefined;
  };
  const problem = { bounds, size: Math.hypot(...ys), residuals };
  const solution = await leastSquares(problem, { values: start, residuals: await residuals(start) });
  return { ...solution, trials, statuses: solution.verdicts.map(({ status }) => status) };
}

/** The textbook formulas for a straight line. */
function line(ys: number[]) {
  const sum = (term) => XS.reduce((total, x, row) => total + term(x, ys[row]), 0);
  const [n, mx, my] = [XS.length, sum((x) => x) / XS.length, sum((_, y) => y) / XS.length];
  const sxx = sum((x) => (x - mx) ** 2);
  const slope = sum((x, y) => (x - mx) * (y - my)) / sxx;
  const s = Math.sqrt(sum((x, y) => (y - my - slope * (x - mx)) ** 2) / (n - 2));
  return { values: [slope, my - slope * mx], errors: [s / Math.sqrt(sxx), s * Math.sqrt(1 / n + mx ** 2 / sxx)] };
}

const straight = (x, a, b) => a * x + b;
const NOISY = XS.map((x, row) => 2 * x + 5 + noise(row));

describe('bounded least squares', () => {
  test('gives the line and the standard errors of the textbook, at any scale of each value', async () => {
    const power = fc.integer({ min: -12, max: 12 }).map((exponent) => 10 ** exponent);
    const { values, errors } = line(NOISY);
    await fc.assert(
      fc.asyncProperty(power, power, fc.constantFrom(0, 1), async (p, q, start) => {
        const fit = await fitted((x, a, b) => a * p * x + b * q, NOISY, [start, 0]);
        expect(fit.ending).toBe('converged');
        [p, q].forEach((scale, i) => {
          expect((fit.values[i] * scale) / values[i]).toBeCloseTo(1, 5);
          expect((fit.verdicts[i].standardError * scale) / errors[i]).toBeCloseTo(1, 3);
        });
      }),
      { seed: 14, numRuns: 150 },
    );
  });

  test('needs few trials for a line', async () => {
    expect((await fitted(straight, NOISY, [1, 0])).trials).toBeLessThan(16);
  });

  test('finds a decay from a poor start, and follows a curved valley', async () => {
    const decay = (x, a, k, c) => a * Math.exp(-k * x) + c;
    const ys = XS.map((x) => decay(x, 3e6, 0.7, 2e7));
    const { values } = await fitted(decay, ys, [1, 0.1, 0]);
    [3e6, 0.7, 2e7].forEach((expected, i) => expect(values[i] / expected).toBeCloseTo(1, 6));
    const valley = await fitted((x, a, b) => (x ? a : 10 * (b - a * a)), [0, 1], [-1.2, 1], undefined, [0, 1]);
    valley.values.forEach((value) => expect(value).toBeCloseTo(1, 6));
  });

  test('measures a value afresh once it comes to matter', async () => {
    const growth = (x, a, k, c) => a * Math.exp(k * x) + c;
    const ys = XS.map((x, row) => growth(x, 2e6, 0.02, 3e7) + noise(row));
    const fit = await fitted(growth, ys, [1, 0.01, 1]);
    expect(fit.statuses).toEqual(['settled', 'settled', 'settled']);
    [2e6, 0.02, 3e7].forEach((expected, i) => expect(fit.values[i] / expected).toBeCloseTo(1, 3));
  });

  test('fits a function that computes in single precision, and still sees what is collinear', async () => {
    const fit = await fitted((x, a, b) => Math.fround(a * x + b), NOISY, [1, 0]);
    line(NOISY).values.forEach((expected, i) => expect(fit.values[i]).toBeCloseTo(expected, 3));
    const product = await fitted((x, a, b) => Math.fround(a * b * x), NOISY, [1, 3]);
    expect(product.statuses).toEqual(['collinear', 'collinear']);
  });

  test('ends on a bound, with the other value at its best for that', async () => {
    const fit = await fitted(straight, NOISY, [1, 0], [{ min: 0, max: 1.5 }, FREE]);
    expect(fit.statuses).toEqual(['at-maximum', 'settled']);
    expect(fit.values[0]).toBe(1.5);
    expect(fit.values[1]).toBeCloseTo(XS.reduce((sum, x, row) => sum + NOISY[row] - 1.5 * x, 0) / XS.length, 6);
  });

  test('leaves a bound that it starts on', async () => {
    const bounds = [0, 1].map(() => ({ min: 0, max: 10 }));
    const fit = await fitted(straight, NOISY, [10, 0], bounds);
    line(NOISY).values.forEach((expected, i) => expect(fit.values[i]).toBeCloseTo(expected, 6));
  });

  test('tells a value with no effect, and values that stand in for each other, from one that is settled', async () => {
    const fit = await fitted((x, a, b, c) => Math.exp(a + b) * x + c, NOISY, [0.1, 0.2, 0, 7]);
    expect(fit.statuses).toEqual(['collinear', 'collinear', 'settled', 'no-effect']);
    expect(fit.values[3]).toBe(7);
    expect(fit.verdicts[2].standardError / line(NOISY).errors[1]).toBeCloseTo(1, 3);
  });

  test('goes round trials that fail, and says so when the best lies among them', async () => {
    const root = (x, a) => Math.sqrt(a) * x;
    const ys = XS.map((x) => 0.1 * x);
    const round = await fitted(root, ys, [9]);
    expect([round.ending, round.values[0]]).toEqual(['converged', expect.closeTo(0.01, 9)]);
    const blocked = await fitted((x, a, b) => (a > 1.5 ? NaN : a * x + b), NOISY, [1, 0]);
    expect(blocked.ending).toBe('blocked');
    expect(blocked.values).toEqual([expect.closeTo(1.5, 1), expect.closeTo(7.44, 0)]);
  });
});
