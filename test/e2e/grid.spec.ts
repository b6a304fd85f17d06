import { writeFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findOnPath, lacks } from '../support/needs';
import { startServer } from '../support/serve';
import { expect, test, type Desktop } from './support/desktop';
import { BerylWindow } from './support/window';

const cell = ({ page }: BerylWindow, row: number, column: number | string) =>
  page.locator(`[row-index="${row}"] [col-id="${column}"]`);
const clipboard = ({ app }: Desktop) => app.evaluate(({ clipboard }) => clipboard.readText());
const setClipboard = ({ app }: Desktop, text: string) =>
  app.evaluate(({ clipboard }, t) => clipboard.writeText(t), text);

const LAS = '~V\nVERS. 2.0 :\nWRAP. NO :\n~W\nNULL. -999.25 :\n~C\nDEPT.ft :\nWFDE.g/cc :\nWTEP.degF :\n~A\n';
const ROWS = '100 0.5 212\n100.5 -999.25 32\n101 1 50\n101.5 0.75 50\n';

async function openLog(launch: (...args: string[]) => Promise<Desktop>, path: string, rows: string, tab: string) {
  writeFileSync(path, LAS + rows);
  const desktop = await launch(path);
  await desktop.row('Down 1').click();
  await desktop.tab(tab);
  return desktop;
}

test('the grid edits, copies and pastes in the units shown', async ({ launch, scratch }) => {
  const desktop = await openLog(launch, scratch('small.las'), ROWS, 'Grid');
  const { page } = desktop;
  const samples = async (mnemonic: string) => (await desktop.channel(mnemonic)).samples;
  await expect(cell(desktop, 0, 1)).toHaveText('0.50');
  await expect(cell(desktop, 1, 1)).toHaveText('absent');
  await desktop.setUnits('SI');
  await expect(page.getByRole('columnheader')).toHaveText(['DEPT (m)', 'WFDE (kg/m3)', 'WTEP (°C)']);
  await expect(cell(desktop, 0, 2)).toHaveText('100');
  await desktop.expectAccessible();

  await test.step('typing down a column, then undoing', async () => {
    await cell(desktop, 0, 1).click();
    for (const text of ['812,5', '900']) {
      await page.keyboard.type(text, { delay: 30 });
      await page.keyboard.press('Enter');
    }
    await expect.poll(() => samples('WFDE')).toEqual([0.8125, 0.9, 1, 0.75]);
    await expect(cell(desktop, 0, 1)).toHaveText('812.5');
    await page.keyboard.press('Control+Z');
    await expect(cell(desktop, 1, 1)).toHaveText('absent');
  });

  await test.step('opening a cell and leaving it changes nothing, and nor does a word', async () => {
    const { undo } = await desktop.state();
    await cell(desktop, 2, 1).dblclick();
    await expect(cell(desktop, 2, 1).getByRole('textbox')).toHaveValue('1000');
    await page.keyboard.press('Enter');
    await page.keyboard.type('heavy', { delay: 30 });
    await page.keyboard.press('Enter');
    await expect(page.getByRole('alert').filter({ hasText: '"heavy" is not a number' })).toBeVisible();
    expect((await desktop.state()).undo).toEqual(undo);
  });

  await test.step('a number is never stored in another unit than it was typed in', async () => {
    const setSystem = (system: string) => desktop.ask('change', { type: 'setUnitSystem', system });
    await cell(desktop, 3, 1).click();
    await page.keyboard.type('640', { delay: 30 });
    await desktop.menu('units.metric');
    await expect(cell(desktop, 3, 1)).toHaveText(/^0\.640*$/);
    await cell(desktop, 3, 1).click();
    await page.keyboard.type('2', { delay: 30 });
    await setSystem('si');
    await expect(cell(desktop, 3, 1)).toHaveText(/^640/);
    await page.keyboard.type('750', { delay: 30 });
    await page.keyboard.press('Enter');
    await expect.poll(() => samples('WFDE')).toEqual([0.8125, NaN, 1, 0.75]);
  });

  await test.step('copying a dragged block, a block by keyboard, and a column', async () => {
    await desktop.drag(cell(desktop, 0, 0), cell(desktop, 1, 2));
    await page.keyboard.press('Control+C');
    await expect.poll(() => clipboard(desktop)).toMatch(/^30.48\t812.5\t100\r?\n30.6324\t\t0\r?\n$/);
    await cell(desktop, 2, 1).click();
    for (const key of ['Shift+ArrowRight', 'Shift+ArrowDown', 'Control+Shift+C']) await page.keyboard.press(key);
    await expect.poll(() => clipboard(desktop)).toMatch(/^WFDE \(kg\/m3\)\tWTEP \(°C\)\r?\n1000\t10\r?\n750\t10\r?\n$/);
    await page.getByRole('checkbox', { name: 'Decimal comma' }).check();
    await page.getByRole('columnheader', { name: 'WFDE' }).click();
    await page.keyboard.press('Control+C');
    await expect.poll(() => clipboard(desktop)).toMatch(/^812,5\s+1000\s+750\s+$/);
  });

  await test.step('pasting two channels as one step, and deleting', async () => {
    await setClipboard(desktop, '600\t37\r\n700\t\r\n');
    await cell(desktop, 1, 1).click();
    await page.keyboard.press('Control+V');
    await expect.poll(() => samples('WTEP')).toEqual([212, 98.6, NaN, 50]);
    expect(await samples('WFDE')).toEqual([0.8125, 0.6, 0.7, 0.75]);
    await page.keyboard.press('Control+Z');
    await expect.poll(() => samples('WTEP')).toEqual([212, 32, 50, 50]);
    await cell(desktop, 0, 2).click();
    await cell(desktop, 2, 2).click({ modifiers: ['Shift'] });
    await page.keyboard.press('Delete');
    await expect.poll(() => samples('WTEP')).toEqual([NaN, NaN, NaN, 50]);
    expect((await desktop.channel('WTEP')).history.at(-1).text).toBe('3 samples edited in the grid');
  });
});

