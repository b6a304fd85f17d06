import { expect, test } from 'vitest';
import { applyCommand } from '@core/document/commands';
import { getView } from '@core/document/views';
import { appliedFlows } from '@core/flow/applied';
import { applyFlow } from '@core/flow/apply';
import { channelNamed } from '@core/flow/channels';
import { profilesOf, resultIdsOf } from '@core/flow/profiles';
import { outOfDate } from '@core/steps/out-of-date';
import { markRows } from '@core/steps/rows';
import { openProject } from '@main/engine/projects';
import { edit, ENGINE, ran, recomputed, samplesOf, scale, writeProject } from '../support/documents';
import { scratchFolder } from '../support/scratch';
import { PERFORATIONS, setupFor, STEADY, syntheticWell, velocityAt, WELL, zone } from './support';

const { path: scratch } = scratchFolder();
const applied = async (doc, changes = {}) => (await applyFlow(doc, setupFor(doc, changes), ENGINE, {}))(doc);
const resultsOf = (doc) => resultIdsOf(profilesOf(doc)[0]);

function valueAt(doc, id: string, depth: number) {
  const { index, values } = getView(doc, id);
  return values[index.values.findIndex((one) => Math.abs(one - depth) < 0.126)];
}

test('a profile is a velocity in each pass, their mean, the rate and the bars', async () => {
  const doc = await applied(syntheticWell({ noise: 0 }));
  const [velocity, rate, bars] = resultsOf(doc);
  expect(resultsOf(doc).map((id) => `${getView(doc, id).mnemonic} ${getView(doc, id).unit}`)).toEqual([
    'VAPP m/s',
    'QZT m3/s',
    'QPERF m3/s',
  ]);
  for (const id of [velocity, ...setupFor(doc).passIds.map((passId) => channelNamed(doc, passId, 'VAPP').id)])
    expect(valueAt(doc, id, 2010)).toBeCloseTo(velocityAt(WELL, 2010), 9);
  expect(valueAt(doc, rate, 2050)).toBeCloseTo(0.005, 9);
  expect([2035, 2050, 2075, 2115].map((depth) => valueAt(doc, bars, depth))).toEqual(
    [0.004, 0, 0.003, 0.002].map((one) => expect.closeTo(one, 9)),
  );
  expect(valueAt(doc, channelNamed(doc, setupFor(doc).passIds[3], 'VAPP').id, 2095), 'it stalls').toBeNaN();
  expect(outOfDate(doc).size).toBe(0);
});

test('it follows a zone that moves, and so does a formula that reads it', async () => {
  const skewed = syntheticWell({
    noise: 0,
    spinner: (rps, _, depth) => (depth < 2004 ? 2 * rps : rps),
    zones: [zone('Top', 2000, 2003), STEADY[3], ...PERFORATIONS],
  });
  const start = await applied(skewed);
  const { doc: read, ids } = await ran(start, scale, [resultsOf(start)[1]], [2]);
  expect(valueAt(read, ids[0], 2010)).not.toBeCloseTo(0.018, 3);
  const moved = applyCommand(read, { type: 'setZones', zones: WELL.zones, label: 'Move' }).doc;
  expect([...outOfDate(moved).keys()]).toEqual(expect.arrayContaining([...resultsOf(moved), ids[0]]));
  expect((await appliedFlows(moved))[0].outOfDate).toMatch(/zone/);
  expect(valueAt((await recomputed(moved)).doc, ids[0], 2010)).toBeCloseTo(0.018, 9);
});

test('it follows passes that are shifted, and leaves out what is hidden', async () => {
  const spiked = syntheticWell({ noise: 0, spinner: (rps, pass, depth) => (pass === 0 && depth === 2002 ? 99 : rps) });
  const start = await applied(spiked);
  const { passIds } = setupFor(start);
  const [velocity] = resultsOf(start);
  expect(valueAt(start, velocity, 2002)).toBeGreaterThan(1.5);
  const hidden = markRows(start, 'hide', [channelNamed(start, passIds[0], 'SPIN').id], () => [[7, 10]]);
  expect(valueAt((await recomputed(hidden)).doc, velocity, 2002)).toBeCloseTo(velocityAt(WELL, 2002), 9);

  const shifts = passIds.map((id) => ({ id, metres: 2 }));
  const { doc, skipped } = await recomputed(applyCommand(hidden, { type: 'movePasses', shifts, label: 'Shift' }).doc);
  expect([skipped, outOfDate(doc).size]).toEqual([[], 0]);
  expect(valueAt(doc, velocity, 2037)).toBeCloseTo(velocityAt(WELL, 2035), 9);
});

