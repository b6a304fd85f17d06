import { describe, expect, it } from 'vitest';
import { crossPlot } from '@core/cross-plot/cross-plot';
import { fitTable } from '@core/cross-plot/fit-table';
import { boxOf } from '@core/cross-plot/outline';
import { emptyDocument } from '@core/document/model';
import { isPass } from '@core/document/queries';
import { markRows } from '@core/steps/rows';
import { changed, channelNamed, withLog } from '../support/documents';

const named = (mnemonic: string) => ({ kind: 'mnemonic', mnemonic });
const DEPTH = { kind: 'depth' };
const passIds = (doc) => doc.containers.filter(isPass).map(({ id }) => id);
const plotOf = (doc, x, y, more = {}, control = {}) =>
  crossPlot(
    doc,
    { x, y, shade: null, containerIds: passIds(doc), zoneIds: [], outline: null, view: null, ...more },
    control,
  );
const pairs = (plot) => plot.passes.flatMap(({ points }) => points.map(({ x, y }) => [x, y].map((v) => +v.toFixed(9))));
const wellOf = (...logs) => logs.reduce((doc, log) => withLog(doc, log), emptyDocument('metric'));
const range = (length: number, at: (row: number) => number) => Float64Array.from({ length }, (_, row) => at(row));

describe('the least-squares line', () => {
  it("has the published figures of Anscombe's first set", async () => {
    const doc = wellOf({
      'DEPT.m': range(11, (row) => row),
      'CVEL.m/min': [10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5],
      'SPIN.rps': [8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68],
    });
    const { columns, rows } = fitTable(await plotOf(doc, named('CVEL'), named('SPIN')));
    expect(columns.slice(2)).toEqual(['Slope (rps per m/min)', 'Intercept (rps)', 'R²']);
    expect(rows).toEqual([['All points', 11, ...[0.5001, 3.0001, 0.6665].map((value) => expect.closeTo(value, 4))]]);
  });

  it('is not made up where X does not vary, and has no R² where Y does not', async () => {
    const doc = wellOf({ 'DEPT.m': [1, 2, 3], 'WPRE.bar': [0.1, 0.1, 0.1] });
    expect((await plotOf(doc, named('WPRE'), DEPTH)).all.line).toBeNull();
    expect((await plotOf(doc, DEPTH, named('WPRE'))).all.line).toMatchObject({ slope: 0, r2: NaN });
  });
});

