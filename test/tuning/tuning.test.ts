import { beforeAll, describe, expect, test } from 'vitest';
import { emptyDocument } from '@core/document/model';
import { parametersOf } from '@core/functions/run';
import { fit } from '@core/tuning/fit';
import { probe } from '@core/tuning/probe';
import { sensitivity } from '@core/tuning/sensitivity';
import { subjectOf } from '@core/tuning/subject';
import { openLibrary } from '@main/dll/library';
import { expectClose } from '../core/curves';
import { changed, channelNamed, edit, viewsOf, withLog } from '../support/documents';
import { lacksCompiler } from '../support/libraries';
import { scratchFolder } from '../support/scratch';
import { workspaces } from '../support/workspace';
import { buildTunable, engineOf, formula, setupFor, withZones } from './support';

const scratch = scratchFolder();
const logOf = (columns) => withLog(emptyDocument('si'), columns);
const both = [{ parameter: 0 }, { parameter: 1 }];

function subject(doc, fn, names: string[], given = [], more = {}) {
  const inputs = names.map((name) => channelNamed(doc, name));
  const setup = setupFor(
    parametersOf(fn, inputs[0]),
    inputs.map(({ id }) => id),
    given,
    more,
  );
  return subjectOf(doc, fn, { setup, overwrite: false }, engineOf(fn), {});
}
const to = (doc, name: string) => ({ channels: [channelNamed(doc, name)] });
const valuesOf = ({ values }) => values.map(({ value }) => value);

describe('a fit', () => {
  const line = formula('a * x + b', { a: {}, b: {} });

  test('compares in one unit, within its interval, and gives the residual as a difference', async () => {
    const doc = logOf({
      'DEPT.m': [1, 2, 3, 4, 5],
      'WTEP.degC': [10, 20, 30, 40, 50],
      'TEMP.degF': [77, 122, 149, 0, 0],
    });
    const report = await fit(
      await subject(doc, line, ['WTEP']),
      { vary: both, target: to(doc, 'TEMP'), interval: { base: 3 } },
      {},
    );
    // The target is 25, 50 and 65 °C.
    expectClose(valuesOf(report), [2, 20 / 3], 1e-6);
    const { residual } = report.passes[0];
    expectClose(residual.values, [-5 / 3, 10 / 3, -5 / 3, NaN, NaN], 1e-6);
    expect([residual.quantity, residual.unit, report.samples]).toEqual(['temperature-difference', 'degC', 3]);
    expect(report.rms).toBeCloseTo(Math.sqrt(50 / 9), 6);
  });

  test('refuses a target that measures something else', async () => {
    const doc = logOf({ 'DEPT.m': [1, 2], 'WTEP.degC': [1, 2], 'WPRE.bar': [1, 2] });
    await expect(fit(await subject(doc, line, ['WTEP']), { vary: both, target: to(doc, 'WPRE') }, {})).rejects.toThrow(
      /cannot be compared/,
    );
  });

  test("finds one zone's value beside the value elsewhere, and names a zone with no samples", async () => {
    const doc = withZones(
      logOf({ 'DEPT.m': [1, 2, 3, 4], 'X.': [1, 2, 3, 4], 'Y.': [3, 6, 15, 20] }),
      ['A', 2.5, 9],
      ['B', 20, 30],
    );
    const vary = [{ parameter: 0 }, { parameter: 0, zoneId: 'A' }, { parameter: 0, zoneId: 'B' }];
    const report = await fit(
      await subject(doc, formula('a * x', { a: {} }), ['X']),
      { vary, target: to(doc, 'Y') },
      {},
    );
    expect(report.parameters[0]).toMatchObject({ value: expect.closeTo(3, 8), zones: { A: expect.closeTo(5, 8) } });
    expect(report.warnings).toEqual([expect.stringContaining('cannot settle a in B')]);
  });

  test("compares each station's mean with the pass at its depth", async () => {
    let doc = logOf({ 'DEPT.ft': [0, 100], 'WFDE.kg/m3': [0, 3048] });
    for (const [metres, mean] of [
      [20, 4.1],
      [10, 2.1],
      [15, 3.1],
      [99, 0],
    ]) {
      doc = withLog(doc, { 'TIME.s': [0, 1, 2], 'RHO_SL.g/cc': [mean - 1, NaN, mean + 1] }, 'station');
      doc = changed(doc, { type: 'setStationDepth', frameId: doc.frames.at(-1).id, metres });
    }
    const stations = viewsOf(doc).slice(1);
    const report = await fit(await subject(doc, line, ['WFDE']), { vary: both, target: { stations } }, {});
    expectClose(valuesOf(report), [2, 100], 1e-7);
    expect([report.samples, report.warnings]).toEqual([
      3,
      [expect.stringContaining('no result at the depth of 1 station')],
    ]);
  });

  test('gains nothing by making the worst samples absent, and takes in samples that better values bring', async () => {
    const doc = logOf({ 'DEPT.m': [1, 2, 3], 'X.': [1, 2, 3], 'Y.': [2, 4, 9] });
    const losing = formula('a > 2.1 && x > 2 ? absent : a * x', { a: {} });
    const lost = await fit(await subject(doc, losing, ['X']), { vary: [both[0]], target: to(doc, 'Y') }, {});
    expect([lost.samples, lost.values[0].value, lost.values[0].standardError]).toEqual([
      3,
      expect.closeTo(2.1, 1),
      null,
    ]);
    expect([lost.values[0].status, lost.warnings[0]]).toEqual(['unfinished', expect.stringContaining('stopped short')]);
    const gaining = formula('a < 1.5 && x > 2 ? absent : a * x', { a: {} });
    const gained = await fit(await subject(doc, gaining, ['X']), { vary: [both[0]], target: to(doc, 'Y') }, {});
    expect([gained.samples, gained.values[0].value]).toEqual([3, expect.closeTo(37 / 14, 7)]);
  });

  test('fits a built-in function, in internal units', async () => {
    const doc = logOf({ 'DEPT.m': [1, 2, 3], 'WFDE.g/cc': [0.5, 0.7, 1], 'RHO.kg/m3': [1030, 1430, 2030] });
    const report = await fit(
      await subject(doc, edit('gain-offset'), ['WFDE']),
      { vary: both, target: to(doc, 'RHO') },
      {},
    );
    expectClose(valuesOf(report), [2, 30], 1e-7);
  });

  test('reports progress, and stops when it is cancelled', async () => {
    const doc = logOf({ 'DEPT.m': [1, 2, 3], 'X.': [1, 2, 3], 'Y.': [2, 4, 9] });
    const canceller = new AbortController();
    const control = { signal: canceller.signal, onProgress: (share) => share > 0.1 && canceller.abort() };
    await expect(
      fit(await subject(doc, line, ['X']), { vary: both, target: to(doc, 'Y') }, control),
    ).rejects.toMatchObject({ code: 'cancelled' });
  });
});

