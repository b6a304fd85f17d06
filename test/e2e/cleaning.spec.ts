import { basename } from 'node:path';
import { Plot } from '../plot/window';
import { lacksCompiler, sampleLibrary } from '../support/libraries';
import { lacksSharedData } from '../support/needs';
import { worstRelativeError } from '../support/reference';
import { correctedVolve, volveFiles } from '../support/volve';
import { expect, test, type Desktop } from './support/desktop';
import { correctVolve } from './support/flows';

async function drag({ page }: Desktop, from: readonly [number, number], to: readonly [number, number]) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}

const column = async (beryl: Desktop, { id }): Promise<number[]> => (await beryl.ask('readColumn', { id })).value;

test('on a real survey, passes are matched, dragged and cleaned with the mouse, and results follow', async ({
  launch,
}) => {
  test.skip(lacksSharedData() || lacksCompiler());
  test.setTimeout(300_000);
  const files = volveFiles().filter((path) => /high|station-3[34]/.test(basename(path)));
  const beryl = await launch(sampleLibrary('deviation_correction'));
  const { page } = beryl;
  const plot = new Plot(page);
  await beryl.resize(1366, 768);
  await beryl.dropFiles(...files);
  await beryl.button('Import').click({ timeout: 90_000 });
  await expect(beryl.dialog).toBeHidden({ timeout: 60_000 });
  await beryl.setUnits('Metric');
  const channelIn = async (file: string, mnemonic: string) => {
    const { doc } = await beryl.state();
    const isThere = ({ containerId, importId }) =>
      doc.imports.find(({ id }) => id === importId).file.endsWith(`${file}.json`) &&
      doc.containers.find(({ id }) => id === containerId).kind !== 'store';
    return (await beryl.channels()).find((one) => one.mnemonic === mnemonic && isThere(one));
  };
  const shiftOf = async (file: string) => {
    const { frameId } = await channelIn(file, 'GR');
    return (await beryl.state()).doc.frames.find(({ id }) => id === frameId).shift;
  };

  await correctVolve(beryl);

  await test.step('the passes are matched onto the last', async () => {
    await page.getByRole('searchbox').fill('main spinner');
    await beryl.row('Production #1').click();
    await beryl.menu('depth.match');
    await beryl.dialog.getByLabel('Reference', { exact: true }).selectOption({ label: 'Up 4' });
    await expect(beryl.dialog.getByLabel('Shift of Down 1')).toHaveValue(/^-0\.[12]/);
    await beryl.dialog.getByRole('button', { name: /^Apply/ }).click();
    await expect(beryl.dialog).toBeHidden();
    for (const [file, metres] of [
      ['26', -0.2],
      ['27', -0.15],
      ['28', -0.1],
      ['29', -0.02],
    ] as const)
      expect(Math.abs((await shiftOf(file)) - metres)).toBeLessThan(0.08);
  });

  await test.step('the stations show beside the passes', async () => {
    await beryl.resize(1600, 1200);
    const rows = page.getByRole('treeitem', { name: /^SPIN(_SL)? / });
    await rows.first().click();
    for (const row of (await rows.all()).slice(1)) await row.click({ modifiers: ['Control'] });
    await beryl.resize(1366, 768);
    await plot.expectTracks('SPIN');
    await plot.typeRange('3050', '3300');
    await expect(plot.body).toHaveAttribute('aria-busy', 'false');
    await page.mouse.move(...(await plot.point('SPIN', 0.5, (3200.83 - 3050) / 250)));
    await expect(plot.status).toContainText(/Station \d: [\d.]+ ± /);
  });
  const at = (metres: number, across = 0.5) => plot.point('SPIN', across, (metres - 3050) / 250);

  await test.step('a drag hides the deep end of every pass', async () => {
    await beryl.button('Drag over a range, to hide it or make a zone').click();
    await drag(beryl, await at(3240), await at(3295));
    await plot.region.getByRole('combobox', { name: 'Channel' }).selectOption({ label: 'every channel' });
    const from = Number(await page.getByLabel('Range from (m)').inputValue());
    expect(Math.abs(from - 3240)).toBeLessThan(0.6);
    await beryl.button('Hide').click();
    await expect(beryl.button('Undo: Hide a range in 5 passes')).toBeEnabled();
    await expect(plot.body).toBeFocused();
    await page.mouse.move(...(await at(3250)));
    await expect(plot.status).toContainText('Up 1: hidden');

    await page.keyboard.press('F9');
    await expect(beryl.button(/^Undo: Recompute [56] results/)).toBeEnabled({ timeout: 90_000 });
    for (const path of files.slice(0, 5)) {
      const { values, index } = await channelIn(basename(path, '.json'), 'DCOR');
      const metres = (await column(beryl, index.values)).map((tenths) => tenths * 0.00254);
      const expected = correctedVolve(path).map((value, row) => (metres[row] >= from - 1e-6 ? NaN : value));
      expect(values.absent).toBeGreaterThan(30);
      expect(worstRelativeError(await column(beryl, values), expected)).toBeLessThan(1e-12);
    }
  });

  await test.step('zones are drawn and dragged, and an overlap is refused', async () => {
    const track = (await page.locator('[data-zone-type=perforation]').boundingBox())!;
    const inTrack = async (metres: number) => [track.x + track.width / 2, (await at(metres))[1]] as const;
    const zones = async () =>
      (await beryl.state()).doc.zones.map(({ name, top, base }) => [name, Math.round(top / 2), Math.round(base / 2)]);
    await drag(beryl, await inTrack(3150), await inTrack(3180));
    await expect(page.getByLabel('Zone name')).toBeFocused();
    await page.keyboard.type('<b>Hugin</b>\n');
    await expect.poll(zones).toEqual([['<b>Hugin</b>', 1575, 1590]]);
    await drag(beryl, await inTrack(3165), await inTrack(3155));
    await expect.poll(zones).toEqual([['<b>Hugin</b>', 1570, 1585]]);
    await drag(beryl, await inTrack(3230), await inTrack(3160));
    await expect(page.getByRole('alert')).toContainText(/<b>Hugin<\/b> \(31.* m\) overlaps Perf 1/);
    await drag(beryl, await inTrack(3230), await inTrack(3216));
    await expect.poll(zones).toContainEqual(['Perf 1', 1608, 1615]);
    await beryl.expectAccessible();
  });

  await test.step('a pass is dragged and stretched, and tie points cannot cross', async () => {
    const before = await shiftOf('26');
    await beryl.button('Drag a pass onto depth').click();
    await plot.region.getByRole('combobox', { name: 'Pass' }).selectOption({ label: 'Down 1' });
    await drag(beryl, await at(3100), await at(3110));
    await page.keyboard.press('Enter');
    await expect.poll(async () => Math.abs((await shiftOf('26')) - before - 10)).toBeLessThan(0.6);

    await beryl.button('Stretch a pass with tie points').click();
    await plot.region.getByRole('combobox', { name: 'Pass' }).selectOption({ label: 'Down 1' });
    await drag(beryl, await at(3100), await at(3100));
    await drag(beryl, await at(3200), await at(3190));
    await page.getByLabel('Tie point 2 to (m)').fill('3090');
    await expect(plot.region.getByRole('alert')).toContainText('meet or cross');
    await expect(beryl.button('Apply')).toBeDisabled();
    await page.getByLabel('Tie point 2 to (m)').fill('3190');
    await page.keyboard.press('Enter');
    await expect(beryl.button('Undo: Stretch Down 1')).toBeEnabled();
  });

  await test.step('a pass is plotted against its clock, and the keyboard reverses a sign', async () => {
    await beryl.tree.evaluate((tree) => tree.scrollTo(0, 0));
    await beryl.row('SPIN').click();
    await beryl.tab('Plot vs time');
    await plot.expectTracks('SPIN');
    const before = await column(beryl, (await channelIn('26', 'SPIN')).values);
    await page.keyboard.press('Control+h');
    await expect(page.getByLabel(/^Range from/)).toBeFocused();
    await page.keyboard.type('0');
    await page.keyboard.press('Tab');
    await page.keyboard.type('120');
    await beryl.button('Reverse sign').press('Enter');
    await expect(beryl.button('Undo: Reverse a sign in SPIN')).toBeEnabled();
    const seconds = await column(beryl, (await channelIn('26', 'ETIM')).versions[0].values);
    const after = await column(beryl, (await channelIn('26', 'SPIN')).values);
    expect(after).toEqual(before.map((value, row) => (seconds[row] <= 120 ? 0 - value : value)));
    expect(after).not.toEqual(before);
    await beryl.tab('Info');
  });
});