describe('the points', () => {
  it('of passes in other units come to one unit', async () => {
    const doc = wellOf(
      { 'DEPT.m': [100, 101], 'WTEP.degC': [100, 110] },
      { 'DEPT.ft': [1000, 2000], 'WTEP.degF': [32, 50] },
    );
    expect(pairs(await plotOf(doc, named('WTEP'), DEPTH))).toEqual([
      [100, 100],
      [110, 101],
      [0, 304.8],
      [10, 609.6],
    ]);
    const inFeet = await plotOf(changed(doc, { type: 'setUnitSystem', system: 'oilfield' }), named('WTEP'), DEPTH);
    expect(pairs(inFeet).map(([x]) => x)).toEqual([212, 230, 32, 50]);
  });

  it('leave out, by name, a pass that lacks a channel or has it in an unknown unit', async () => {
    const doc = wellOf(
      { 'DEPT.m': [1, 2], 'WPRE.wombats': [5, 6] },
      { 'DEPT.m': [1, 2], 'WPRE.bar': [1, 2] },
      { 'DEPT.m': [1, 2], 'GR.gAPI': [1, 2] },
    );
    const plot = await plotOf(doc, named('WPRE'), DEPTH);
    expect(pairs(plot)).toEqual([
      [1, 1],
      [2, 2],
    ]);
    expect(plot.notes).toEqual([
      expect.stringMatching(/^Left out: Down 1\. .*wombats/),
      'Left out: Down 3. There is no WPRE.',
    ]);
  });

  it('stay when their pass lacks the channel that gives the colour', async () => {
    const doc = wellOf(
      { 'DEPT.m': [1, 2], 'WPRE.bar': [1, 2], 'GR.gAPI': [7, 9] },
      { 'DEPT.m': [1, 2], 'WPRE.bar': [3, 4] },
    );
    const plot = await plotOf(doc, named('WPRE'), DEPTH, { shade: named('GR') });
    expect(plot).toMatchObject({
      all: { count: 4 },
      shade: { min: 7, max: 9 },
      notes: ['Not coloured: Down 2. There is no GR.'],
    });
  });

  it("read another frame at their own depths, follow a shift, and are found again in that frame's rows", async () => {
    let doc = wellOf({ 'DEPT.m': [100, 101, 102], 'GR.gAPI': [1, 2, 3] });
    doc = withLog(doc, { 'DEPT.m': [104, 102, 100], 'DEVI.deg': [50, 30, 10] }, 'well');
    doc = changed(doc, { type: 'shiftPasses', ids: passIds(doc), metres: 0.5 });
    const [gr, deviation] = ['GR', 'DEVI'].map((mnemonic) => channelNamed(doc, mnemonic).id);
    const plot = await plotOf(doc, named('GR'), { kind: 'channel', id: deviation }, { outline: boxOf([2, 3], [0, 2]) });
    expect(pairs(plot)).toEqual([
      [1, 15],
      [2, 25],
      [3, 35],
    ]);
    const rows = Object.fromEntries(plot.selectedRows.map(({ channelId, rows }) => [channelId, [...rows]]));
    expect(rows).toEqual({ [gr]: [1, 2], [deviation]: [1] });
  });

  it('are those in the chosen zones, stations included, less the hidden samples', async () => {
    let doc = wellOf({ 'DEPT.m': [100, 101, 102, 103], 'SPIN.rps': [1, 2, 3, 4] });
    doc = withLog(doc, { 'TIME.s': [0, 1], 'SPIN_SL.rps': [8, 9] }, 'station');
    expect((await plotOf(doc, named('SPIN'), DEPTH)).notes).toEqual([
      expect.stringContaining("Give the station's depth"),
    ]);
    doc = changed(doc, { type: 'setStationDepth', frameId: channelNamed(doc, 'SPIN_SL').frameId, metres: 101.5 });
    doc = changed(doc, {
      type: 'setZones',
      label: 'Add',
      zones: [{ id: 'z', name: 'Z', type: 'other', top: 101, base: 103 }],
    });
    doc = markRows(doc, 'hide', [channelNamed(doc, 'SPIN').id], () => [[2, 3]]);
    const plot = await plotOf(doc, named('SPIN'), DEPTH, { zoneIds: ['z'] });
    expect(pairs(plot)).toEqual([
      [2, 101],
      [4, 103],
      [8, 101.5],
      [9, 101.5],
    ]);
  });

  it('inside a lasso are selected, but not those in its hollow', async () => {
    const doc = wellOf({ 'DEPT.m': [1, 2, 3, 4], 'GR.gAPI': [1, 3, 1, 9] });
    const outline = [
      [0, 0],
      [4, 0],
      [4, 1.5],
      [2, 1.5],
      [2, 2.5],
      [4, 2.5],
      [4, 5],
      [0, 5],
    ];
    const plot = await plotOf(doc, named('GR'), DEPTH, { outline });
    expect([...plot.selectedRows[0].rows]).toEqual([0, 2]);
  });
});

describe('a million rows', () => {
  const ROWS = 1_000_000;
  const doc = wellOf({
    'DEPT.m': range(ROWS, (row) => row / 1000),
    'WPRE.bar': range(ROWS, (row) => (row === 777_777 ? 900 : 300 + row / 1e4)),
  });

  it('are all in the line, while a few thousand are drawn, the lone spike among them', async () => {
    const plot = await plotOf(doc, DEPTH, named('WPRE'));
    expect(plot.all.count).toBe(ROWS);
    expect(plot.all.line.slope).toBeCloseTo(0.1, 4);
    expect(pairs(plot).length).toBeLessThan(5500);
    expect(pairs(plot)).toContainEqual([777.777, 900]);
  });

  it('are all drawn within a close zoom', async () => {
    const plot = await plotOf(doc, DEPTH, named('WPRE'), { view: boxOf([10, 11], [0, 1e9]) });
    expect([pairs(plot).length, plot.all.count]).toEqual([1001, ROWS]);
  });

  it('can be cancelled', async () => {
    await expect(plotOf(doc, DEPTH, named('WPRE'), {}, { signal: AbortSignal.abort() })).rejects.toMatchObject({
      code: 'cancelled',
    });
  });
});
