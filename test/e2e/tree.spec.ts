import { lacksCompiler } from '../support/libraries';
import { expect, test } from './support/desktop';
import { CORRECTION, createObject, parameter } from './support/flows';

test('filter, rename, duplicate, copy and paste, drag to the Data Store, delete and undo', async ({ demo: beryl }) => {
  const { keyboard } = beryl.page;
  await keyboard.press('Control+f');
  await keyboard.type('up temperature');
  await expect(beryl.tree.locator('[data-kind=channel]')).toHaveText([/WTEP/, /WTEP/, /WTEP/]);
  await keyboard.press('Escape');

  await beryl.row('GR').click();
  await keyboard.press('F2');
  await keyboard.type('spin');
  await keyboard.press('Enter');
  await expect(beryl.page.getByRole('alert')).toContainText('Down 1 already has a channel spin');
  await keyboard.press('F2');
  await keyboard.type('<b>GR');
  await keyboard.press('Enter');
  await expect(beryl.row('<b>GR')).toBeVisible();
  await keyboard.press('Control+d');
  await expect(beryl.row('<b>GR_2')).toHaveAttribute('aria-selected', 'true');

  await beryl.row('SPIN').click();
  await keyboard.press('Shift+ArrowDown');
  await keyboard.press('Control+c');
  await beryl.row('General well data').click();
  await keyboard.press('Control+v');
  await expect(beryl.tree.getByRole('treeitem', { level: 2 })).toHaveText([
    /DEVI/,
    /SPIN/,
    /CVEL/,
    /Log data/,
    /Data Store/,
  ]);
  await keyboard.press('Delete');
  await expect(beryl.rows('SPIN')).toHaveCount(1);
  await keyboard.press('Control+z');
  await expect(beryl.rows('SPIN')).toHaveCount(2);
  await keyboard.press('Control+y');
  await expect(beryl.rows('SPIN')).toHaveCount(1);

  await beryl.drag(beryl.row('WTEP'), beryl.row('Data Store'));
  await expect(beryl.tree.getByRole('treeitem').last()).toContainText('WTEP');
  await expect(beryl.rows('WTEP')).toHaveCount(2);

  await beryl.contextMenu(beryl.row('Down 3'), 'Type and number');
  await beryl.dialog.getByRole('combobox', { name: 'Type' }).selectOption('up');
  await beryl.button('Apply').click();
  await expect(beryl.row('Up 4')).toBeVisible();
  await expect(beryl.rows('Down 3')).toHaveCount(0);
});

test('several channels are dropped on a function object at once', async ({ demo: beryl }) => {
  test.skip(lacksCompiler());
  await createObject(beryl, CORRECTION);
  await beryl.row('DEVI').click();
  await beryl.row('WFDE').click({ modifiers: ['Control'] });
  await beryl.drag(beryl.row('WFDE'), beryl.row(CORRECTION));
  await expect(beryl.row('1 Density')).toContainText('WFDE, Down 1');
  await expect(beryl.row('2 Deviation')).toContainText('DEVI, General well data');
  await beryl.contextMenu(beryl.row('2 Deviation'), 'Clear');
  await expect(beryl.row('2 Deviation')).toContainText('empty');
});