test('applying again keeps the channels, whatever changes', async () => {
  const start = await applied(syntheticWell());
  const changes = {
    passIds: setupFor(start).passIds.slice(1),
    diameter: { kind: 'caliper', mnemonic: 'CALI' },
    factor: 0.5,
  };
  const doc = await applied(start, changes);
  expect(resultsOf(doc)).toEqual(resultsOf(start));
  expect(doc.channels).toHaveLength(start.channels.length - 1);
  expect(profilesOf(doc).map(({ setup }) => setup)).toEqual([setupFor(doc, changes)]);
  expect((await appliedFlows(doc))[0].totalRate).toBeCloseTo((0.009 * 0.5) / 0.83, 3.7);
  expect(resultsOf(await applied(doc, { diameter: null }))).toEqual(resultsOf(start).slice(0, 1));
});

test('the tables have what an edit made of the stored velocity', async () => {
  const start = await applied(syntheticWell({ noise: 0 }));
  const edited = await ran(start, edit('gain-offset'), [resultsOf(start)[0]], [2, 0], { overwrite: true });
  const [flow] = await appliedFlows((await recomputed(edited.doc)).doc);
  expect([flow.outOfDate, flow.totalRate]).toEqual([null, expect.closeTo(0.018, 9)]);
});

test("it says that the mean does not follow an edit of one pass's velocity", async () => {
  const start = await applied(syntheticWell());
  const hiding = async (...names: string[]) => {
    const ids = names.map((name) => channelNamed(start, setupFor(start).passIds[0], name).id);
    return (await appliedFlows(markRows(start, 'hide', ids, () => [[7, 10]])))[0].warnings.join();
  };
  expect(await hiding('VAPP')).toMatch(/does not follow the edits of Down 1 \/ VAPP/);
  expect(await hiding('VAPP', 'SPIN')).not.toMatch(/does not follow/);
});

test('it follows a stretch of its first pass, on whose frame the mean is built', async () => {
  const start = await applied(syntheticWell({ noise: 0 }));
  const ties = [
    { from: 2000, to: 1999 },
    { from: 2025, to: 2025 },
    { from: 2150, to: 2150 },
  ];
  const { doc } = await recomputed(
    applyCommand(start, { type: 'stretchPass', id: setupFor(start).passIds[0], ties }).doc,
  );
  const { index } = getView(doc, resultsOf(doc)[0]);
  expect([index.values[0], index.values.at(-1), outOfDate(doc).size]).toEqual([
    expect.closeTo(1999),
    expect.closeTo(2150),
    0,
  ]);
  expect((await appliedFlows(doc))[0].totalRate).toBeCloseTo(0.009, 6);
});

test('a profile that cannot be made changes nothing', async () => {
  await expect(applied(syntheticWell({ speeds: [0.3] }))).rejects.toThrow(/No zone gives a line/);
});

test('it is saved with the project, points left out and all', async () => {
  const well = syntheticWell();
  const settings = { leftOut: [{ zoneId: 'Top', passId: setupFor(well).passIds[2] }], thresholds: WELL.thresholds };
  const start = await applied(well, { settings });
  await writeProject(scratch('flow.beryl'), start);
  const { doc } = await openProject(scratch('flow.beryl'));
  expect(await appliedFlows(doc)).toEqual(await appliedFlows(start));
  expect((await appliedFlows(doc))[0].facts).toContainEqual(['Left out', 'Down 3 in Top']);
  const again = await recomputed(doc, { all: true });
  expect(samplesOf(again.doc, resultsOf(doc)[1])).toEqual(samplesOf(start, resultsOf(start)[1]));
});
