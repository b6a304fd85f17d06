import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test, type Desktop } from './support/desktop';

function las(depths: number[], density = 'G/CC') {
  const rows = depths.map((depth, row) => `${depth} ${800 + row} ${row} 7\n`).join('');
  return `~V\nVERS. 2.0 :\n~W\nNULL. -999.25 :\nWELL. A/1 : Well\n~C\nDEPT.M :\nWFDE.${density} :\nXYZ. :\nJUNK.V :\n~A\n${rows}`;
}

function write(path: string, content: string) {
  writeFileSync(path, content);
  return path;
}

const field = (desktop: Desktop, label: string) => desktop.dialog.getByLabel(label, { exact: true });
const choose = (desktop: Desktop, name: string, label: string) =>
  desktop.dialog.getByRole('combobox', { name, exact: true }).selectOption({ label });

async function finishImport(desktop: Desktop) {
  await desktop.button('Import').click();
  await expect(desktop.dialog).toBeHidden();
}

test('many files are placed, corrected and remembered in one dialog', async ({ launch, scratch }) => {
  const files = [
    write(scratch('p10.las'), las([1, 2, 3], 'KGM')),
    write(scratch('p2.las'), las([5, 6, 7], 'KGM')),
    write(scratch('p3.las'), las([9, 8, 7], 'KGM')),
    write(scratch('station.csv'), 'Elapsed (min),P (psi)\n0,1\n1,2\n'),
    write(scratch('survey.csv'), 'MD (ft),Inclination (deg)\n0,0\n100,5\n'),
    write(scratch('unreadable.txt'), 'Dear all'),
  ];
  let desktop = await launch();
  await desktop.dropFiles(...files);
  const logs = desktop.dialog.getByRole('radiogroup').locator('label');
  await expect(logs).toHaveText([
    /p2.*Down 1/,
    /p3.*Up 1/,
    /p10.*Down 2/,
    /Station 1/,
    /General well data/,
    /Cannot be read/,
  ]);
  await expect(desktop.dialog.getByRole('row', { name: /WFDE/ })).toContainText('Unknown unit');
  await expect(desktop.dialog.getByRole('row', { name: /XYZ/ })).toContainText('Unknown mnemonic');
  await desktop.expectAccessible();

  await choose(desktop, 'Unit of WFDE', 'kg/m3');
  await field(desktop, 'Remember WFDE').check();
  await field(desktop, 'New mnemonic of XYZ').fill('wfde');
  await expect(desktop.dialog.getByRole('alert')).toContainText('Another column is named wfde');
  await expect(desktop.button('Import')).toBeDisabled();
  await field(desktop, 'New mnemonic of XYZ').fill('SPIN');
  await expect(field(desktop, 'Quantity of XYZ')).toHaveValue('spinner');
  await choose(desktop, 'Unit of XYZ', 'rps');
  await field(desktop, 'Include JUNK').uncheck();
  await field(desktop, 'Number').fill('7');
  await logs.nth(3).click();
  await field(desktop, 'Station depth (ft)').fill('1000,0');
  await finishImport(desktop);

  const { doc, undo } = await desktop.state();
  const described = (await desktop.channels()).map(({ containerId, mnemonic, unit }) => {
    const { kind, number } = doc.containers.find(({ id }) => id === containerId);
    return `${kind} ${number} ${mnemonic} ${unit}`;
  });
  expect(described).toEqual([
    ...['down 7', 'up 1', 'down 1'].flatMap((pass) => [`${pass} WFDE kg/m3`, `${pass} SPIN rps`]),
    'station 1 P psi',
    'well 0 Inclination deg',
  ]);
  expect(undo.undoLabel).toBe('Import 5 files');
  expect((await desktop.channel('P')).index.stationDepth).toBeCloseTo(304.8, 9);
  expect(await desktop.channel('WFDE')).toMatchObject({ samples: [800, 801, 802], positions: [1, 2, 3] });

  // The answer outlives the app, and can be changed and forgotten.
  await expect.poll(() => readFileSync(scratch('home', 'settings.json'), 'utf8')).toContain('KGM');
  await desktop.kill();
  desktop = await launch();
  await desktop.menu('file.importAnswers');
  await desktop.expectAccessible();
  await choose(desktop, 'Unit of Any column in KGM', 'lb/ft3');
  await desktop.button('Save').last().click();
  await expect(desktop.dialog).toBeHidden();
  await desktop.dropFiles(files[0]);
  await expect(desktop.dialog.getByRole('row', { name: /WFDE/ })).toContainText('As remembered');
  await expect(desktop.button('Import')).toBeFocused();
  await desktop.page.keyboard.press('Enter');
  expect((await desktop.channel('WFDE')).unit).toBe('lb/ft3');
  await desktop.menu('file.importAnswers');
  await desktop.button('Forget Any column in KGM').click();
  await desktop.button('Save').last().click();
  await expect.poll(async () => (await desktop.state()).settings.importAnswers).toEqual([]);
});

