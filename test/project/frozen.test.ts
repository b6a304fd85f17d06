import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { channelPath } from '@core/document/queries';
import { quantityOfProperty } from '@core/properties';
import { outOfDate } from '@core/steps/out-of-date';
import { userPath } from '@main/app-paths';
import { readSettings } from '@main/engine/settings';
import { readProject } from '@main/formats/project/project-file';
import { fingerprint, viewsOf, writeProject } from '../support/documents';
import { scratchFolder } from '../support/scratch';

// These files are what a release wrote. Never write them again: add one for each new format version.
const PROJECT = join(__dirname, 'fixtures/version-1.beryl');
const SETTINGS = join(__dirname, 'fixtures/settings-version-1.json');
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

test('saved in the present format, it opens the same', async () => {
  const doc = await readProject(PROJECT);
  await writeProject(scratch.path('again.beryl'), doc);
  expect(fingerprint(await readProject(scratch.path('again.beryl')))).toEqual(fingerprint(doc));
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
