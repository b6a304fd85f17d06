import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { emptyDocument } from '@core/document/model';
import { isPass } from '@core/document/queries';
import { UndoStack } from '@core/document/undo';
import { getView } from '@core/document/views';
import { formulaFunction } from '@core/formula/formula';
import { fitParameters } from '@core/functions/setup';
import { outOfDate } from '@core/steps/out-of-date';
import { previewStep } from '@core/steps/run-step';
import { readProject } from '@main/formats/project/project-file';
import { expectClose } from '../core/curves';
import {
  applyRandomChange,
  changed,
  channelNamed,
  difference,
  DIFFERENCE,
  edit,
  ENGINE,
  fingerprint,
  ran,
  randomChanges,
  recomputed,
  revised,
  samplesOf,
  scale,
  SCALE,
  withLog,
  writeProject,
} from '../support/documents';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();
const idOf = (doc, mnemonic: string) => channelNamed(doc, mnemonic).id;
const passIdsOf = (doc) => doc.containers.filter(isPass).map(({ id }) => id);
const namesOf = (doc, ids) => ids.map((id) => getView(doc, id).mnemonic);
const typed = (doc, id, row, value) =>
  changed(doc, { type: 'setSamples', edits: [{ id, rows: [row], values: Float64Array.of(value) }] });
const YW = { output: { mnemonic: 'YW', quantity: 'number' } };

/** Two passes and a station, whose channel has a station's suffix. */
function survey() {
  let doc = withLog(emptyDocument('metric'), { 'DEPT.m': [1, 2, 3], 'X.': [1, 2, 3], 'Y.': [10, 20, 30] });
  doc = withLog(doc, { 'DEPT.m': [3, 2, 1], 'X.': [4, 5, 6], 'Y.': [40, 50, 60] }, 'up');
  doc = withLog(doc, { 'TIME.s': [0, 1], 'X_SL.': [7, 8], 'Y_SL.': [70, 80] }, 'station');
  return changed(doc, { type: 'setStationDepth', frameId: doc.frames[2].id, metres: 2 });
}

describe('a function on every pass', () => {
  async function onEveryPass(start = survey(), k = 2) {
    return ran(start, scale, [idOf(start, 'X')], [k], { ...YW, passIds: passIdsOf(start) });
  }

  test('goes out of date with its input, in every pass, and is recomputed', async () => {
    const { doc: made, ids } = await onEveryPass();
    const edited = await ran(made, edit('gain-offset'), [idOf(made, 'X')], [10], {
      overwrite: true,
      passIds: passIdsOf(made),
    });
    expect([...outOfDate(edited.doc).keys()]).toEqual(ids);
    const { doc } = await recomputed(edited.doc);
    expect(ids.map((id) => samplesOf(doc, id))).toEqual([[20, 40, 60], [80, 100, 120], [140, 160]]); // prettier-ignore
    expect(outOfDate(doc).size).toBe(0);
  });

  test('has one name in all its passes, although an earlier run took it in one', async () => {
    const start = survey();
    const one = await ran(start, scale, [start.channels[2].id], [2], YW);
    const { doc, ids } = await onEveryPass(one.doc, 3);
    expect(namesOf(doc, ids)).toEqual(['YW_2', 'YW_2', 'YW_2']);
    expect(namesOf(changed(doc, { type: 'rename', id: ids[1], name: 'MINE' }), [...ids, ...one.ids])).toEqual([
      'MINE',
      'MINE',
      'MINE',
      'YW',
    ]);
  });

  test('run again, replaces its results and takes in more passes', async () => {
    const start = survey();
    const one = await ran(start, scale, [idOf(start, 'X')], [2], YW);
    const earlier = { stepId: one.stepId, runId: one.results[0].runId };
    const { doc, ids } = await ran(one.doc, scale, [idOf(start, 'X')], [3], {
      ...YW,
      earlier,
      passIds: passIdsOf(start),
    });
    expect([ids[0], ...namesOf(doc, ids)]).toEqual([one.ids[0], 'YW', 'YW', 'YW']);
    expect(ids.map((id) => samplesOf(doc, id)[0])).toEqual([3, 12, 21]);
  });

  test('given another input, takes its namesake in each pass', async () => {
    const { doc: made, ids, stepId, results } = await onEveryPass();
    const { doc } = await ran(made, scale, [idOf(made, 'Y')], [1], {
      ...YW,
      earlier: { stepId, runId: results[0].runId },
    });
    expect(ids.map((id) => samplesOf(doc, id)[0])).toEqual([10, 40, 70]);
  });

  test('stays live in a copy of the pass, apart from the original', async () => {
    const { doc: made, ids } = await onEveryPass();
    const copy = changed(made, { type: 'copy', ids: passIdsOf(made).slice(0, 1) });
    const [input, , result] = copy.channels.slice(-3);
    const { doc } = await recomputed(typed(copy, input.id, 0, 100));
    expect([samplesOf(doc, result.id)[0], samplesOf(doc, ids[0])[0]]).toEqual([200, 2]);
  });
});

