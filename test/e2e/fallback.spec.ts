import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/needs';
import { expect, test } from './support/desktop';

// CI has Electron, so this alone keeps the way that the other tests run without it from rotting.
test.use({ inBrowser: true });

test('with no Electron, a test has its files, menus, file dialogs and calls in a browser', async ({
  launch,
  scratch,
}) => {
  const beryl = await launch(join(ROOT, 'resources/demo/down-1.las'));
  expect(beryl.page.url()).toMatch(/^http:/);
  expect((await beryl.channel('WFDE')).samples.length).toBeGreaterThan(500);
  await beryl.willPick(scratch('served.beryl'));
  await beryl.menu('file.save');
  await expect(beryl.page).toHaveTitle('served - Beryl');
  expect(existsSync(scratch('served.beryl'))).toBe(true);
});