test('by mnemonic, one row selects, edits, renames and drags a channel of every pass', async ({ demo: beryl }) => {
  const { page } = beryl;
  const { keyboard } = page;
  const count = async (name: string) => (await beryl.channels()).filter(({ mnemonic }) => mnemonic === name).length;
  const selected = beryl.tree.getByRole('treeitem', { selected: true });
  await beryl.button('Group by mnemonic').click();
  await keyboard.press('Control+f');
  await keyboard.type('wtep');
  await keyboard.press('Enter');
  await expect(page.getByText(/^WTEP in 6 passes/)).toBeVisible();
  const places = await count('WTEP');
  await keyboard.press('ArrowRight');
  await expect(selected).toHaveCount(places + 1);
  await keyboard.press('ArrowDown');
  await keyboard.press('Shift+ArrowDown');
  await expect(selected).toHaveText([/^Down 1/, /^Down 2/]);
  await beryl.expectAccessible();
  await page.getByRole('searchbox').fill('');

  await test.step('a run on it is a run on every pass, and its message goes with the next selection', async () => {
    await beryl.contextMenu(beryl.row('WTEP'), 'Edit', 'Moving average');
    await expect(beryl.dialog.getByRole('checkbox', { name: /in every pass/ })).toBeChecked();
    await beryl.button('Run').click();
    await expect(beryl.lastRun).toContainText('on 6 passes');
    await expect(selected).toHaveText([/^WTEP_SMOOTH/]);
    await beryl.row('GR').click();
    await expect(beryl.lastRun).toBeEmpty();
  });

  await test.step('it is renamed in one undo step, and dragged to the plot', async () => {
    const before = await count('GR');
    await keyboard.press('F2');
    await keyboard.type('GAMMA');
    await keyboard.press('Enter');
    await expect(selected).toHaveText([/^GAMMA/]);
    expect([await count('GAMMA'), await count('GR')]).toEqual([before, 0]);
    await keyboard.press('Control+z');
    await expect(beryl.lastRun).toHaveText('Undone: Rename GR');
    expect(await count('GR')).toBe(before);
    await beryl.drag(beryl.row('SPIN'), page.getByRole('application', { name: 'Curves' }));
    await expect(page.getByRole('region', { name: 'Log plot' })).toContainText('SPIN');
    await beryl.setUnits('SI');
    await expect(beryl.lastRun).toBeEmpty();
  });

  await test.step('by pass, only the first of the selection is unfolded, and Collapse all folds that', async () => {
    await beryl.button('Group by mnemonic').click();
    await expect(selected).toHaveText([/^GR/]);
    await beryl.button('Collapse all').click();
    await expect(beryl.tree.locator('[data-kind=channel]')).toHaveCount(0);
    await beryl.tree.press('ArrowDown');
    await expect(selected).toHaveText([/^Down 2/]);
  });
});

test('an edit runs on each of several selected channels', async ({ demo: beryl }) => {
  await beryl.row('SPIN').click();
  await beryl.page.keyboard.press('Control+a');
  await beryl.contextMenu(beryl.row('SPIN'), 'Edit', 'Depth shift');
  await parameter(beryl, 'Shift').fill('10');
  await beryl.dialog.getByRole('radio', { name: 'Overwrite all 6' }).check();
  await beryl.button('Run').click();
  await expect(beryl.lastRun).toContainText('Depth shift on 6 channels');
  const tops = (await beryl.channels()).slice(1, 8).map(({ index }) => index.values.min);
  expect(tops).toEqual([8160, 8160, 8160, 8160, 8160, 8160, 8150]);
});

test('Info shows the header, and corrects a quantity and unit without touching the numbers', async ({
  demo: beryl,
}) => {
  await beryl.row('DEVI').click();
  await beryl.tab('Info');
  const before = await beryl.channel('DEVI');
  await expect(beryl.page.getByRole('row', { name: /^WELL Synthetic/ })).toBeVisible();
  await beryl.button('Correct…').click();
  await beryl.dialog.getByRole('combobox', { name: 'Quantity' }).selectOption('temperature');
  await beryl.button('Apply').click();
  await expect(beryl.dialog.getByRole('alert')).toHaveText('Choose the unit that the numbers are in.');
  await beryl.dialog.getByRole('combobox', { name: 'Unit of the stored numbers' }).selectOption('degC');
  await beryl.button('Apply').click();
  await expect(beryl.page.getByRole('region', { name: 'History' })).toContainText(
    'read as a temperature in degC, not a deviation in deg',
  );
  await expect(beryl.row('DEVI')).toContainText('°F');
  expect((await beryl.channel('DEVI')).samples).toEqual(before.samples);
  await beryl.expectAccessible();
});
