import { readFileSync, writeFileSync } from 'node:fs';
import type { Keyboard } from '@playwright/test';
import { lacksSharedData, sharedData } from '../support/needs';
import { expect, test, type Desktop } from './support/desktop';

const field = (beryl: Desktop, name: string) => beryl.dialog.getByLabel(name, { exact: true });
const cell = (beryl: Desktop, row: number, column: string) =>
  beryl.page.locator(`[row-index="${row}"] [col-id="${column}"]`);

async function type(keyboard: Keyboard, text: string) {
  for (const part of text.split(/(\t)/)) await (part === '\t' ? keyboard.press('Tab') : keyboard.type(part));
}

/** Sends the event that Ctrl+V would, since the clipboard is shared with whatever else runs. */
const paste = (beryl: Desktop, text: string) =>
  beryl.page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    document.activeElement.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);

test('zones are typed, pasted, checked, exported and imported, and the list has a row for each', async ({
  demo,
  scratch,
}) => {
  const { keyboard } = demo.page;
  const zones = async () =>
    (await demo.state()).doc.zones.map(({ name, type, top }) => `${name} ${type} ${+(top / 0.3048).toFixed(6)}`);
  await demo.setUnits('Oil field');
  await demo.menu('well.zones');
  await expect(field(demo, 'Name, row 4')).toBeFocused();
  await type(keyboard, 'New\t8260\t8230\n');
  await expect(demo.dialog.getByRole('alert')).toHaveText(/The top of New, 8260 ft, is below its base, 8230 ft/);
  await keyboard.press('ArrowUp');
  await type(keyboard, '\t8230\t8260\n');
  await expect(demo.dialog.getByRole('alert')).toHaveText(/Perf 1 \(8210 to 8240 ft\) overlaps New/);
  await field(demo, 'Type, row 4').selectOption('Reservoir');
  await field(demo, 'Name, row 5').focus();
  await paste(demo, 'Name\tType\tTop (m)\tBase (m)\r\nShoe\tmarker\t2560.32\t\r\nperf 3\t\t2552.7\t2556\r\n');
  await expect(demo.dialog.getByRole('status')).toHaveText(/Added 1 zone, and replaced 1/);
  await demo.expectAccessible();
  await keyboard.press('Control+Enter');
  const typed = [
    'Perf 1 perforation 8210',
    'New reservoir 8230',
    'Perf 2 perforation 8290',
    'perf 3 perforation 8375',
    'Shoe marker 8400',
  ];
  await expect.poll(zones).toEqual(typed);

  await demo.willPick(scratch('zones.csv'));
  await demo.menu('well.exportZones');
  await expect(demo.page.getByText('Saved zones.csv.')).toBeVisible();
  writeFileSync(scratch('zones.csv'), readFileSync(scratch('zones.csv'), 'utf8').replaceAll(' (ft)', ''));
  await demo.menu('edit.undo');
  await expect.poll(zones).toHaveLength(3);
  await demo.menu('well.importZones');
  await demo.button('ft').click();
  await demo.button('Apply').click();
  await expect.poll(zones).toEqual(typed);

  await demo.row('CVEL').click();
  await demo.tab('List');
  await demo.page.getByLabel('Statistics of').selectOption('Each zone');
  await expect(cell(demo, 2, 'zone')).toHaveText('Perf 2');
  await expect(cell(demo, 2, 'samples')).toHaveText('51');
  await demo.page.evaluate(() =>
    window.addEventListener('copy', (event) => (window.copied = event.clipboardData.getData('text/plain'))),
  );
  await demo.button('Copy the table').click();
  const lines = (await demo.page.evaluate(() => window.copied)).trim().split('\r\n');
  expect(lines).toHaveLength(5);
  expect(lines[3]).toMatch(/^Perf 2\tDown 1\tCVEL\tft\/min\t.*\t8290\t8315\tft\t51\t0$/);

  await demo.row('Production #1').click();
  await demo.page.getByLabel('Channels listed').selectOption('CVEL');
  await expect(cell(demo, 5, 'mean')).toHaveText(/^-(89|90)\./);

  await demo.row('CVEL').click();
  await demo.tab('Plot');
  await expect(demo.page.locator('.js-line').first()).toBeAttached();
  await demo.menu('plot.zoomIn');
  await demo.tab('List');
  await demo.page.getByLabel('Statistics of').selectOption('The range in view');
  await expect(cell(demo, 0, 'from')).toHaveText(/^82\d\d|^81[6-9]\d/);
});

test('the demo gets its details, an inner diameter, a TVD and a pseudo-pass', async ({ launch }) => {
  const beryl = await launch();
  const { keyboard } = beryl.page;
  await beryl.button(/Practise on a raw survey/).click();
  await expect(beryl.row('Station 4')).toBeVisible();
  await beryl.setUnits('Oil field');

  await beryl.menu('well.pseudoPass');
  await expect(beryl.dialog.getByRole('row', { name: /Station 1/ })).toContainText(/8190 ft2\.\d+ rps/);
  await beryl.dialog.getByLabel('Station 4').uncheck();
  await beryl.button('Make the pass').click();
  await expect(beryl.row('Stations')).toHaveAttribute('aria-selected', 'true');
  expect((await beryl.channel('SPIN')).samples).toHaveLength(3);

  await beryl.menu('well.details');
  await expect(field(beryl, 'Well')).toHaveValue('Synthetic Demo 1');
  await field(beryl, 'Depth reference').fill('Rotary table');
  await keyboard.press('Enter');
  await expect.poll(async () => (await beryl.state()).doc.well.depthReference).toBe('Rotary table');

  await beryl.menu('well.diameter');
  await expect(field(beryl, 'Top (ft), row 1')).toBeFocused();
  await type(keyboard, '0\t6.184\n8200\t4.892\n');
  await expect(beryl.dialog.locator('.js-line').first()).toBeVisible();
  await keyboard.press('Enter');
  expect((await beryl.channel('ID')).samples).toEqual([6.184, 6.184, 4.892, 4.892]);

  await beryl.menu('well.tvd');
  await beryl.dialog.getByLabel(/^TVD at 8103.675 ft/).fill('7000');
  await keyboard.press('Enter');
  expect((await beryl.channel('TVD')).samples[0]).toBeCloseTo(2133.6, 6);
});

test('the ISCWSA survey gives its TVD from the menu', async ({ launch }) => {
  test.skip(lacksSharedData());
  const beryl = await launch(sharedData('iscwsa-survey.csv'));
  const published = (await beryl.channel('TVD')).samples;
  await beryl.menu('well.tvd');
  const { samples } = await beryl.channel('TVD_2');
  expect(Math.max(...samples.map((metres, row) => Math.abs(metres - published[row])))).toBeLessThan(0.01);
});
