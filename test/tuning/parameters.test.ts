import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { entryDetails } from '@core/document/history';
import { emptyDocument } from '@core/document/model';
import { isPass } from '@core/document/queries';
import { getView } from '@core/document/views';
import { parametersOf } from '@core/functions/run';
import { outOfDate } from '@core/steps/out-of-date';
import { getFunctionStep, setupOf } from '@core/steps/step';
import { readProject } from '@main/formats/project/project-file';
import { expectClose } from '../core/curves';
import { changed, channelNamed, edit, recomputed, samplesOf, withLog, writeProject } from '../support/documents';
import { scratchFolder } from '../support/scratch';
import { engineOf, formula, runSetup, setupFor, withZones } from './support';

const scratch = scratchFolder();
const idOf = (doc, mnemonic: string) => channelNamed(doc, mnemonic).id;
const passIdsOf = (doc) => doc.containers.filter(isPass).map(({ id }) => id);
const scale = formula('x * k', { k: { min: 0, max: 10, default: 2 } });
const YW = { output: { mnemonic: 'YW', quantity: 'number' } };
const run = (doc, k, more = {}, request = {}, fn = scale) =>
  runSetup(doc, fn, setupFor(fn.signature.parameters, [idOf(doc, 'X')], [k], { ...YW, ...more }), request);
const typed = (doc, id, value) =>
  changed(doc, { type: 'setSamples', edits: [{ id, rows: [0], values: Float64Array.of(value) }] });
const again = async (doc, fn = scale) => recomputed(doc, {}, engineOf(fn));
const reasons = (doc) => [...outOfDate(doc).values()];

function survey() {
  let doc = withLog(emptyDocument('metric'), { 'DEPT.m': [1, 2, 3], 'X.': [1, 2, 3], 'KX.': [1, 2, 3] });
  doc = withLog(doc, { 'DEPT.m': [3, 2, 1], 'X.': [4, 5, 6], 'KX.': [2, 11, NaN] }, 'up');
  doc = withLog(doc, { 'TIME.s': [0, 1], 'X_SL.': [7, 8], 'KX_SL.': [3, 4] }, 'station');
  doc = changed(doc, { type: 'setStationDepth', frameId: doc.frames[2].id, metres: 2 });
  return withZones(doc, ['Upper', 0, 2], ['Lower', 2, 2.5]);
}

test('zones, a channel and a limit give what a plain loop does, in any units and direction', async () => {
  const depth = fc.integer({ min: 0, max: 24 });
  const density = fc.integer({ min: 6, max: 12 }).map((tenths) => tenths * 100);
  const cases = fc.record({
    depthUnit: fc.constantFrom(['m', 1], ['ft', 0.3048]),
    densityUnit: fc.constantFrom(['kg/m3', 1], ['g/cc', 1000], ['lb/ft3', 0.45359237 / 0.3048 ** 3]),
    isUp: fc.boolean(),
    xs: fc.array(fc.option(fc.integer({ min: 1, max: 9 }), { nil: NaN }), { minLength: 21, maxLength: 21 }),
    channel: fc.option(
      fc.array(fc.option(fc.integer({ min: 5, max: 13 }), { nil: NaN }), { minLength: 10, maxLength: 10 }),
    ),
    ends: fc.uniqueArray(depth, { minLength: 2, maxLength: 5 }),
    values: fc.array(fc.option(density), { minLength: 4, maxLength: 4 }),
    top: fc.option(fc.integer({ min: 0, max: 10 }), { nil: undefined }),
    base: fc.option(fc.integer({ min: 10, max: 24 }), { nil: undefined }),
    inFirstZone: fc.boolean(),
  });
  const fn = formula('x * k', { k: { quantity: 'density', min: 600, max: 1200, default: 750 } });
  await fc.assert(
    fc.asyncProperty(cases, async (given) => {
      const { depthUnit, densityUnit, xs, channel, values, top, base, inFirstZone } = given;
      const metres = xs.map((_, row) => (given.isUp ? 20 - row : row));
      const ends = given.ends.toSorted((a, b) => a - b);
      const zones = ends.slice(1).map((end, i) => [`Z${i}`, ends[i], end]);
      let doc = withLog(emptyDocument('si'), {
        [`DEPT.${depthUnit[0]}`]: metres.map((m) => m / depthUnit[1]),
        'X.': xs,
      });
      if (channel) {
        const stored = channel.map((value) => (value * 100) / densityUnit[1]);
        doc = withLog(doc, { 'DEPT.m': channel.map((_, row) => 2 * row), [`WFDE.${densityUnit[0]}`]: stored }, 'well');
      }
      doc = withZones(doc, ...zones);
      const valued = zones.flatMap((zone, i) => (values[i] === null ? [] : [[...zone, values[i]]]));
      const k = {
        zones: Object.fromEntries(valued.map(([id, , , value]) => [id, value])),
        channelId: channel && idOf(doc, 'WFDE'),
      };
      const { version, counts } = await run(
        doc,
        k,
        { limit: { top, base, zoneIds: inFirstZone ? ['Z0'] : [] } },
        {},
        fn,
      );

      const tally = { computed: 0, absentInput: 0, outsideLimit: 0, absentParameter: 0, outOfRange: 0 };
      const skip = (why: string) => (tally[why]++, NaN);
      const expected = metres.map((m, row) => {
        if (m < (top ?? 0) || m > (base ?? 99) || (inFirstZone && (m < ends[0] || m > ends[1])))
          return skip('outsideLimit');
        if (Number.isNaN(xs[row])) return skip('absentInput');
        const followed = channel && 50 * (channel[Math.floor(m / 2)] + channel[Math.ceil(m / 2)]);
        const value = valued.findLast(([, from, to]) => m >= from && m <= to)?.[3] ?? followed ?? 750;
        if (Number.isNaN(value)) return skip('absentParameter');
        if (value < 600 || value > 1200) return skip('outOfRange');
        tally.computed++;
        return xs[row] * value;
      });
      expectClose(version.values, expected, 1e-9);
      expect({ outsideLimit: 0, absentParameter: 0, outOfRange: 0, ...counts }).toMatchObject(tally);
    }),
    { seed: 14, numRuns: 150 },
  );
});

