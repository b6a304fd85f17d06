import { describe, expect, test } from 'vitest';
import { offsetParameters } from '@core/depth/time/join';
import { formatDuration, parseDuration } from '@core/depth/time/clock';
import { containerName, passesOf } from '@core/document/queries';
import { viewsIn } from '@core/document/views';
import { plainPlan } from '@core/import/plan';
import { outOfDate } from '@core/steps/out-of-date';
import { markRows } from '@core/steps/rows';
import { setupOf } from '@core/steps/step';
import { openProject } from '@main/engine/projects';
import { channelNamed, ran, scale, recomputed, withLog, writeProject } from '../support/documents';
import { lacksSharedData, sharedData } from '../support/needs';
import { scratchFolder } from '../support/scratch';
import { workspaces } from '../support/workspace';
import { memoryJob, pressureAt, winchDepth } from './synthetic';

const start = workspaces();
const scratch = scratchFolder();

const namesIn = (doc) => passesOf(doc, doc.surveys[0].id).map(containerName);
const passNamed = (doc, name: string) => doc.containers.find((one) => containerName(one) === name).id;
const channelOf = (doc, pass: string, mnemonic: string) =>
  viewsIn(doc, passNamed(doc, pass)).find((one) => one.mnemonic === mnemonic);
const runsOneWay = (values, sign: number) =>
  values.every((value, row) => row === 0 || sign * (value - values[row - 1]) >= 0);

/** The furthest that a pass's pressures are from those at its depths, in metres of the fluid. */
function worstError(doc, pass: string, shift = 0) {
  const { values, index } = channelOf(doc, pass, 'WPRE');
  return Math.max(
    ...values.map((value, row) => Math.abs(value - pressureAt(index.values[row] * 0.3048 - shift)) / 0.1),
  );
}

async function imported(slow: number, clock = 'date') {
  const app = await start();
  const paths = Object.entries(memoryJob(slow, clock)).map(([name, text]) => scratch.write(`${name}.csv`, text));
  await app.call('importFiles', { paths });
  const [gaugeId, depthId] = ['WPRE', 'Depth'].map((mnemonic) => channelNamed(app.doc(), mnemonic).id);
  const join = (offset: number) =>
    app.call('joinToDepth', { gaugeId, depthId, offset, shortestStation: 60, chosen: [0, 1, 2, 3] });
  return { ...app, gaugeId, depthId, join };
}

