import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { lacksCompiler, sampleLibrary } from '../support/libraries';
import { findOnPath, lacks, lacksSharedData } from '../support/needs';
import { volveFiles } from '../support/volve';
import { expect, test, type Desktop } from './support/desktop';
import { CORRECTION } from './support/flows';

const lacksPoppler = () => lacks(findOnPath('pdftotext'), 'Install poppler-utils.');
const zone = (name: string, type: string, top: number, base: number) => ({ id: name, name, type, top, base });
const setZones = (beryl: Desktop, zones: object[]) => beryl.ask('change', { type: 'setZones', zones, label: 'Zones' });

/** Exports from the open dialog, and gives each page's text with single spaces. */
async function exportPdf(beryl: Desktop, path: string) {
  await beryl.willPick(path);
  await beryl.button('Export PDF…').click();
  await expect(beryl.dialog).toBeHidden({ timeout: 60_000 });
  const text = execFileSync('pdftotext', ['-layout', path, '-'], { encoding: 'utf8' });
  return text
    .replace(/[ \n]+/g, ' ')
    .split('\f')
    .slice(0, -1);
}

/** The millimetres on paper between two depth labels of a page. */
function millimetresBetween(path: string, page: number, labels: string[]) {
  const boxes = execFileSync('pdftotext', ['-bbox', '-f', `${page}`, '-l', `${page}`, path, '-'], { encoding: 'utf8' });
  const [top, bottom] = labels.map((label) => Number(new RegExp(`yMax="([\\d.]+)">${label}<`).exec(boxes)![1]));
  return ((bottom - top) * 25.4) / 72;
}

test('from the dropped Volve files to the PDF', async ({ launch, scratch }) => {
  test.skip(lacksSharedData() || lacksCompiler() || lacksPoppler());
  test.setTimeout(300_000);
  const library = sampleLibrary('deviation_correction');
  const beryl = await launch(library);
  await beryl.dropFiles(...volveFiles().filter((path) => /(low|station)-\d+\.json$/.test(path)));
  await beryl.button('Import').click({ timeout: 90_000 });
  await expect(beryl.dialog).toBeHidden({ timeout: 60_000 });
  await beryl.setUnits('Metric');
  const zones = [
    zone('Above', 'calibration', 3080, 3100),
    zone('Upper', 'perforation', 3131, 3139),
    zone('Middle', 'perforation', 3151, 3178),
    zone('Between', 'calibration', 3185, 3215),
    zone('Lower', 'perforation', 3218, 3280),
  ];
  await setZones(beryl, zones);

  const { doc, functions } = await beryl.state();
  const passIds = doc.containers.filter(({ kind }) => ['down', 'up'].includes(kind)).map(({ id }) => id);
  await beryl.ask('change', { type: 'shiftPasses', ids: [passIds[1]], metres: -0.02 });
  const { id: functionId, signature } = functions.find(({ signature }) => signature.name === CORRECTION);
  const slots = ['UWFD', 'DEVI_PGMS'].map((name) => doc.channels.find(({ mnemonic }) => mnemonic === name).id);
  const parameters = signature.parameters.map(({ name, quantity, default: value }) => ({
    name,
    quantity,
    value,
    unit: null,
  }));
  const setup = { slots, parameters, output: { mnemonic: 'DCOR', quantity: 'density' }, passAbsent: false };
  expect(await beryl.ask('run', { functionId, setup, overwrite: false, passIds })).toMatchObject({ ok: true });
  await beryl.menu('flow.spinner');
  await beryl.button('Apply').click();
  await beryl.channel('QPERF');

  await test.step('it holds the well, the answer, the calibration, the passes, the log and the methods', async () => {
    await beryl.menu('file.report');
    await beryl.dialog.getByLabel('Remarks').fill('Low rate, after six hours of steady flow.');
    await beryl.dialog.getByLabel('Date').fill('21 September 2010');
    await beryl.dialog.getByLabel('Depth scale').selectOption('1:1000');
    await beryl.expectAccessible();
    const pages = await exportPdf(beryl, scratch('report.pdf'));
    const text = pages.join('\n');
    pages.forEach((page, at) => expect(page).toContain(`Page ${at + 1} of ${pages.length}`));
    expect(pages[0]).toMatch(/15\/9-F-12 Field Volve Company Statoil .*21 September 2010 .*after six hours/);
    const numberAfter = (start: string) => Number(new RegExp(`${start} (\\S+)`).exec(text)![1]);
    // By numpy, the velocity is 1.332 m/s and the slope 0.08664 rps per ft/min. The operator has 72.4% from Middle.
    expect(numberAfter('Above 3080 3100') / (1.332 * 60)).toBeCloseTo(1, 2);
    expect(numberAfter('Above Positive 5') / (0.08664 / 0.3048)).toBeCloseTo(1, 2);
    expect(Math.abs(numberAfter('Middle 3151 3178 \\S+') - 72.4)).toBeLessThan(4);
    expect(text).toMatch(/Up 1 Up [\d. ]+ -0\.02 low-38\.json/);
    expect(text).toMatch(/Station 2 Station 3251\.02 .*?station-33\.json/);
    expect(text).toContain(`SHA-256 ${createHash('sha256').update(readFileSync(library)).digest('hex')}`);
    expect(text).not.toContain(dirname(library));
    expect(text).not.toMatch(/out of date/i);
    const logPage = pages.findIndex((page) => page.includes('Scale 1:1000 on A4')) + 1;
    expect(millimetresBetween(scratch('report.pdf'), logPage, ['3080', '3180'])).toBeCloseTo(100, 0);
  });

  await test.step('once a zone moves, the profile is marked wherever it appears', async () => {
    await setZones(beryl, [zone('Above', 'calibration', 3085, 3100), ...zones.slice(1)]);
    await beryl.menu('file.report');
    await expect(beryl.dialog.getByLabel('Remarks')).toHaveValue(/after six hours/);
    await beryl.willPick(scratch('table.csv'));
    await beryl.button('Export a table as CSV').click();
    await beryl.page.getByRole('menuitem', { name: 'Contributions…' }).click();
    await expect(beryl.page.getByText('Saved table.csv.')).toBeVisible();
    expect(readFileSync(scratch('table.csv'), 'utf8')).toMatch(/^Middle,3151,3178,.*,Out of date\r$/m);
    const text = (await exportPdf(beryl, scratch('stale.pdf'))).join('\n');
    for (const place of ['Contribution of each perforation', 'Spinner calibration', 'QPERF: Contributions'])
      expect(text).toContain(`${place} (out of date`);
    expect(text).toMatch(/Scale 1:.*\* Out of date: VAPP, QZT, QPERF.*\*QPERF/);
    expect(text).not.toContain(`${CORRECTION} (out of date`);

    await beryl.menu('file.report');
    await beryl.dialog.getByRole('button', { name: 'Recompute' }).click();
    await expect(beryl.dialog).not.toContainText('Out of date');
  });
});

