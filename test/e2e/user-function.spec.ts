import { join } from 'node:path';
import { fixtureLibrary, lacksCompiler, sampleLibrary } from '../support/libraries';
import { lacksSharedData, ROOT } from '../support/needs';
import { correctedP11, lasText, P11, plainColumns, worstRelativeError } from '../support/reference';
import { writeFileSync } from 'node:fs';
import { expect, test } from './support/desktop';
import {
  chooseFunction,
  CORRECTION,
  createObject,
  generateCorrection,
  openFunctionDialog,
  parameter,
  pick,
} from './support/flows';

const PSI = 6894.757293168361;
const down1 = () => plainColumns(join(ROOT, 'resources/demo/down-1.las'));

function atDatum(datumMetres: number, density: number) {
  const { DEPT, WPRE } = down1();
  return WPRE.map((psi, row) => psi * PSI + density * 9.80665 * (datumMetres - DEPT[row] * 0.3048));
}

test.beforeEach(() => test.skip(lacksCompiler()));

test('a function object on a real well: drop the files, drag the channels, generate @packaged', async ({ launch }) => {
  test.skip(lacksSharedData());
  const beryl = await launch();
  await beryl.dropFiles(P11, sampleLibrary('deviation_correction'));
  await beryl.button('Import').click();
  const filter = beryl.page.getByRole('searchbox');
  await filter.fill('APRESM');
  const panel = await createObject(beryl, CORRECTION);

  await beryl.drag(beryl.row('APRESM'), beryl.row('2 Deviation'));
  await expect(beryl.page.getByRole('alert')).toHaveText('Input 2 needs a deviation; APRESM is a pressure.');
  await expect(beryl.button('Generate')).toBeDisabled();

  await filter.fill('INNM');
  await beryl.dragOver(beryl.row('INNM'), beryl.row(CORRECTION));
  await expect(beryl.row('1 Density')).toHaveAttribute('data-drop', 'misfit');
  await expect(beryl.row('2 Deviation')).toHaveAttribute('data-drop', 'fits');
  await beryl.page.mouse.up();
  await expect(beryl.row('2 Deviation')).toContainText('INNM, Down 1');

  await filter.fill('BDCFM');
  await beryl.drag(beryl.row('BDCFM'), panel.getByRole('combobox', { name: 'Input 1 Density' }));
  await pick(beryl, 'Output mnemonic', 'dcor');
  await expect(panel.getByRole('combobox', { name: 'Output mnemonic' })).toContainText('Density, taken in kg/m3');
  await beryl.button('Generate').click();
  await expect(beryl.lastRun).toContainText('6,852 samples computed, 509 absent on input, 0 not finite');

  const { samples, positions } = await beryl.channel('DCOR');
  expect(positions).toEqual(correctedP11().depths);
  expect(worstRelativeError(samples, correctedP11().values)).toBeLessThan(1e-12);
  for (const name of ['BDCFM', 'INNM', 'DCOR'])
    await expect(beryl.page.getByRole('group', { name }).first()).toBeVisible();
});

test('one input: the list, the parameter grid, and both destinations', async ({ demo: beryl }) => {
  await openFunctionDialog(beryl, 'WPRE', 'Pressure at datum');
  await expect(
    beryl.dialog.getByRole('radio', { name: /Water holdup.*needs a density; WPRE is a pressure/ }).first(),
  ).toBeDisabled();
  await expect(beryl.dialog.getByText(CORRECTION)).toHaveCount(0);
  const [datum, density, run] = [
    parameter(beryl, 'Datum depth'),
    parameter(beryl, 'Fluid density'),
    beryl.button('Run'),
  ];
  await beryl.dialog.getByRole('combobox', { name: 'Zone columns' }).selectOption('Zones in use');
  await expect(datum).toHaveValue('8202.1');
  await expect(
    beryl.dialog
      .getByRole('row', { name: /^Datum depth/ })
      .getByRole('gridcell')
      .filter({ hasText: /^[\d.]+$/ }),
  ).toHaveText(['0', '39370.1', '8202.1']);

  for (const [text, reason] of [
    ['39371', 'must be at most 39370.1 ft'],
    ['12x', 'is "12x", which is not a number'],
  ]) {
    await datum.fill(text);
    await expect(datum).toHaveAttribute('aria-invalid', 'true');
    await expect(datum).toHaveAccessibleDescription(new RegExp(reason));
    await expect(run).toBeDisabled();
  }
  await beryl.expectAccessible();
  // 12,000 m is 39370.0787 ft, so the bound as displayed lies just outside it.
  await datum.fill('39370.1');
  await density.fill('0,9');
  await beryl.dialog.getByRole('combobox', { name: 'Unit of Datum depth' }).selectOption('km');
  await beryl.dialog.getByRole('combobox', { name: 'Unit of Fluid density' }).selectOption('kg/m3');
  await expect(datum).toHaveValue('12');
  await expect(density).toHaveValue('900');
  await expect(beryl.page.getByRole('status', { name: 'Preview' })).toContainText('601 samples computed');
  await run.click();
  expect(worstRelativeError((await beryl.channel('WPRE_DATUM')).samples, atDatum(12000, 900))).toBeLessThan(1e-12);

  await openFunctionDialog(beryl, 'WPRE', 'Pressure at datum');
  await datum.fill('2.6');
  await beryl.dialog.getByRole('radio', { name: 'Overwrite WPRE' }).check();
  await run.click();
  await expect(beryl.dialog).toBeHidden();
  const firstPressure = async () => {
    const { values } = (await beryl.channels()).find(
      ({ mnemonic, index }) => mnemonic === 'WPRE' && index.unit === 'ft',
    );
    return (await beryl.ask('readColumn', { id: values.id })).value;
  };
  expect(worstRelativeError(await firstPressure(), atDatum(2600, 900))).toBeLessThan(1e-12);
  await beryl.page.keyboard.press('Control+z');
  await expect.poll(firstPressure).toEqual(down1().WPRE);

  await expect(beryl.row('WPRE')).toContainText('psia');
  await beryl.setUnits('Metric');
  await expect(beryl.row('WPRE')).toContainText('bara');
});

