import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { matcherFor } from '@core/depth/match/propose';
import { collars, evenly, formation, logged, randomFrom } from './synthetic';

const match = (reference, pass, options = {}) =>
  matcherFor(reference, { largestShift: 20, mayStretch: false, ...options })(pass, {});
const between = (min: number, max: number) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((n) => min + ((max - min) * n) / 1e6);
const seeds = fc.noBias(fc.integer({ min: 1, max: 1e9 }));
const GR = formation(7);

/** Where tie points put a depth, worked out with none of Beryl's code. */
function tied(ties, depth: number) {
  const below = Math.max(
    ties.findIndex(({ from }) => from >= depth),
    1,
  );
  const [a, b] = [ties[below - 1], ties[below]];
  return a.to + ((depth - a.from) / (b.from - a.from)) * (b.to - a.to);
}

describe('under noise', () => {
  const passes = fc.record({
    seed: seeds,
    shift: between(-15, 15),
    step: fc.constantFrom(0.05, 0.1, 0.1524, 0.25),
    unit: fc.constantFrom('m', 'ft'),
    isUp: fc.boolean(),
    top: between(970, 1040),
    noise: between(0, 5),
  });

  test('a known shift is found to a fraction of a sample', () =>
    fc.assert(
      fc.asyncProperty(passes, async (pass) => {
        const signal = formation(pass.seed);
        const found = await match(
          logged(signal, { noise: 4, seed: pass.seed + 1 }),
          logged(signal, { ...pass, seed: pass.seed + 2 }),
        );
        expect(found.verdict).toBe('good');
        expect(Math.abs(found.shift - pass.shift)).toBeLessThan(0.04);
      }),
      { seed: 13, numRuns: 40 },
    ));

  test('a known stretch is found, and its tie points do not cross', () =>
    fc.assert(
      fc.asyncProperty(passes, between(0.002, 0.01), fc.constantFrom(1, -1), async (pass, size, sign) => {
        const signal = formation(pass.seed);
        const trueDepth = (depth) => depth + pass.shift + sign * size * (depth - 1200);
        const { ties, verdict } = await match(
          logged(signal, { base: 1400, noise: 4, seed: pass.seed + 1 }),
          logged(signal, { ...pass, base: 1400, trueDepth, seed: pass.seed + 2 }),
          { mayStretch: true },
        );
        expect(verdict).toBe('good');
        expect(ties.every((tie, i) => i === 0 || (tie.from > ties[i - 1].from && tie.to > ties[i - 1].to))).toBe(true);
        for (const depth of evenly(1060, 1370, 10))
          expect(Math.abs(tied(ties, depth) - trueDepth(depth))).toBeLessThan(0.15);
      }),
      { seed: 13, numRuns: 25 },
    ));

  test('logs of different wells are never a good match', () =>
    fc.assert(
      fc.asyncProperty(seeds, between(15, 300), fc.boolean(), async (seed, length, mayStretch) => {
        const [a, b] = [seed, seed + 1].map((one) =>
          logged(formation(one), { base: 1000 + length, noise: 2, seed: one }),
        );
        expect((await match(a, b, { mayStretch })).verdict).not.toBe('good');
      }),
      { seed: 13, numRuns: 60 },
    ));
});

test('a stretch that changes down the well is followed, and none is proposed where a shift will do', async () => {
  const reference = logged(GR, { base: 1600, noise: 3 });
  const trueDepth = (depth) => depth + 1 + 0.008 * Math.max(depth - 1300, 0);
  const { ties } = await match(reference, logged(GR, { base: 1600, trueDepth, noise: 3, seed: 2 }), {
    mayStretch: true,
  });
  for (const depth of evenly(1010, 1590, 10)) expect(Math.abs(tied(ties, depth) - trueDepth(depth))).toBeLessThan(0.15);
  const rigid = await match(reference, logged(GR, { base: 1600, shift: 1, noise: 3, seed: 2 }), { mayStretch: true });
  expect(rigid.ties).toBeUndefined();
  expect(rigid.shift).toBeCloseTo(1, 1);
});

test('gaps, missing rows, a glitch and wild ends do not move the match', async () => {
  const [reference, pass] = [logged(GR, { noise: 3 }), logged(GR, { top: 1007, shift: 2.3, noise: 3, seed: 2 })];
  reference.values.fill(NaN, 300, 700).fill(5000, 0, 15);
  pass.values.fill(NaN, 900, 1100).fill(5000, 0, 15).fill(1e5, 1500, 1501);
  const isKept = (_, row) => row < 400 || row > 600;
  const holed = {
    ...pass,
    values: pass.values.filter(isKept),
    index: { ...pass.index, values: pass.index.values.filter(isKept) },
  };
  const found = await match(reference, holed);
  expect(found.verdict).toBe('good');
  expect(found.shift).toBeCloseTo(2.3, 1);
});

