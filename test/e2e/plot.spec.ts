import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Plot } from '../plot/window';
import { lacksCompiler } from '../support/libraries';
import { ROOT } from '../support/needs';
import { lasText, plainColumns } from '../support/reference';
import { expect, test } from './support/desktop';
import { createObject, CORRECTION, openFunctionDialog, parameter, pick } from './support/flows';

const DOWN_1 = join(ROOT, 'resources/demo/down-1.las');
const PASS = ['GR', 'SPIN', 'CVEL', 'WFDE', 'WTEP', 'WPRE'];
const near = (value: number) => expect.closeTo(value, -0.5);

test('tracks are arranged by mouse and by keyboard, undone, and saved with the project', async ({
  launch,
  scratch,
}) => {
  const beryl = await launch(DOWN_1, join(ROOT, 'resources/demo/deviation.las'));
  const { page } = beryl;
  const plot = new Plot(page);
  await expect(beryl.row('DEVI')).toBeVisible();
  await beryl.row('Down 1').click();
  await plot.expectTracks(...PASS);

  await beryl.drag(beryl.row('DEVI'), plot.header('WFDE'));
  await expect(plot.scale('DEVI (General well data)')).toBeVisible();
  await beryl.drag(plot.scale('WTEP'), plot.header('WPRE'));
  await plot.expectTracks('GR', 'SPIN', 'CVEL', 'WFDE, DEVI (General well data)', 'WPRE, WTEP');
  await plot.scale('GR').press('Control+ArrowRight');
  await plot.expectTracks('SPIN', 'GR', 'CVEL', 'WFDE, DEVI (General well data)', 'WPRE, WTEP');
  await plot.expectRange(8150, 8450);
  await beryl.dragOver(plot.header('GR').getByTitle('Drag to move the track'), plot.header('SPIN'));
  await page.mouse.move(...(await plot.point('SPIN', 0.2, 0.5)), { steps: 3 });
  await page.mouse.up();
  await plot.expectTracks('GR', 'SPIN', 'CVEL', 'WFDE, DEVI (General well data)', 'WPRE, WTEP');

  const widthOf = async (name: string) => (await plot.header(name).boundingBox())!.width;
  const width = await widthOf('SPIN');
  const edge = (await plot.header('SPIN').getByTitle('Drag to resize the track').boundingBox())!;
  await page.mouse.move(edge.x + 1, edge.y + 30);
  await page.mouse.down();
  await page.mouse.move(edge.x - 59, edge.y + 30, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await beryl.state()).undo.undoLabel).toBe('Resize the track of SPIN');
  expect(await widthOf('SPIN')).toBe(width - 60);

  await plot.scale('SPIN').focus();
  await page.keyboard.press('Shift+ArrowRight');
  await expect.poll(() => widthOf('SPIN')).toBe(width - 36);
  await page.keyboard.press('Control+ArrowRight');
  await plot.expectTracks('GR', 'CVEL', 'SPIN', 'WFDE, DEVI (General well data)', 'WPRE, WTEP');
  await expect(plot.scale('SPIN')).toBeFocused();
  await page.keyboard.press('Delete');
  await plot.expectTracks('GR', 'CVEL', 'WFDE, DEVI (General well data)', 'WPRE, WTEP');
  await expect(plot.scale('WFDE')).toBeFocused();
  await page.keyboard.press('Control+z');
  await expect(plot.header('SPIN')).toBeVisible();

  const choose = async (track: string, ...path: string[]) => {
    await beryl.button(`Track menu of ${track}`).press('Enter');
    for (const name of path) await page.getByRole('menuitem', { name }).press('Enter');
  };
  await choose('WPRE, WTEP', 'Curve WTEP', 'Move to a new track');
  await choose('SPIN', 'Curve SPIN', 'Move left into the next track');
  await choose('WTEP', 'Add a channel');
  await page.keyboard.type('gamma\n');
  await page.keyboard.press('Escape');
  const arranged = ['GR', 'CVEL, SPIN', 'WFDE, DEVI (General well data)', 'WPRE', 'WTEP, GR'];
  await plot.expectTracks(...arranged);

  await plot.setScale('WTEP', '0', '212', 'Logarithmic');
  await expect(page.getByRole('alert')).toHaveText('Both ends of a logarithmic scale must be above zero.');
  await beryl.expectAccessible();
  await page.keyboard.press('Escape');
  await plot.setScale('WTEP', '212,0', '32');
  await plot.expectScale('WTEP', '212 to 32 °F');
  await beryl.setUnits('Metric');
  await plot.expectScale('WTEP', '100 to 0 °C');
  await plot.expectRange(8150 * 0.3048, 8450 * 0.3048);

  await beryl.willPick(scratch('arranged.beryl'));
  await page.keyboard.press('Control+s');
  await expect(page).toHaveTitle('arranged - Beryl');
  await beryl.kill();
  const again = await launch(scratch('arranged.beryl'));
  const reopened = new Plot(again.page);
  await again.row('Down 1').click();
  await reopened.expectTracks(...arranged);
  await reopened.expectScale('WTEP', '100 to 0 °C');
  await again.button('Reset the tracks').click();
  await reopened.expectTracks(...PASS);
});

