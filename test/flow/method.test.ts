import { describe, expect, test } from 'vitest';
import { analyseFlow } from '@core/flow/analyse';
import { passGroupsOf, proposeZones } from '@core/flow/propose';
import { contributionTable } from '@core/flow/tables';
import { withLog } from '../support/documents';
import { analysed, PERFORATIONS, setupFor, STEADY, syntheticWell, velocityAt, WELL, zone } from './support';

function expectInflows({ contributions, totalRate, problem }, inflows: number[]) {
  const total = inflows.reduce((sum, inflow) => sum + inflow);
  expect(problem).toBeNull();
  expect(Math.abs(totalRate / total - 1)).toBeLessThan(0.02);
  inflows.forEach((inflow, i) => {
    expect(Math.abs((contributions[i].rate - inflow) / total)).toBeLessThan(0.02);
    expect(Math.abs(contributions[i].share - inflow / total)).toBeLessThan(0.02);
  });
}

const WELLS = {
  'a producer': [0.004, 0.003, 0.002],
  'an injector': [-0.005, -0.001, -0.003],
  'a producer with a thief zone': [0.006, -0.002, 0.004],
  'a producer whose deepest zone steals': [0.007, 0.003, -0.003],
  'a fast producer': [0.02, 0.001, 0.01],
};

describe.each(Object.entries(WELLS))('%s', (_, inflows) => {
  test.each([1, 2, 3, 4, 5])('gives its contributions within a fiftieth of the total, with seed %i', async (seed) => {
    expectInflows(await analysed(syntheticWell({ inflows, seed })), inflows);
  });

  test('does so from the zones that are proposed, which all lie in steady flow', async () => {
    const bare = syntheticWell({ inflows, zones: [] });
    const proposed = proposeZones(bare, setupFor(bare));
    expect(proposed.length).toBeGreaterThanOrEqual(3);
    const velocity = (depth: number) => velocityAt({ ...WELL, inflows }, depth);
    for (const { top, base } of proposed)
      expect(Math.abs((velocity(top) - velocity(base)) / velocity(2000))).toBeLessThan(0.035);
    const perforated = { ...bare, zones: PERFORATIONS };
    const zones = [...PERFORATIONS, ...proposeZones(perforated, setupFor(bare))];
    expectInflows(await analysed({ ...bare, zones }), inflows);
  });

  test('has its passes taken for one rate', () => {
    const doc = syntheticWell({ inflows });
    expect(passGroupsOf(doc, doc.surveys[0].id, setupFor(doc))).toMatchObject([{ isStill: false }]);
  });
});

test('an injector takes fluid with positive shares, and a thief zone has a negative one', async () => {
  const rolesOf = async (inflows) =>
    contributionTable(await analysed(syntheticWell({ inflows })), 'si').rows.map((row) => row.at(-1));
  expect(await rolesOf(WELLS['an injector'])).toEqual(['Takes', 'Takes', 'Takes', null]);
  expect(await rolesOf(WELLS['a producer with a thief zone'])).toEqual(['Produces', 'Thief zone', 'Produces', null]);
});

test('with no noise, the lines and unequal thresholds are exact, and so is the velocity at every depth', async () => {
  const doc = syntheticWell({ noise: 0 });
  const { analysis, velocity } = await analyseFlow(doc, setupFor(doc));
  const sump = analysis.zones.at(-1);
  expect(sump.positive).toEqual({
    slope: expect.closeTo(12, 9),
    intercept: expect.closeTo(0.03, 9),
    r2: expect.closeTo(1, 9),
    passes: 3,
  });
  expect(sump.negative).toMatchObject({ slope: expect.closeTo(10.5, 9), intercept: expect.closeTo(-0.045, 9) });
  expect([...velocity.values]).toEqual([...velocity.at].map((depth) => expect.closeTo(velocityAt(WELL, depth), 9)));
});

test('a sound survey gets no warning, and one of two passes does', async () => {
  expect((await analysed(syntheticWell())).warnings).toEqual([]);
  expect((await analysed(syntheticWell({ speeds: [0.2, 0.5] }))).warnings.join()).toMatch(
    /two passes, which are too few/,
  );
});