describe('a parameter that follows a channel', () => {
  const onEveryPass = (doc = survey()) => run(doc, { channelId: idOf(doc, 'KX') }, {}, { passIds: passIdsOf(doc) });

  test("takes each pass's own channel, and tells of samples out of range", async () => {
    const { doc, ids, results } = await onEveryPass();
    expect(ids.map((id) => samplesOf(doc, id))).toEqual([
      [1, 4, 9],
      [8, NaN, NaN],
      [21, 32],
    ]);
    expect(results[1].counts).toMatchObject({ computed: 1, outOfRange: 1, absentParameter: 1, absentInput: 0 });
    expect(results[1].cautions).toEqual([
      expect.stringMatching(/out of range at 1 sample.*k follows KX and takes 0 to 10/),
    ]);
    const { history } = getView(doc, ids[0]);
    expect(history.map(({ mnemonic }) => mnemonic)).toEqual(['X', 'KX', 'YW']);
    expect(entryDetails(history.at(-1))).toContainEqual(['k', expect.stringMatching(/^follows .*Down 1 \/ KX$/)]);
  });

  test('skips a pass that lacks the channel', async () => {
    const { ids, skipped } = await onEveryPass(withLog(survey(), { 'DEPT.m': [1, 2], 'X.': [1, 2] }));
    expect([ids.length, skipped[0].reason]).toEqual([3, 'It has no channel KX for k to follow.']);
  });

  test('goes out of date with it, after saving too, and is recomputed after it', async () => {
    const start = survey();
    const first = await runSetup(start, scale, setupFor(scale.signature.parameters, [idOf(start, 'KX')]));
    const second = await run(first.doc, { channelId: first.channelId });
    await writeProject(scratch.path('follows.beryl'), second.doc);
    const doc = await readProject(scratch.path('follows.beryl'));
    expect(reasons(doc)).toEqual([]);
    const edited = typed(doc, idOf(doc, 'KX'), 4);
    expect(outOfDate(edited).get(second.channelId)).toMatch(/KX_TRIAL is out of date/);
    const after = await again(edited);
    expect([samplesOf(after.doc, second.channelId), reasons(after.doc)]).toEqual([[8, 8, 18], []]);
  });

  test('notices when a channel from elsewhere moves', async () => {
    const start = withLog(survey(), { 'DEPT.m': [0, 4], 'FAR.': [0, 4] });
    const { doc, channelId, cautions } = await run(start, { channelId: idOf(start, 'FAR') });
    expect(cautions).toEqual([expect.stringContaining('of another pass')]);
    const moved = changed(doc, { type: 'shiftPasses', ids: [channelNamed(doc, 'FAR').containerId], metres: 1 });
    expect(reasons(moved)).toEqual(['the depths of FAR changed']);
    expect(samplesOf((await again(moved)).doc, channelId)).toEqual([0, 2, 6]);
  });

  test('follows the copy in a copied pass', async () => {
    const made = (await onEveryPass()).doc;
    const doc = changed(made, { type: 'copy', ids: [passIdsOf(made)[0]] });
    const inCopy = (name) => doc.channels.findLast(({ mnemonic }) => mnemonic === name).id;
    expect([...outOfDate(typed(doc, inCopy('KX'), 5)).keys()]).toEqual([inCopy('YW')]);
  });

  test('keeps its result when the channel is deleted, and never falls back on the constant', async () => {
    const made = await onEveryPass();
    const doc = changed(made.doc, { type: 'delete', ids: [idOf(made.doc, 'KX')] });
    expect(reasons(doc)).toEqual([]);
    const after = await again(typed(doc, idOf(doc, 'X'), 5));
    expect(after.skipped[0].reason).toMatch(/k of Trial follows a channel that is missing/);
    expect(samplesOf(after.doc, made.ids[0])).toEqual([1, 4, 9]);
  });

  test('is changed in every pass at once, and cannot follow its own result', async () => {
    const { doc, stepId, runId, ids } = await onEveryPass();
    const change = (k, more?) => {
      const setup = setupOf(getFunctionStep(doc, stepId));
      return runSetup(
        doc,
        scale,
        { ...setup, parameters: [{ ...setup.parameters[0], ...k }], ...more },
        { earlier: { stepId, runId } },
      );
    };
    expect(samplesOf((await change({ channelId: idOf(doc, 'X') })).doc, ids[1])).toEqual([16, 25, 36]);
    expect(samplesOf((await change({ channelId: null })).doc, ids[1])).toEqual([8, 10, 12]);
    await expect(change({ channelId: ids[0] })).rejects.toThrow(/cycle/);
  });

  test('takes whole numbers only where it must', async () => {
    const doc = withLog(survey(), { 'DEPT.m': [1, 3], 'N.': [1, 2] }, 'well');
    const fn = formula('x * k', { k: { integer: true } });
    const { version, counts } = await run(doc, { channelId: idOf(doc, 'N') }, {}, {}, fn);
    expect([[...version.values], counts.outOfRange]).toEqual([[1, NaN, 6], 1]);
  });

  test('gets a difference with no offset, and refuses a temperature for one', async () => {
    const doc = withLog(emptyDocument('si'), {
      'DEPT.m': [1, 2],
      'WTEP.degC': [50, 60],
      'DTEM.degF': [9, 18],
      'TEMP.degF': [9, 18],
    });
    const fn = edit('gain-offset');
    const offsetBy = (name) =>
      runSetup(
        doc,
        fn,
        setupFor(
          parametersOf(fn, channelNamed(doc, 'WTEP')),
          [idOf(doc, 'WTEP')],
          [{}, { channelId: idOf(doc, name) }],
        ),
      );
    expectClose((await offsetBy('DTEM')).version.values, [55, 70]);
    await expect(offsetBy('TEMP')).rejects.toThrow(/Offset needs a difference/);
  });

  test('gives every pass the unit of the first, where the channel crosses as it is stored', async () => {
    let doc = withLog(emptyDocument('si'), { 'DEPT.m': [1], 'X.': [1], 'GRAD.kPa/m': [5] });
    doc = withLog(doc, { 'DEPT.m': [1], 'X.': [1], 'GRAD.Pa/m': [7000] });
    const made = await run(doc, { channelId: idOf(doc, 'GRAD') }, {}, { passIds: passIdsOf(doc) });
    expectClose(
      made.ids.flatMap((id) => samplesOf(made.doc, id)),
      [5, 7],
    );
    expect(reasons(made.doc)).toEqual([]);
  });
});