test('a forced mnemonic is locked, and an unknown one is defined on the spot', async ({ demo: beryl }) => {
  await openFunctionDialog(beryl, 'WFDE', 'Water holdup from density');
  await expect(beryl.dialog.getByRole('textbox', { name: 'Output mnemonic' })).toContainText('YW');
  await expect(beryl.dialog.getByRole('img', { name: 'Set by the function' })).toBeVisible();
  await expect(beryl.dialog.getByRole('radio', { name: 'Overwrite WFDE' })).toBeDisabled();

  await beryl.willPick(fixtureLibrary('nonsense-unknownMnemonic'));
  await beryl.button('Add a library…').click();
  await expect(beryl.page.getByText(/^Added /)).toBeVisible();
  await chooseFunction(
    beryl,
    (await beryl.state()).functions.find(({ signature }) => signature.outputMnemonic === 'XYZ').signature.name,
  );
  await expect(beryl.button('Run')).toBeDisabled();
  await beryl.button('Define XYZ…').click();
  await beryl.dialog.getByRole('combobox', { name: 'Quantity' }).selectOption('viscosity');
  await beryl.button('Define').click();
  await expect(beryl.dialog.getByRole('textbox', { name: 'Output mnemonic' })).toContainText(
    'Viscosity, taken in Pa.s',
  );
  await beryl.button('Run').click();
  await expect(beryl.row('XYZ')).toContainText('cP');
});

test('a result feeds another, goes out of date, and is recomputed', async ({ demo: beryl }) => {
  await generateCorrection(beryl);
  await beryl.drag(beryl.row('DCOR'), beryl.row('1 Density'));
  await expect(beryl.page.getByRole('alert')).toContainText('would make a cycle');
  await beryl.button('Dismiss').click();

  await createObject(beryl, 'Water holdup from density');
  await beryl.drag(beryl.row('DCOR'), beryl.row('Water holdup from density'));
  await beryl.button('Generate').click();
  const before = await beryl.channel('YW');
  await parameter(beryl, 'Water density').fill('1.2');
  await expect(beryl.page.getByRole('status', { name: 'Preview' })).toContainText('not stored');
  await beryl.button('Generate').click();
  await expect.poll(async () => (await beryl.channel('YW')).samples).not.toEqual(before.samples);
  await expect(beryl.rows('YW')).toHaveCount(1);

  await beryl.row(CORRECTION).click();
  await pick(beryl, 'Input 1 Density', 'up 2');
  await expect(beryl.tree.getByRole('img', { name: 'out of date' })).toHaveCount(4);
  await beryl.expectAccessible();
  await beryl.button('Recompute 2 results').click();
  await expect(beryl.tree.getByRole('img', { name: 'out of date' })).toHaveCount(0);
  const [corrected, holdup] = [await beryl.channel('DCOR'), await beryl.channel('YW')];
  expect(holdup.positions).toEqual(plainColumns(join(ROOT, 'resources/demo/up-2.las')).DEPT);
  expect(
    worstRelativeError(
      holdup.samples,
      corrected.samples.map((rho) => Math.max(0, (rho - 750) / 450)),
    ),
  ).toBeLessThan(1e-12);

  await beryl.row('YW').click();
  await beryl.tab('Info');
  await expect(beryl.page.getByRole('region', { name: 'History' }).getByRole('listitem')).toHaveText([
    /YW computed by Water holdup.*SHA-256.*Data Store \/ DCOR.*Water density1\.2 g\/cc/,
    /DCOR computed by Simple deviation correction.*Up 2 \/ WFDE/,
    /DEVI imported from .*deviation\.las/,
    /WFDE imported from .*up-2\.las/,
  ]);
  await beryl.contextMenu(beryl.row('DEVI'), 'Delete');
  await expect(beryl.dialog).toContainText(`${CORRECTION}Water holdup from density`);
});