test('a quiet log is matched by its few markers, and not by its wild ends', async () => {
  const markers = (depth) => [1070, 1190].reduce((sum, at) => sum + 100 * Math.exp(-((depth - at) ** 2)), 0);
  const found = await match(logged(markers, { noise: 2 }), logged(markers, { shift: 6.2, noise: 2, seed: 2 }));
  expect(found).toMatchObject({ verdict: 'good', shift: expect.closeTo(6.2, 1) });
  const blank = [1000, 1004].map((top) => logged(() => 0, { top, noise: 2, seed: top }));
  for (const { values } of blank) values.fill(300, 1, 20);
  expect((await match(...blank)).verdict).toBe('weak');
});

test('one spike on another is no evidence, in short logs of different wells', async () => {
  const quiet = (seed: number) => {
    const random = randomFrom(seed);
    const spikes = [random(), random()].map((share) => 1000 + 35 * share);
    const signal = (depth) => spikes.reduce((sum, at) => sum + 80 * Math.exp(-(((depth - at) / 0.6) ** 2)), 40);
    return logged(signal, { base: 1035, noise: 2, seed });
  };
  for (let seed = 1; seed <= 30; seed++)
    expect((await match(quiet(seed), quiet(seed + 1000))).verdict).not.toBe('good');
});

test('a trend is no evidence, and hides none', async () => {
  const pressure = (depth) => 0.1 * depth;
  const noisy = await match(logged(pressure, { noise: 0.02 }), logged(pressure, { shift: 3, noise: 0.02, seed: 2 }));
  expect(noisy).toMatchObject({ verdict: 'weak', weakness: 'correlation' });
  expect(() => match(logged(pressure), logged(pressure))).toThrow(/nothing to match/);
  const sloping = await match(
    logged((d) => GR(d) + 5 * d),
    logged((d) => 2 * GR(d) - 3 * d, { shift: -4.07 }),
  );
  expect(sloping.verdict).toBe('good');
  expect(sloping.shift).toBeCloseTo(-4.07, 1);
});

describe('collars', () => {
  const fine = { step: 0.0254, noise: 0.04 };

  test('at equal spacing are ambiguous, with a rival a joint either way, unless the search is shorter', async () => {
    const signal = collars(evenly(950, 1350, 12.2));
    const pair = [logged(signal, fine), logged(signal, { ...fine, shift: 1.5, seed: 2 })];
    const found = await match(...pair);
    expect(found.verdict).toBe('ambiguous');
    expect(found.shift).toBeCloseTo(1.5, 1);
    expect(found.rivals.map(({ shift }) => shift).sort((a, b) => a - b)).toEqual(
      [-10.7, 13.7].map((one) => expect.closeTo(one, 1)),
    );
    expect((await match(...pair, { mayStretch: true })).verdict).toBe('ambiguous');
    expect((await match(...pair, { largestShift: 5 })).verdict).toBe('good');
  });

  test('are too few to trust in a short pass', async () => {
    const [a, b] = [
      [1005, 1016, 1029],
      [1008, 1021, 1031],
    ].map((at, seed) => logged(collars(at), { ...fine, base: 1035, seed }));
    expect((await match(a, b)).verdict).not.toBe('good');
  });

  test('of uneven joints match, even with the opposite polarity and another step', async () => {
    const random = randomFrom(3);
    const signal = collars(evenly(950, 1350, 12.2).map((depth) => depth + 3 * random()));
    const found = await match(
      logged(signal, fine),
      logged((d) => -0.5 * signal(d), { ...fine, step: 0.1, shift: -9.1, seed: 2 }),
    );
    expect(found.verdict).toBe('good');
    expect(found.shift).toBeCloseTo(-9.1, 1);
  });
});

test('a best shift at the edge of the search is weak', async () => {
  expect(await match(logged(GR), logged(GR, { shift: 2.5 }), { largestShift: 2 })).toMatchObject({
    verdict: 'weak',
    weakness: 'edge',
  });
});

test('little overlap is weak, and none is refused', async () => {
  const found = await match(logged(GR), logged(GR, { top: 1293, base: 1500, shift: 0.5 }), { largestShift: 2 });
  expect(found).toMatchObject({ verdict: 'weak', weakness: 'overlap' });
  await expect(match(logged(GR), logged(GR, { top: 2000, base: 2100 }))).rejects.toThrow(/too few depths in common/);
});
