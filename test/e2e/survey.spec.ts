import { mkdirSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { lacksCompiler, sampleLibrary } from '../support/libraries';
import { lacksSharedData } from '../support/needs';
import { plainColumns, worstRelativeError } from '../support/reference';
import { correctedVolve, volveFiles } from '../support/volve';
import { expect, test, type Desktop } from './support/desktop';
import { correctVolve, parameter } from './support/flows';

const DESPIKE = { window: 2.2, threshold: 2 };

/** The result in each pass and station, by the name of the file that it came from. */
async function resultsOf(beryl: Desktop) {
  const { doc } = await beryl.state();
  const inPasses = (await beryl.channels()).filter(
    ({ mnemonic, containerId }) =>
      mnemonic === 'DCOR' && doc.containers.find(({ id }) => id === containerId).kind !== 'store',
  );
  const results = new Map<string, number[]>();
  for (const { importId, values } of inPasses) {
    const { file } = doc.imports.find(({ id }) => id === importId);
    results.set(basename(file), (await beryl.ask('readColumn', { id: values.id })).value);
  }
  return results;
}

test('a real survey, from the drop to one exported file a frame', async ({ launch, scratch }) => {
  test.skip(lacksSharedData() || lacksCompiler());
  test.setTimeout(400_000);
  const files = volveFiles();
  const isStation = (path: string) => basename(path).startsWith('station');
  const expectedOf = (path: string) => correctedVolve(path, isStation(path) ? undefined : DESPIKE);
  let beryl = await launch(sampleLibrary('deviation_correction'));

  await test.step('with no typing, the kinds, station depths and units are right', async () => {
    await beryl.dropFiles(...files);
    await expect(beryl.button('Import')).toBeEnabled({ timeout: 90_000 });
    await expect(beryl.dialog).toContainText('15/9-F-');
    await beryl.button('Import').click();
    await expect(beryl.dialog).toBeHidden({ timeout: 60_000 });
    const { doc } = await beryl.state();
    const channels = await beryl.channels();
    const firstOf = (path: string) =>
      channels.find(({ importId }) => doc.imports.find(({ id }) => id === importId).file === path);
    const kinds = files.map((path) => doc.containers.find(({ id }) => id === firstOf(path).containerId).kind);
    const isDown = (path: string) => /-(26|37|0[3579])\.json$/.test(path);
    expect(kinds).toEqual(files.map((path) => (isStation(path) ? 'station' : isDown(path) ? 'down' : 'up')));
    expect(files.filter(isStation).map((path) => firstOf(path).index.stationDepth)).toEqual(
      [3080.07, 3251.02, 3200.83, 3155.36, 3080.16].map((metres) => expect.closeTo(metres, 1)),
    );
    const meanings = channels.map(({ mnemonic, quantity }) => `${mnemonic.replace('_SL', '')} ${quantity}`);
    expect([...new Set(meanings)].filter((one) => /^(SPIN|WPRE|WTEP|UWFD|DEVI_PGMS) /.test(one)).sort()).toEqual([
      'DEVI_PGMS deviation',
      'SPIN spinner',
      'UWFD density',
      'WPRE pressure',
      'WTEP temperature',
    ]);
  });

  await test.step('the sample library runs on every pass and station', async () => {
    await correctVolve(beryl);
    await expect(beryl.lastRun).toContainText('on 18 passes and 5 stations:');
    const results = await resultsOf(beryl);
    for (const path of files)
      expect(worstRelativeError(results.get(basename(path)), correctedVolve(path))).toBeLessThan(1e-12);
  });

  await test.step('despiking an input marks the results, and F9 recomputes them', async () => {
    await beryl.page.getByRole('searchbox').fill('UWFD');
    await beryl.contextMenu(beryl.row('UWFD'), 'Edit', 'Despike');
    await beryl.dialog.getByRole('combobox', { name: 'Unit of Window' }).selectOption('m');
    await parameter(beryl, 'Window').fill(String(DESPIKE.window));
    await parameter(beryl, 'Threshold').fill(String(DESPIKE.threshold));
    await beryl.dialog.getByRole('radio', { name: 'Overwrite UWFD' }).check();
    await beryl.dialog.getByRole('checkbox', { name: /in every pass/ }).check();
    await beryl.button('Run').click();
    await expect(beryl.lastRun).toContainText('Despike on 18 passes', { timeout: 60_000 });
    await beryl.page.getByRole('searchbox').fill('DCOR');
    await expect(beryl.row('DCOR')).toHaveAccessibleName(/out of date/i);
    await beryl.page.keyboard.press('F9');
    await expect(beryl.button('Undo: Recompute 18 results')).toBeEnabled({ timeout: 90_000 });
    await beryl.row('DCOR').click();
    await beryl.tab('Info');
  });

  await test.step('saved and reopened, it has the numbers of an independent calculation', async () => {
    await beryl.willPick(scratch('survey.beryl'));
    await beryl.page.keyboard.press('Control+s');
    await expect(beryl.page).toHaveTitle('survey - Beryl', { timeout: 60_000 });
    await beryl.quit();
    beryl = await launch(scratch('survey.beryl'));
    await beryl.channel('DCOR');
    const results = await resultsOf(beryl);
    expect(expectedOf(files[0])).not.toEqual(correctedVolve(files[0]));
    for (const path of files)
      expect(worstRelativeError(results.get(basename(path)), expectedOf(path))).toBeLessThan(1e-12);
  });

  await test.step('an export writes one file a frame', async () => {
    mkdirSync(scratch('out'));
    await beryl.contextMenu(beryl.row('Production #1'), 'Export');
    await beryl.willPick(scratch('out'));
    await beryl.button('Export…').last().click();
    await expect(beryl.page.getByText(/^Exported \d+ files/)).toBeVisible({ timeout: 120_000 });
    const names = readdirSync(scratch('out'));
    expect(names).toHaveLength((await beryl.state()).doc.frames.length);
    const written = names
      .flatMap((name) => [plainColumns(scratch('out', name)).DCOR ?? []])
      .filter((one) => one.length);
    expect(written).toHaveLength(files.length);
    for (const path of files) {
      const inGramsPerCc = expectedOf(path).map((value) => value / 1000);
      const alike = written.filter(({ length }) => length === inGramsPerCc.length);
      expect(Math.min(...alike.map((values) => worstRelativeError(values, inGramsPerCc)))).toBeLessThan(1e-12);
    }
  });
});
