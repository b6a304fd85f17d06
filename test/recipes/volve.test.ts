import { describe, expect, it } from 'vitest';
import { emptyDocument } from '@core/document/model';
import { applyFlow } from '@core/flow/apply';
import { profilesOf } from '@core/flow/profiles';
import { DEFAULT_SPINNER_SETTINGS } from '@core/flow/setup';
import { BUILT_IN_FORMULAS } from '@core/calculations/formulas';
import { formulaFunction } from '@core/formula/formula';
import { outOfDate } from '@core/steps/out-of-date';
import { loadFile } from '@main/cli/load';
import { changed, edit, ENGINE, viewsOf } from '../support/documents';
import { lacksSharedData } from '../support/needs';
import { volveFiles } from '../support/volve';
import { applied, byHand, idOf, passesIn, passIds, pathOf, recipeOf } from './support';

const ZONES = [
  { id: 'steady', name: 'Steady', type: 'calibration', top: 3080, base: 3100 },
  { id: 'deep', name: 'Deep', type: 'calibration', top: 3185, base: 3215 },
  { id: 'perforation', name: 'Upper', type: 'perforation', top: 3150, base: 3180 },
];

async function loaded(rate: string) {
  let doc = emptyDocument('metric');
  const context = { readOptions: {}, control: {}, warn() {} };
  for (const file of volveFiles().filter((path) => path.includes(`${rate}-`)))
    ({ doc } = await loadFile(doc, file, context));
  return doc;
}

/** A day's work: despike, correct by zone, calibrate the spinner, and take friction off with the rate that it gives. */
async function interpreted(start) {
  const passes = passIds(start);
  let doc = changed(start, { type: 'setZones', zones: ZONES, label: '' });
  doc = await byHand(doc, edit('despike'), ['Down 1 / UWFD'], { passes, overwrite: true });
  doc = await byHand(doc, formulaFunction(BUILT_IN_FORMULAS[0]), ['Down 1 / UWFD', 'Down 1 / DEVI_PGMS'], {
    passes,
    given: { rho0: { value: 932.678, zones: { perforation: 940 } } },
    setup: { output: { mnemonic: 'DCOR', quantity: 'density' } },
  });
  const all = passesIn(doc).map(({ id }) => pathOf(doc, { containerId: id, mnemonic: 'DCOR' }));
  doc = await byHand(doc, edit('average-passes'), all, { name: 'DMEAN' });
  const diameter = { kind: 'caliper', mnemonic: 'PFC1' };
  const flow = {
    passIds: passes,
    spinner: 'SPIN',
    cable: 'CVEL',
    settings: DEFAULT_SPINNER_SETTINGS,
    diameter,
    factor: 0.83,
  };
  doc = (await applyFlow(doc, flow, ENGINE, {}))(doc);
  const given = { Rate: { channelId: idOf(doc, 'Data Store / QZT') } };
  return byHand(doc, edit('density-from-pressure'), ['Up 1 / WPRE', 'Up 1 / DEVI_PGMS'], {
    passes: passIds(doc, 'up'),
    given,
  });
}

function resultsOf(doc) {
  const made = viewsOf(doc).filter(({ stepId }) => stepId !== null);
  return new Map(
    made.map((view) => [pathOf(doc, view), [view.unit, Buffer.from(view.values.slice().buffer).toString('base64')]]),
  );
}

describe.skipIf(lacksSharedData())("a recipe made on Volve's high rate", () => {
  it('gives the low rate every sample that doing it by hand does', async () => {
    const [high, low] = [await interpreted(await loaded('high')), await loaded('low')];
    const { doc, reasons, open } = await applied(
      recipeOf(high, BUILT_IN_FORMULAS),
      low,
      {},
      { formulas: BUILT_IN_FORMULAS },
    );
    expect([reasons, open, [...outOfDate(doc)]]).toEqual([[], [], []]);
    const results = resultsOf(doc);
    expect(results.size).toBe(23);
    expect(results).toEqual(resultsOf(await interpreted(low)));

    const { index, values } = viewsOf(doc).find((view) => pathOf(doc, view) === 'Data Store / VAPP');
    const metresPerUnit = index.unit === 'm' ? 1 : 0.00254;
    const steady = [...values].filter((_, row) => Math.abs(index.values[row] * metresPerUnit - 3090) <= 10);
    expect(steady.reduce((sum, value) => sum + value) / steady.length).toBeCloseTo(1.332, 1);
    expect(profilesOf(doc)).toMatchObject([{ rate: {}, contributions: {} }]);
  }, 60_000);
});
