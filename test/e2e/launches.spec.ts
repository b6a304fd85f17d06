import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, rmSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { ROOT } from '../support/needs';
import { expect, test } from './support/desktop';
import { electronCommand, requireElectron } from './support/electron-shell';

const demo = (name: string) => join(ROOT, 'resources/demo', `${name}.las`);

/** A launch that finds Beryl running, and ends once it has handed over its file. */
async function launchAgain(home: string, file: string) {
  const { executablePath, args } = electronCommand([file]);
  const child = spawn(executablePath, args, { env: { ...process.env, BERYL_HOME: home }, stdio: 'ignore' });
  expect(await once(child, 'exit')).toEqual([0, null]);
}

test.beforeEach(() => requireElectron('A second launch'));

test('four files opened together from Explorer arrive in one import dialog', async ({ launch, scratch }) => {
  test.skip(process.platform === 'win32', 'It holds the start back with a named pipe.');
  // Reading its settings from a pipe holds the first launch where a slow start would be: with the lock, and no window.
  mkdirSync(scratch('home'));
  execFileSync('mkfifo', [scratch('home/settings.json')]);
  const starting = launch(demo('up-1'));
  const settings = await open(scratch('home/settings.json'), 'w');
  await Promise.all(['down-2', 'up-2', 'down-1'].map((name) => launchAgain(scratch('home'), demo(name))));
  rmSync(scratch('home/settings.json'));
  await settings.writeFile('{}');
  await settings.close();

  const beryl = await starting;
  await expect(beryl.page.getByRole('dialog')).toHaveAccessibleName('Import 4 files');
  await beryl.button('Import').click();
  for (const pass of ['Down 1', 'Down 2', 'Up 1', 'Up 2']) await expect(beryl.rows(pass)).toHaveCount(1);
  await expect(beryl.page.getByRole('dialog')).toHaveCount(0);
});

test('files that come one by one join the open import dialog, once each', async ({ launch, scratch }) => {
  const beryl = await launch();
  await launchAgain(scratch('home'), demo('down-3'));
  await expect(beryl.dialog).toHaveAccessibleName('Import down-3.las');
  await Promise.all(['down-1', 'down-3', 'down-2'].map((name) => launchAgain(scratch('home'), demo(name))));
  await expect(beryl.dialog).toHaveAccessibleName('Import 3 files');
  await expect(beryl.dialog).toContainText(/down-1\.las.*down-2\.las.*down-3\.las/);
  await beryl.button('Import').click();
  await expect(beryl.row('Down 3')).toBeVisible();
  await expect(beryl.page.getByRole('dialog')).toHaveCount(0);

  await launchAgain(scratch('home'), demo('up-1'));
  await expect(beryl.dialog).toHaveAccessibleName('Import up-1.las');
});
