import { cpSync, existsSync, readFileSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { channelPath } from '@core/document/queries';
import { getView } from '@core/document/views';
import { outOfDate } from '@core/steps/out-of-date';
import { userPath } from '@main/app-paths';
import { readProject } from '@main/formats/project/project-file';
import { expectClose } from '../core/curves';
import { changed, objectsOf, recomputed, revised, samplesOf, viewsOf } from '../support/documents';
import { workspaces } from '../support/workspace';

// The release that wrote format version 1 made these, in its window, on synthetic logs. Never write them again.
const PROJECT = join(__dirname, 'fixtures/version-1-results.beryl');
const RECOVERY = join(__dirname, 'fixtures/recovery-version-1');
const start = workspaces();

const at = (doc, path: string) => viewsOf(doc).find((channel) => channelPath(doc, channel) === path);
const listed = (doc) =>
  viewsOf(doc).map((one) => [channelPath(doc, one), one.unit, one.index.values[0], ...one.values]);
const retyped = (doc, path: string) =>
  changed(doc, { type: 'setSamples', edits: [{ id: at(doc, path).id, rows: [0], values: Float64Array.of(7) }] });
const stalePaths = (doc) => [...outOfDate(doc).keys()].map((id) => channelPath(doc, getView(doc, id)));

const STORED = [
  ['Down 1 / WPRE', 'bar', 100, 200, 201, 202],
  ['Down 1 / GR', 'GAPI', 100, 10, 20, 30],
  ['Down 1 / RT', 'ohmm', 100, 1, 2, 3],
  ['Down 1 / SPIN', 'rps', 101, 1, 2, 3],
  ['Up 1 / WPRE', 'psi', 102, 3000, 2990, 2980],
  ['Up 1 / GR', 'GAPI', 102, 40, 50, 60],
  ['Down 1 / GROH', 'GAPI', 100.5, 20, 40, 60],
  ['Up 1 / GROH', 'GAPI', 102, 80, 100, 120],
  ['Down 1 / GRAD', 'bar/m', 100, 1, 1, 1],
  ['Up 1 / GRAD', 'psi/m', 102, 10, 10, 10],
  ['Down 1 / RT_2', 'ohmm', 100, 3, 6, 9],
  ['Down 1 / SPIN_2', 'rps', 100, 4, 8, 12],
  ['Data Store / GR', 'GAPI', 100, 50, -1, 150],
  ['Up 1 / GROH_2', 'GAPI', 102, 80, 100, 120],
];

describe('the results of a version 1 project', () => {
  test('open with their samples, and none is out of date', async () => {
    const doc = await readProject(PROJECT);
    expect([listed(doc), stalePaths(doc), objectsOf(doc).map(({ name }) => name)]).toEqual([
      STORED,
      [],
      ['Scale', 'Scale 2'],
    ]);
    expect(['Down 1 / GRAD', 'Down 1 / RT'].map((path) => at(doc, path).quantity)).toEqual([
      'pressure-gradient',
      'other',
    ]);
  });

  test('follow their inputs, with the edits on top replayed, and a copy stays as it was kept', async () => {
    const edited = ['Down 1 / GR', 'Up 1 / GR', 'Down 1 / RT'].reduce(retyped, await readProject(PROJECT));
    const { doc } = await recomputed(edited);
    expect(listed(doc).filter(([path]) => /GROH|RT_2/.test(path))).toEqual([
      ['Down 1 / GROH', 'GAPI', 100.5, 14, 40, 60],
      ['Up 1 / GROH', 'GAPI', 102, 14, 100, 120],
      ['Down 1 / RT_2', 'ohmm', 100, 21, 6, 9],
      ['Up 1 / GROH_2', 'GAPI', 102, 80, 100, 120],
    ]);
  });

  test('keep typed samples that cannot be replayed, and say so, until that step is removed', async () => {
    const { doc: kept, skipped } = await recomputed(retyped(await readProject(PROJECT), 'Down 1 / GR'));
    const { id, stepId, values } = at(kept, 'Data Store / GR');
    expect([[...values], skipped.map(({ name }) => name)]).toEqual([[50, -1, 150], ['Data Store / GR']]); // prettier-ignore
    expect(samplesOf((await revised(kept, { type: 'remove', stepId })).doc, id)).toEqual([35, 100, 150]);
  });

  test('are made again when a step on top is switched off, since their own samples were not kept', async () => {
    const opened = await readProject(PROJECT);
    const { doc } = await revised(opened, { type: 'switch', stepId: at(opened, 'Down 1 / GROH').stepId, isOn: false });
    expect(listed(doc)[6]).toEqual(['Down 1 / GROH', 'GAPI', 100, 20, 40, 60]);
  });

  test('are one step across passes, and gradients come back in one unit', async () => {
    const { doc } = await recomputed(await readProject(PROJECT), { all: true });
    const gradients = ['Down 1 / GRAD', 'Up 1 / GRAD'].map((path) => at(doc, path));
    expect(gradients[0].stepId).toBe(gradients[1].stepId);
    expectClose(
      gradients.map(({ values }) => values[0]),
      [1e5, 68947.57293168],
      1e-9,
    );
    // Its input was shifted after it was made.
    expect(listed(doc)[11]).toEqual(STORED[11]);
  });

  test('move with their pass, shifted or not', async () => {
    const opened = await readProject(PROJECT);
    const doc = changed(opened, { type: 'shiftPasses', ids: [opened.channels[0].containerId], metres: 10 });
    expect(listed(doc).map(([, , top]) => top)).toEqual(
      STORED.map(([path, , top]) => top + (path.startsWith('Up') ? 0 : 10)),
    );
  });
});

test('the first save over a version 1 project keeps it as a .bak, and later saves keep none', async () => {
  const path = userPath('old.beryl');
  cpSync(PROJECT, path);
  const { call } = await start();
  await call('openProject', { path });
  await call('saveProject', { path, force: false });
  expect(readFileSync(`${path}.bak`).equals(readFileSync(PROJECT))).toBe(true);
  rmSync(`${path}.bak`);
  await call('saveProject', { path, force: false });
  expect([existsSync(`${path}.bak`), listed(await readProject(path))]).toEqual([false, STORED]);
});

test('a version 1 recovery copy is offered and opens whole', async () => {
  cpSync(RECOVERY, userPath('recovery', 'old'), { recursive: true });
  utimesSync(userPath('recovery', 'old', 'recovery.json'), 0, 0);
  const { call, doc } = await start();
  await call('recover', { id: 'old' });
  expect(listed(doc())).toEqual(STORED);
});
