import { writeFileSync } from 'node:fs';
import { lasText } from '../support/reference';
import { expect, test, type Desktop } from './support/desktop';
import { parameter } from './support/flows';

const PASS = lasText({ 'DEPT.ft': [10, 11, 12], 'GR.GAPI': [10, 20, 30], 'WPRE.psia': [1, 2, 3] });

function written(path: string, text: string) {
  writeFileSync(path, text);
  return path;
}

async function expectSamples(beryl: Desktop, mnemonic: string, samples: number[]) {
  await expect.poll(async () => (await beryl.channel(mnemonic)).samples).toEqual(samples);
}

test('in Info a step is changed, switched off and removed, and a channel is reverted', async ({ launch, scratch }) => {
  const beryl = await launch(written(scratch('pass.las'), PASS));
  const overwrite = async (name: string, value: string) => {
    await beryl.contextMenu(beryl.row('GR'), 'Edit', 'Gain and offset');
    await parameter(beryl, name).fill(value);
    await beryl.dialog.getByRole('radio', { name: 'Overwrite GR' }).check();
    await beryl.button('Run').click();
    await expect(beryl.dialog).toBeHidden();
  };
  await overwrite('Gain', '2');
  await beryl.contextMenu(beryl.row('GR'), 'Edit', 'Blank a depth range');
  await parameter(beryl, 'From').fill('11.5');
  await parameter(beryl, 'To').fill('12');
  await beryl.dialog.getByRole('radio', { name: 'Overwrite GR' }).check();
  await beryl.button('Run').click();
  await expectSamples(beryl, 'GR', [20, 40, NaN]);

  await beryl.tab('Info');
  await beryl.expectAccessible();
  await beryl.button('Change Gain and offset').click();
  await expect(parameter(beryl, 'Gain')).toHaveValue('2');
  await expect(parameter(beryl, 'Gain')).toBeFocused();
  await parameter(beryl, 'Gain').fill('3');
  await beryl.page.keyboard.press('Enter');
  await expectSamples(beryl, 'GR', [30, 60, NaN]);

  await beryl.button('Switch off Gain and offset').click();
  await expectSamples(beryl, 'GR', [10, 20, NaN]);
  await beryl.button('Switch on Gain and offset').click();
  await expectSamples(beryl, 'GR', [30, 60, NaN]);
  await beryl.button('Remove Blank a depth range').click();
  await expectSamples(beryl, 'GR', [30, 60, 90]);
  await beryl.button('Revert to the import').click();
  await expectSamples(beryl, 'GR', [10, 20, 30]);
  await beryl.page.keyboard.press('Control+z');
  await expectSamples(beryl, 'GR', [30, 60, 90]);
});

test('a whole pass is shifted, stays one sheet, and its shift can be changed', async ({ launch, scratch }) => {
  const beryl = await launch(written(scratch('pass.las'), PASS));
  const tops = async () => (await beryl.channels()).map(({ index }) => index.values.min);
  await beryl.contextMenu(beryl.row('Down 1'), 'Depth shift');
  await beryl.dialog.getByRole('textbox', { name: 'Shift (ft)' }).fill('2.5');
  await beryl.button('Apply').click();
  await expect.poll(tops).toEqual([12.5, 12.5]);
  await beryl.tab('Grid');
  await expect(beryl.page.getByRole('columnheader', { name: /^(GR|WPRE)/ })).toHaveCount(2);

  await beryl.tab('Info');
  await beryl.button('Change Depth shift of the pass').click();
  await beryl.dialog.getByRole('textbox', { name: 'Shift (ft)' }).fill('-1');
  await beryl.button('Apply').click();
  await expect.poll(tops).toEqual([9, 9]);
});

test('the import dialog warns of a log that is loaded already, and of another well', async ({ launch, scratch }) => {
  const beryl = await launch(written(scratch('pass.las'), PASS));
  await beryl.channel('GR');
  await beryl.dropFiles(written(scratch('again.las'), PASS));
  await expect(beryl.dialog).toContainText('This log is already loaded, as Down 1.');
  await beryl.button('Cancel').click();
  await beryl.dropFiles(written(scratch('other.las'), PASS.replace('007', '8').replace('10 10', '10 15')));
  await expect(beryl.dialog).toContainText('of the well Synthetic 8, and the others are of Synthetic 007');
});

test('a file dialog opens in the folder where it was last used', async ({ launch, scratch }) => {
  let beryl = await launch();
  await beryl.willPick(written(scratch('pass.las'), PASS));
  await beryl.menu('file.open');
  await beryl.button('Cancel').click();
  await beryl.quit();

  beryl = await launch();
  const asked = beryl.app.evaluate(
    ({ dialog }) =>
      new Promise((resolve) => {
        dialog.showOpenDialog = async (_window, { defaultPath }) => {
          resolve(defaultPath);
          return { canceled: true, filePaths: [] };
        };
      }),
  );
  await beryl.menu('file.open');
  expect(await asked).toBe(scratch());
});