describe('sensitivity', () => {
  const doc = withZones(logOf({ 'DEPT.m': [1, 2], 'X.': [3, 30], 'KX.': [2, 9.5] }), ['A', 0, 1.5]);
  const fn = formula('a * x + b', { a: { min: 0, max: 10 }, b: {} });

  test('adds the effects in quadrature, and ranks them', async () => {
    const spreads = [
      { parameter: 1, amount: 4 },
      { parameter: 0, amount: 1 },
    ];
    const { low, high, effects } = await sensitivity(await subject(doc, fn, ['X']), spreads, {});
    expectClose([...low.values, ...high.values], [4 - 5, 31 - Math.hypot(30, 4), 4 + 5, 31 + Math.hypot(30, 4)]);
    expect(effects).toMatchObject([
      { name: 'a', largest: 30, share: expect.closeTo(909 / 941) },
      { name: 'b', rms: 4 },
    ]);
  });

  test('moves zone values and a channel too, as far as the range allows', async () => {
    const a = { zones: { A: 0.25 }, channelId: channelNamed(doc, 'KX').id };
    const { low, high, warnings } = await sensitivity(
      await subject(doc, fn, ['X'], [a, { value: 0 }]),
      [{ parameter: 0, amount: 1 }],
      {},
    );
    expectClose([...low.values, ...high.values], [0, 8.5 * 30, 1.25 * 3, 300]);
    expect(warnings).toEqual([expect.stringContaining('cut short by its range')]);
  });

  test("keeps a zone's own plus or minus apart", async () => {
    const spreads = [
      { parameter: 0, amount: 0.1 },
      { parameter: 0, zoneId: 'A', amount: 0.5 },
    ];
    expectClose((await sensitivity(await subject(doc, fn, ['X']), spreads, {})).high.values, [5.5, 34]);
  });
});

