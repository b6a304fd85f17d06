import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { outOfDate } from '@core/document/objects';
import { channelPath } from '@core/document/queries';
import { userPath } from '@main/app-paths';
import { readProject, writeProject } from '@main/formats/project/project-file';
import { readSettings } from '@main/workspace/settings-store';
import { scratchFolder } from '../support/scratch';

// These files are what a release wrote. Never write them again: add one for each new format version.
const PROJECT = join(__dirname, 'fixtures/version-1.beryl');
const SETTINGS = join(__dirname, 'fixtures/settings-version-1.json');
const scratch = scratchFolder();

test('a version 1 project opens whole', async () => {
  const doc = await readProject(PROJECT);
  expect(doc.channels.map((channel) => [channelPath(doc, channel), channel.unit, ...channel.values])).toEqual([
    ['Flowing / WFDE', 'G/C3', 0.75, NaN, 1],
    ['Flowing / GR', 'GAPI', 20, 40, 60],
    ['General well data / DEVI', 'deg', 60, 60],
    ['Station 1 / WPRE', 'psig', 3000, 3001],
    ['Data Store / MYRHO', 'kg/m3', 1550, NaN, 2050],
    ['Data Store / MYRHO_2', 'kg/m3', 3100, NaN, 4100],
  ]);
  expect(doc.channels[3].index).toMatchObject({ quantity: 'time', stationDepth: 2450 });
  expect(doc.channels[5].history.map((step) => step.name ?? step.file)).toEqual([
    'C:\\Logs\\down.las',
    'C:\\Logs\\survey.las',
    'Gradio',
    'Scale',
  ]);
  expect(doc).toMatchObject({
    unitSystem: 'oilfield',
    objects: [
      { source: { path: 'C:\\Functions\\gradio.dll' }, setup: { parameters: [{ value: 50 }] } },
      { name: 'Scale' },
    ],
    formulas: [{ expression: 'x * k' }],
    mnemonics: [{ mnemonic: 'MYRHO', quantity: 'density' }],
  });
  expect(doc.sources[0].header.well[0].value).toBe('Synthetic Ærø 007');
  expect(doc.layouts[doc.surveys[0].id].depth.tracks[0].groups[0].scale).toMatchObject({
    kind: 'log',
    limits: { max: 1.2 },
  });
  expect(outOfDate(doc, () => undefined).size).toBe(0);
});

test('saved again, it loses no field of its manifest', async () => {
  const manifestOf = (path) => JSON.parse(strFromU8(unzipSync(readFileSync(path))['manifest.json']));
  await writeProject(scratch.path('again.beryl'), await readProject(PROJECT));
  expect(manifestOf(scratch.path('again.beryl'))).toMatchObject(manifestOf(PROJECT));
});

test('version 1 settings open whole', async () => {
  copyFileSync(SETTINGS, userPath('settings.json'));
  const { version, ...fields } = JSON.parse(readFileSync(SETTINGS, 'utf8'));
  expect(version).toBe(1);
  expect(await readSettings()).toMatchObject({ settings: fields, isDamaged: false });
});