test('a pass that stalls is on no line and in no mean, even with noise on it', async () => {
  // Between B and C the fluid rises at 0.136 m/s, which a pass at 0.15 m/s upward nearly keeps pace with.
  const { zones } = await analysed(syntheticWell({ thresholds: { positive: 0.08, negative: 0.02 } }));
  expect(zones[2].points.map(({ use }) => use)).toEqual([
    'positive',
    'positive',
    'positive',
    'stalled',
    'negative',
    'negative',
  ]);
  expect(Math.abs(zones[2].velocity - velocityAt(WELL, 2095))).toBeLessThan(0.004);
});

test('a pass made of stations is left out, and is not interpolated into the mean', async () => {
  const stations = { 'DEPT.m': [2010, 2140], 'SPIN.rps': [7, 0.5], 'CVEL.m/s': [0, 0] };
  const [plain, mixed] = await Promise.all(
    [syntheticWell(), withLog(syntheticWell(), stations, 'other')].map((doc) => analysed(doc)),
  );
  expect(mixed.contributions).toEqual(plain.contributions);
  expect(mixed.warnings).toEqual(['Left out, since the cable speed shows no movement: Log 1.']);
});

test('slopes hold in a zone, change linearly between zones, and hold beyond them', async () => {
  const well = { noise: 0, inflows: [0, 0, 0], thresholds: { positive: 0, negative: 0 }, speeds: [0.2, 0.4, 0.6] };
  const gainAt = (depth: number) => 1 + 0.5 * Math.min(1, Math.max(0, (depth - 2025) / 100));
  const doc = syntheticWell({
    ...well,
    spinner: (rps, _, depth) => rps * gainAt(depth),
    zones: [STEADY[0], STEADY[3]],
  });
  const { velocity, analysis } = await analyseFlow(doc, setupFor(doc));
  expect(analysis.zones.map(({ positive }) => positive.slope)).toEqual([expect.closeTo(12), expect.closeTo(18)]);
  expect(Math.max(...velocity.values.map(Math.abs))).toBeLessThan(1e-9);
});

test('a point that is left out counts neither in its line nor in the profile there', async () => {
  const doc = syntheticWell({ spinner: (rps, pass, depth) => (pass === 1 && depth <= 2025 ? 1.4 * rps : rps) });
  expect((await analysed(doc)).warnings.join()).toMatch(/poor fit in Top/);
  const mended = await analysed(doc, { settings: { leftOut: [{ zoneId: 'Top', passId: setupFor(doc).passIds[1] }] } });
  expect(mended.warnings.join()).not.toMatch(/poor fit/);
  expect(mended.zones[0].positive.passes).toBe(5);
  expectInflows(mended, WELL.inflows);
});

test('typed slopes and thresholds serve one pass with no calibration zone', async () => {
  const doc = syntheticWell({ speeds: [0.3], zones: PERFORATIONS });
  expectInflows(await analysed(doc, { settings: { slopes: WELL.slopes, thresholds: WELL.thresholds } }), WELL.inflows);
});

describe('the diameter', () => {
  const doc = syntheticWell({ diameterAt: (depth: number) => (depth < 2068 ? 0.15 : 0.1) });

  test('may be a caliper', async () => {
    expectInflows(await analysed(doc, { diameter: { kind: 'caliper', mnemonic: 'CALI' } }), WELL.inflows);
  });

  test.each([
    [
      [0, 2068],
      [150, 100],
    ],
    [
      [2500, 2068, 2068, 0],
      [100, 100, 150, 150],
    ],
  ])('may be stepped at %j, and is never interpolated', async (depths, diameters) => {
    const stepped = withLog(doc, { 'DEPT.m': depths, 'ID.mm': diameters }, 'well');
    expectInflows(await analysed(stepped, { diameter: { kind: 'well', mnemonic: 'ID' } }), WELL.inflows);
  });

  test('gives no rate below the end of its last step', async () => {
    const short = withLog(doc, { 'DEPT.m': [0, 2050], 'ID.mm': [150, 150] }, 'well');
    const { zones, warnings } = await analysed(short, { diameter: { kind: 'well', mnemonic: 'ID' } });
    expect(zones.map(({ rate }) => rate === null)).toEqual([false, false, true, true]);
    expect(warnings.join()).toMatch(/ID gives no diameter.*400 depths/);
  });

  test('is refused where its unit cannot be right', async () => {
    const wrong = withLog(doc, { 'DEPT.m': [0, 2068], 'ID.m': [6, 4] }, 'well');
    const { problem, totalRate } = await analysed(wrong, { diameter: { kind: 'well', mnemonic: 'ID' } });
    expect([problem, totalRate]).toEqual([expect.stringMatching(/ID gives no diameter.*Check its unit/), null]);
  });
});

