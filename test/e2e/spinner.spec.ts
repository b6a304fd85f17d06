import { readFileSync } from 'node:fs';
import { lacksSharedData } from '../support/needs';
import { volveFiles } from '../support/volve';
import { expect, test } from './support/desktop';

const zone = (name: string, top: number, base: number, type: string) => ({ id: name, name, type, top, base });
const PERFORATIONS = [
  zone('Upper', 3131, 3139, 'perforation'),
  zone('Middle', 3151, 3178, 'perforation'),
  zone('Lower', 3218, 3280, 'perforation'),
];

test('from the dropped Volve files to the contributions of each rate', async ({ launch, scratch }) => {
  test.skip(lacksSharedData());
  test.setTimeout(240_000);
  const beryl = await launch();
  await beryl.resize(1366, 768);
  const panel = beryl.page.getByRole('region', { name: 'Spinner and flow profile' });
  const section = (name: string) => panel.getByRole('tab', { name }).click();
  const cell = (table: string, row: string, column: number) =>
    panel
      .getByRole('table', { name: table })
      .getByRole('row', { name: new RegExp(`^${row} `) })
      .first()
      .getByRole('cell')
      .nth(column);
  const numberIn = async (...place: Parameters<typeof cell>) => Number(await cell(...place).textContent());
  const setZones = (zones: object[]) => beryl.ask('change', { type: 'setZones', zones, label: 'Zones' });

  await test.step('Beryl picks the channels and the passes of one rate, and proposes zones', async () => {
    await beryl.dropFiles(...volveFiles().filter((path) => /(high|low)-|shut-in-0[3-6]|station-32/.test(path)));
    await beryl.button('Import').click({ timeout: 90_000 });
    await expect(beryl.dialog).toBeHidden({ timeout: 60_000 });
    await beryl.setUnits('SI');
    await beryl.menu('flow.spinner');
    await expect(panel).toContainText('SPIN, CVEL');
    await expect(panel.getByRole('combobox', { name: 'Passes', exact: true }).getByRole('option')).toHaveText([
      /^Down 1, Up 1, Up 2, Up 3, Up 4 \(/,
      /^Down 2, Up 5, Up 6, Up 7, Up 8 \(/,
      /^Down 3, Down 4, Up 9, Up 10 \(/,
    ]);
    await expect(beryl.button('Apply')).toBeDisabled();
    await beryl.button('Propose zones').click();
    await expect(cell('Calibration', 'Cal 1', 3)).toHaveText(/^1[67]\./);
    await beryl.expectAccessible();
  });

  await test.step('a point is left out by a click, and taken back by the keyboard', async () => {
    await setZones([zone('Top', 3080, 3100, 'calibration'), ...PERFORATIONS]);
    await expect(cell('Calibration', 'Top', 3)).toHaveText('16.98');
    await expect(panel.locator('.point')).toHaveCount(5);
    const box = (await panel.locator('.point').first().boundingBox())!;
    await beryl.page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
    await expect(cell('Calibration', 'Top', 2)).toHaveText('4');
    await panel.getByRole('checkbox', { name: 'Down 1 in Top', checked: false }).press('Space');
    await expect(cell('Calibration', 'Top', 2)).toHaveText('5');
  });

  await test.step('Apply stores the profile, and the table goes out as CSV', async () => {
    await beryl.button('Apply').click();
    await expect(panel).toContainText('Applied');
    await expect(cell('Zones', 'Top', 3)).toHaveText('2.294');
    // The operator has 0.917 of the flow above the middle perforation, and 0.242 below it.
    expect(Math.abs((await numberIn('Contributions', 'Middle', 4)) - 67.5)).toBeLessThan(4);
    const bars = await beryl.channel('QPERF');
    expect(Math.max(...bars.samples.filter(Number.isFinite))).toBeCloseTo(
      await numberIn('Contributions', 'Middle', 3),
      4,
    );
    await beryl.willPick(scratch('contributions.csv'));
    await beryl.button('Export Contributions as CSV').click();
    await expect(beryl.page.getByText('Saved contributions.csv')).toBeVisible();
    expect(readFileSync(scratch('contributions.csv'), 'utf8')).toContain(
      `Middle,3151,3178,${await numberIn('Contributions', 'Middle', 3)}`,
    );
  });

  await test.step('a dragged zone moves its points before it is dropped, and the results then recompute', async () => {
    const before = (await beryl.channel('QZT')).samples;
    const handle = (await beryl.page.getByRole('button', { name: /^Top\b/ }).boundingBox())!;
    const [x, y] = [handle.x + handle.width / 2, handle.y + handle.height / 2];
    await beryl.page.mouse.move(x, y);
    await beryl.page.mouse.down();
    // The zone is 20 m long, so this takes it below the middle perforation.
    await beryl.page.mouse.move(x, y + 5.5 * handle.height, { steps: 5 });
    await expect(cell('Zones', 'Top', 3)).toHaveText(/^0\.5/);
    expect((await beryl.state()).doc.zones.find(({ name }) => name === 'Top').top).toBe(3080);
    await beryl.page.mouse.up();
    await expect(panel).toContainText('Out of date');
    await beryl.page.keyboard.press('F9');
    await expect(panel).toContainText('Applied');
    expect((await beryl.channel('QZT')).samples).not.toEqual(before);
  });

  await test.step('the low rate takes its slopes from the shut-in, which keep their meaning in other units', async () => {
    await panel.getByRole('combobox', { name: 'Passes', exact: true }).selectOption({ index: 1 });
    await section('Calibration');
    await panel.getByRole('combobox', { name: 'Take from shut-in passes' }).selectOption({ index: 2 });
    await expect(panel).toContainText(/negative threshold.*Zero is used/);
    await expect(panel.getByRole('textbox', { name: 'The positive threshold' })).toHaveValue('0');
    const slope = panel.getByRole('textbox', { name: 'The positive slope' });
    await slope.fill('x');
    await expect(beryl.button('Apply')).toBeDisabled();
    await slope.fill('17');
    await beryl.setUnits('Oil field');
    await expect(slope).toHaveValue('0.08636');
    await beryl.button('Apply').click();
    await expect(panel).toContainText('Applied');
    const flows = (await beryl.ask('appliedFlows', null)).value;
    expect(flows.map(({ title }) => title)).toEqual(['Production #1, VAPP', 'Production #1, VAPP_2']);
  });

  await test.step("a result's history opens its own profile again", async () => {
    await beryl.button('Close the spinner panel').click();
    await beryl.row('QZT').click();
    await beryl.tab('Info');
    await beryl.button(/^Change .*Downhole rate/).click();
    await expect(panel.getByRole('combobox', { name: 'Passes', exact: true })).toHaveValue('0');
    await expect(panel).toContainText('Applied');
  });

  await test.step('a stepped diameter that is typed from the panel is the one that its rates use', async () => {
    await section('Profile');
    await beryl.button('Stepped diameter…').click();
    await beryl.dialog.getByLabel(/^Top.*row 1$/).fill('9000');
    await beryl.dialog.getByLabel(/^Diameter.*row 1$/).fill('6');
    await beryl.dialog.getByRole('button', { name: 'Apply' }).click();
    await expect(panel.getByRole('combobox', { name: 'Diameter from' })).toHaveValue('well ID');
  });
});