test('the keyboard alone hides and shows a range, trims, and moves a zone and one sensor', async ({ demo: beryl }) => {
  const { page } = beryl;
  const plot = new Plot(page);
  const own = async (mnemonic: string) => {
    const { values, index } = (await beryl.channels()).find((one) => one.mnemonic === mnemonic);
    return { values, feet: [index.values.min, index.values.max] };
  };
  const typeRange = async (from: string, to: string) => {
    await page.getByLabel('Range from (ft)').fill(from);
    await page.getByLabel('Range to (ft)').fill(to);
  };
  await beryl.row('Down 1').click();
  await page.keyboard.press('Control+h');
  await typeRange('8200', '8210');
  await page.keyboard.press('Enter');
  await expect.poll(async () => (await own('GR')).values.absent).toBe(21);
  await typeRange('8200', '8205');
  await beryl.button('Show again').press('Enter');
  await expect.poll(async () => (await own('GR')).values.absent).toBe(10);
  await typeRange('8150', '8350');
  await beryl.button('Trim to it').press('Enter');
  await expect.poll(async () => (await own('GR')).feet).toEqual([8150, 8350]);

  await beryl.menu('depth.move');
  await plot.region.getByRole('combobox', { name: 'Channel' }).selectOption({ label: 'GR only' });
  await page.getByLabel('Shift (ft)').fill('1.5');
  await page.keyboard.press('Enter');
  await expect.poll(async () => (await own('GR')).feet).toEqual([8151.5, 8351.5]);
  expect((await own('WPRE')).feet).toEqual([8150, 8350]);

  await beryl.menu('depth.stretch');
  await beryl.button('Tie point').press('Enter');
  await page.getByLabel('Tie point 1 from (ft)').fill('8200');
  await page.getByLabel('Tie point 1 to (ft)').fill('8202');
  await page.keyboard.press('Enter');
  await expect(beryl.button('Undo: Stretch Down 1')).toBeEnabled();
  await expect(plot.region.getByRole('combobox', { name: 'Pass' })).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(beryl.button('Drag to zoom')).toHaveAttribute('aria-pressed', 'true');
  await beryl.tab('Info');
  await beryl.button('Change Stretch of the pass').press('Enter');
  await page.getByLabel('Tie point 1 to (ft)').fill('8190');
  await page.keyboard.press('Enter');
  await expect.poll(async () => (await own('WPRE')).feet[0]).toBeCloseTo(8140, 6);

  await beryl.menu('well.tvd');
  await beryl.dialog.getByLabel(/^TVD at 8103.675 ft/).fill('7000');
  await page.keyboard.press('Enter');
  await beryl.channel('TVD');
  await beryl.row('Down 1').click();
  await beryl.tab('Plot');
  await expect(plot.region.getByRole('group', { name: 'TVD axis' })).toContainText(/70\d\d\.\d/);

  const [before] = (await beryl.state()).doc.zones;
  const block = plot.region.getByRole('button', { name: new RegExp(`^${before.name}, perforation`) });
  await block.press('Shift+ArrowDown');
  await expect.poll(async () => (await beryl.state()).doc.zones[0].base).toBeGreaterThan(before.base);
  expect((await beryl.state()).doc.zones[0].top).toBe(before.top);
  await block.press('Enter');
  await block.press('Delete');
  await expect(block).toBeHidden();
});