test('gaps, spikes and lone samples are drawn where they are, through every kind of zoom', async ({
  launch,
  scratch,
}) => {
  // Logged upward, from 2000 ft to 1000 ft.
  const depths = Array.from({ length: 50_001 }, (_, row) => (100_000 - row) / 50);
  const gamma = (depth: number) => (depth > 1400 && depth < 1600 && depth !== 1500 ? NaN : depth === 1200 ? 90 : 50);
  const density = (depth: number) => (depth === 1800 ? 4000 : depth / 1000);
  writeFileSync(
    scratch('up.las'),
    lasText({ 'DEPT.ft': depths, 'GR.GAPI': depths.map(gamma), 'WFDE.g/cc': depths.map(density) }),
  );
  const beryl = await launch(scratch('up.las'));
  const { page } = beryl;
  const plot = new Plot(page);
  await beryl.row('Up 1').click();
  await plot.setScale('GR', '0', '100');
  const expectDrawn = (track: string, kind: 'line' | 'point', ...boxes: number[][]) =>
    expect
      .poll(() => plot.drawn(track, kind))
      .toEqual(boxes.map((box) => ({ across: box.slice(0, 2).map(near), down: box.slice(2).map(near) })));

  await expectDrawn('GR', 'line', [50, 50, 60, 100], [50, 90, 0, 40]);
  await expectDrawn('GR', 'point', [50, 50, 50, 50]);
  await plot.expectScale('WFDE', '1 to 2 g/cc');
  await expectDrawn('WFDE', 'point', [98, 100, 80, 80]);
  await page.mouse.move(...(await plot.point('GR', 0.5, 0.45)));
  await expect(plot.status).toContainText(/^14(49|50)\.\d ft · GR absent · WFDE 1\.4(49|50) g\/cc/);

  await page.mouse.move(...(await plot.point('GR', 0.5, 0.2)));
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -240);
  await page.keyboard.up('Control');
  await plot.expectRange(1100, 1600, 1);
  await page.mouse.wheel(0, Math.round((await plot.body.boundingBox())!.height / 10));
  await plot.expectRange(1150, 1650, 2);
  await expectDrawn('GR', 'point', [50, 50, 70, 70]);
  await page.keyboard.press('Control+0');
  await plot.expectRange(1000, 2000);

  await page.mouse.move(...(await plot.point('GR', 0.41, 0.1)));
  await page.mouse.down();
  await page.mouse.move(...(await plot.point('GR', 0.94, 0.3)), { steps: 3 });
  await page.mouse.up();
  await plot.expectRange(1100, 1300, 2);
  await plot.expectScale('GR', '40 to 95 GAPI');
  await page.keyboard.press('End');
  await plot.expectRange(1800, 2000, 3);
  await page.keyboard.press('0');
  await plot.expectScale('GR', '0 to 100 GAPI');
  await page.mouse.move(0, 0);
  await page.keyboard.press('Shift+ArrowDown');
  await expect(plot.status).toContainText('1500.0 ft · GR 50.0 GAPI · WFDE 1.500 g/cc');

  // Between the spike and the sample after it, the line runs from 90 to 50.
  await plot.typeRange('1200.005', '1200,015');
  const isOnLine = (point: readonly number[]) =>
    plot.body
      .locator('.js-line')
      .first()
      .evaluate((path, [x, y]) => {
        const { x: atX, y: atY } = new DOMPoint(x, y).matrixTransform(path.getScreenCTM().inverse());
        const wanted = Object.assign(path.ownerSVGElement.createSVGPoint(), { y: atY });
        return [-1, 0, 1].some((aside) => path.isPointInStroke(Object.assign(wanted, { x: atX + aside })));
      }, point);
  await expect.poll(async () => isOnLine(await plot.point('GR', 0.8, 0))).toBe(true);
  expect(await isOnLine(await plot.point('GR', 0.6, 1))).toBe(true);
  await page.mouse.move(...(await plot.point('GR', 0.5, 0.5)));
  await expect(plot.status).toContainText(/GR ≈(70\.0|69\.9) GAPI/);
  await plot.typeRange('5000', 'deep');
  await expect(page.getByText('5000 ft is outside the log, which runs from 1000.0 to 2000.0 ft.')).toBeVisible();
  await expect(page.getByText('"deep" is not a number.')).toBeVisible();
  await plot.expectRange(1200.005, 1200.015, 1e-6);
});

