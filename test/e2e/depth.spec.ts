import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { formation, logged, memoryJob, pressureAt } from '../depth/synthetic';
import { lacksSharedData, ROOT, sharedData } from '../support/needs';
import { expect, test, type Desktop } from './support/desktop';

async function importFiles(beryl: Desktop, ...paths: string[]) {
  expect(await beryl.ask('importFiles', { paths })).toMatchObject({ ok: true });
}

async function shiftsByFile(beryl: Desktop) {
  const { doc } = await beryl.state();
  const fileOf = (id: string) => basename(doc.imports.find((one) => one.id === id).file, '.json');
  const shiftOf = (id: string) => doc.frames.find((frame) => frame.id === id).shift;
  const collars = (await beryl.channels()).filter(({ mnemonic }) => mnemonic === 'CCLD');
  return Object.fromEntries(collars.map(({ importId, frameId }) => [fileOf(importId), shiftOf(frameId)]));
}

test('real passes are matched in one undo step, and a doubtful match is not ticked', async ({ launch }) => {
  test.skip(lacksSharedData());
  const beryl = await launch();
  const { dialog } = beryl;
  const names = ['high-30', 'high-26', 'high-27', 'high-28', 'shut-in-03'];
  await importFiles(beryl, ...names.map((name) => sharedData('volve', `${name}.json`)));
  await beryl.setUnits('Metric');
  await beryl.menu('depth.match');
  await dialog.getByLabel('Reference', { exact: true }).selectOption({ label: 'Up 1' });
  const rowOf = (pass: string) => dialog.getByRole('row', { name: pass });
  await expect(rowOf('Down 1')).toContainText('Good');
  await expect(rowOf('Down 2')).toContainText('No match');
  await expect(dialog.getByRole('region', { name: 'Log plot' })).toContainText('Down 1, after');
  await beryl.expectAccessible();

  await dialog.getByLabel('Match on').selectOption('WPRE');
  await expect(rowOf('Down 1')).toContainText('Weak');
  await expect(rowOf('Down 1').getByRole('checkbox')).not.toBeChecked();

  await dialog.getByLabel('Match on').selectOption('GR');
  await expect(rowOf('Up 2')).toContainText('Good');
  await dialog.getByLabel('Shift of Down 2').fill('1.5');
  await beryl.button('Apply').click();
  await expect(dialog).toBeHidden();
  const shifts = await shiftsByFile(beryl);
  [0, -0.2, -0.15, -0.1, 1.5].forEach((shift, i) => expect(Math.abs(shifts[names[i]] - shift)).toBeLessThan(0.08));
  await beryl.ask('undo');
  expect(Object.values(await shiftsByFile(beryl))).toEqual([0, 0, 0, 0, 0]);
});

test('collars at equal spacing are ambiguous, and a rival shift can be taken', async ({ launch }) => {
  const beryl = await launch();
  const { dialog } = beryl;
  await importFiles(beryl, ...['down-1', 'up-1'].map((name) => join(ROOT, 'resources/demo/survey-2', `${name}.las`)));
  await beryl.menu('depth.match');
  await dialog.getByLabel('Match on').selectOption('CCL');
  await expect(dialog.getByRole('row', { name: 'Up 1' })).toContainText('Ambiguous');
  await expect(beryl.button('Apply')).toBeDisabled();
  await beryl.button(/^Use 36\.\d+ ft$/).click();
  await expect(dialog.getByLabel('Apply to Up 1')).toBeChecked();
  await expect(beryl.button('Apply')).toBeEnabled();
});

