import { lacksCompiler } from '../support/libraries';
import { expect, test } from './support/desktop';
import { openFunctionDialog } from './support/flows';

test.beforeEach(() => test.skip(lacksCompiler()));

test('a run waits for a debugger, in a dialog and in the window', async ({ demo: beryl }) => {
  const banner = beryl.page.getByRole('region', { name: 'Debugging' });
  await beryl.menu('library.debug');
  await expect(banner).toContainText('Debugging is on');

  await openFunctionDialog(beryl, 'SPIN', 'Spinner window statistics');
  await expect(beryl.dialog).toContainText('The mean and the standard deviation');
  await beryl.button('Run').click();
  await expect(beryl.dialog).toContainText(/Attach your debugger to process \d+/);
  await beryl.dialog.getByRole('button', { name: 'Continue' }).click();
  await expect(beryl.row('SPSD')).toBeVisible();

  const { doc } = await beryl.state();
  await beryl.ask('change', { type: 'shiftPasses', ids: [doc.channels.at(-1).containerId], metres: 1 });
  await beryl.page.keyboard.press('F9');
  await expect(banner).toContainText(/is loaded in process \d+/);
  await banner.getByRole('button', { name: 'Cancel' }).click();
  await banner.getByRole('button', { name: 'Turn off' }).click();
  await expect(banner).toBeHidden();
});