test('a survey overlays its passes, and a station is plotted against time', async ({ demo: beryl }) => {
  const { page } = beryl;
  const plot = new Plot(page);
  await beryl.row('Log data').click();
  await plot.expectTracks(...PASS);
  const pens = async () => {
    const all = await plot.body
      .locator('.js-line')
      .evaluateAll((paths) =>
        paths.map(({ style }) => `${style.stroke} ${style.strokeDasharray ? 'dashed' : 'solid'}`),
      );
    return [...new Set(all)].map((pen) => pen.split(' ').at(-1));
  };
  // The last is the station's spread.
  await expect.poll(pens).toEqual(Array(7).fill('solid'));
  await expect(plot.header('Legend').getByRole('button')).toHaveText([
    'Down 1',
    'Down 2',
    'Down 3',
    'Up 1',
    'Up 2',
    'Up 3',
    'Stations',
  ]);
  await plot.header('Legend').getByRole('button', { name: 'Up 2' }).click();
  await expect.poll(pens).toHaveLength(6);

  const { DEPT, GR, SPIN } = plainColumns(DOWN_1);
  await plot.typeRange('8290', '8310');
  await plot.body.press('Shift+ArrowDown');
  await expect(plot.status).toContainText('8300.00 ft · GR Down 1: ');
  await expect(plot.status).toContainText(`SPIN Down 1: ${SPIN[DEPT.indexOf(8300)].toFixed(2)} rps, Down 2:`);
  await beryl.expectAccessible();
  await page.mouse.move(0, 0);
  await plot.body.press('Shift+ArrowLeft');
  const first = plot.header('Legend').getByRole('listitem').first();
  await first.getByRole('button').focus();
  const gamma = GR[DEPT.indexOf(8300)].toFixed(1);
  await expect(first).toHaveText(`Down 1${gamma}`);
  await expect(plot.status).toContainText(`8300.00 ft · GR Down 1: ${gamma} GAPI · `);
  await expect(plot.body.locator('[data-spotlight] > g').first()).toHaveAttribute('stroke', '#1450e6');
  await beryl.row('Up 1').click();
  await plot.expectRange(8290, 8310);

  await beryl.row('Station 1').click();
  await expect(page.getByText('Nothing in Station 1 is recorded against depth.')).toBeVisible();
  await beryl.button('Show Plot vs time').click();
  await plot.expectRange(0, 300);
  await expect(plot.header('Time axis')).toContainText('Time s');
  await beryl.drag(beryl.row('DEVI'), plot.header('SPIN'));
  await expect(page.getByText('DEVI is recorded against depth, so it goes on Plot.')).toBeVisible();
  await beryl.menu('theme.dark');
  await plot.body.press('Shift+ArrowRight');
  const station = plainColumns(join(ROOT, 'resources/demo/station-1.las'));
  await expect(plot.status).toContainText(new RegExp(`^150\\.0 s.* SPIN ${station.SPIN[150]}0* rps`));
  await beryl.expectAccessible();
});