describe('a value for each zone', () => {
  const K = { zones: { Upper: 3, Lower: 5 } };

  test('holds at a station by its depth, and the deeper zone has the depth where two touch', async () => {
    const start = survey();
    const { doc, ids } = await run(start, K, {}, { passIds: passIdsOf(start) });
    expect(ids.map((id) => samplesOf(doc, id))).toEqual([
      [3, 10, 6],
      [8, 25, 18],
      [35, 40],
    ]);
  });

  test('notices a zone that is moved, renamed or deleted, and no other zone', async () => {
    const { doc, channelId } = await run(survey(), K);
    const [upper, lower] = doc.zones;
    const set = (...zones) => changed(doc, { type: 'setZones', zones, label: 'Zones' });
    expect(reasons(set(upper, { ...lower, base: 3 }))).toEqual(['the zone Lower moved']);
    expect(reasons(set(upper, { ...lower, name: 'B' }))).toEqual(['the zone Lower was renamed']);
    expect(reasons(set(upper))).toEqual(['the zone Lower was deleted']);
    expect(reasons(set(upper, lower, { ...lower, id: 'new', name: 'New', top: 2.5, base: 9 }))).toEqual([]);
    const after = (await again(set(upper))).doc;
    expect([samplesOf(after, channelId), reasons(after)]).toEqual([[3, 6, 6], []]);
  });

  test('is refused where zones overlap with different values, out of range, or for a window', async () => {
    const doc = withZones(survey(), ['Upper', 0, 2], ['Perf', 1, 3, 'perforation']);
    await expect(run(doc, { zones: { Upper: 3, Perf: 4 } })).rejects.toThrow(
      /Upper \(0 to 2 m\) and Perf \(1 to 3 m\) overlap/,
    );
    expect([...(await run(doc, { zones: { Upper: 3, Perf: 3 } })).version.values]).toEqual([3, 6, 9]);
    await expect(run(doc, { zones: { Upper: 11 } })).rejects.toThrow('In Upper, k must be at most 10.');
    const fn = edit('moving-average');
    const setup = setupFor(parametersOf(fn, channelNamed(doc, 'X')), [idOf(doc, 'X')], [{ zones: { Upper: 1 } }]);
    await expect(runSetup(doc, fn, setup)).rejects.toThrow(/cannot vary by zone/);
  });

  test('is not dropped in silence when the function no longer takes it', async () => {
    const { doc } = await run(survey(), K);
    const narrower = formula('k * x', { k: { min: 0, max: 4, default: 2 } });
    expect((await again(doc, narrower)).skipped[0].reason).toMatch(/value given for k no longer fits/);
  });
});

