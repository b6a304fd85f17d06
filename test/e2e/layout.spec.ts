import { readFileSync, writeFileSync } from 'node:fs';
import { Plot } from '../plot/window';
import { lasText } from '../support/reference';
import { expect, test } from './support/desktop';

const DEPTHS = Array.from({ length: 101 }, (_, row) => 1000 + row);

test('channels are chosen and styled, and a template takes the plot to another project', async ({
  launch,
  scratch,
}) => {
  const titles = ['BS.in', 'WPRE.bara', 'SPIN.rps', 'GR.GAPI', ...Array.from({ length: 8 }, (_, at) => `X${at}.V`)];
  const columns = Object.fromEntries(titles.map((title) => [title, DEPTHS.map((depth) => depth % 7)]));
  const noon = Date.UTC(2021, 2, 5, 12) / 1000;
  const clock = DEPTHS.map((_, row) => noon + 3 * row);
  writeFileSync(scratch('wide.las'), lasText({ 'DEPT.m': DEPTHS, ...columns, 'TOD.s': clock }));
  const beryl = await launch(scratch('wide.las'));
  const { page } = beryl;
  const plot = new Plot(page);
  await beryl.row('Down 1').click();
  await plot.expectTracks('GR', 'SPIN', 'WPRE');

  await beryl.button('3 of 13 channels…').click();
  await page.keyboard.type('tod\ngapi\n');
  await expect(beryl.dialog.getByRole('option', { name: /^GR/, checked: false })).toBeVisible();
  await beryl.expectAccessible();
  await page.keyboard.press('Escape');
  await plot.expectTracks('SPIN', 'WPRE', 'TOD');
  await plot.expectScale('TOD', '12:00 to 12:05 5 Mar');
  await plot.setScale('TOD', '2021-03-05 11:00', '2021-03-05 13:00');
  await plot.expectScale('TOD', '11:00 to 13:00 5 Mar');
  await plot.body.press('Shift+ArrowDown');
  await expect(plot.status).toContainText('TOD 12:02:30');

  await beryl.contextMenu(plot.header('SPIN'), 'Style of SPIN');
  await beryl.dialog.getByLabel('Teal').check();
  await beryl.dialog.getByLabel('Width').selectOption('3 px');
  await beryl.dialog.getByLabel('Fill').selectOption('To the left edge');
  await beryl.button('Apply').click();
  await expect.poll(async () => (await beryl.state()).undo.undoLabel).toBe('Change the style of SPIN');
  await beryl.willPick(scratch('plot.svg'));
  await beryl.menu('plot.svg');
  await expect(page.getByText(/^Saved .*\.svg\.$/)).toBeVisible();
  const svg = readFileSync(scratch('plot.svg'), 'utf8');
  expect(svg).toMatch(/stroke: rgb\(0, 121, 140\);[^>]*stroke-width: 3px/);
  expect(svg).toMatch(/class="js-fill"[^>]*fill: rgb\(0, 121, 140\)/);

  await beryl.button('Plot templates').click();
  await beryl.button('Save this plot as a template…').click();
  await page.keyboard.type('First\n');
  await beryl.button('Rename First').click();
  await page.keyboard.type('Quick look\n');
  await expect(beryl.button('Apply Quick look')).toBeVisible();
  await beryl.expectAccessible();
  await beryl.stop();

  const again = await launch();
  const other = new Plot(again.page);
  await again.openDemo();
  await again.row('Up 1').click();
  await again.button('Plot templates').click();
  await again.page.keyboard.press('Enter');
  await other.expectTracks('SPIN', 'WPRE');
  await expect(again.page.getByText('The template also has TOD, which Up 1 does not.')).toBeVisible();
  await expect(other.scale('SPIN')).toHaveCSS('color', 'rgb(0, 121, 140)');
  await again.menu('plot.templates');
  await again.button('Delete Quick look').click();
  await again.button('Delete').click();
  await expect(again.dialog).toContainText('You have none yet.');
  await again.page.keyboard.press('Escape');
  await again.page.keyboard.press('Control+z');
  await expect(other.header('GR')).toBeVisible();
});

test('a log with no depth unit says so where its plot would be, and leads to naming it', async ({
  launch,
  scratch,
}) => {
  writeFileSync(scratch('bare.csv'), `DEPTH,GR\n${DEPTHS.map((depth) => `${depth},${depth % 7}\n`).join('')}`);
  const beryl = await launch(scratch('bare.csv'));
  await beryl.page.getByRole('treeitem', { name: /^(Down|Log) 1/ }).click();
  await expect(beryl.page.getByText(/the index DEPTH is a depth but has no unit/)).toBeVisible();
  await beryl.button('Name the unit of DEPTH…').click();
  await beryl.dialog.getByLabel('Unit of the stored numbers').selectOption('ft');
  await beryl.button('Apply').click();
  await new Plot(beryl.page).expectRange(1000, 1100);
});
