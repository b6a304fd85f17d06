import { join } from 'node:path';
import { withApp } from '../bench/support/app.mjs';
import setUpDisplay from '../test/e2e/support/global-setup.mjs';
import { ROOT } from './electron.mjs';

async function takeAll({ app, page, call }) {
  const row = (name) => page.getByRole('treeitem', { name }).first();
  const press = (name) => page.getByRole('button', { name }).click();
  const choose = (name) => page.getByRole('radiogroup').getByText(name, { exact: true }).click();
  const take = async (name) => {
    await page.mouse.move(0, 0);
    await page.waitForTimeout(3000);
    await page.screenshot({ path: join(ROOT, 'docs/images', `${name}.png`) });
  };

  await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setContentSize(1280, 800));
  await press('Open the demo well');
  await take('survey');

  await row('WFDE').click();
  await page.keyboard.press('Control+u');
  await choose('Water holdup from density');
  await page.getByRole('textbox', { name: 'Water density', exact: true }).fill('1.06');
  await take('dialog');
  await press('Cancel');

  await page.keyboard.press('Control+Shift+u');
  await choose('Simple deviation correction');
  await press('Create');
  for (const channel of ['WFDE', 'DEVI']) await row(channel).dragTo(row('Simple deviation correction'));
  await page.getByRole('combobox', { name: 'Output mnemonic' }).click();
  await page.getByRole('option', { name: 'DCOR' }).click();
  await press('Generate');
  await call('setPreferences', { theme: 'dark' });
  await take('object');
}

const stopDisplay = await setUpDisplay();
await withApp([], takeAll).finally(stopDisplay);