test('a preview follows the keys over its input, and keeps the zoom without a blank frame', async ({ demo: beryl }) => {
  test.skip(lacksCompiler());
  const { page } = beryl;
  const plot = new Plot(page);
  await openFunctionDialog(beryl, 'WPRE', 'Pressure at datum');
  await plot.expectTracks('WPRE', 'WPRE (input), WPRE (preview)');
  await plot.setScale('WPRE (preview)', '3000', '3200');
  await plot.expectScale('WPRE (input)', '3000 to 3200 psia');
  await plot.typeRange('8200', '8400');
  await expect(plot.body).toHaveAttribute('aria-busy', 'false');
  await plot.body.evaluate((body) => {
    window.fewestLines = Infinity;
    const { top } = body.getBoundingClientRect();
    const inView = () =>
      [...body.querySelectorAll('.js-line')].filter(
        (line) => Math.abs(line.closest('svg').getBoundingClientRect().top - top) < 1,
      );
    const count = () => (window.fewestLines = Math.min(window.fewestLines, inView().length));
    new MutationObserver(count).observe(body, { subtree: true, childList: true, attributes: true });
  });

  const { DEPT, WPRE } = plainColumns(DOWN_1);
  for (const datum of [8250, 8400, 8500]) {
    await parameter(beryl, 'Datum depth').fill(String(datum));
    const expected = WPRE[DEPT.indexOf(8300)] + (850 * 9.80665 * (datum - 8300) * 0.3048) / 6894.757293168;
    await plot.body.press('Shift+ArrowDown');
    await expect(plot.body).toContainText(`${expected.toFixed(1)} psia`);
  }
  await plot.expectRange(8200, 8400);
  expect(await page.evaluate(() => window.fewestLines)).toBe(3);
  await beryl.button('Cancel').click();

  await createObject(beryl, CORRECTION);
  await pick(beryl, 'Input 1 Density', 'station wfde');
  await pick(beryl, 'Input 2 Deviation', 'devi');
  await pick(beryl, 'Output mnemonic', 'DCOR');
  await plot.expectTracks('WFDE (Station 1)', 'DEVI is not recorded against time', 'WFDE (input), DCOR (preview)');
  await beryl.button('Generate').click();
  await beryl.row(CORRECTION).click();
  await expect(plot.header('WFDE (input), DCOR (result)')).toBeVisible();
});

test('of 2,000 channels, only those near the view are drawn', async ({ launch, scratch }) => {
  const columns = Array.from({ length: 2000 }, (_, number) => [`C${number}.`, [number, number + 1, number]]);
  writeFileSync(scratch('wide.las'), lasText({ 'DEPT.m': [1, 2, 3], ...Object.fromEntries(columns) }));
  const beryl = await launch(scratch('wide.las'));
  const plot = new Plot(beryl.page);
  await beryl.row('Down 1').click();
  // C1 is a caliper's name.
  await plot.expectTracks('C1', 'C0', 'C2', 'C3', 'C4', 'C5', 'C6', 'C7');
  const scale = { kind: 'linear', reversed: false, limits: null };
  const channels = await beryl.channels();
  const tracks = channels.map(({ id }) => ({ id, size: null, groups: [{ channelIds: [id], scale }] }));
  const layout = { depth: { tracks, hiddenIds: [] } };
  await beryl.ask('change', { type: 'setLayout', nodeId: channels[0].containerId, layout, label: 'Plot all' });
  await beryl.button('Channels…').waitFor();
  await plot.expectScale('C0', '0 to 1');
  await plot.header('C0').hover();
  await beryl.page.mouse.wheel(1e6, 0);
  await plot.expectScale('C1999', '1999 to 2000');
  await expect.poll(() => plot.drawn('C1999', 'line')).toEqual([{ across: [near(1), near(99)], down: [0, 100] }]);
  expect(await plot.body.locator('.js-line').count()).toBeLessThan(30);
  await beryl.menu('plot.png');
  await expect(beryl.page.getByRole('alert')).toContainText('2,000 tracks are too many for one image');
});