describe('steps on top of a result', () => {
  async function worked() {
    const start = survey();
    const { doc: made, ids: [id] } = await ran(start, scale, [idOf(start, 'X')], [2], YW); // prettier-ignore
    const shift = await ran(made, edit('depth-shift'), [id], [0.5], { overwrite: true });
    return { doc: typed(shift.doc, id, 1, -1), id, shiftId: shift.stepId, inputId: idOf(start, 'X') };
  }

  test('are replayed by a recompute', async () => {
    const { doc: before, id, inputId } = await worked();
    const { doc } = await recomputed(typed(before, inputId, 0, 100));
    expect([samplesOf(doc, id), [...getView(doc, id).index.values]]).toEqual([[200, -1, 6], [1.5, 2.5, 3.5]]); // prettier-ignore
  });

  test('can be switched off, on again, or removed, under the steps above them', async () => {
    const { doc: before, id, shiftId: stepId } = await worked();
    const off = await revised(before, { type: 'switch', stepId, isOn: false });
    const on = await revised(off.doc, { type: 'switch', stepId, isOn: true });
    const removed = await revised(on.doc, { type: 'remove', stepId });
    const seen = [off, on, removed].map(({ doc }) => [
      getView(doc, id).index.values[0],
      ...samplesOf(doc, id),
      outOfDate(doc).size,
    ]);
    expect(seen).toEqual([[1, 2, -1, 6, 0], [1.5, 2, -1, 6, 0], [1, 2, -1, 6, 0]]); // prettier-ignore
  });

  test('that no longer fit are reported, and the result keeps its samples', async () => {
    const start = survey();
    const { doc: made, ids: [id], stepId, results } = await ran(start, edit('resample'), [idOf(start, 'X')], [0.5]); // prettier-ignore
    const earlier = { stepId, runId: results[0].runId };
    const { doc, skipped } = await ran(typed(made, id, 3, -1), edit('resample'), [idOf(start, 'X')], [2], { earlier });
    expect(skipped).toMatchObject([{ name: 'Down 1 / X_RESAMPLED', reason: expect.stringMatching(/typed into it/) }]);
    expect([samplesOf(doc, id), outOfDate(doc).has(id)]).toEqual([[1, 1.5, 2, -1, 3], true]);
  });
});

test('a channel is reverted to its import, and its readers follow', async () => {
  const start = survey();
  const id = idOf(start, 'X');
  const overwritten = await ran(typed(start, id, 0, 9), scale, [id], [5], { overwrite: true });
  const reader = await ran(overwritten.doc, scale, [id], [1], YW);
  const { doc } = await revised(reader.doc, { type: 'revert', channelId: id });
  expect(getView(doc, id).values).toBe(getView(start, id).values);
  expect([...outOfDate(doc).keys()]).toEqual(reader.ids);
});

test('a step that made a channel leaves it absent while it is off', async () => {
  const start = survey();
  const { doc: made, ids, stepId } = await ran(start, scale, [idOf(start, 'X')], [2], YW);
  expect(samplesOf((await revised(made, { type: 'switch', stepId, isOn: false })).doc, ids[0])).toEqual([
    NaN,
    NaN,
    NaN,
  ]);
  expect((await revised(made, { type: 'remove', stepId })).doc.channels).toEqual(start.channels);
});

test('a result whose input is deleted keeps its samples and is not out of date', async () => {
  const start = survey();
  const { doc: made, ids } = await ran(start, edit('gain-offset'), [idOf(start, 'X')], [2]);
  const doc = changed(made, { type: 'delete', ids: [idOf(start, 'X')] });
  expect([samplesOf(doc, ids[0]), outOfDate(doc).size]).toEqual([[2, 4, 6], 0]);
});

test('a channel can be overwritten with the help of a result made from it', async () => {
  const start = survey();
  const id = idOf(start, 'X');
  const tripled = await ran(start, scale, [id], [3]);
  const { doc: made } = await ran(tripled.doc, difference, [id, tripled.ids[0]], [], { overwrite: true });
  expect([samplesOf(made, id), outOfDate(made).size]).toEqual([[-2, -4, -6], 0]);
  expect(samplesOf((await recomputed(made, { all: true })).doc, id)).toEqual([-2, -4, -6]);
});

test('inputs stay bound by name when a formula lists them in another order', async () => {
  let start = withLog(emptyDocument('metric'), { 'DEPT.m': [1, 2], 'SHUT.bar': [250, 250], 'FLOW.bar': [200, 200] });
  const ids = [idOf(start, 'SHUT'), idOf(start, 'FLOW')];
  const made = await ran(start, difference, ids);
  const moved = formulaFunction({ ...DIFFERENCE, inputs: DIFFERENCE.inputs.toReversed() });
  expect(outOfDate(made.doc, () => moved).size).toBe(1);
  ({ doc: start } = await recomputed(made.doc, {}, { ...ENGINE, functionOf: () => moved }));
  expect([samplesOf(start, made.ids[0]), outOfDate(start, () => moved).size]).toEqual([[50e5, 50e5], 0]);
});