test('the grid reaches any of a million rows', async ({ launch, scratch }) => {
  const rows = Array.from({ length: 1_000_000 }, (_, row) => `${row / 4} ${row % 7} ${row}\n`).join('');
  const desktop = await openLog(launch, scratch('large.las'), rows, 'Grid');
  const { page } = desktop;
  await page.getByLabel('Go to DEPT (ft)').fill('123456.2');
  await page.keyboard.press('Enter');
  await expect(cell(desktop, 493_825, 2)).toHaveText('493825');
  await page.keyboard.type('9');
  await page.keyboard.press('Enter');
  await expect(cell(desktop, 493_825, 1)).toHaveText('9');
  await page.keyboard.press('Control+ArrowDown');
  await expect(cell(desktop, 999_999, 0)).toHaveText('249999.75');
  await expect(cell(desktop, 999_999, 0)).toBeInViewport();
  expect(await page.getByRole('row').count()).toBeLessThan(200);
});

test('channels at other depths are on another sheet', async ({ demo }) => {
  await demo.row('Log data').click();
  await demo.tab('Grid');
  await expect(cell(demo, 0, 0)).toHaveText('8150.0');
  await demo.page.getByLabel('Channels shown').selectOption({ label: 'Up 1: 6 channels' });
  await expect(cell(demo, 0, 0)).toHaveText('8450.0');
});

test('the list gives ranges and statistics, sorts, and opens a channel', async ({ launch, scratch }) => {
  const desktop = await openLog(launch, scratch('small.las'), ROWS, 'List');
  const texts = async (row: number, columns: string[], expected: string[]) => {
    for (const [i, column] of columns.entries()) await expect(cell(desktop, row, column)).toHaveText(expected[i]!);
  };
  const numbers = ['unit', 'min', 'max', 'mean', 'deviation', 'from'];
  await texts(0, numbers, ['g/cc', '0.5', '1', '0.75', '0.25', '100 ft']);
  await texts(0, ['samples', 'absent'], ['4', '1']);
  await desktop.setUnits('Metric');
  // 100, 0, 10 and 10 °C.
  await texts(1, numbers, ['°C', '0', '100', '30', '46.9', '30.48 m']);
  await desktop.expectAccessible();

  await desktop.page.getByRole('columnheader', { name: 'Min' }).click();
  await expect(cell(desktop, 0, 'channel.mnemonic')).toHaveText('WTEP');
  await cell(desktop, 0, 'min').dblclick();
  await expect(desktop.row('WTEP')).toHaveAttribute('aria-selected', 'true');
});

test('no number is cut short, and the choice of a decimal comma is remembered', async ({ launch, scratch }) => {
  const desktop = await openLog(launch, scratch('tiny.las'), '100 -1.234567e-7 1\n12345.67 -0.000123456 2\n', 'List');
  await expect(cell(desktop, 0, 'max')).toHaveText('-1.23457e-7');
  await expect(cell(desktop, 0, 'mean')).toHaveText('-6.17897e-5');
  const cut = () =>
    desktop.page
      .getByRole('gridcell')
      .evaluateAll((cells) => cells.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.textContent));
  expect(await cut()).toEqual([]);

  await desktop.tab('Grid');
  await expect(cell(desktop, 1, 1)).toHaveText('-0.000123456');
  expect(await cut()).toEqual([]);
  await desktop.page.getByLabel('Decimal comma').check();
  await desktop.tab('List');
  await desktop.page.reload();
  await desktop.row('Down 1').click();
  await desktop.tab('Grid');
  await expect(desktop.page.getByLabel('Decimal comma')).toBeChecked();
});

test('the grid copies and pastes in a browser too', async ({ scratch }) => {
  const executablePath = process.env.BERYL_E2E_CHROMIUM ?? findOnPath('chromium', 'chromium-browser', 'google-chrome');
  test.skip(lacks(executablePath, 'Install chromium, or name a Chrome in BERYL_E2E_CHROMIUM.'));
  writeFileSync(scratch('small.las'), LAS + ROWS);
  const server = await startServer([scratch('small.las')], { env: { ...process.env, BERYL_HOME: scratch('home') } });
  const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
  try {
    const beryl = new BerylWindow(await browser.newPage());
    await beryl.page.goto(server.url.href);
    await beryl.row('Down 1').click();
    await beryl.tab('Grid');
    await cell(beryl, 0, 2).click();
    await beryl.page.keyboard.press('Control+C');
    await expect(beryl.lastRun).toHaveText('Copied 1 cell');
    await beryl.page.keyboard.press('ArrowDown');
    await beryl.page.keyboard.press('Control+V');
    await expect(cell(beryl, 1, 2)).toHaveText('212');
    expect(beryl.errors).toEqual([]);
  } finally {
    await browser.close();
    await server.stop();
  }
});
