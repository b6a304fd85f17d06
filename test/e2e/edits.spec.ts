import { expect, test, type Desktop } from './support/desktop';

/** The stored samples of a mnemonic in one of the demo's passes. */
async function inPass(demo: Desktop, kind: string, number: number, mnemonic: string): Promise<number[]> {
  const [{ containers }, channels] = [(await demo.state()).doc, await demo.channels()];
  const pass = containers.find((container) => container.kind === kind && container.number === number);
  const channel = channels.find((one) => one.containerId === pass.id && one.mnemonic === mnemonic);
  return (await demo.ask('readColumn', { id: channel.values.id })).value;
}

const near = (values: number[]) => values.map((value) => (Number.isNaN(value) ? NaN : expect.closeTo(value, 9)));
const parameter = (demo: Desktop, name: string) => demo.dialog.getByRole('textbox', { name, exact: true });

async function chooseInput(demo: Desktop, slot: number, path: string) {
  await demo.dialog.getByRole('combobox', { name: new RegExp(`^Input ${slot} `) }).click();
  await demo.page.getByRole('option', { name: path }).first().click();
}

test('an edit previews, overwrites, shows in the history and is undone', async ({ demo }) => {
  const source = await inPass(demo, 'down', 1, 'GR');
  const { undo } = await demo.state();
  await demo.contextMenu(demo.row('GR'), 'Edit', 'Blank a depth range');
  await parameter(demo, 'From').fill('8200');
  await parameter(demo, 'To').fill('8210');
  await expect(demo.dialog.getByRole('status', { name: 'Preview' })).toContainText(/\b21 absent/);
  expect((await demo.state()).undo).toEqual(undo);
  await demo.expectAccessible();
  await demo.dialog.getByRole('radio', { name: 'Overwrite GR' }).check();
  await demo.button('Run').click();
  const blanked = source.map((value, row) => (row >= 100 && row <= 120 ? NaN : value));
  await expect.poll(() => inPass(demo, 'down', 1, 'GR')).toEqual(blanked);

  await demo.tab('Info');
  await expect(demo.page.getByRole('tabpanel')).toContainText('GR computed by Blank a depth range');
  await expect(demo.page.getByRole('tabpanel')).toContainText('8210 ft');
  await demo.page.keyboard.press('Control+Z');
  await expect.poll(() => inPass(demo, 'down', 1, 'GR')).toEqual(source);
});

test('edits add channels, on their own depths where they must', async ({ demo }) => {
  const pressure = await inPass(demo, 'down', 1, 'WPRE');
  const run = async (edit: string, name: string, typed: Record<string, string> = {}) => {
    await demo.row('WPRE').click();
    await demo.contextMenu(demo.row('WPRE'), 'Edit', edit);
    for (const [label, text] of Object.entries({ ...typed, Name: name })) await parameter(demo, label).fill(text);
    await demo.button('Run').click();
    return demo.channel(name);
  };

  const smooth = await run('Moving average', 'SMOOTH', { Window: '1' });
  const means = pressure.slice(1, -1).map((value, row) => (pressure[row]! + value + pressure[row + 2]!) / 3);
  expect(smooth.samples.slice(1, -1)).toEqual(near(means));

  const shifted = await run('Depth shift', 'SHIFTED', { Shift: '-2,5' });
  expect([shifted.positions[0], shifted.samples]).toEqual([8147.5, pressure]);

  const gradient = await run('Derivative', 'DPDZ', { Window: '0' });
  expect(gradient.unit).toBe('Pa/m');
  expect(gradient.samples[10]).toBeCloseTo(((pressure[11]! - pressure[9]!) * 6894.757293168361) / 0.3048, 5);
  await expect(demo.row('DPDZ')).toContainText('psi/ft');
  await demo.setUnits('Metric');
  await expect(demo.row('DPDZ')).toContainText('bar/m');
});

test('a splice and an average take channels from other passes', async ({ demo }) => {
  const down = await inPass(demo, 'down', 1, 'WTEP');
  const [up1, up2] = [await inPass(demo, 'up', 1, 'WTEP'), await inPass(demo, 'up', 2, 'WTEP')].map((up) =>
    up.reverse(),
  );

  await demo.contextMenu(demo.row('WTEP'), 'Edit', 'Splice');
  await chooseInput(demo, 2, 'Up 1 / WTEP');
  await parameter(demo, 'Splice at').fill('8300');
  await parameter(demo, 'Name').fill('JOINED');
  await demo.button('Run').click();
  expect((await demo.channel('JOINED')).samples).toEqual([...down.slice(0, 300), ...up1!.slice(300)]);

  await demo.row('WTEP').click();
  await demo.contextMenu(demo.row('WTEP'), 'Edit', 'Average across passes');
  await expect(demo.dialog.getByRole('combobox', { name: /^Input \d / })).toHaveCount(5);
  await parameter(demo, 'Fewest passes').fill('1');
  await parameter(demo, 'Name').fill('MEAN');
  await demo.button('Run').click();
  const passes = [down, up1!, up2!, (await inPass(demo, 'up', 3, 'WTEP')).reverse()];
  passes.push(await inPass(demo, 'down', 2, 'WTEP'), await inPass(demo, 'down', 3, 'WTEP'));
  const means = down.map((_, row) => {
    const present = passes.map((pass) => pass[row]!).filter((value) => !Number.isNaN(value));
    return present.reduce((a, b) => a + b) / present.length;
  });
  expect((await demo.channel('MEAN')).samples).toEqual(near(means));
});

test('a sample keeps the unit that it was typed in when the menu changes the units', async ({ demo }) => {
  await demo.row('WPRE').click();
  await demo.tab('Grid');
  const cell = demo.page.locator('[row-index="0"] [col-id="1"]');
  await cell.dblclick();
  await cell.getByRole('textbox').fill('3000');
  await demo.menu('units.metric');
  await expect(demo.row('WPRE')).toContainText('bara');
  await demo.page.keyboard.press('Enter');
  await expect.poll(async () => (await inPass(demo, 'down', 1, 'WPRE'))[0]).toBe(3000);
});