test('one water column in three units gives one gradient, and one density', async () => {
  const columns = [
    { 'DEPT.ft': [0, 100], 'WPRE.psi': [0, 43.35275] },
    { 'DEPT.m': [0, 10], 'WPRE.bar': [0, 0.980665] },
    { 'DEPT.ft': [0, 100], 'WPRE.Pa': [0, 298906.7] },
  ];
  const start = columns.reduce((doc, log) => withLog(doc, log), emptyDocument('metric'));
  const passIds = passIdsOf(start);
  const slopes = await ran(start, edit('derivative'), [start.channels[0].id], [0], { passIds });
  const { doc, ids } = await ran(slopes.doc, scale, [slopes.ids[0]], [1 / 9.80665], {
    passIds,
    output: { mnemonic: 'DENS', quantity: 'density' },
  });
  expectClose(
    ids.map((id) => samplesOf(doc, id)[0]),
    [1000, 1000, 1000],
    1e-6,
  );
});

test('channels that reach a function as stored reach it in the unit of its first pass, or not at all', async () => {
  const logs = [{ 'G.psi/ft': [1] }, { 'G.Pa/m': [22620.594793859] }, { 'G.ohm': [1] }];
  const start = logs.reduce((doc, log) => withLog(doc, { 'DEPT.m': [1], ...log }), emptyDocument('si'));
  const { doc, ids, skipped } = await ran(start, scale, [start.channels[0].id], [1], { passIds: passIdsOf(start) });
  expectClose(
    ids.map((id) => samplesOf(doc, id)[0]),
    [1, 1],
  );
  expect(ids.map((id) => getView(doc, id).unit)).toEqual(['psi/ft', 'psi/ft']);
  expect(skipped).toMatchObject([{ name: 'Down 3', reason: expect.stringMatching(/every pass in one unit/) }]);
});

test.each([
  ['inputs of two passes', difference, ['X', 'up'], YW.output, /different passes: X of Down 1, X of Up 1/],
  ['kelvins taken as degrees Celsius', scale, ['TABS'], { mnemonic: 'TEMP', quantity: 'temperature' }, /in K.*taken in °C/],
  ['degrees Celsius taken as kelvins', scale, ['WTEP'], { mnemonic: 'TABS', quantity: 'absolute-temperature' }, /in °C.*taken in K/],
  ['a difference taken as a temperature', difference, ['WTEP', 'MTEM'], null, /looks like a difference/],
  ['an unknown unit taken as a known one', scale, ['MYT'], { mnemonic: 'TEMP', quantity: 'temperature' }, /as it is stored, in F/],
  ['a stand-in', formulaFunction({ ...SCALE, inputs: [{ name: 'x', quantity: 'cable-speed' }] }), ['VAPP'], null, /VAPP is a fluid velocity/],
  ['nothing else', difference, ['WTEP', 'MTEM'], { mnemonic: 'DTEM', quantity: 'temperature-difference' }, /^$/],
])('a run cautions against %s', async (_, fn, names, output, caution) => {
  const log = { 'DEPT.m': [1], 'TABS.K': [366], 'WTEP.degF': [200], 'MTEM.degF': [191], 'MYT.F': [212], 'VAPP.ft/min': [1] };
  const doc = withLog(survey(), log);
  const slots = names.map((name) => (name === 'up' ? doc.channels[2].id : idOf(doc, name)));
  const { cautions } = await previewStep(doc, fn, { overwrite: false, setup: { slots, parameters: fitParameters([], fn.signature.parameters), output, passAbsent: false } }, ENGINE, {});
  expect(cautions.join()).toMatch(caution);
}); // prettier-ignore

test('after random commands, undo, save and reopen, what is up to date is what running every step afresh gives', async () => {
  const bitsOf = (doc, id) =>
    fingerprint((({ values, unit, index }) => ({ values: [...values], unit, index }))(getView(doc, id)));
  const between = fc.infiniteStream(fc.noBias(fc.constantFrom('undo', 'reopen', ...Array(10).fill('go on'))));
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(randomChanges, between, async (changes, interludes) => {
      const history = new UndoStack(survey());
      for (const change of changes) {
        history.push(change.name, await applyRandomChange(history.current, change));
        const interlude = interludes.next().value;
        if (interlude === 'undo') history.undo();
        if (interlude !== 'reopen') continue;
        await writeProject(scratch.path('random.beryl'), history.current);
        history.reset(await readProject(scratch.path('random.beryl')));
      }
      const before = history.current;
      const [mended, afresh] = [await recomputed(before), await recomputed(before, { all: true })];
      expect([...outOfDate(mended.doc).keys()].sort()).toEqual(mended.skipped.map(({ channelId }) => channelId).sort());
      const stale = outOfDate(before);
      for (const id of afresh.recomputed) {
        expect(bitsOf(mended.doc, id)).toEqual(bitsOf(afresh.doc, id));
        if (!stale.has(id)) expect(bitsOf(before, id)).toEqual(bitsOf(afresh.doc, id));
        compared++;
      }
    }),
    { numRuns: 200 },
  );
  expect(compared).toBeGreaterThan(500);
});