test('the usual channels and a filter thin out ten files, and what is left out is counted', async ({
  launch,
  scratch,
}) => {
  const others = Array.from({ length: 97 }, (_, i) => `V${i}.V : Supply rail ${i}`);
  const lasOf = (curves: string[], pass: number) =>
    `~V\nVERS. 2.0:\nWRAP. NO:\n~C\nDEPT.M:\n${curves.join('\n')}\n~A\n` +
    [1, 2].map((depth) => `${depth} ${curves.map(() => pass).join(' ')}\n`).join('');
  const curves = [...others, 'SPIN.rps : Spinner', 'WPRE.psia : Pressure', 'MOTR.A : Motor current'];
  const files = Array.from({ length: 10 }, (_, pass) => write(scratch(`p${pass}.las`), lasOf(curves, pass)));
  const desktop = await launch();
  const { dialog } = desktop;
  await desktop.dropFiles(write(scratch('engineering.las'), lasOf(others.slice(0, 5), 0)), ...files);
  const logs = dialog.getByRole('radiogroup').locator('label');
  await expect(logs).toHaveCount(11);
  const usual = dialog.getByRole('checkbox', { name: 'Only the usual channels' });
  await usual.check();
  await expect(dialog).toContainText('985 of 1,005 channels will be left out, and with them 1 whole log.');
  await expect(logs.first()).toContainText('Left out');
  await usual.uncheck();
  await expect(dialog).not.toContainText('will be left out');
  await usual.check();

  await logs.nth(1).click();
  await dialog.getByRole('searchbox').fill('motor');
  await dialog.getByRole('searchbox').press('Enter');
  await expect(dialog.getByRole('row')).toHaveText([/Description/, /MOTR.*Motor current/]);
  await field(desktop, 'Include every listed column').check();
  await expect(logs.last()).toContainText('Down 10, 3 of 100 channels');
  await finishImport(desktop);
  expect((await desktop.channels()).map(({ mnemonic }) => mnemonic)).toEqual(
    files.flatMap(() => ['SPIN', 'WPRE', 'MOTR']),
  );
});

test('a pasted table is settled by the reading options, and split into passes', async ({ launch }) => {
  const depths = [0, 10, 20, 19.9, 30, 40, 50, 40, 30, 30.2, 20, 10, 0];
  const table = `Depth (m)\tP (psi)\tGR (API)\n${depths.map((depth) => `${depth}\t1,250\t-9999\n`).join('')}`;
  const desktop = await launch();
  await desktop.copyText(table);
  await desktop.menu('file.paste');
  await expect(desktop.dialog.getByRole('textbox')).toBeFocused();
  await desktop.page.keyboard.press('Control+V');
  await expect(desktop.dialog.getByRole('alert')).toContainText(/line 2: "1,250" can be 1250 or 1.25.*Decimal mark/);
  await choose(desktop, 'Decimal mark', 'Point: 1,234.5');
  await expect(desktop.dialog).toContainText('-9999 is not declared');
  await desktop.dialog.getByLabel('Keep undeclared').check();
  await expect(desktop.dialog).not.toContainText('-9999 is not declared');
  await expect(desktop.dialog).toContainText('Down 1, Up 1');
  await finishImport(desktop);

  // The tool bounced at 30 m, and a pass from a split runs one way.
  const positions = [40, 30.2, 30, 20, 10, 0];
  expect(await desktop.channel('P')).toMatchObject({ positions, samples: Array(6).fill(1250) });
  expect((await desktop.channel('GR')).samples[0]).toBe(-9999);
  await expect(desktop.row('Up 1')).toBeVisible();
});

