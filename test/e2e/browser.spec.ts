import { chromium } from '@playwright/test';
import { berylJson } from '../support/cli';
import { lacksCompiler, sampleLibrary } from '../support/libraries';
import { findOnPath, lacks, lacksSharedData } from '../support/needs';
import { correctedP11, P11, worstRelativeError } from '../support/reference';
import { startServer } from '../support/serve';
import { expect, test } from './support/desktop';
import { CORRECTION, createObject, pick } from './support/flows';
import { BerylWindow } from './support/window';

test('the function object through beryl serve, in Chromium', async ({ scratch }) => {
  const executablePath = process.env.BERYL_E2E_CHROMIUM ?? findOnPath('chromium', 'chromium-browser', 'google-chrome');
  test.skip(
    lacks(executablePath, 'Install chromium, or name a Chrome in BERYL_E2E_CHROMIUM.') ||
      lacksCompiler() ||
      lacksSharedData(),
  );
  const server = await startServer([P11], { cwd: scratch(), env: { ...process.env, BERYL_HOME: scratch('home') } });
  const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
  try {
    const beryl = new BerylWindow(await (await browser.newContext()).newPage());
    const { page } = beryl;
    await page.goto(server.url.href);
    const filter = page.getByRole('searchbox');
    await filter.fill('BDCFM');
    await beryl.dropFiles(sampleLibrary('deviation_correction'));
    await expect(page.getByText(`Added ${CORRECTION}`)).toBeVisible();
    await createObject(beryl, CORRECTION);
    await beryl.drag(beryl.row('BDCFM'), beryl.row(CORRECTION));
    await filter.fill('INNM');
    await beryl.drag(beryl.row('INNM'), beryl.row('2 Deviation'));
    await pick(beryl, 'Output mnemonic', 'DCOR');
    await beryl.button('Generate').click();
    await expect(beryl.lastRun).toContainText('6,852 samples computed');
    await expect(page.getByRole('group', { name: 'DCOR' }).first()).toBeVisible();

    await page.getByRole('menuitem', { name: 'File' }).click();
    await page.getByRole('menuitem', { name: 'Save as' }).click();
    await expect(beryl.dialog.getByRole('button', { name: 'home' })).toBeVisible();
    await beryl.expectAccessible();
    await beryl.dialog.getByRole('textbox').fill('served');
    await page.keyboard.press('Enter');
    await expect(page).toHaveTitle('served - Beryl');
    expect(beryl.errors).toEqual([]);
  } finally {
    await browser.close();
    await server.stop();
  }
  const channels = berylJson('inspect', scratch('served.beryl'), '--values').logs.flatMap((log) => log.channels);
  expect(worstRelativeError(channels.at(-1).values, correctedP11().values)).toBeLessThan(1e-12);
});