test('every pass at once, with a report of those skipped, as one undo step', async ({ demo: beryl }) => {
  await generateCorrection(beryl);
  await beryl.row('Down 2').dblclick();
  await beryl.contextMenu(beryl.rows('WFDE').nth(1), 'Delete');
  await expect(beryl.page.getByRole('region', { name: CORRECTION })).toBeHidden();
  await beryl.row(CORRECTION).click();
  await beryl.button('Apply to passes…').click();
  await beryl.dialog.getByRole('checkbox', { name: 'Up 3' }).uncheck();
  await beryl.button('Run').click();
  await expect(beryl.dialog).toContainText('ran on 4 passes and 1 station.Down 2It has no channel WFDE.');
  await beryl.button('Close').click();
  const count = async () => (await beryl.channels()).filter(({ mnemonic }) => mnemonic === 'DCOR').length;
  expect(await count()).toBe(6);
  await beryl.button(`Undo: ${CORRECTION} on 4 passes and 1 station`).click();
  await expect.poll(count).toBe(1);
});

test('a missing unit and a missing station depth are asked for', async ({ launch, scratch }) => {
  writeFileSync(scratch('station.las'), lasText({ 'TIME.s': [0, 1], 'WPRE.': [100, 101] }));
  const beryl = await launch(scratch('station.las'), sampleLibrary('pressure_at_datum'));
  await beryl.contextMenu(beryl.row('WPRE'), 'Edit', 'User function');
  await beryl.button('Name the unit…').click();
  await beryl.dialog.getByRole('combobox', { name: 'Unit of the stored numbers' }).selectOption('barg');
  await beryl.button('Apply').click();
  await chooseFunction(beryl, 'Pressure at datum');
  await beryl.button('Give the depth…').click();
  await beryl.dialog.getByRole('textbox', { name: 'Depth (ft)' }).fill('8000');
  await beryl.button('Apply').click();
  await beryl.button('Run').click();
  const expected = [100, 101].map((barg) => barg * 1e5 + 101325 + 850 * 9.80665 * (2500 - 2438.4));
  expect(worstRelativeError((await beryl.channel('WPRE_DATUM')).samples, expected)).toBeLessThan(1e-12);
});

test('both workflows by keyboard alone', async ({ launch }) => {
  const beryl = await launch();
  const { keyboard } = beryl.page;
  const press = async (...keys: string[]) => {
    for (const key of keys) await keyboard.press(key);
  };
  const typeInto = async (field, text: string) => {
    await expect(field).toBeFocused();
    await keyboard.type(text);
  };
  await press('Control+k');
  await typeInto(beryl.page.getByPlaceholder('Type a command'), 'demo');
  await press('Enter');
  await expect(beryl.tree).toBeVisible();

  await press('F6');
  await typeInto(beryl.tree, 'wpre');
  await press('Shift+F10');
  await expect(beryl.page.getByRole('menu')).toBeVisible();
  await press('Home');
  await expect(beryl.page.getByRole('menuitem', { name: 'Edit' })).toBeFocused();
  await press('ArrowRight');
  await expect(beryl.page.getByRole('menuitem', { name: 'User function' })).toBeFocused();
  await press('Enter');
  await expect(beryl.dialog.getByRole('radio', { checked: true }).first()).toBeFocused();
  await press('Tab', 'Tab');
  await typeInto(parameter(beryl, 'Datum depth'), '9000');
  await press('Enter');
  expect(worstRelativeError((await beryl.channel('WPRE_DATUM')).samples, atDatum(2743.2, 850))).toBeLessThan(1e-12);

  await expect(beryl.tree).toBeFocused();
  await press('Control+Shift+u');
  await expect(beryl.dialog.getByRole('radio', { name: CORRECTION })).toBeFocused();
  await press('Enter');
  await expect(beryl.row(CORRECTION)).toHaveAttribute('aria-selected', 'true');
  await expect(beryl.tree).toBeFocused();
  await press('ArrowDown', 'Enter');
  await typeInto(beryl.page.getByPlaceholder('Search'), 'down 3');
  await press('Enter');
  await expect(beryl.row('1 Density')).toContainText('WFDE, Down 3');
  await expect(beryl.page.getByRole('combobox', { name: 'Input 1 Density' })).toBeFocused();
  await press('Delete');
  await expect(beryl.row('1 Density')).toContainText('empty');
  for (const [slot, query] of [
    ['1 Density', 'down 1 wfde'],
    ['2 Deviation', 'devi'],
  ]) {
    await press('Enter');
    await typeInto(beryl.page.getByPlaceholder('Search'), query);
    await press('Enter');
    await expect(beryl.page.getByRole('combobox', { name: `Input ${slot}` })).toBeFocused();
    await press('Tab');
  }
  await press('Control+Enter');
  await expect(beryl.lastRun).toContainText(`${CORRECTION}: `);
  expect((await beryl.channel('WFDE_CORRECTED')).history.at(-1).inputs).toMatchObject([
    { location: 'Down 1' },
    { mnemonic: 'DEVI' },
  ]);
});
