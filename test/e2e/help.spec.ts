import { expect, test } from './support/desktop';

test('the manual opens at the place in use, beside the work and beside a dialog @packaged', async ({ launch }) => {
  const beryl = await launch();
  const { page, dialog } = beryl;
  const manual = page.getByRole('complementary', { name: 'Manual' });
  const heading = (name: string) => manual.getByRole('heading', { name, exact: true });
  await beryl.resize(1366, 768);

  await test.step('the walk-through has its pictures, and stays open while it is followed', async () => {
    await beryl.button(/Follow the walk-through/).click();
    await expect(heading('A whole job in ten minutes')).toBeInViewport();
    await expect(manual.locator('img').first()).toHaveJSProperty('naturalWidth', 1440);
    await manual.locator('img').first().click();
    await expect(beryl.button('Narrow the manual')).toBeVisible();
    await page.keyboard.press('Escape');
    await beryl.openDemo();
    await expect(heading('1. Open the passes')).toBeInViewport();
    await beryl.expectAccessible();
  });

  await test.step('F1 follows the focus, and gives it back', async () => {
    await beryl.row('Down 1').click();
    await page.keyboard.press('F1');
    await expect(heading('The tree')).toBeInViewport();
    await page.keyboard.press('F1');
    await expect(beryl.tree).toBeFocused();
    await beryl.tab('Grid');
    await page.keyboard.press('F1');
    await expect(heading('Grid')).toBeInViewport();
  });

  await test.step('a search and a link lead to their headings, and Back returns', async () => {
    await manual.getByLabel('Search the manual').fill('hampel');
    await page.keyboard.press('Enter');
    await expect(heading('Spikes')).toBeInViewport();
    await expect(manual.locator('mark')).toHaveText('Hampel');
    await manual.getByRole('link', { name: 'like any function' }).click();
    await expect(heading('Run a function')).toBeInViewport();
    await beryl.button('Back').click();
    await expect(heading('Edits')).toBeVisible();
    await beryl.button('Close the manual').click();
  });

  await test.step('a dialog keeps what was typed, and Escape closes only the manual', async () => {
    await beryl.menu('depth.match');
    await dialog.getByLabel('Shift of Up 1').fill('1.5');
    await page.keyboard.press('F1');
    await expect(heading('Match passes')).toBeInViewport();
    const [form, side] = [(await dialog.boundingBox())!, (await manual.boundingBox())!];
    expect(form.x + form.width).toBeLessThan(side.x);
    await manual.getByLabel('Search the manual').fill('stretch');
    await page.keyboard.press('Enter');
    await page.keyboard.press('Escape');
    await expect(manual).toBeHidden();
    await expect(dialog.getByLabel('Shift of Up 1')).toHaveValue('1.5');
    await expect(dialog.getByLabel('Shift of Up 1')).toBeFocused();
  });
});
