import { writeFileSync } from 'node:fs';
import { lacksSharedData, sharedData } from '../support/needs';
import { lasText } from '../support/reference';
import { expect, test, type Desktop } from './support/desktop';
import { createObject, openFunctionDialog, parameter, pick } from './support/flows';

const DEPTHS = Array.from({ length: 21 }, (_, row) => 1000 + row);
const PRESSURES = DEPTHS.map((_, row) => 200 + row);
const GAINS = DEPTHS.map((_, row) => (row === 2 ? 50 : 1 + row / 10));
const PASS = lasText({
  'DEPT.m': DEPTHS,
  'WPRE.bara': PRESSURES,
  'K.': GAINS,
  'BHP.bara': PRESSURES.map((p) => p + 10),
});
const near = (values: number[]) => values.map((value) => (Number.isNaN(value) ? NaN : expect.closeTo(value, 4)));

async function withLine(launch, scratch, ...others: string[]): Promise<Desktop> {
  writeFileSync(scratch('pass.las'), PASS);
  const beryl: Desktop = await launch(scratch('pass.las'), ...others);
  await beryl.channel('WPRE');
  const zone = (name: string, top: number) => ({ id: name, name, type: 'perforation', top, base: top + 2 });
  const formula = {
    ...{ id: 'line', name: 'Line', description: '', expression: 'gain * P + offset', outputMnemonic: null },
    inputs: [{ name: 'P', quantity: 'pressure' }],
    parameters: [
      { name: 'gain', quantity: 'number', min: 0, max: 4, default: 1 },
      { name: 'offset', quantity: 'pressure', min: 0, max: 1e8, default: 0 },
    ],
  };
  for (const [name, input] of [
    ['change', { type: 'setZones', zones: [zone('Upper', 1005), zone('Lower', 1012)], label: 'Zones' }],
    ['saveFormula', formula],
  ] as const)
    expect(await beryl.ask(name, input)).toMatchObject({ ok: true });
  await beryl.setUnits('Metric');
  return beryl;
}

test('parameters by zone, by channel and on an interval, with the call at one depth', async ({ launch, scratch }) => {
  const beryl = await withLine(launch, scratch);
  const { page } = beryl;
  const preview = page.getByRole('status', { name: 'Preview' });
  await openFunctionDialog(beryl, 'WPRE', 'Line');
  await parameter(beryl, 'gain').fill('1.5');
  await expect(parameter(beryl, 'gain in Lower')).toHaveAttribute('placeholder', '1.5');
  const paste = async (text: string) => {
    await beryl.copyText(text);
    await parameter(beryl, 'gain in Upper').press('Control+v');
  };
  await paste('2\t5\n10\t20\n');
  await expect(beryl.dialog.getByRole('alert')).toHaveText('gain in Lower must be at most 4. Nothing was changed.');
  await paste('2\t\n10\t20\n');
  await expect(parameter(beryl, 'offset in Lower')).toHaveValue('20');
  await page.keyboard.press('ArrowDown');
  await expect(parameter(beryl, 'offset in Upper')).toBeFocused();

  await beryl.button('Take gain from a channel').click();
  await page.getByRole('option', { name: 'Down 1 / K' }).click();
  await parameter(beryl, 'Compute to (m)').fill('1,015');
  await expect(beryl.button('Run')).toBeDisabled();
  await parameter(beryl, 'Compute to (m)').fill('1015');
  await expect(preview).toContainText(/15 samples computed.* 1 .*range/);

  const curves = beryl.dialog.getByRole('application', { name: 'Curves' });
  await curves.click({ position: { x: 40, y: (await curves.boundingBox()).height * 0.3 } });
  const probe = page.getByRole('region', { name: 'Call at one depth' });
  await expect(probe).toContainText(/Row 7, at 1006 m.*20600000 Pa.*gain 2 .*Upper.*offset 1000000 Pa.*42200000 Pa/);
  await page.mouse.move(0, 0);
  await curves.press('Shift+ArrowDown');
  await curves.press('Enter');
  await expect(probe).toContainText('Row 11, at 1010 m');
  await beryl.expectAccessible();
  await beryl.button('Run').click();

  const expected = DEPTHS.map((depth, row) => {
    const [isUpper, isLower] = [depth >= 1005 && depth <= 1007, depth >= 1012 && depth <= 1014];
    const bar = (isUpper ? 2 : GAINS[row]) * PRESSURES[row] + (isUpper ? 10 : isLower ? 20 : 0);
    return row === 2 || depth > 1015 ? NaN : bar * 1e5;
  });
  expect((await beryl.channel('WPRE_LINE')).samples).toEqual(near(expected));

  await beryl.tab('Info');
  await beryl.button('Change Line').click();
  await expect(beryl.button('gain follows Down 1 / K')).toBeVisible();
  await expect(parameter(beryl, 'offset in Upper')).toHaveValue('10');
  await expect(parameter(beryl, 'Compute to (m)')).toHaveValue('1015');
});

