import { basename } from 'node:path';
import { Plot } from '../plot/window';
import { lacksCompiler, sampleLibrary } from '../support/libraries';
import { lacksSharedData } from '../support/needs';
import { worstRelativeError } from '../support/reference';
import { correctedVolve, volveFiles } from '../support/volve';
import { expect, test, type Desktop } from './support/desktop';
import { chooseFunction, CORRECTION, pick } from './support/flows';

async function drag({ page }: Desktop, from: readonly [number, number], to: readonly [number, number]) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}

const shot = (beryl, name) => beryl.page.screenshot({ path: `/tmp/lead/${name}.png` });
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

  await beryl.menu('function.addObject');
  await chooseFunction(beryl, CORRECTION);
  await beryl.button('Create').click();
  await pick(beryl, 'Input 1 Density', 'Down 1 / UWFD');
  await pick(beryl, 'Input 2 Deviation', 'Down 1 / DEVI_PGMS');
  await pick(beryl, 'Output mnemonic', 'DCOR');
  await beryl.button('Apply to passes…').click();
  await beryl.button('Run').click();
  await expect(beryl.lastRun).toContainText(`on ${files.length} passes`, { timeout: 90_000 });

  await test.step('the passes are matched onto the last', async () => {
    await page.getByRole('searchbox').fill('main spinner');
    await beryl.row('Production #1').click();
    await beryl.menu('depth.match');
    await beryl.dialog.getByLabel('Reference', { exact: true }).selectOption({ label: 'Up 4' });
    await expect(beryl.dialog.getByLabel('Shift of Down 1')).toHaveValue(/^-0\.[12]/);
    await shot(beryl, 'match');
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
    await shot(beryl, 'survey');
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
    await shot(beryl, 'stations');
  });
  const at = (metres: number, across = 0.5) => plot.point('SPIN', across, (metres - 3050) / 250);

  await test.step('a drag hides the deep end of every pass', async () => {
    await beryl.button('Drag over a range, to hide it or make a zone').click();
    await drag(beryl, await at(3240), await at(3295));
    await plot.region.getByRole('combobox', { name: 'Channel' }).selectOption({ label: 'every channel' });
    await shot(beryl, 'range');
    const from = Number(await page.getByLabel('Range from (m)').inputValue());
    expect(Math.abs(from - 3240)).toBeLessThan(0.6);
    await beryl.button('Hide').click();
    await expect(beryl.button('Undo: Hide a range in 5 passes')).toBeEnabled();
    await page.mouse.move(...(await at(3250)));
    await expect(plot.status).toContainText('Up 1: hidden');
    await shot(beryl, 'hidden');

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
    await shot(beryl, 'zones');
    await beryl.expectAccessible();
  });

  await test.step('a pass is dragged and stretched, and tie points cannot cross', async () => {
    const before = await shiftOf('26');
    await beryl.button('Drag a pass onto depth').click();
    await plot.region.getByRole('combobox', { name: 'Pass' }).selectOption({ label: 'Down 1' });
    await drag(beryl, await at(3100), await at(3110));
    await shot(beryl, 'move');
    await page.keyboard.press('Enter');
    await expect.poll(async () => Math.abs((await shiftOf('26')) - before - 10)).toBeLessThan(0.6);

    await beryl.button('Stretch a pass with tie points').click();
    await plot.region.getByRole('combobox', { name: 'Pass' }).selectOption({ label: 'Down 1' });
    await drag(beryl, await at(3100), await at(3100));
    await drag(beryl, await at(3200), await at(3190));
    await shot(beryl, 'stretch');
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
    await shot(beryl, 'time');
    await beryl.button('Reverse sign').press('Enter');
    await expect(beryl.button('Undo: Reverse a sign in SPIN')).toBeEnabled();
    const seconds = await column(beryl, (await channelIn('26', 'ETIM')).versions[0].values);
    const after = await column(beryl, (await channelIn('26', 'SPIN')).values);
    expect(after).toEqual(before.map((value, row) => (seconds[row] <= 120 ? 0 - value : value)));
    expect(after).not.toEqual(before);
    await beryl.tab('Info');
    await shot(beryl, 'info');
  });
});
