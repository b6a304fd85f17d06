import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { detailsFor } from '@core/well/details';
import { readLogFile } from '@main/formats/read';
import { berylJson } from '../support/cli';
import { ROOT } from '../support/needs';
import { scratchFolder } from '../support/scratch';
import { wells } from './support';

const start = wells();
const scratch = scratchFolder();
const las = (name: string, well: string, parameters = '') =>
  scratch.write(
    `${name}.las`,
    `~V\nVERS. 2.0:\nWRAP. NO:\n~W\nNULL. -999.25:\n${well}\n~P\n${parameters}\n~C\nDEPT.m :\nGR.GAPI :\n~A\n1 ${name.length}\n2 5\n3 6\n`,
  );
const first = () =>
  las('a', 'WELL. A-1 : Well\nFLD. UNKNOWN : Field\nCOMP. Acme : Company', 'LMF. KB : Log measured from');
const second = () => las('bb', 'WELL. A 01 : Well\nFLD. North : Field\nCOMP. Other : Company');
const stranger = () => las('ccc', 'WELL. Z-9 : Well\nFLD. South : Field');
const bare = () => scratch.write('bare.csv', 'DEPT (m),GR (GAPI)\n1,2\n2,3\n3,4\n');
const NONE = { name: '', field: '', company: '', depthReference: '' };
const detailsOf = async (path: string) => detailsFor((await readLogFile(path)).logs[0]!.header, NONE);

test('each detail comes from the first header of the well that has it, and never replaces what was typed', async () => {
  const { call, doc, state } = await start();
  await call('change', { type: 'setWell', well: { ...NONE, company: 'Mine' } });
  expect(state().project.modified).toBe(true);
  await call('importFiles', { paths: [bare(), first(), stranger()] });
  expect(doc().well).toMatchObject({ name: 'A-1', field: '', company: 'Mine', depthReference: 'KB' });
  await call('change', { type: 'setWell', well: { ...doc().well, depthReference: '' } });
  await call('importFiles', { paths: [second()] });
  expect(doc().well).toMatchObject({ name: 'A-1', field: 'North', company: 'Mine', depthReference: '' });
});

test('a log that was imported by mistake takes its details with it', async () => {
  const { call, doc } = await start();
  const { containerIds } = await call('importFiles', { paths: [stranger(), first()] });
  await call('change', { type: 'delete', ids: containerIds.slice(0, 1) });
  expect(doc().well).toMatchObject({ name: 'A-1', field: '' });
});

test.each(['las', 'json'])('typed details go into %s, and the others only where the log has none', async (format) => {
  const { call, doc } = await start();
  await call('importFiles', { paths: [first(), second(), bare(), stranger()] });
  await call('change', { type: 'setWell', well: { ...doc().well, company: 'Mine: A/S' } });
  const written = [];
  for (const { id } of doc().channels) {
    const path = scratch.path(`${id}.${format}`);
    await call('exportChannels', { ids: [id], path, format, system: null, isStrictLas: false });
    written.push(Object.values(await detailsOf(path)).join('|'));
  }
  expect(written).toEqual([
    'A-1|North|Mine: A/S|KB',
    'A 01|North|Mine: A/S|KB',
    'A-1|North|Mine: A/S|KB',
    'Z-9|South|Mine: A/S|',
  ]);
});

test('the command line leaves an untouched header alone, and writes what was typed in a project', async () => {
  const { call, doc } = await start();
  await call('importFiles', { paths: [first()] });
  await call('change', { type: 'setWell', well: { ...doc().well, name: 'B-2', depthReference: '' } });
  await call('saveProject', { path: scratch.path('typed.beryl'), force: false });
  berylJson('convert', scratch.path('typed.beryl'), '--out', scratch.path('typed.las'));
  expect(await detailsOf(scratch.path('typed.las'))).toEqual({ ...NONE, name: 'B-2', company: 'Acme' });
  berylJson('convert', first(), '--out', scratch.path('plain.las'));
  expect(readFileSync(scratch.path('plain.las'), 'utf8')).toMatch(/FLD *\. +UNKNOWN/);
});

test('a project of the first format gets its details on opening, and is not changed by that', async () => {
  const { call, doc, state } = await start();
  await call('openProject', { path: join(ROOT, 'test/project/fixtures/version-1.beryl') });
  const named = doc()
    .imports.flatMap(({ header }) => header.well)
    .find(({ mnemonic }) => mnemonic === 'WELL');
  expect(doc().well.name).toBe(named!.value);
  expect(state().project.modified).toBe(false);
});