test('a limit to zones, a dropped channel, and a fit of two passes', async ({ launch, scratch }) => {
  const second = lasText({
    'DEPT.m': DEPTHS,
    'WPRE.bara': PRESSURES,
    'K.': GAINS,
    'BHP.bara': PRESSURES.map((p) => p + 30),
  });
  writeFileSync(scratch('second.las'), second);
  const beryl = await withLine(launch, scratch, scratch('second.las'));
  const { page } = beryl;
  const preview = page.getByRole('status', { name: 'Preview' });
  const panel = await createObject(beryl, 'Line');
  await beryl.drag(beryl.row('WPRE'), panel.getByRole('combobox', { name: 'Input 1 P' }));
  await parameter(beryl, 'Compute to (m)').fill('900');
  await expect(panel).toContainText('No sample lies within the limit');
  await expect(beryl.button('Generate')).toBeDisabled();
  await parameter(beryl, 'Compute to (m)').fill('');

  await beryl.button('Fit…').click();
  await pick(beryl, 'Target', 'BHP');
  await beryl.dialog.getByRole('checkbox', { name: 'offset' }).check();
  await beryl.dialog.getByRole('checkbox', { name: 'Fit several passes together' }).check();
  await beryl.dialog.getByRole('checkbox', { name: 'Down 2' }).check();
  await beryl.button('Fit').click();
  await expect(beryl.dialog).toContainText('The rms is 10 bar on 42 samples');
  await beryl.button('Accept').click();
  await expect(parameter(beryl, 'offset')).toHaveValue('20');

  await beryl.drag(beryl.row('K'), parameter(beryl, 'gain'));
  await beryl.button('Compute in zones').click();
  await page.getByRole('checkbox', { name: /^Lower/ }).check();
  await page.keyboard.press('Escape');
  await expect(preview).toContainText('3 samples computed');
  await beryl.button('Generate').click();
  const expected = DEPTHS.map((_, row) => (row >= 12 && row <= 14 ? GAINS[row] * PRESSURES[row] + 20 : NaN));
  await expect.poll(async () => (await beryl.state()).doc.channels.length).toBe(7);
  expect((await beryl.channel('WPRE_LINE')).samples.map((pascals) => pascals / 1e5)).toEqual(near(expected));
});