test('a selection is exported as it came, converted, or resampled @packaged', async ({ launch, scratch }) => {
  const desktop = await launch(write(scratch('a.las'), las([1, 2, 3])), write(scratch('b.las'), las([3.5, 1.5])));
  await desktop.channel('WFDE');
  await desktop.contextMenu(desktop.row('Down 1'), 'Export');
  await choose(desktop, 'Format', 'CSV');
  await choose(desktop, 'Units', 'SI');
  await desktop.willPick(scratch('down'));
  await desktop.button('Export…').last().click();
  await expect(desktop.dialog).toBeHidden();
  expect(readFileSync(scratch('down.csv'), 'utf8')).toMatch(
    /^DEPT \(m\),WFDE \(kg\/m3\),XYZ,JUNK \(V\)\r\n1,800000,0,7\r\n/,
  );

  mkdirSync(scratch('out'));
  write(scratch('out', 'A 1 Up 1.las'), 'mine');
  await desktop.contextMenu(desktop.row('Production #1'), 'Export');
  await desktop.willPick(scratch('out'));
  await desktop.button('Export…').last().click();
  await expect(desktop.dialog).toBeHidden();
  expect(readdirSync(scratch('out')).sort()).toEqual(['A 1 Down 1.las', 'A 1 Up 1 (2).las', 'A 1 Up 1.las']);
  expect(readFileSync(scratch('out', 'A 1 Up 1.las'), 'utf8')).toBe('mine');
  expect(readFileSync(scratch('out', 'A 1 Down 1.las'), 'utf8')).toMatch(
    /WELL\. +A\/1 .*WFDE\.G\/CC.* 3 +802 +2 +7\r\n$/s,
  );

  await desktop.menu('file.export');
  await field(desktop, 'One file, resampled').check();
  await desktop.expectAccessible();
  await desktop.willPick(scratch('all.las'));
  await desktop.button('Export…').last().click();
  await expect(desktop.dialog).toContainText(/Up 1 \/ WFDE.* had other depths than Down 1 \/ WFDE/);
  const rows = readFileSync(scratch('all.las'), 'utf8').trim().split('\n').slice(-3);
  expect(rows.map((row) => Number(row.trim().split(/ +/)[4]))).toEqual([-999.25, 800.75, 800.25]);
});

test('a station opens on the plot against time', async ({ launch, scratch }) => {
  writeFileSync(scratch('gauge.csv'), 'Time (s),Pressure (bara)\n0,200\n1,201\n2,203\n');
  const beryl = await launch();
  await beryl.dropFiles(scratch('gauge.csv'));
  await beryl.button('Import').click();
  await expect(beryl.page.getByRole('tab', { selected: true })).toHaveText('Plot vs time');
});

test('a split run is exported as strict LAS and as JSON', async ({ launch, scratch }) => {
  const desktop = await launch();
  await desktop.dropFiles(write(scratch('run.csv'), 'MD (cm),WTEP (°C)\n0,1\n2000,2\n1900,3\n4000,4\n2000,5\n0,6\n'));
  await choose(desktop, 'Goes to', 'Split into 2 passes');
  await finishImport(desktop);

  await desktop.contextMenu(desktop.row('Down 1'), 'Export');
  await desktop.dialog.getByRole('checkbox', { name: /^Strict/ }).check();
  await desktop.expectAccessible();
  await desktop.willPick(scratch('down'));
  await desktop.button('Export…').last().click();
  await expect(desktop.dialog).toContainText('Written as DEPT (M)');
  await desktop.page.keyboard.press('Escape');
  expect(readFileSync(scratch('down.las'), 'utf8')).toMatch(/WTEP\.degC[^]* from run\.csv[^]* 19 +3\s+20 +2\s+40 +4/);

  await desktop.contextMenu(desktop.row('Up 1'), 'Export');
  await choose(desktop, 'Format', 'JSON Well Log Format');
  await desktop.willPick(scratch('up'));
  await desktop.button('Export…').last().click();
  await expect(desktop.dialog).toBeHidden();
  expect(JSON.parse(readFileSync(scratch('up.json'), 'utf8'))[0].data.flat()).toEqual([2000, 5, 0, 6]);
});