describe('the cable speed', () => {
  test('may be in another unit', async () => {
    expectInflows(
      await analysed(syntheticWell({ cableUnit: 'ft/h', cable: (speed) => (speed * 3600) / 0.3048 })),
      WELL.inflows,
    );
  });

  test.each([
    ['the directions are known', WELL.kindOf],
    ['the directions were read from that very sign', (speed: number) => WELL.kindOf(-speed)],
  ])('is reversed where it is positive going up and %s', async (_, kindOf) => {
    const analysis = await analysed(syntheticWell({ cable: (speed) => -speed, kindOf }));
    expect(analysis.warnings).toContain('CVEL is not positive going down, so its sign is reversed.');
    expectInflows(analysis, WELL.inflows);
  });

  test('is refused where it is unsigned, until the passes are told to sign it', async () => {
    const doc = syntheticWell({ cable: Math.abs });
    expect(await analysed(doc)).toMatchObject({ problem: expect.stringMatching(/CVEL is unsigned/), zones: [] });
    expectInflows(await analysed(doc, { settings: { cableSign: 'direction' } }), WELL.inflows);
  });
});

describe('no number is made up', () => {
  const fast = WELLS['a fast producer'];
  test.each([
    ['one pass', { speeds: [0.3] }, /too few passes/],
    ['speeds that are close together', { speeds: [0.3, 0.31, 0.32] }, /too close together/],
    ['no zone', { zones: PERFORATIONS }, /No calibration zone/],
    ['a spinner that does not turn', { spinner: () => 0 }, /No zone gives a line/],
    ['points all over the place', { spinner: (_, pass) => [5, 1, 6, 7, 2, 4][pass] }, /poor fit.*not used/],
    ['a spinner that is signed the other way', { spinner: (rps) => -rps }, /signed the other way/],
    ['an unsigned spinner', { spinner: Math.abs }, /SPIN is unsigned/],
    ['an unsigned spinner in an injector', { spinner: Math.abs, inflows: fast.map((one) => -one) }, /unsigned/],
    [
      'an unsigned spinner that fits its one zone',
      { spinner: Math.abs, inflows: fast, zones: [STEADY[0]] },
      /SPIN is unsigned/,
    ],
  ])('for %s', async (_, changes, cause) => {
    const { problem, warnings, zones, contributions } = await analysed(syntheticWell(changes));
    expect(problem).not.toBeNull();
    expect([...warnings, problem].join('\n')).toMatch(cause);
    expect(
      [...zones.flatMap(({ velocity, rate }) => [velocity, rate]), ...contributions].filter((one) => one !== null),
    ).toEqual([]);
  });

  test('for a negative threshold, which is said and taken as zero', async () => {
    const { warnings, zones } = await analysed(
      syntheticWell({ spinner: (rps) => rps + Math.sign(rps), zones: [STEADY[3]] }),
    );
    expect(warnings.join()).toMatch(/negative threshold in Sump.*Zero is used/);
    expect(zones[0].response.thresholds).toEqual({ positive: 0, negative: 0 });
  });

  test('for a perforation that the passes do not reach, or for the shares of a shut-in well', async () => {
    const zones = [...WELL.zones, zone('D', 2145.5, 2200, 'perforation'), zone('E', 2300, 2310, 'perforation')];
    const deep = await analysed(syntheticWell({ zones }));
    expect(deep.contributions.map(({ rate }) => rate === null)).toEqual([false, false, false, true, true]);
    expect(deep.warnings.join()).toMatch(/no rate on both sides of D and E/);

    const { contributions } = await analysed(syntheticWell({ inflows: [-0.003, 0, 0.003] }));
    expect(contributions.map(({ share }) => share)).toEqual([null, null, null]);
    expect(contributions.map(({ rate }) => rate)).toEqual([-0.003, 0, 0.003].map((rate) => expect.closeTo(rate, 3.7)));
  });
});