describe('a limit', () => {
  test('leaves the other samples of an overwritten channel to the last bit, and can be lifted', async () => {
    const start = withLog(emptyDocument('si'), { 'DEPT.m': [1, 2, 3], 'X.degF': [100.1, 212, 0.3] });
    const { doc, channelId, stepId, runId } = await run(
      start,
      {},
      { output: null, limit: { top: 2, base: 2 } },
      { overwrite: true },
    );
    expect([getView(doc, channelId).unit, samplesOf(doc, channelId)]).toEqual([
      'degF',
      [100.1, expect.closeTo(392, 9), 0.3],
    ]);
    const { limit, ...setup } = setupOf(getFunctionStep(doc, stepId));
    const lifted = await runSetup(doc, scale, setup, { overwrite: true, earlier: { stepId, runId } });
    expect([limit.top, lifted.counts.computed]).toEqual([2, 3]);
  });

  test("cuts no built-in function's window short", async () => {
    const doc = withLog(emptyDocument('si'), { 'DEPT.m': [1, 2, 3, 4], 'X.': [0, 3, 9, 0] });
    const fn = edit('moving-average');
    const setup = setupFor(parametersOf(fn, channelNamed(doc, 'X')), [idOf(doc, 'X')], [{ value: 2.5 }], {
      limit: { top: 2, base: 2 },
    });
    const { version, counts } = await runSetup(doc, fn, setup);
    expect([[...version.values], counts.outsideLimit, counts.absentInput]).toEqual([[NaN, 4, NaN, NaN], 3, 0]);
  });

  test('does not come to mean everywhere when its zone is deleted', async () => {
    const { doc } = await run(survey(), {}, { limit: { zoneIds: ['Lower'] } });
    expect((await again(withZones(doc))).skipped[0].reason).toMatch(/limited to have been deleted/);
  });
});
