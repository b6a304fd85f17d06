import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { beryl as cli } from '../support/cli';
import { lacksCompiler } from '../support/libraries';
import { markerLibrary } from '../support/marker-library';
import { ROOT } from '../support/needs';
import { expect, test, type Desktop } from './support/desktop';
import { createObject, generateCorrection, parameter } from './support/flows';

const closeWindow = (beryl: Desktop) =>
  beryl.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());

test('kill, restart and recover @packaged', async ({ demo: first, launch, scratch }) => {
  test.skip(lacksCompiler());
  await generateCorrection(first);
  const { samples, history } = await first.channel('DCOR');
  const kept = () =>
    readdirSync(scratch('home/recovery')).some((id) => {
      const record = scratch('home/recovery', id, 'recovery.json');
      return existsSync(record) && readFileSync(record, 'utf8').includes(history.at(-1).id);
    });
  await expect.poll(() => existsSync(scratch('home/recovery')) && kept()).toBe(true);
  await first.kill();
  writeFileSync(scratch('home/settings.json'), '{"libraries": [');

  const second = await launch();
  await expect(second.page.getByRole('alert')).toContainText('settings were damaged');
  await second.button('Dismiss').click();
  await second.button('Recover').click();
  await expect(second.page).toHaveTitle('• Untitled - Beryl');
  expect(await second.channel('DCOR')).toMatchObject({ samples, history });
  await expect(second.page.getByRole('region', { name: 'Unsaved work' })).toBeHidden();
});

test('save, the modified marker, a change on disk, the prompt on closing, and recent files', async ({
  demo: beryl,
  launch,
  scratch,
}) => {
  const path = scratch('Well & field.beryl');
  await beryl.menu('tree.addSurvey');
  await expect(beryl.page).toHaveTitle('• Untitled - Beryl');
  await beryl.willPick(path);
  await beryl.page.keyboard.press('Control+s');
  await expect(beryl.page).toHaveTitle('Well & field - Beryl');

  await beryl.setUnits('SI');
  appendFileSync(path, 'changed');
  await beryl.menu('file.save');
  await expect(beryl.dialog).toContainText('changed on disk');
  await beryl.button('Overwrite').click();
  await expect(beryl.page).toHaveTitle('Well & field - Beryl');

  await beryl.menu('tree.addSurvey');
  await expect(beryl.row('Production #3')).toBeVisible();
  await beryl.menu('file.new');
  await beryl.button('Cancel').click();
  await closeWindow(beryl);
  await expect(beryl.dialog).toContainText('Save changes to Well & field?');
  await Promise.all([
    beryl.app.waitForEvent('close'),
    beryl
      .button("Don't save")
      .click()
      .catch(() => undefined),
  ]);

  const next = await launch();
  await expect(next.page.getByRole('region', { name: 'Unsaved work' })).toBeHidden();
  await next.page.getByRole('region', { name: 'Recent projects' }).getByRole('button').click();
  await expect(next.row('Production #2')).toBeVisible();
  await expect(next.rows('Production #3')).toHaveCount(0);
  await expect(next.row('WPRE')).toContainText('Pa');
});

test('a value that is still in its field is saved, and counts as a change', async ({ demo: beryl, scratch }) => {
  await createObject(beryl, 'Water holdup from density (formula)');
  await beryl.willPick(scratch('typed'));
  await beryl.menu('file.save');
  await expect(beryl.page).toHaveTitle('typed - Beryl');
  await parameter(beryl, 'rho_oil').fill('0,777');
  await beryl.page.keyboard.press('Control+s');
  const saved = () => JSON.parse(strFromU8(unzipSync(readFileSync(scratch('typed.beryl')))['manifest.json']));
  await expect.poll(() => saved().steps[0].parameters[0].value).toBe(777);

  await parameter(beryl, 'rho_oil').fill('0.8');
  await expect(beryl.page).toHaveTitle('• typed - Beryl');
  await parameter(beryl, 'rho_oil').fill('abc');
  await beryl.menu('file.recent.0');
  await beryl.button("Don't save").click();
  await expect(beryl.page).toHaveTitle('typed - Beryl');
  await beryl.row('Water holdup from density (formula)').click();
  await expect(parameter(beryl, 'rho_oil')).toHaveValue('0.777');
});

test('a project that names an unknown library does not load it until it is trusted', async ({ launch, scratch }) => {
  test.skip(lacksCompiler());
  mkdirSync(scratch('theirs'));
  const library = markerLibrary(scratch('theirs'));
  const log = join(ROOT, 'resources/demo/down-1.las');
  cli('run', library.path, log, '--input', 'WFDE', '--mnemonic', 'DCOR', '--out', scratch('theirs.beryl'));
  library.forget();

  const beryl = await launch(scratch('theirs.beryl'));
  await expect(beryl.row('Gain')).toContainText('unavailable');
  await beryl.row('Gain').click();
  await expect(beryl.page.getByRole('group', { name: 'DCOR' }).first()).toBeVisible();
  await expect(beryl.button('Locate…')).toBeVisible();
  await beryl.button('Trust…').click();
  await expect(beryl.dialog).toContainText(library.path);
  expect(library.wasLoaded()).toBe(false);
  await beryl.button('Trust').click();
  await expect(beryl.button('Generate')).toBeEnabled();
  expect(library.wasLoaded()).toBe(true);
});
