import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { beryl as command } from '../support/cli';
import { fixtureLibrary, lacksCompiler } from '../support/libraries';
import { markerLibrary } from '../support/marker-library';
import { lacks } from '../support/needs';
import { expect, test, type Desktop } from './support/desktop';
import { chooseFunction, createObject, openFunctionDialog, parameter, pick } from './support/flows';

test.beforeEach(() => test.skip(lacksCompiler()));

async function add(beryl: Desktop, ...paths: string[]) {
  await beryl.willPick(...paths);
  await beryl.menu('library.add');
  await expect(beryl.page.getByText(/^Added /)).toBeVisible();
}

test('a crash and a cancelled hang are each followed by a good run @packaged', async ({ demo: beryl }) => {
  await add(beryl, fixtureLibrary('crash'), fixtureLibrary('hang'));
  const footer = beryl.dialog.locator('footer');
  const before = (await beryl.state()).doc;

  await openFunctionDialog(beryl, 'GR', 'Crash');
  await parameter(beryl, 'Depth').fill('8200');
  await expect(beryl.button('Run')).toBeDisabled();
  await beryl.button('Run anyway').click();
  await expect(footer.getByRole('alert')).toContainText(/2499\.36 m.*GR/);
  expect((await beryl.state()).doc).toEqual(before);
  await parameter(beryl, 'Depth').fill('9000');
  await beryl.button('Run').click();
  await expect(beryl.lastRun).toContainText('Crash: 601 samples computed');

  await beryl.contextMenu(beryl.row('WTEP'), 'Edit', 'User function');
  await chooseFunction(beryl, 'Hang');
  await beryl.button('Run').click();
  await expect(footer.getByRole('progressbar', { name: 'Running Hang' })).toBeVisible();
  await footer.getByRole('button', { name: 'Cancel Running Hang' }).click();
  await expect(footer.getByRole('progressbar')).toBeHidden();
  expect((await beryl.state()).undo.undoLabel).toBe('Crash on GR');
  await beryl.button('Fit…').click();
  await pick(beryl, 'Target', 'down 1 wtep');
  await beryl.button('Fit').click();
  await footer.getByRole('button', { name: /^Cancel Fit/ }).click();
  await expect(footer.getByRole('progressbar')).toBeHidden();
  await beryl.button('Cancel').click();
  await parameter(beryl, 'Depth').fill('9000');
  await beryl.button('Run').click();
  await expect(beryl.lastRun).toContainText('Hang: 601 samples computed');
});

test('closing the dialog cancels its run, and killing the app ends a helper that hangs @packaged', async ({
  demo: beryl,
}) => {
  await add(beryl, fixtureLibrary('hang'));
  await openFunctionDialog(beryl, 'GR', 'Hang');
  await beryl.button('Run').click();
  await expect(beryl.dialog.getByRole('progressbar')).toBeVisible();
  await beryl.button('Cancel').click();
  await expect.poll(async () => (await beryl.state()).jobs).toEqual([]);

  await beryl.ask('clearOutput');
  await openFunctionDialog(beryl, 'GR', 'Hang');
  await expect.poll(async () => (await beryl.state()).output).toContain('About to fail');
  if (process.platform !== 'linux') return;
  const helpers = execFileSync(
    'pgrep',
    ['-P', String(await beryl.app.evaluate(() => process.pid)), '-f', 'dll-helper'],
    { encoding: 'utf8' },
  )
    .trim()
    .split('\n');
  await beryl.kill();
  // A process that has ended but is not yet reaped has an empty command line.
  const isRunning = (pid: string) => existsSync(`/proc/${pid}`) && readFileSync(`/proc/${pid}/cmdline`).length > 0;
  await expect.poll(() => helpers.filter(isRunning)).toEqual([]);
});

test('what a library prints shows, capped, in the output pane', async ({ demo: beryl }) => {
  await add(beryl, fixtureLibrary('printing-flood'));
  await openFunctionDialog(beryl, 'GR', 'Printing');
  await beryl.button('Run').click();
  await expect(beryl.lastRun).toContainText('601 samples computed');
  await beryl.button('Library output').click();
  const text = beryl.page.getByRole('region', { name: 'Library output' }).locator('pre');
  await expect.poll(async () => (await text.textContent()).length).toBeGreaterThan(10_000);
  expect((await text.textContent()).length).toBeLessThanOrEqual(65_536);
  await beryl.button('Clear the output').click();
  await expect(text).toContainText('printf');
});

