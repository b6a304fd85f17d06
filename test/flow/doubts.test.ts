import { expect, test } from 'vitest';
import { analyseFlow } from '@core/flow/analyse';
import { applyFlow } from '@core/flow/apply';
import { reportContent } from '@core/report/content';
import { ENGINE } from '../support/documents';
import { analysed, PERFORATIONS, setupFor, STEADY, syntheticWell, velocityAt, WELL, zone } from './support';

const SLOW = [0.0008, 0.0006, 0.0004];
const NO_SUMP = [...STEADY.slice(0, 3), ...PERFORATIONS];
const warningsOf = async (well, changes = {}) => (await analysed(syntheticWell(well), changes)).warnings.join('\n');

test('a slow, noisy well that misses a fiftieth of the total says so, though its lines fit well', async () => {
  let misses = 0;
  for (let seed = 1; seed <= 12; seed++) {
    const { contributions, warnings } = await analysed(syntheticWell({ inflows: SLOW, noise: 0.3, seed }));
    if (contributions.every(({ rate }, i) => Math.abs(rate - SLOW[i]) < 0.02 * 0.0018)) continue;
    misses++;
    expect(warnings.join()).toMatch(/velocities are uncertain by about 0\.0\d+ m\/s, or \d+%/);
  }
  expect(misses).toBeGreaterThan(3);
});

test('a shut-in well has no doubt about its velocities', async () => {
  expect(await warningsOf({ inflows: [0, 0, 0] })).not.toMatch(/uncertain/);
});

test('thresholds that are halved leave a sixth of their sum in doubt, until they are given', async () => {
  const well = {
    noise: 0,
    inflows: [0.001, 0.001, 0.001],
    zones: NO_SUMP,
    thresholds: { positive: 0.02, negative: 0.04 },
  };
  expect(await warningsOf(well)).toMatch(/uncertain by about 0\.01 m\/s.*taken to be equal/);
  expect(await warningsOf(well, { settings: { thresholds: well.thresholds } })).toBe('');
});

test('slow flow above an open perforation is not taken for still fluid in silence', async () => {
  expect(await warningsOf({ noise: 0, inflows: [0.002, 0.002, 0.0003], zones: NO_SUMP })).toMatch(
    /BC is taken to be still, though C is open below it/,
  );
});

test('a contribution that rests on a few noisy samples says so', async () => {
  const zones = [STEADY[0], STEADY[3], PERFORATIONS[0], zone('B', 2040.5, 2080, 'perforation'), PERFORATIONS[2]];
  expect(await warningsOf({ zones, noise: 0.5 })).toMatch(/rate scatters beside A and B, /);
});

test('the end of a pass that repeats its last reading gives no velocity', async () => {
  let row = 0;
  // The first pass goes down, and its last 40 rows are padding.
  const doc = syntheticWell({
    noise: 0,
    spinner: (rps, pass, depth) => (pass === 0 && depth > 2140 ? 9 : rps),
    cable: (speed) => (++row > 561 && row <= 601 ? 0.15 : speed),
  });
  const { velocity } = await analyseFlow(doc, setupFor(doc));
  expect([...velocity.values]).toEqual([...velocity.at].map((depth) => expect.closeTo(velocityAt(WELL, depth), 9)));
});

test("a report keeps each caution, and leaves out the advice to Beryl's user", async () => {
  const well = syntheticWell({ speeds: [0.2, 0.4, 0.6] });
  const doc = (await applyFlow(well, setupFor(well), ENGINE, {}))(well);
  const content = await reportContent(doc, doc.surveys[0].id, () => undefined, {});
  const caution = 'No zone has a line for each sense of rotation, so the threshold is unknown and zero is used.';
  expect((await analysed(doc)).warnings).toContain(
    `${caution} Give the thresholds, or take them from a shut-in survey.`,
  );
  expect(content.flows[0].warnings).toContain(caution);
  expect(content.methods[0].facts).toContainEqual(['Note', caution]);
});