describe.skipIf(lacksCompiler())('with a library', () => {
  let library;
  beforeAll(async () => void (library = await openLibrary(buildTunable(scratch.folder))));
  const densities = [0.9, 0.95, NaN, 1, 1.05];
  const truth = densities.map((value) => 900 + (1.44 * value * 1000 - 900) / 0.5);
  const doc = withZones(
    logOf({
      'DEPT.ft': [500, 400, 300, 200, 100],
      'UWFD.g/cc': densities,
      'DEVI.deg': densities.map(() => 60),
      'OIL.g/cc': [0.8, 1.2, 0.8, 0.7, 0.8],
      'WFDE.kg/m3': truth,
    }),
    ['A', 0, 40],
  );

  test.each([
    ['crashes', 1, /aborted/],
    ['hangs', 2, /no progress/],
    ['returns NaN', 3, /no result/],
  ])('a fit goes on past a trial that %s', async (_, trap, cause) => {
    const given = [{ value: 900 }, { value: 0.5 }, {}, { value: trap }];
    const report = await fit(
      await subject(doc, library, ['UWFD', 'DEVI'], given),
      { vary: [both[1]], target: to(doc, 'WFDE') },
      {},
    );
    expect(report.values[0]).toMatchObject({ value: expect.closeTo(1.2, 8), status: 'settled' });
    expect(report.warnings).toEqual([expect.stringMatching(cause)]);
  });

  test('the probe shows the call of the real run, or why there was none', async () => {
    const given = [{ channelId: channelNamed(doc, 'OIL').id, zones: { A: 600 } }, {}, { value: 0.5 }];
    const probed = await subject(doc, library, ['UWFD', 'DEVI'], given);
    const [outOfRange, absent, called, inZone] = await Promise.all(
      [120, 90, 61, 0].map((metres) => probe(probed, metres, {})),
    );
    expect(called).toMatchObject({ row: 3, depth: expect.closeTo(60.96, 9), skipped: undefined });
    expect(called.inputs).toEqual([
      { name: 'UWFD', value: 1000, unit: 'kg/m3' },
      { name: 'DEVI', value: expect.closeTo(Math.PI / 3, 12), unit: 'rad' },
    ]);
    expect(called.parameters[0]).toEqual({
      name: 'Oil density',
      value: expect.closeTo(700, 9),
      unit: 'kg/m3',
      note: 'from OIL',
    });
    // One call came before it, since two rows were skipped.
    expect(called.returned).toEqual([{ name: 'UWFD', value: expect.closeTo(700 + 300 / 0.5 + 0.5, 9), unit: 'kg/m3' }]);
    expect(inZone.parameters[0]).toMatchObject({ value: 600, note: 'from the zone A' });
    expect([outOfRange.skipped, outOfRange.parameters[0].value, outOfRange.returned]).toEqual([
      expect.stringContaining('Oil density is out of its range'),
      1200,
      [],
    ]);
    expect(absent.skipped).toMatch(/UWFD is absent/);
  });
});

describe('in the workspace', () => {
  const start = workspaces();

  test('passes are fitted together, each against its own target, and nothing is changed', async () => {
    const { workspace, call, doc } = await start();
    const one = logOf({ 'DEPT.m': [1, 2], 'X.': [1, 2], 'Y.': [2, 4] });
    workspace.documents.commit('Import', () => withLog(one, { 'DEPT.m': [1, 2], 'X.': [1, 2], 'Y.': [4, 8] }));
    const before = doc();
    const [x, y, other] = viewsOf(before);
    const request = {
      functionId: 'edit:gain-offset',
      setup: setupFor(parametersOf(edit('gain-offset'), x), [x.id]),
      overwrite: false,
    };
    const passIds = [x.containerId, other.containerId];
    const report = await call('fit', {
      ...request,
      passIds,
      vary: [both[0]],
      target: { kind: 'channel', channelId: y.id },
    });
    expect(report.values[0].value).toBeCloseTo(3, 7);
    expectClose(workspace.columns.get(report.passes[1].residual.values.id), [1, 2], 1e-7);
    const band = await call('sensitivity', { ...request, spreads: [{ parameter: 0, amount: 0.5 }] });
    expectClose(workspace.columns.get(band.high.values.id), [1.5, 3]);
    expect(doc()).toBe(before);
  });
});