test('a pass is stretched onto the reference', async ({ launch, scratch }) => {
  const beryl = await launch();
  const trueDepth = (depth: number) => depth + 3 + 0.004 * (depth - 1150);
  const paths = [{}, { trueDepth, isUp: true, step: 0.25, seed: 2 }].map((options, i) => {
    const { index, values } = logged(formation(3), { noise: 2, ...options });
    const rows = Array.from(values, (value, row) => `${index.values[row]},${value}`);
    writeFileSync(scratch(`${i}.csv`), ['DEPT (m),GR (GAPI)', ...rows].join('\n'));
    return scratch(`${i}.csv`);
  });
  await importFiles(beryl, ...paths);
  await beryl.menu('depth.match');
  await beryl.dialog.getByLabel('Reference', { exact: true }).selectOption({ label: 'Down 1' });
  await beryl.dialog.getByLabel('Stretch a pass').check();
  await expect(beryl.dialog).toContainText('with 2 tie points');
  await beryl.button('Apply').click();
  await expect(beryl.dialog).toBeHidden();
  const { min, max } = (await beryl.channels()).at(-1).index.values;
  expect([min, max]).toEqual([1002.4, 1303.6].map((depth) => expect.closeTo(depth, 1)));
});

test("a memory gauge's record becomes passes, and its offset is changed from the history", async ({
  launch,
  scratch,
}) => {
  const beryl = await launch();
  const { dialog } = beryl;
  for (const [name, text] of Object.entries(memoryJob(37))) writeFileSync(scratch(`${name}.csv`), text);
  await importFiles(beryl, scratch('gauge.csv'), scratch('depths.csv'));
  await beryl.menu('depth.timeToDepth');
  await expect(dialog.getByRole('checkbox', { checked: true })).toHaveCount(4);
  await beryl.expectAccessible();
  await beryl.button('Make the passes').click();
  await expect(dialog).toBeHidden();
  const error = async () => {
    const { samples, positions } = await beryl.channel('WPRE');
    return Math.abs(samples[100] - pressureAt(positions[100] * 0.3048));
  };
  expect(await error()).toBeGreaterThan(1);

  await beryl.row('Down 1').click();
  await beryl.page.keyboard.press('ArrowRight');
  await beryl.row('CVEL').click();
  await beryl.tab('Info');
  await beryl.button('Change Time to depth').click();
  await beryl.button('Find it from the pressure').click();
  await expect(dialog.getByLabel('Clock offset')).toHaveValue(/^3[67]/);
  await dialog.getByLabel('Preview against').selectOption('time');
  await expect(dialog.getByRole('region', { name: 'Log plot' })).toContainText('depth file');
  await beryl.button('Apply').click();
  await expect(dialog).toBeHidden();
  expect(await error()).toBeLessThan(0.02);
});

test('a run that was imported whole is split, and a pass is trimmed', async ({ launch }) => {
  test.skip(lacksSharedData());
  const beryl = await launch();
  const { dialog } = beryl;
  await beryl.dropFiles(sharedData('real', 'geothermal-pts.csv'));
  await dialog.locator('select:has(option[value=split])').selectOption('other');
  await beryl.button('Import').click();
  await expect(dialog).toBeHidden();
  await beryl.setUnits('Metric');
  await beryl.contextMenu(beryl.row('Log 1'), 'Depth', 'Sort rows');
  await expect(dialog).toContainText('would shuffle its passes together');
  await beryl.button('Cancel').click();

  await beryl.contextMenu(beryl.row('Log 1'), 'Depth', 'Split into passes');
  await dialog.getByRole('checkbox').nth(2).uncheck();
  await beryl.button('Split').click();
  await expect(beryl.row('Down 1')).toBeVisible();
  await expect(beryl.row('Log 1')).toBeHidden();

  await beryl.row('Up 1').click();
  await beryl.menu('depth.trim');
  await dialog.getByLabel('Top (m)').fill('450');
  await dialog.getByLabel('Base (m)').fill('690');
  await expect(dialog).toContainText(/keeps 6\d\d of its 1,3\d\d rows/);
  await beryl.button('Trim').click();
  await expect(dialog).toBeHidden();
  const ranges = (await beryl.channels()).map(({ index }) =>
    [index.values.min, index.values.max].map(Math.round).join(),
  );
  expect(ranges).toContain('450,690');
});
