import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { importWarnings } from '@core/import/warnings';
import { channelNamed, viewsOf } from '../support/documents';
import { lasText, plainColumns } from '../support/reference';
import { scratchFolder } from '../support/scratch';
import { workspaces } from '../support/workspace';

const start = workspaces();
const scratch = scratchFolder();
const las = (name: string, columns) => scratch.write(name, lasText(columns));
const GAUGE = { 'DEPT.m': [1, 2, 3], 'WPRE.barg': [10, 20, 60] };

async function withFiles(...paths: string[]) {
  const session = await start();
  await session.call('importFiles', { paths });
  const exported = async (ids: string[]) => {
    const path = scratch.path('out.las');
    const { warnings } = await session.call('exportChannels', { ids, path, format: 'las', system: null });
    return { warnings, text: readFileSync(path, 'utf8'), columns: plainColumns(path) };
  };
  const smooth = (id: string, overwrite: boolean) => {
    const parameters = [{ name: 'Window', quantity: 'depth', value: 2, unit: null }];
    const setup = { slots: [id], parameters, output: null, passAbsent: false };
    return session.call('run', { functionId: 'edit:moving-average', setup, overwrite });
  };
  return { ...session, exported, smooth };
}

test('a barg channel that is filtered in place is exported in barg', async () => {
  const { doc, exported, smooth } = await withFiles(las('gauge.las', GAUGE));
  const { id } = channelNamed(doc(), 'WPRE');
  await smooth(id, true);
  const { text, columns } = await exported([id]);
  expect([text, columns.WPRE]).toEqual([expect.stringMatching(/WPRE *\.barg/), [15, 30, 40]]);
});

test('exporting a result that is out of date warns, until it is recomputed', async () => {
  const { call, doc, exported, smooth } = await withFiles(las('gauge.las', GAUGE));
  const { id } = channelNamed(doc(), 'WPRE');
  const [{ channelId }] = (await smooth(id, false)).results;
  await call('change', { type: 'setSamples', edits: [{ id, rows: [0], values: Float64Array.of(40) }] });
  expect((await exported([channelId])).warnings).toEqual([expect.stringMatching(/WPRE_SMOOTH.* out of date/)]);
  await call('recompute');
  const { warnings, columns } = await exported([channelId]);
  expect([warnings, columns.WPRE_SMOOTH]).toEqual([[], [30, 40, 40]]);
});

test('two stations with the same times keep their own depths when exported after a reopen', async () => {
  const station = (depth: number) =>
    las(`at-${depth}.las`, { 'TIME.s': [0, 1], 'DEPT.m': [depth, depth], 'WPRE.bar': [1, 2] });
  const { call, doc, exported } = await withFiles(station(100), station(250));
  const path = scratch.path('stations.beryl');
  await call('saveProject', { path, force: false });
  await call('openProject', { path });
  const depths = [];
  for (const { id } of viewsOf(doc()).filter(({ mnemonic }) => mnemonic === 'WPRE')) {
    await exported([id]);
    const reader = await withFiles(scratch.path('out.las'));
    depths.push(reader.doc().frames[0].index.stationDepth);
  }
  expect(depths).toEqual([100, 250]);
});

test('an import warns of another well, and of a log that is loaded already under any name', async () => {
  const { call, doc } = await withFiles(las('first.las', GAUGE));
  const warningsOf = async (path: string) => {
    const [log] = (await call('stageImport', { key: path, importable: { path }, switches: {} })).logs;
    return importWarnings(doc(), { log, fileKey: path }, path, []);
  };
  const other = lasText({ ...GAUGE, 'WPRE.barg': [1, 2, 3] });
  expect(await warningsOf(las('renamed.las', GAUGE))).toEqual([expect.stringContaining('already loaded, as Down 1')]);
  expect(await warningsOf(scratch.write('same.las', other.replace('Synthetic 007', 'SYNTHETIC-7')))).toEqual([]);
  expect(await warningsOf(scratch.write('other.las', other.replace('Synthetic 007', 'Synthetic 8')))).toEqual([
    expect.stringContaining('of the well Synthetic 8, and the others are of Synthetic 007'),
  ]);
});
