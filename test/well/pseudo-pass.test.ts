import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { markRows } from '@core/steps/rows';
import { tidy } from '@core/document/tidy';
import { lacksSharedData } from '../support/needs';
import { scratchFolder } from '../support/scratch';
import { volveFiles } from '../support/volve';
import { wells } from './support';

const start = wells();
const scratch = scratchFolder();
const close = (values: number[], digits = 9) => values.map((value) => expect.closeTo(value, digits));

async function stations() {
  const app = await start();
  const station = (depth: number, titles: string, ...rows: string[]) =>
    scratch.write(
      `${depth}.csv`,
      [`TIME (s),DEPT (m),${titles}`, ...rows.map((row, time) => `${time},${depth},${row}`)].join('\n'),
    );
  const paths = [
    station(300, 'SPIN_SL (rps),WPRE_SL (bar),AZIM (deg)', '9,30,350', '1,30,10', '2,30,0'),
    station(100, 'SPIN_SL (rps),WPRE_SL (kPa)', '6,1000', '7,1000', '8,1000'),
    station(100.1, 'SPIN (rps),WPRE (bar)', '9,12', '9,12', '9,12'),
  ];
  const { containerIds: stationIds } = await app.call('importFiles', { paths });
  const report = await app.call('makePseudoPass', { stationIds, mergeWithin: 0.5 });
  const points = (mnemonic: string) => {
    const { index, values } = app.find('Stations', mnemonic);
    return [...index.values, ...values];
  };
  return { ...app, stationIds, report, points };
}

test('each channel has the means of the stations, and two at nearly one depth are one point', async () => {
  const { doc, report, points, find, call, stale } = await stations();
  expect(report.skipped).toEqual([]);
  expect(report.cautions).toEqual([expect.stringMatching(/Station 2 and Station 3 are averaged as one/)]);
  expect(points('SPIN')).toEqual(close([100.05, 300, 8, 4]));
  expect(points('WPRE')).toEqual(close([100.05, 300, 11, 30]));
  expect(points('AZIM')).toEqual(close([300, 0]));
  expect(find('Stations', 'SPIN').frameId).toBe(find('Stations', 'WPRE').frameId);
  expect(find('Stations', 'DEPT')).toBeUndefined();
  expect(stale()).toEqual([]);
  await call('undo');
  expect(doc().containers.filter(({ kind }) => kind === 'other')).toEqual([]);
});

test('it follows hidden samples and a new depth, and keeps its own shift, through a reopening', async () => {
  const { workspace, call, points, find, stale } = await stations();
  const spin = find('Station 1', 'SPIN_SL');
  workspace.documents.commit('Hide', (doc) => tidy(markRows(doc, 'hide', [spin.id], () => [[0, 1]])));
  expect(stale()).toEqual(['SPIN']);
  await call('recompute');
  expect(points('SPIN')).toEqual(close([100.05, 300, 8, 1.5]));

  await call('change', { type: 'shiftPasses', ids: [find('Stations', 'SPIN').containerId], metres: 1 });
  await call('change', { type: 'setStationDepth', frameId: find('Station 3', 'SPIN').frameId, metres: 200 });
  await call('saveProject', { path: scratch.path('stations.beryl'), force: false });
  await call('openProject', { path: scratch.path('stations.beryl') });
  expect(stale()).toEqual(['SPIN', 'WPRE']);
  expect((await call('recompute')).skipped).toEqual([]);
  expect(points('SPIN')).toEqual(close([101, 201, 301, 7, 9, 1.5]));
  expect(find('Stations', 'SPIN').frameId).toBe(find('Stations', 'WPRE').frameId);
  expect(stale()).toEqual([]);
});

test('shifted along with its stations, it moves once', async () => {
  const { call, points, find, stationIds } = await stations();
  const shift = (ids) =>
    call('change', { type: 'shiftPasses', ids: [...ids, find('Stations', 'SPIN').containerId], metres: 2 });
  await expect(shift(stationIds.slice(1))).rejects.toThrow(/would move twice/);
  await shift(stationIds);
  await call('recompute');
  expect(points('SPIN')).toEqual(close([102.05, 302, 8, 4]));
});

test('a hidden point stays with its station, and is reported when the stations change places', async () => {
  const { call, points, find, stationIds } = await stations();
  const range = { axis: 'depth', from: 299, to: 301 };
  await call('change', { type: 'markRange', action: 'hide', ids: [find('Stations', 'SPIN').id], range });
  await call('change', { type: 'shiftPasses', ids: stationIds, metres: 2 });
  await call('recompute');
  expect(points('SPIN')).toEqual([...close([102.05, 302, 8]), NaN]);
  await call('change', { type: 'setStationDepth', frameId: find('Station 1', 'SPIN_SL').frameId, metres: 30 });
  expect((await call('recompute')).skipped).toMatchObject([{ reason: expect.stringMatching(/cannot be found/) }]);
});

test('made again from other stations, it keeps its channels for their readers', async () => {
  const { call, points, find, stale, stationIds, average } = await stations();
  const { id, stepId } = find('Stations', 'SPIN');
  await average(id, id);
  await call('makePseudoPass', { stationIds: stationIds.slice(1), mergeWithin: 0, stepId });
  expect(points('SPIN')).toEqual(close([100, 100.1, 7, 9]));
  expect([find('Stations', 'SPIN').id, find('Stations', 'AZIM'), stale()]).toEqual([id, undefined, ['MEAN']]);
  await expect(call('makePseudoPass', { stationIds: [], mergeWithin: 0 })).rejects.toThrow(/Choose at least one/);
});

test.skipIf(lacksSharedData())("Volve's five stations give four points", async () => {
  const paths = volveFiles().filter((path) => /station-\d+/.test(path));
  const means = paths.map((path) => {
    const [{ curves, data }] = JSON.parse(readFileSync(path, 'utf8'));
    const column = curves.findIndex(({ name }) => name === 'SPIN_SL');
    const present = data.map((row) => row[column]).filter((value) => value !== null);
    return present.reduce((a, b) => a + b) / present.length;
  });
  const { call, find } = await start();
  const { containerIds: stationIds } = await call('importFiles', { paths });
  const { skipped } = await call('makePseudoPass', { stationIds, mergeWithin: 0.5 });
  expect(skipped).toEqual([]);
  const { index, values } = find('Stations', 'SPIN');
  expect([...index.values]).toEqual(close([3080.115, 3155.36, 3200.83, 3251.02], 1));
  expect([...values]).toEqual(close([(means[0] + means[4]) / 2, means[3], means[2], means[1]]));
});
