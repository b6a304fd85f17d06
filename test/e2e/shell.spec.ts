import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lacksCompiler } from '../support/libraries';
import { ROOT } from '../support/needs';
import { expect, test, type Desktop } from './support/desktop';
import { requireElectron } from './support/electron-shell';
import { CORRECTION, createObject, openFunctionDialog } from './support/flows';

test('the page is isolated, and can neither run strings, fetch, navigate nor open windows @packaged', async ({
  launch,
  scratch,
}) => {
  const beryl = await launch();
  const preferences = await beryl.app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  );
  expect(preferences).toMatchObject({ contextIsolation: true, sandbox: true, nodeIntegration: false });

  const seen = await beryl.page.evaluate(async () => {
    const script = Object.assign(document.createElement('script'), { textContent: 'window.ranInline = true' });
    document.head.append(script);
    return {
      bridge: Object.keys(window.beryl).sort(),
      node: [typeof window.require, typeof window.process],
      ranInline: window.ranInline ?? false,
      fetched: await fetch('data:,text').then(
        () => true,
        () => false,
      ),
      opened: window.open('about:blank') !== null,
      permission: await Notification.requestPermission(),
    };
  });
  expect(seen).toEqual({
    bridge: ['pathOfFile', 'send'],
    node: ['undefined', 'undefined'],
    ranInline: false,
    fetched: false,
    opened: false,
    permission: 'denied',
  });
  expect(beryl.errors.splice(0).join()).toContain('Content Security Policy');

  expect(await beryl.ask('change', { type: 'delete', ids: 7 })).toMatchObject({ ok: false });
  expect(readFileSync(scratch('home/beryl.log'), 'utf8')).toMatch(/started on Electron.*change was refused/s);

  const wasPrevented = beryl.app.evaluate(
    ({ BrowserWindow }) =>
      new Promise((resolve) => {
        const { webContents } = BrowserWindow.getAllWindows()[0];
        webContents.once('will-navigate', (event) => resolve(event.defaultPrevented));
        void webContents.executeJavaScript('location.href = "beryl://app/elsewhere"');
      }),
  );
  expect(await wasPrevented).toBe(true);
});

test('a second launch hands its file to the first window @packaged', async ({ launch, scratch }) => {
  requireElectron('A second launch');
  const beryl = await launch();
  const args = [...(process.env.BERYL_E2E_APP ? [] : [ROOT]), '--no-sandbox', 'up-1.las'];
  const env = { ...process.env, BERYL_HOME: scratch('home') };
  const { status } = spawnSync(process.env.BERYL_E2E_ELECTRON!, args, {
    env,
    cwd: join(ROOT, 'resources/demo'),
    stdio: 'ignore',
  });
  expect(status).toBe(0);
  await beryl.button('Import').click();
  await expect(beryl.row('Up 1')).toBeVisible();
});

test('a page that dies comes back with the document', async ({ demo: beryl }) => {
  await beryl.menu('tree.addSurvey');
  await expect(beryl.row('Production #2')).toBeVisible();
  const text = await beryl.app.evaluate(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    const reloaded = new Promise((resolve) => webContents.once('did-finish-load', resolve));
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    await reloaded;
    return webContents.executeJavaScript(`new Promise((resolve) => setInterval(() => {
      const text = document.querySelector('[role=tree]')?.textContent;
      if (text) resolve(text);
    }, 50))`);
  });
  expect(text).toContain('Production #2');
});

test('the theme, and the sizes of the window and its panes, are remembered', async ({ demo: first, launch }) => {
  const treeWidth = async (beryl: Desktop) => (await beryl.tree.boundingBox())!.width;
  await first.resize(1280, 720);
  await expect.poll(() => first.page.evaluate(() => innerWidth)).toBe(1280);
  await first.menu('theme.dark');
  await expect(first.page.locator('body')).toHaveCSS('background-color', 'rgb(21, 25, 29)');
  await first.expectAccessible();
  const handle = (await first.page.getByRole('separator', { name: /tree/ }).boundingBox())!;
  await first.page.mouse.move(handle.x, 400);
  await first.page.mouse.down();
  await first.page.mouse.move(420, 400, { steps: 4 });
  await first.page.mouse.up();
  await expect.poll(async () => Object.keys((await first.state()).settings.panels)).toHaveLength(1);
  await first.app.close();

  const second = await launch();
  await second.expectAccessible();
  await second.openDemo();
  await expect(second.page.locator('html')).toHaveAttribute('data-theme', 'dark');
  expect(await second.page.evaluate(() => innerWidth)).toBe(1280);
  expect(Math.abs((await treeWidth(second)) - 420)).toBeLessThan(3);
});

for (const [width, height, scale] of [
  [1280, 720, 1],
  [960, 540, 2],
]) {
  test(`the layout holds at ${width}x${height} and ${scale * 100}% scaling`, async ({ launch }) => {
    test.skip(lacksCompiler());
    const beryl = await launch(`--force-device-scale-factor=${scale}`);
    await beryl.resize(width, height);
    await beryl.openDemo();
    await openFunctionDialog(beryl, 'WPRE', 'Pressure at datum');
    await expect(beryl.button('Run')).toBeInViewport({ ratio: 1 });
    await expect(beryl.dialog.getByRole('columnheader', { name: 'Unit' })).toBeInViewport({ ratio: 1 });
    await beryl.dialog.getByRole('combobox', { name: 'Zone columns' }).selectOption('Zones in use');
    await expect(beryl.dialog.getByRole('columnheader', { name: 'Default' })).toBeInViewport({ ratio: 1 });
    await beryl.button('Cancel').click();
    await beryl.page.getByRole('searchbox').fill('down 1');
    const panel = await createObject(beryl, CORRECTION);
    for (const part of [
      beryl.button('Generate'),
      panel.getByRole('combobox', { name: 'Output mnemonic' }),
      beryl.page.getByRole('tab', { name: 'Plot vs time' }),
    ]) {
      await expect(part).toBeInViewport({ ratio: 1 });
    }
    expect(await beryl.page.evaluate(() => [devicePixelRatio, document.body.scrollWidth])).toEqual([scale, width]);
  });
}
