import { basename } from 'node:path';
import { lacksSharedData } from '../support/needs';
import { worstRelativeError } from '../support/reference';
import { berylJson } from '../support/cli';
import { correctedVolve, volveFiles } from '../support/volve';
import { expect, test } from './support/desktop';

const DESPIKE = { window: 2.2, threshold: 2 };
const filesOf = (rate: string) => volveFiles().filter((path) => basename(path).startsWith(rate));

test("a recipe saved from Volve's high rate gives the low rate an independent calculation's numbers", async ({
  launch,
  scratch,
}) => {
  test.skip(lacksSharedData());
  test.setTimeout(240_000);
  const [first, second, recipe] = [scratch('despiked.beryl'), scratch('high.beryl'), scratch('Gradio.beryl-recipe')];
  const despike = ['--input', 'UWFD', '--replace', '--param', 'Window=2.2 m', '--param', 'Threshold=2'];
  berylJson('run', '--function', 'despike', ...filesOf('high'), ...despike, '--out', first);
  berylJson('run', '--formula', 'UWFD / cos(DEVI_PGMS)', first, '--mnemonic', 'DCOR', '--out', second);
  const beryl = await launch(second);

  await beryl.row('Production #1').click();
  await beryl.menu('recipe.save');
  await expect(beryl.dialog.getByRole('row', { name: /UWFD → overwrites UWFD.*every pass/i })).toBeVisible();
  await beryl.willPick(recipe);
  await beryl.button('Save…').click();
  await expect(beryl.dialog).toBeHidden();

  await beryl.ask('newProject');
  await beryl.ask('importFiles', { paths: filesOf('low') });
  await beryl.row('Production #1').click();
  await beryl.willPick(recipe);
  await beryl.menu('recipe.apply');
  await expect(beryl.dialog).toContainText('2 of 2 steps will run.');
  await beryl.expectAccessible();
  await beryl.button('Apply').click();
  await expect(beryl.lastRun).toContainText('Applied Gradio: 2 steps gave 10 channels');

  const { doc } = await beryl.state();
  const results = (await beryl.channels()).filter(({ mnemonic }) => mnemonic === 'DCOR');
  expect(results).toHaveLength(5);
  for (const { importId, values } of results) {
    const { file } = doc.imports.find(({ id }) => id === importId);
    const { value: samples } = await beryl.ask('readColumn', { id: values.id });
    expect(worstRelativeError(samples, correctedVolve(file, DESPIKE))).toBeLessThan(1e-12);
  }
  await beryl.button('Undo: Apply Gradio').click();
  await expect.poll(async () => (await beryl.state()).doc.steps).toEqual([]);
});

test('a pasted chart becomes a step, and its recipe asks for the input that is missing', async ({
  demo: beryl,
  scratch,
}) => {
  await beryl.row('WFDE').click();
  const density = (await beryl.channels()).find(({ mnemonic }) => mnemonic === 'WFDE');
  await beryl.menu('edit:lookup');
  await beryl.dialog.getByRole('textbox', { name: 'Table' }).fill('Density (kg/m3)\tYO (%)\n0\t100\n2000\t0');
  await expect(beryl.dialog.getByRole('combobox', { name: 'Result unit' })).toHaveValue('%');
  await beryl.button('Run').click();
  await beryl.channel('WFDE_LOOKUP');

  await beryl.menu('recipe.save');
  await beryl.willPick(scratch('Chart.beryl-recipe'));
  await beryl.button('Save…').click();
  await expect(beryl.dialog).toBeHidden();
  await beryl.ask('undo');
  await beryl.ask('change', { type: 'rename', id: density.id, name: 'FDEN' });

  await beryl.willPick(scratch('Chart.beryl-recipe'));
  await beryl.menu('recipe.apply');
  await expect(beryl.dialog).toContainText('There is no channel WFDE.');
  await expect(beryl.button('Apply')).toBeDisabled();
  await beryl.dialog.getByRole('combobox', { name: /The input WFDE/ }).selectOption('FDEN');
  await beryl.button('Apply').click();
  const [{ samples }, input] = [await beryl.channel('WFDE_LOOKUP'), await beryl.channel('FDEN')];
  expect(
    worstRelativeError(
      samples,
      input.samples.map((gramsPerCc) => 1 - gramsPerCc / 2),
    ),
  ).toBeLessThan(1e-12);
});
