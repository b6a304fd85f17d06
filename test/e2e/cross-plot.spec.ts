import { readFileSync, writeFileSync } from 'node:fs';
import { lasText } from '../support/reference';
import { expect, test } from './support/desktop';
import { pick } from './support/flows';

test('a cross-plot fits a line, and selects by lasso and from the keyboard', async ({ launch, scratch }) => {
  const rows = Array.from({ length: 11 }, (_, row) => row);
  const columns = {
    'DEPT.m': rows.map((row) => 1000 + row),
    'CVEL.m/min': rows.map((row) => 10 * row),
    'SPIN.rps': rows.map((row) => 2 + 3 * row),
  };
  writeFileSync(scratch('line.las'), lasText(columns));
  const beryl = await launch(scratch('line.las'));
  const { page } = beryl;
  const name = '<b>&amp;%{x}</b>';
  await beryl.row('Down 1').click();
  await page.keyboard.press('F2');
  await page.keyboard.type(`${name}\n`);
  await beryl.setUnits('Metric');
  await page.keyboard.press('Control+6');
  const table = page.getByRole('table', { name: 'Least-squares line' });
  const cells = (row: string) => table.getByRole('row', { name: row }).getByRole('cell');
  await expect(cells('All points')).toHaveText(['All points', '11', '0.3', '2', '1.0000']);
  await expect(table).toContainText('Slope (rps per m/min)');
  await expect.poll(async () => (await page.locator('.legendtext').textContent())!.replace('\u2060', '')).toBe(name);

  await test.step('a lasso takes the points inside it, in any units', async () => {
    const [first, last] = await Promise.all(
      [4, 6].map((at) => page.locator('.scatterlayer .point').nth(at).boundingBox()),
    );
    const [left, right, top, bottom] = [first!.x - 12, last!.x + 20, last!.y - 12, first!.y + 20];
    await page.mouse.move(left, bottom);
    await page.mouse.down();
    for (const [x, y] of [
      [right, bottom],
      [right, top],
      [left, top],
    ])
      await page.mouse.move(x, y, { steps: 3 });
    await page.mouse.up();
    await expect(cells('Selected').nth(1)).toHaveText('3');
    await beryl.setUnits('Oil field');
    await expect(cells('Selected')).toHaveText(['Selected', '3', '0.09144', '2', '1.0000']);
  });

  await test.step('typed ends select too, and are included', async () => {
    await page.getByLabel('Y from').fill('8');
    await page.getByLabel('Y to').fill('20');
    await page.keyboard.press('Enter');
    await expect(cells('Selected').nth(1)).toHaveText('5');
    await beryl.expectAccessible();
  });

  await test.step('they are marked on the log plot, in both channels', async () => {
    await beryl.button('Show on the log plot').click();
    const marks = page.getByRole('region', { name: 'Log plot' }).locator('.point');
    await expect(marks).toHaveCount(10);
    await beryl.tab('Cross-plot');
    await expect(cells('Selected').nth(1)).toHaveText('5');
  });

  await test.step('its image has the well, the colour scale and the line', async () => {
    await pick(beryl, 'Colour by', 'Depth');
    await expect(page.locator('.colorbar')).toContainText('Depth (ft)');
    await beryl.willPick(scratch('cross.svg'));
    await beryl.button('Export the cross-plot').click();
    await page.getByRole('menuitem', { name: 'SVG drawing…' }).click();
    await expect(page.getByText('Saved cross.svg.')).toBeVisible();
    const texts = readFileSync(scratch('cross.svg'), 'utf8').replace(/<.*?>/g, '');
    expect(texts).toMatch(/Synthetic 007.*Depth \(ft\).*Slope \(rps per ft\/min\): 0\.09144/);
  });
});