describe('time to depth', () => {
  test.each([
    ['date', 37],
    ['clock', 37],
    ['elapsed', 37 - 120],
  ])('finds the offset of a gauge that keeps a %s, and joins it across midnight', async (clock, offset) => {
    const { call, doc, gaugeId, depthId, join } = await imported(37, clock);
    expect(Math.abs((await call('findClockOffset', { pressureId: gaugeId, depthId })) - offset)).toBeLessThan(0.5);
    await join(offset);
    expect(namesIn(doc())).toEqual(['Down 1', 'Down 2', 'Up 1', 'Gauge record', 'Station 1']);
    for (const pass of ['Down 1', 'Down 2', 'Up 1']) {
      expect(viewsIn(doc(), passNamed(doc(), pass)).map(({ mnemonic }) => mnemonic)).toEqual([
        'WPRE',
        'GR',
        'CVEL',
        'TIME',
      ]);
      expect(worstError(doc(), pass)).toBeLessThan(1e-4);
      expect(runsOneWay(channelOf(doc(), pass, 'GR').index.values, pass === 'Up 1' ? -1 : 1)).toBe(true);
    }
    expect(channelOf(doc(), 'Down 1', 'GR').values).toHaveLength(801);
    expect(['Down 1', 'Down 2', 'Up 1'].map((pass) => channelOf(doc(), pass, 'CVEL').values[20])).toEqual(
      [30, 45, -30].map((speed) => expect.closeTo(speed, 6)),
    );
    const { index, values } = channelOf(doc(), 'Station 1', 'WPRE');
    expect([index.stationDepth, index.values[0], index.values.at(-1)]).toEqual([expect.closeTo(1200, 6), 400, 700]);
    expect(values.every((value) => Math.abs(value - pressureAt(1200)) < 1e-6)).toBe(true);
    expect(outOfDate(doc()).size).toBe(0);
  });

  test('another offset keeps shifts and hidden rows, and results follow', async () => {
    const { call, doc, workspace, join } = await imported(37);
    await join(10.3);
    expect(worstError(doc(), 'Down 1')).toBeGreaterThan(10);
    const shifts = ['Down 1', 'Station 1'].map((name) => ({ id: passNamed(doc(), name), metres: 2 }));
    await call('change', { type: 'movePasses', shifts, label: 'Move' });
    expect(outOfDate(doc()).size).toBe(0);
    const gr = channelOf(doc(), 'Down 1', 'GR').id;
    const scaled = await ran(
      markRows(doc(), 'hide', [gr], () => [[0, 10]]),
      scale,
      [channelOf(doc(), 'Down 1', 'WPRE').id],
      [2],
    );
    workspace.documents.commit('Scale', () => scaled.doc);

    const step = doc().steps.find(({ name }) => name === 'Time to depth');
    const { skipped } = await call('run', {
      functionId: 'edit:time-to-depth',
      setup: { ...setupOf(step), parameters: offsetParameters(37) },
      overwrite: false,
      earlier: { stepId: step.id, runId: step.runs[0].id },
    });
    expect(skipped).toEqual([]);
    expect([worstError(doc(), 'Down 1', 2), worstError(doc(), 'Up 1')].map((error) => error < 0.2)).toEqual([
      true,
      true,
    ]);
    expect(channelOf(doc(), 'Down 1', 'GR').values.filter(Number.isNaN)).toHaveLength(10);
    expect(channelOf(doc(), 'Station 1', 'GR').index.stationDepth).toBeCloseTo(1202, 6);
    expect([...outOfDate(doc()).keys()]).toEqual(scaled.ids);

    await writeProject(scratch.path('job.beryl'), (await recomputed(doc())).doc);
    const again = await recomputed((await openProject(scratch.path('job.beryl'), {})).doc, { all: true });
    expect([again.skipped, outOfDate(again.doc).size]).toEqual([[], 0]);
    expect(worstError(again.doc, 'Down 1', 2)).toBeLessThan(0.2);
    expect(viewsIn(again.doc, passNamed(again.doc, 'Up 1')).map(({ mnemonic }) => mnemonic)).toEqual([
      'WPRE',
      'GR',
      'CVEL',
      'TIME',
    ]);
  });

  test('a copy in the Data Store keeps the shift that it had, through a later shift and a recompute', async () => {
    const { call, doc, join } = await imported(0);
    await join(0);
    const shift = (metres: number) =>
      call('change', { type: 'shiftPasses', ids: [passNamed(doc(), 'Down 1')], metres });
    const copy = (mnemonic: string) =>
      call('change', { type: 'copy', ids: [channelOf(doc(), 'Down 1', mnemonic).id], targetId: doc().surveys[0].id });
    await copy('GR');
    await shift(2);
    await copy('WPRE');
    await shift(5);
    for (const one of [doc(), (await recomputed(doc(), { all: true })).doc])
      expect(worstError(one, 'Data Store', 2)).toBeLessThan(1e-4);
  });

  test("a correction of the depth file's unit reaches passes and stations, which keep their shifts", async () => {
    const { call, doc, depthId, join } = await imported(0);
    await join(0);
    await call('change', {
      type: 'shiftPasses',
      ids: ['Down 1', 'Station 1'].map((name) => passNamed(doc(), name)),
      metres: 2,
    });
    await call('revise', { type: 'correct', channelId: depthId, quantity: 'depth', unit: 'm' });
    expect((await call('recompute')).skipped).toEqual([]);
    const { index } = channelOf(doc(), 'Down 1', 'WPRE');
    expect([index.unit, index.values[0]]).toEqual(['m', expect.closeTo(winchDepth(0) / 0.3048 + 2, 6)]);
    expect(channelOf(doc(), 'Station 1', 'WPRE').index.stationDepth).toBeCloseTo(1200 / 0.3048 + 2, 6);
    expect(new Set(viewsIn(doc(), passNamed(doc(), 'Down 1')).map(({ frameId }) => frameId)).size).toBe(1);
    expect(outOfDate(doc()).size).toBe(0);
  });

  test('the passes match, and a copy of one moves alone', async () => {
    const { call, doc, join } = await imported(0);
    await join(2);
    const request = { mnemonic: 'GR', passIds: [passNamed(doc(), 'Up 1')], largestShift: 20, mayStretch: false };
    const [{ proposal }] = await call('proposeMatches', {
      ...request,
      referenceId: channelOf(doc(), 'Down 1', 'GR').id,
    });
    // Two seconds at half a metre a second put each pass a metre off, in opposite senses.
    expect(proposal).toMatchObject({ verdict: 'good', shift: expect.closeTo(2, 1) });
    const { created } = await call('change', { type: 'copy', ids: [passNamed(doc(), 'Down 1')] });
    await call('applyMatches', { moves: [{ passId: created[0], shift: 0.3048 }] });
    const tops = ['Down 1', 'Down 3'].map((pass) => channelOf(doc(), pass, 'GR').index.values[0]);
    expect(tops[1] - tops[0]).toBeCloseTo(1, 6);
  });

  test('a gap in the record is not bridged', async () => {
    const { call, doc, workspace } = await start();
    const times = Array.from({ length: 400 }, (_, second) => second);
    const recorded = times.filter((time) => time <= 100 || time >= 300);
    const gauge = withLog(doc(), { 'TIME.s': recorded, 'WPRE.bar': recorded }, 'station');
    workspace.documents.commit('Import', () => withLog(gauge, { 'TIME.s': times, 'DEPT.m': times }, 'well'));
    const [gaugeId, depthId] = doc().channels.map(({ id }) => id);
    await call('joinToDepth', { gaugeId, depthId, offset: 0, shortestStation: 60, chosen: [0] });
    expect([...channelOf(doc(), 'Down 1', 'WPRE').values]).toEqual(
      times.map((time) => (recorded.includes(time) ? time : NaN)),
    );
  });

  test('an offset is seconds or h:mm:ss, and never a guess', () => {
    expect(['-12,5', '1:02:03.5', '-0:00:07', '1:30', '1:75:00'].map(parseDuration)).toEqual([
      -12.5,
      3723.5,
      -7,
      undefined,
      undefined,
    ]);
    expect([3723.5, -7, 59.9999].map(formatDuration)).toEqual(['1:02:03.5', '-0:00:07', '0:01:00']);
  });
});