test('a rebuild is reloaded, keeps what fits, and refreshes the preview', async ({ demo: beryl, scratch }) => {
  await add(beryl, markerLibrary(scratch()).path);
  await createObject(beryl, 'Gain');
  await beryl.drag(beryl.row('GR'), beryl.row('Gain'));
  await parameter(beryl, 'Gain').fill('2');
  await parameter(beryl, 'Gain').press('Enter');
  const preview = beryl.page.getByRole('status', { name: 'Preview' });
  await expect(preview).toContainText('601 samples computed');

  markerLibrary(scratch(), { factor: 1e308, extraParameter: true });
  await expect(parameter(beryl, 'Extra')).toHaveValue('1');
  await expect(parameter(beryl, 'Gain')).toHaveValue('2');
  await expect(beryl.row('1 Any channel')).toContainText('GR, Down 1');
  await expect(preview).toContainText('601 not finite');
});

test('the manager scans, checks, removes and remembers libraries, and writes the template @packaged', async ({
  launch,
  scratch,
}) => {
  mkdirSync(scratch('mes librairies é'));
  const { path } = markerLibrary(scratch('mes librairies é'));
  let beryl = await launch(fixtureLibrary('fault-abort-load'));
  await beryl.button('Dismiss').click();
  await beryl.menu('library.manage');
  await beryl.willPick(scratch('mes librairies é'));
  await beryl.button('Scan a folder…').click();
  const cards = () => beryl.dialog.getByRole('listitem');
  await expect(cards()).toHaveText([
    /Failed.*abort/,
    /Gain.*Ready.*Architecture.*64.*InputsAny channel.*Gain \(0 to 10\)/,
  ]);
  await expect(cards().last()).toContainText(path);
  await beryl.expectAccessible();

  await beryl.button('Check Gain').click();
  await expect(beryl.dialog).toContainText(/has no fault.*call order/);
  await beryl.page.keyboard.press('Escape');
  await cards()
    .first()
    .getByRole('button', { name: /^Remove/ })
    .click();
  await expect(cards()).toHaveCount(1);

  await beryl.button('New from template…').click();
  await beryl.dialog.getByRole('textbox', { name: 'Name' }).fill('Spinner gain');
  await beryl.willPick(scratch());
  await beryl.button('Choose a place…').click();
  await expect(beryl.dialog).toContainText('The template is ready');
  expect(existsSync(scratch('Spinner gain', 'CMakeLists.txt'))).toBe(true);

  await beryl.quit();
  beryl = await launch();
  await beryl.menu('library.manage');
  await expect(cards()).toHaveText([/Gain.*Ready/]);
});

test('a Windows DLL runs in the window, and is told from a library of the same name', async ({ demo: beryl }) => {
  test.skip(process.platform === 'win32' || lacksCompiler('win32-x64'));
  const dll = fixtureLibrary('habits', 'win32-x64');
  const { stderr } = command('describe', dll);
  test.skip(lacks(!stderr.includes('Windows DLL, which needs'), stderr));
  await add(beryl, fixtureLibrary('habits'), dll);
  await beryl.contextMenu(beryl.row('DEVI'), 'Edit', 'User function');
  await expect(beryl.dialog.getByRole('radio', { name: /habits\.so/ })).toBeVisible();
  await beryl.dialog.getByRole('radio', { name: /habits\.dll/ }).check();
  await beryl.button('Run').click();

  const [input, result] = [await beryl.channel('DEVI'), await beryl.channel('DEVI_HABITS')];
  expect(result.history.at(-1).source.path).toMatch(/habits\.dll$/);
  // The fixture adds its Offset, 10 by default.
  expect(result.samples).toEqual(input.samples.map((degrees) => expect.closeTo((degrees * Math.PI) / 180 + 10, 12)));
});
