import { expect, test } from './support/desktop';

test('a formula is written, tried, run, changed and deleted', async ({ demo }) => {
  const { page } = demo;
  const field = (label: string) => demo.dialog.getByRole('textbox', { name: label, exact: true });
  await demo.menu('formula.new');
  await field('Name').fill('Heavier');

  await test.step('a fault shows its column, and blocks saving', async () => {
    await field('Expression').fill('WFDE + * extra');
    await expect(demo.dialog.getByRole('alert')).toContainText('Column 8: A value is missing');
    await expect(demo.dialog.locator('mark')).toHaveText('*');
    await expect(demo.button('Save')).toBeDisabled();
    await demo.expectAccessible();
  });

  await test.step('names are declared, and the result is tried', async () => {
    await field('Expression').fill('WFDE + ');
    await demo.dialog.getByRole('combobox', { name: 'Insert a function' }).click();
    await page.keyboard.type('Absolute');
    await page.keyboard.press('Enter');
    await expect(field('Expression')).toBeFocused();
    await page.keyboard.type('extra');
    await expect(field('Expression')).toHaveValue('WFDE + abs(extra)');
    await demo.button('Make WFDE an input').click();
    await demo.button('Make extra a parameter').click();
    await expect(page.getByLabel('Quantity of input 1')).toHaveValue('density');
    await page.getByLabel('Quantity of parameter 1').selectOption('density');
    await field('Default of parameter 1').fill('0,25');
    await field('Maximum of parameter 1').fill('0.5');
    await field('Trial value of input 1').fill('1');
    await expect(page.getByLabel('Trial result')).toHaveText('Gives 1250 kg/m3 = 1.25 g/cc');
    await demo.expectAccessible();
  });

  await test.step('Escape asks before losing it', async () => {
    await page.keyboard.press('Escape');
    await demo.dialog.filter({ hasText: 'Discard your changes?' }).getByRole('button', { name: 'Cancel' }).click();
    await demo.button('Save').click();
    await expect(page.getByRole('dialog')).toHaveCount(0);
  });

  await test.step('it runs where a library does, and travels with the project', async () => {
    const before = (await demo.channels()).find(({ mnemonic }) => mnemonic === 'WFDE');
    const source: number[] = (await demo.ask('readColumn', { id: before.values.id })).value;
    await demo.contextMenu(demo.row('WFDE'), 'Edit', 'User function');
    await demo.dialog.getByRole('radio', { name: /Heavier/ }).check();
    await field('extra').fill('0.6');
    await expect(demo.dialog.getByRole('alert').first()).toContainText('at most 0.5 g/cc');
    await field('extra').fill('0.1');
    await demo.button('Run').click();
    const result = await demo.channel('WFDE_HEAVIER');
    expect(result.samples).toEqual(source.map((density) => expect.closeTo(1000 * density + 100, 9)));
    expect((await demo.state()).doc.formulas).toMatchObject([{ name: 'Heavier', expression: 'WFDE + abs(extra)' }]);
  });

  await test.step('a change reaches the project', async () => {
    await demo.menu('formula.manage');
    await demo.expectAccessible();
    await demo.button('Edit Heavier').click();
    await expect(field('Default of parameter 1')).toHaveValue('0.25');
    await field('Expression').fill('WFDE - extra');
    await demo.button('Save').click();
    await expect(page.getByRole('listitem', { name: 'Heavier' })).toContainText('WFDE - extra');
    expect((await demo.state()).doc.formulas[0].expression).toBe('WFDE - extra');
  });

  await test.step('deleting it leaves its result', async () => {
    await demo.button('Delete Heavier').click();
    await expect(demo.dialog).toContainText('stays in this project for as long as these use it: Heavier.');
    await demo.button('Delete').click();
    await expect.poll(async () => (await demo.state()).settings.formulas).toEqual([]);
    expect((await demo.channel('WFDE_HEAVIER')).history.at(-1).source.expression).toBe('WFDE + abs(extra)');
  });
});