describe('after import', () => {
  async function withRun(depths: number[], kind = 'other') {
    const app = await start();
    const columns = { 'DEPT.m': depths, 'WPRE.bar': depths.map((_, row) => row) };
    app.workspace.documents.commit('Import', (doc) => withLog(doc, columns, kind));
    return { ...app, passId: app.doc().channels[0].containerId };
  }

  test('a split gives passes that run one way, as one undo step, and results follow', async () => {
    const { call, doc, workspace, passId } = await withRun([0, 10, 20, 19, 30, 40, 30, 20, 10, 0, 10, 20]);
    const scaled = await ran(doc(), scale, [doc().channels[0].id], [2], {
      output: { mnemonic: 'X', quantity: 'number' },
    });
    workspace.documents.commit('Scale', () => scaled.doc);
    await call('splitPass', { passId, chosen: [0, 1, 2] });
    expect(namesIn(doc())).toEqual(['Down 1', 'Down 2', 'Up 1']);
    const after = (await recomputed(doc())).doc;
    expect(namesIn(after).map((pass) => [...channelOf(after, pass, 'WPRE').values])).toEqual([
      [0, 1, 3, 2, 4, 5],
      [10, 11],
      [6, 7, 8, 9],
    ]);
    expect([...channelOf(after, 'Up 1', 'X').values]).toEqual([12e5, 14e5, 16e5, 18e5]);
    expect(channelOf(after, 'Up 1', 'WPRE').versions[0].values).toHaveLength(12);
    await expect(call('splitPass', { passId, chosen: [0] })).rejects.toThrow(/one pass already/);
    workspace.documents.undo();
    expect(namesIn(doc())).toEqual(['Log 1']);
  });

  test('a trim keeps its ends, stays with its rows, and can be switched off', async () => {
    const { call, doc, passId } = await withRun([10, 11, 12, 13, 14], 'down');
    const trim = (from, to) => call('trimPasses', { passIds: [passId], axis: 'depth', from, to });
    await expect(trim(20, 30)).rejects.toThrow(/No sample/);
    await expect(trim(0, 30)).rejects.toThrow(/nothing to trim/);
    await trim(11, 13);
    await call('change', { type: 'shiftPasses', ids: [passId], metres: 5 });
    expect([...channelOf(doc(), 'Down 1', 'WPRE').index.values]).toEqual([16, 17, 18]);
    await call('revise', { type: 'switch', stepId: doc().steps[0].id, isOn: false });
    expect([...channelOf(doc(), 'Down 1', 'WPRE').index.values]).toEqual([15, 16, 17, 18, 19]);
  });

  test('a sort mends a pass that could not be interpolated', async () => {
    const { call, doc, passId } = await withRun([10, 12, 11, 13], 'down');
    await call('sortPasses', { passIds: [passId] });
    expect([...channelOf(doc(), 'Down 1', 'WPRE').values]).toEqual([0, 2, 1, 3]);
    await expect(call('sortPasses', { passIds: [passId] })).rejects.toThrow(/nothing to sort/);
  });

  test.skipIf(lacksSharedData())('the geothermal run splits, and its up pass has the known gradient', async () => {
    const { call, doc } = await start();
    const { logs } = await call('stageImport', {
      key: 'run',
      importable: { path: sharedData('real', 'geothermal-pts.csv') },
      switches: {},
    });
    await call('commitImport', { files: [{ key: 'run', plans: [plainPlan(logs[0], doc(), 'other')] }], answers: [] });
    await call('splitPass', { passId: passNamed(doc(), 'Log 1'), chosen: [0, 1, 2] });
    expect(namesIn(doc())).toEqual(['Down 1', 'Down 2', 'Up 1']);
    await call('trimPasses', { passIds: [passNamed(doc(), 'Up 1')], axis: 'depth', from: 450, to: 690 });
    const { values, index } = viewsIn(doc(), passNamed(doc(), 'Up 1')).find(({ mnemonic }) =>
      /^pressure/.test(mnemonic),
    );
    expect((values.at(-1) - values[0]) / (index.values.at(-1) - index.values[0])).toBeCloseTo(0.0967, 3);
  });
});
