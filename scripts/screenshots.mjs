// Follows docs/walk-through.md step by step in the built app, checks the figures that it quotes, and takes its pictures.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect as expectSoon } from '@playwright/test';
import { withApp } from '../bench/support/app.mjs';
import setUpDisplay from '../test/e2e/support/global-setup.mjs';
import { ROOT } from './electron.mjs';

/** The manual's style sheet expects this shape. */
const SIZE = [1440, 810];
const expect = expectSoon.configure({ timeout: 60_000 });

async function walk({ app, page, home }) {
  const dialog = page.getByRole('dialog');
  const row = (name) => page.getByRole('treeitem', { name }).first();
  const field = (name) => page.getByRole('textbox', { name, exact: true });
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const tab = (name) => page.getByRole('tab', { name, exact: true }).click();
  const choose = (name) => dialog.getByRole('radiogroup').getByText(name, { exact: true }).click();

  /** Clicks the native menu's item by its labels. */
  const menu = (...labels) =>
    app.evaluate(({ Menu }, path) => {
      const open = ({ submenu }, name) => submenu.items.find(({ label }) => label.replace('&', '') === name);
      path.reduce(open, { submenu: Menu.getApplicationMenu() }).click();
    }, labels);

  async function confirm(name) {
    await press(name);
    await expect(dialog).toBeHidden();
  }

  async function saveAs(name, act) {
    const path = join(home, name);
    await app.evaluate((electron, filePath) => {
      electron.dialog.showSaveDialog = async () => ({ canceled: false, filePath });
    }, path);
    await act();
    await expect.poll(() => existsSync(path)).toBe(true);
  }

  async function take(name) {
    await page.mouse.move(0, 0);
    // The plots draw in slices, and nothing tells when the last is done.
    await page.waitForTimeout(2500);
    const session = await page.context().newCDPSession(page);
    const { data } = await session.send('Page.captureScreenshot', { format: 'webp', quality: 75 });
    writeFileSync(join(ROOT, 'docs/images', `${name}.webp`), data, 'base64');
  }

  await app.evaluate(({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setContentSize(...size), SIZE);

  // 1. Open the passes
  await press(/^Practise on a raw survey/);
  await row('Production #2').waitFor();
  await page.getByRole('banner').getByRole('combobox').selectOption({ label: 'Oil field' });
  await take('passes');

  // 2. Put them on depth
  await menu('Edit', 'Depth', 'Match passes…');
  await expect(dialog.getByLabel('Shift of Up 1')).toHaveValue(/^-3\.2/);
  await dialog.getByRole('row', { name: 'Up 1' }).getByText('Good').click();
  await take('match');
  await confirm('Apply');

  // 3. Clean them
  await menu('Edit', 'Clean', 'Hide a range…');
  await field('Range from (ft)').fill('8175');
  await field('Range to (ft)').fill('8430');
  await press('Trim to it');
  await tab('Plot vs time');
  await field('Range from (s)').fill('0');
  await field('Range to (s)').fill('20');
  await press('Hide');
  await press('Close Range');
  await tab('Plot');

  // 4. Run a function on every pass
  await menu('Functions', 'User function in the Data Store…');
  await choose('Simple deviation correction');
  await confirm('Create');
  for (const channel of [/^WFDE/, /^DEVI/]) await row(channel).dragTo(row('Simple deviation correction'));
  await page.getByRole('combobox', { name: 'Output mnemonic' }).click();
  await page.getByRole('option', { name: 'DCOR' }).click();
  await press('Apply to passes…');
  await confirm('Run');

  // 5. Feed its result to another
  await row(/^DCOR/).click({ button: 'right' });
  for (const name of ['Edit', 'User function…']) await page.getByRole('menuitem', { name, exact: true }).click();
  await choose('Water holdup from density');
  await field('Water density').fill('1.06');
  await field('Hydrocarbon density').fill('0.74');
  await dialog.getByRole('checkbox', { name: /in every pass/ }).check();
  await take('function');
  await confirm('Run');

  // 6. Calibrate the spinner
  await menu('Functions', 'Spinner and flow profile');
  await press('Propose zones');
  await tab('Calibration');
  await expect(page.getByRole('table', { name: 'Calibration' })).toContainText('Cal 4');

  // 7. Get the flow profile
  await tab('Profile');
  await field('Diameter').fill('4.892');
  await press('Apply');
  await expect(page.getByRole('table', { name: 'Contributions' })).toContainText(/703\.7.*502\.6.*446\.2/);
  await row(/^QPERF/).waitFor();
  await take('profile');

  // 8. Write the report
  await menu('File', 'Report…');
  await field('Remarks').fill('All three perforations produce.');
  await saveAs('report.pdf', () => confirm('Export PDF…'));
  await saveAs('demo.beryl', () => menu('File', 'Save'));
}

const stopDisplay = await setUpDisplay();
await withApp([], walk).finally(stopDisplay);