test('a survey with no profile, on Letter, with long tables and any text', async ({ demo: beryl, scratch }) => {
  test.skip(lacksPoppler());
  const markup = '<b>Скважина</b> &amp; </svg><img src=x>';
  const well = { name: markup, field: 'Πεδίο', company: 'W'.repeat(256), depthReference: 'Rotary table' };
  await beryl.ask('change', { type: 'setWell', well });
  const names = Array.from({ length: 70 }, (_, at) => (at === 3 ? 'X'.repeat(256) : `Sand ${at}`));
  await setZones(
    beryl,
    names.map((name, at) => zone(name, 'reservoir', 2490 + at, 2490.5 + at)),
  );
  await beryl.menu('file.report');
  await beryl.dialog.getByLabel('Remarks').fill(`${markup}\n\nA second paragraph.`);
  await beryl.dialog.getByLabel('Paper').selectOption('Letter');
  await beryl.dialog.getByLabel('Top (ft)').fill('9000');
  await expect(beryl.dialog.getByRole('alert')).toContainText('must be above its base');
  await beryl.dialog.getByLabel('Top (ft)').fill('8170');
  await beryl.dialog.getByLabel('Depth scale').selectOption('1:240');
  const pages = await exportPdf(beryl, scratch('demo.pdf'));

  expect(execFileSync('pdfinfo', [scratch('demo.pdf')], { encoding: 'utf8' })).toContain('612 x 792 pts');
  for (const page of pages) expect(page).toContain(markup);
  expect(pages[0]).toContain(`Remarks ${markup} A second paragraph.`);
  expect(pages.join()).not.toContain('Spinner calibration');
  const withZones = pages.filter((page) => / Sand \d+ Reservoir /.test(page));
  expect(withZones.length).toBeGreaterThan(1);
  for (const page of withZones) expect(page).toMatch(/Name Type .*Base/);
  const logPage = pages.findIndex((page) => page.includes('Scale 1:240 on Letter')) + 1;
  expect(pages[logPage - 1]).toContain('Field: Πεδίο');
  // Five inches to a hundred feet, which no long name has made the page shrink from.
  expect(millimetresBetween(scratch('demo.pdf'), logPage, ['8200', '8300'])).toBeCloseTo(127, 0);
});