test("an object's panel: a slider, units, the band, and when it closes", async ({ launch, scratch }) => {
  const beryl = await withLine(launch, scratch);
  const { page } = beryl;
  await beryl.resize(1366, 768);
  const panel = await createObject(beryl, 'Line');
  await beryl.row('WPRE').click();
  await beryl.drag(beryl.row('WPRE'), panel.getByRole('combobox', { name: 'Input 1 P' }));
  await expect(page.getByRole('status', { name: 'Preview' })).toContainText('21 samples computed');
  expect((await panel.boundingBox()).height).toBeLessThan(0.25 * 768);
  const stored = async () => (await beryl.state()).doc.steps[0].parameters.map(({ value }) => value);

  const curves = page.getByRole('application', { name: 'Curves' });
  const slider = page.getByRole('slider', { name: 'Adjust gain' });
  const { x, y, width, height } = await slider.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width + 20, y + height / 2, { steps: 8 });
  await curves.dispatchEvent('pointermove', { clientY: (await curves.boundingBox()).y });
  await expect(curves).toContainText('800.');
  expect(await stored()).toEqual([1, 0]);
  await page.mouse.up();
  await expect.poll(stored).toEqual([4, 0]);
  await page.keyboard.press('Control+z');
  await expect(parameter(beryl, 'gain')).toHaveValue('1');
  await slider.press('ArrowRight');
  await expect.poll(stored).toEqual([1.01, 0]);

  await parameter(beryl, 'offset').fill('30');
  await beryl.menu('units.oilfield');
  await expect(beryl.row('WPRE')).toContainText('psia');
  await parameter(beryl, 'offset').press('Enter');
  await expect(parameter(beryl, 'offset')).toHaveValue('435.113');
  expect(await stored()).toEqual([1.01, 3e6]);
  await beryl.setUnits('Metric');

  await beryl.button('Sensitivity…').click();
  await parameter(beryl, 'Plus or minus of gain').fill('0.1');
  await parameter(beryl, 'Plus or minus of offset').fill('10%');
  await expect(beryl.dialog).toContainText('gain matters most.');
  await expect(beryl.dialog.getByRole('row', { name: /^gain/ })).toContainText(/21 bar.*22 bar.*98%/);
  await expect(beryl.dialog.getByRole('row', { name: /^offset/ })).toContainText(/3 bar.*3 bar.*2%/);
  await expect(beryl.dialog.getByRole('group', { name: /WPRE \(band\), WPRE \(result\)/ })).toBeVisible();
  await beryl.expectAccessible();
  await beryl.button('Close').click();

  await beryl.button('Generate').click();
  await beryl.row('K').click();
  await expect(panel).toBeHidden();
  await beryl.row('Line').click();
  await beryl.row('WPRE_LINE').click();
  await beryl.button('Close the function panel').click();
  await expect(beryl.row('WPRE_LINE')).toHaveAttribute('aria-selected', 'true');
});

test('the fit of ρ₀ on Volve is discarded, and then accepted', async ({ launch }) => {
  test.skip(lacksSharedData());
  const beryl = await launch(sharedData('volve', 'high-27.json'));
  await beryl.page.getByRole('searchbox').fill('UWFD');
  await beryl.row('UWFD').click();
  await beryl.menu('formula:gradiomanometer');
  await pick(beryl, 'Input 2 dev', 'DEVI_PGMS');
  const fit = async () => {
    await beryl.button('Fit…').click();
    await pick(beryl, 'Target', 'WFDE');
    await beryl.dialog.getByRole('checkbox', { name: 'rho0' }).check();
    await beryl.button('Fit').click();
    await expect(beryl.dialog.getByRole('row', { name: /^rho0/ })).toContainText(/0\.932678±.*g\/cc/);
  };
  await fit();
  await expect(beryl.dialog).toContainText('The rms is 0.000268 g/cc on 1,506 samples');
  for (const name of [/WFDE \(target\), UWFD \(fitted\)/, /^Residual/])
    await expect(beryl.dialog.getByRole('group', { name })).toBeVisible();
  await beryl.expectAccessible();
  await beryl.button('Discard').click();
  await expect(parameter(beryl, 'rho0')).toHaveValue('0.93');

  await fit();
  await beryl.button('Accept').click();
  await expect(parameter(beryl, 'rho0')).toHaveValue('0.932678');
  await beryl.button('Run').click();
  expect((await beryl.channel('UWFD_CORRECTED')).history.at(-1).parameters[0].value).toBeCloseTo(932.678, 3);
});

test('a built-in function finds its inputs, and previews and stores all its results', async ({ launch, scratch }) => {
  writeFileSync(scratch('survey.las'), lasText({ 'DEPT.m': [0, 100], 'DEVI.deg': [60, 60], 'AZIM.deg': [90, 90] }));
  const beryl = await launch(scratch('survey.las'));
  await beryl.page.getByRole('searchbox').fill('AZIM');
  await beryl.contextMenu(beryl.row('AZIM'), 'Calculate', 'TVD, north and east');
  await expect(beryl.dialog.getByRole('group', { name: /EAST \(preview\)/ })).toBeVisible();
  await beryl.button('Run').click();
  expect((await beryl.channel('TVD')).samples).toEqual(near([0, 50]));
  await expect(beryl.page.getByText(/^TVD, north and east on DEVI:/)).toBeVisible();
  expect((await beryl.channel('EAST')).samples).toEqual(near([0, 50 * Math.sqrt(3)]));
});
