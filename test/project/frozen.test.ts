import { copyFileSync, cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { channelPath, getById } from '@core/document/queries';
import { quantityOfProperty } from '@core/properties';
import { outOfDate } from '@core/steps/out-of-date';
import { userPath } from '@main/app-paths';
import { readSettings } from '@main/engine/settings';
import { readProject } from '@main/formats/project/project-file';
import { readRecovery } from '@main/workspace/recovery';
import { ENGINE, fingerprint, recomputed, revised, viewsOf, writeProject } from '../support/documents';
import { scratchFolder } from '../support/scratch';

// These files are what a release wrote. Never write them again: add one for each new format version.
const PROJECT = join(__dirname, 'fixtures/version-1.beryl');
const SETTINGS = join(__dirname, 'fixtures/settings-version-1.json');
const PROJECT_2 = join(__dirname, 'fixtures/version-2.beryl');
const SETTINGS_2 = join(__dirname, 'fixtures/settings-version-2.json');
const RECOVERY_2 = join(__dirname, 'fixtures/recovery-version-2');
const scratch = scratchFolder();

test('a version 1 project opens whole', async () => {
  const doc = await readProject(PROJECT);
  const channels = viewsOf(doc);
  expect(channels.map((channel) => [channelPath(doc, channel), channel.unit, ...channel.values])).toEqual([
    ['Flowing / WFDE', 'G/C3', 0.75, NaN, 1],
    ['Flowing / GR', 'GAPI', 20, 40, 60],
    ['General well data / DEVI', 'deg', 60, 60],
    ['Station 1 / WPRE', 'psig', 3000, 3001],
    ['Data Store / MYRHO', 'kg/m3', 1550, NaN, 2050],
    ['Data Store / MYRHO_2', 'kg/m3', 3100, NaN, 4100],
  ]);
  expect(channels[3].index).toMatchObject({ quantity: 'time', stationDepth: 2450 });
  expect(channels[5].history.map((step) => step.name ?? step.file)).toEqual([
    'C:\\Logs\\down.las',
    'C:\\Logs\\survey.las',
    'Gradio',
    'Scale',
  ]);
  expect(doc).toMatchObject({
    unitSystem: 'oilfield',
    steps: [{ source: { path: 'C:\\Functions\\gradio.dll' }, parameters: [{ value: 50 }] }, { name: 'Scale' }],
    formulas: [{ expression: 'x * k' }],
    mnemonics: [{ mnemonic: 'MYRHO', quantity: 'density' }],
  });
  expect(doc.imports[0].header.well[0].value).toBe('Synthetic Ærø 007');
  expect(doc.layouts[doc.surveys[0].id].depth.tracks[0].groups[0].scale).toMatchObject({
    kind: 'log',
    limits: { max: 1.2 },
  });
  expect(outOfDate(doc, () => undefined).size).toBe(0);
});

test.each([1, 2])('saved in the present format, version %i opens the same', async (version) => {
  const doc = await readProject(join(__dirname, `fixtures/version-${version}.beryl`));
  const again = scratch.path(`again-${version}.beryl`);
  await writeProject(again, doc);
  expect(fingerprint(await readProject(again))).toEqual(fingerprint(doc));
});

test('version 1 settings open whole, each property as its quantity', async () => {
  copyFileSync(SETTINGS, userPath('settings.json'));
  const text = readFileSync(SETTINGS, 'utf8');
  const { version, ...fields } = JSON.parse(
    text.replace(/"property": "(\w+)"/g, (_, property) => `"quantity": "${quantityOfProperty(property)}"`),
  );
  expect(version).toBe(1);
  expect(await readSettings()).toMatchObject({ settings: fields, damaged: [] });
});

const samplesByPath = (doc) =>
  Object.fromEntries(viewsOf(doc).map((view) => [channelPath(doc, view), [view.unit, ...view.values]]));

// Scale multiplies by 2, but by 4 in Perf 1. The Data Store's is limited to depths from 101 m.
const SAMPLES_2 = {
  'Down 1 / WFDE': ['g/cc', 0.5, 0.75, NaN, 1],
  'Down 1 / SPIN': ['rps', -1, -2, 3, 4],
  'Down 1 / WPRE': ['psia', 3000, 3001, 3002, 3003],
  'Down 1 / MYRHO': ['kg/m3', 1000, 3000, NaN, 2000],
  'Up 1 / WFDE': ['g/cc', 1, 0.75, 0.5, 0.25],
  'Up 1 / SPIN': ['rps', NaN, 7, 6, 5],
  'Up 1 / MYRHO': ['kg/m3', 2000, 3000, 2000, 500],
  'Station 1 / WPRE': ['bar', 200, 201, 202],
  'General well data / DEVI': ['deg', 60, 60],
  'Data Store / TWICE': ['rps', NaN, 14, 12, NaN],
};
const SPINNER_STYLE = { colour: 'teal', width: 2, fill: 'zero' };
const SPINNER_SCALE = { kind: 'linear', reversed: true, limits: null };
const DENSITY_SCALE = {
  kind: 'log',
  reversed: false,
  limits: { min: 0.1, max: 10, quantity: 'density', unit: 'g/cc' },
};

test('a version 2 project opens whole', async () => {
  const doc = await readProject(PROJECT_2);
  expect(samplesByPath(doc)).toEqual(SAMPLES_2);
  const indexOf = (path: string) => viewsOf(doc).find((view) => channelPath(doc, view) === path).index;
  expect([...indexOf('Down 1 / MYRHO').values]).toEqual([100, 102, 104, 106]);
  expect([...indexOf('Up 1 / SPIN').values]).toEqual([103.5, 102.5, 101.5, 100.5]);
  expect(indexOf('Station 1 / WPRE')).toMatchObject({ quantity: 'time', stationDepth: 102 });
  expect(indexOf('General well data / DEVI')).toMatchObject({ unit: 'ft', values: Float64Array.of(300, 400) });
  expect(doc).toMatchObject({
    unitSystem: 'metric',
    well: { name: 'Synthetic Ærø 007', field: 'Nowhere', depthReference: 'Rotary table' },
    surveys: [{ report: { remarks: 'Two passes.\nOne station.', author: 'A. Tester', date: '2020-01-02' } }],
    zones: [
      { name: 'Perf 1', type: 'perforation', top: 101, base: 103 },
      { name: 'Shoe', type: 'marker', top: 105, base: 105 },
    ],
    steps: [
      { kind: 'index-unit', unit: 'ft' },
      { kind: 'station-depth', metres: 102 },
      { kind: 'unit', unit: 'psia', corrects: { unit: 'bar' } },
      { kind: 'cells', values: Float64Array.of(0.75) },
      { kind: 'rows', action: 'hide' },
      { kind: 'rows', action: 'reverse-sign' },
      { kind: 'shift', metres: 0.5 },
      {
        kind: 'stretch',
        ties: [
          { from: 100, to: 100 },
          { from: 103, to: 106 },
        ],
      },
      { name: 'Scale', parameters: [{ value: 2, zones: { [doc.zones[0].id]: 4 } }] },
      { source: { id: 'gain-offset' }, overwrites: true, isOn: false },
      { name: 'Scale', surveyId: doc.surveys[0].id, limit: { top: 101 } },
      { source: { kind: 'library', path: 'C:\\Functions\\gradio.dll' }, runs: [{ resultId: null }] },
    ],
    formulas: [{ expression: 'x * k' }],
    mnemonics: [{ mnemonic: 'MYRHO', quantity: 'density' }],
  });
  expect(doc.imports[0]).toMatchObject({ file: 'C:\\Logs\\down.las', header: { remarks: ['Made up'] } });
  expect(outOfDate(doc, ENGINE.functionOf).size).toBe(0);

  const pathOf = (id: string) => channelPath(doc, getById(doc.channels, id));
  const { tracks, hiddenIds, addsUsualOnly } = doc.layouts[doc.surveys[0].id].depth;
  const drawn = tracks.map(({ size, groups: [{ channelIds, scale, styles }] }) => [
    size,
    scale,
    Object.fromEntries(channelIds.map((id) => [pathOf(id), styles[id] ?? null])),
  ]);
  const red = { colour: 'red' };
  expect(drawn).toEqual([
    [150, SPINNER_SCALE, { 'Down 1 / SPIN': SPINNER_STYLE, 'Up 1 / SPIN': SPINNER_STYLE }],
    [null, DENSITY_SCALE, { 'Down 1 / WFDE': null, 'Up 1 / WFDE': null, 'Down 1 / MYRHO': red, 'Up 1 / MYRHO': red }],
  ]);
  expect([hiddenIds.map(pathOf), addsUsualOnly]).toEqual([['Down 1 / WPRE'], true]);
});

test('the steps of a version 2 project can be switched, and its results follow', async () => {
  let doc = await readProject(PROJECT_2);
  for (const { id, kind, action, isOn } of doc.steps) {
    if (kind === 'cells' || kind === 'stretch' || action === 'hide' || !isOn)
      ({ doc } = await revised(doc, { type: 'switch', stepId: id, isOn: !isOn }));
  }
  ({ doc } = await recomputed(doc));
  expect(samplesByPath(doc)).toEqual({
    ...SAMPLES_2,
    'Down 1 / WFDE': ['g/cc', 0.5, 0.625, NaN, 1],
    'Down 1 / MYRHO': ['kg/m3', 1000, 2500, NaN, 4000],
    'Up 1 / SPIN': ['rps', 8, 7, 6, 5],
    'Station 1 / WPRE': ['bar', 400, 402, 404],
    'Data Store / TWICE': ['rps', 16, 14, 12, NaN],
  });
});

test('a version 2 recovery copy of that project opens whole', async () => {
  cpSync(RECOVERY_2, userPath('recovery', 'frozen'), { recursive: true });
  const { doc } = await readRecovery('frozen', {});
  expect(samplesByPath(doc)).toEqual(SAMPLES_2);
  expect(fingerprint(doc)).toEqual(fingerprint(await readProject(PROJECT_2)));
});

test('version 2 settings open whole', async () => {
  copyFileSync(SETTINGS_2, userPath('settings.json'));
  expect(await readSettings()).toMatchObject({
    damaged: [],
    settings: {
      theme: 'dark',
      panels: { 'tree+main': { tree: 25, main: 75 } },
      mnemonics: [{ mnemonic: 'MYRHO', quantity: 'density', description: 'Corrected density' }],
      plotTemplates: [
        {
          name: 'Quick look',
          axis: 'depth',
          tracks: [
            { width: 150, scales: [{ ...SPINNER_SCALE, curves: [{ mnemonic: 'SPIN', style: SPINNER_STYLE }] }] },
            { scales: [{ ...DENSITY_SCALE, curves: ['WFDE', { mnemonic: 'MYRHO', style: { colour: 'red' } }] }] },
          ],
        },
      ],
      decimalComma: true,
      libraries: ['C:\\Functions\\gradio.dll'],
      formulas: [{ name: 'Scale', expression: 'x * k', parameters: [{ name: 'k', quantity: 'number', default: 2 }] }],
      importAnswers: [
        {
          when: { mnemonic: null, unit: 'pounds/sq' },
          becomes: { mnemonic: '', quantity: 'pressure', unit: 'psia', skip: false },
        },
      ],
      unitSystem: 'metric',
      recentProjects: ['C:\\Logs\\well.beryl'],
      lastFolders: { Open: 'C:\\Logs' },
      window: { x: 10, y: 20, width: 1280, height: 720, maximized: false },
    },
  });
});
