import { describe, expect, it } from 'vitest';
import { emptyDocument } from '@core/document/model';
import { passesOf } from '@core/document/queries';
import { applyFlow } from '@core/flow/apply';
import { reportContent, tablesOf } from '@core/report/content';
import { markRange } from '@core/steps/ranges';
import { besideFirst } from '@core/steps/binding';
import { runStep } from '@core/steps/run-step';
import { openProject } from '@main/engine/projects';
import { tableCsv } from '@main/formats/table/write';
import { setupFor, syntheticWell } from '../flow/support';
import {
  changed,
  channelNamed,
  ENGINE,
  ran,
  scale,
  smallWell,
  withLog,
  withSetup,
  withScaleOf,
  writeProject,
} from '../support/documents';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();
const contentOf = (doc, current = () => undefined) => reportContent(doc, doc.surveys[0].id, current, {});
const passIds = (doc) => passesOf(doc, doc.surveys[0].id).map(({ id }) => id);
const idOf = (doc, mnemonic: string) => channelNamed(doc, mnemonic).id;
const factsOf = ({ facts }) => Object.fromEntries(facts);

describe('the passes and edits of a report', () => {
  const inFeet = () =>
    withLog(emptyDocument('oilfield'), {
      'DEPT.m': [304.8, 307.848, 310.896, 313.944, 316.992],
      'CVEL.m/min': [0, -9.144, -9.144, -9.144, -3],
      'GR.gAPI': [1, 2, 3, 4, 5],
    });

  it("are in the document's units, at the depths that the log now has", async () => {
    let doc = inFeet();
    doc = markRange(doc, 'hide', [idOf(doc, 'GR')], { axis: 'depth', from: 307, to: 311 });
    doc = changed(doc, { type: 'shiftPasses', ids: passIds(doc), metres: 0.6096 });
    const { passes, edits } = await contentOf(doc);
    expect(passes.columns.slice(2, 6)).toEqual(['Top (ft)', 'Base (ft)', 'Speed (ft/min)', 'Shift (ft)']);
    expect(passes.rows).toEqual([['Down 1', 'Down', 1002, 1042, 30, 2, 'synthetic.las']]);
    expect(edits.rows).toEqual([
      ['Down 1', 'GR', 'Hidden: 1012 to 1022 ft'],
      ['Down 1', 'All', 'Shifted by 2 ft'],
    ]);
  });

  it('give the least and the most that a stretch moves a pass', async () => {
    const doc = inFeet();
    const ties = [
      { from: 304.8, to: 304.4952 },
      { from: 316.992, to: 317.9064 },
    ];
    const { passes } = await contentOf(changed(doc, { type: 'stretchPass', id: passIds(doc)[0], ties }));
    expect(passes.rows[0].slice(2, 6)).toEqual([999, 1043, 30, '-1 to 3']);
  });
});

describe('how each result was made', () => {
  it('is told once for all the passes of a step', async () => {
    const well = smallWell();
    const { doc } = await ran(well, scale, [idOf(well, 'WFDE')], [3], { passIds: passIds(well) });
    const { methods } = await contentOf(doc);
    expect(methods).toHaveLength(1);
    expect(factsOf(methods[0])).toMatchObject({
      Result: expect.stringMatching(/ in Down 1, Up 1$/),
      'Input: x': 'WFDE of the same pass',
      Formula: 'x * k',
      k: '3',
      Outcome: expect.stringContaining('5 samples computed, 1 absent'),
    });
  });

  it("has a parameter's value in each zone, and the limit", async () => {
    const zones = [{ id: 'z', name: 'Brent', type: 'reservoir', top: 100, base: 101 }];
    const well = changed(smallWell(), { type: 'setZones', zones, label: 'Add' });
    const slots = [idOf(well, 'WPRE')];
    const parameters = [{ name: 'k', quantity: 'number', value: 2, unit: null, zones: { z: 7.5 } }];
    const setup = { slots, parameters, output: null, passAbsent: false, limit: { base: 101.5 } };
    const { store } = await runStep(
      well,
      scale,
      { overwrite: false, setup, targets: [besideFirst(well, slots)] },
      ENGINE,
      {},
    );
    const { facts } = (await contentOf(store(well))).methods[0];
    expect(facts.flat().join(' ')).toMatch(/7\.5.*Brent|Brent.*7\.5/);
    expect(facts.flat().join(' ')).toContain('101.5 m');
  });

  it('gives the parameter that made the numbers, and marks them, once the step has another', async () => {
    const well = smallWell();
    const { doc, id } = await withScaleOf(well, idOf(well, 'WFDE'));
    const later = withSetup(doc, id, { parameters: [{ name: 'k', quantity: 'number', value: 9, unit: null }] });
    const { methods, outOfDate } = await contentOf(later);
    expect([factsOf(methods[0]).k, methods[0].outOfDate, outOfDate.length]).toEqual(['2', 'k changed', 1]);
  });

  it('still tells of a deleted channel that a result came from', async () => {
    const well = smallWell();
    const first = await ran(well, scale, [idOf(well, 'WPRE')], [3]);
    const second = await ran(first.doc, scale, first.ids, [5]);
    const { methods } = await contentOf(changed(second.doc, { type: 'delete', ids: first.ids }));
    expect(methods.map((method) => [method.title.startsWith('An earlier'), factsOf(method).k])).toEqual([
      [true, '3'],
      [false, '5'],
    ]);
  });
});

describe('a table as CSV', () => {
  it('marks every row of a profile that is out of date', async () => {
    const well = syntheticWell();
    const doc = (await applyFlow(well, setupFor(well), ENGINE, {}))(well);
    const contributions = async (one) =>
      tablesOf(await contentOf(one), 'si').find(({ title }) => title === 'Contributions');
    expect((await contributions(doc)).columns).not.toContain('Status');
    const { rows } = await contributions(changed(doc, { type: 'shiftPasses', ids: [passIds(doc)[0]], metres: 1 }));
    expect(rows.map((row) => row.at(-1))).toEqual(Array(4).fill('Out of date'));
  });

  it('keeps text as text, and numbers as numbers', () => {
    const rows = [
      ['=1+1', -2.5],
      [' @SUM(A1)', null],
      ['a,"b"\n+c', 1e-7],
      ['Пласт', 0],
    ];
    expect(tableCsv({ title: '', columns: ['Name', '-x'], rows })).toBe(
      '\ufeffName,\'-x\r\n\'=1+1,-2.5\r\n\'@SUM(A1),\r\n"a,""b"" +c",1e-7\r\nПласт,0\r\n',
    );
  });
});

it("a report's text is kept with the project", async () => {
  const well = smallWell();
  const report = { remarks: 'Первая\nsecond', author: 'Engineer', date: '' };
  await writeProject(
    scratch.path('a.beryl'),
    changed(well, { type: 'setReport', surveyId: well.surveys[0].id, report }),
  );
  expect((await openProject(scratch.path('a.beryl'))).doc.surveys[0].report).toEqual(report);
});
