import fc from 'fast-check';
import { expect, test } from 'vitest';
import { emptyDocument } from '@core/document/model';
import { getView } from '@core/document/views';
import { outOfDate } from '@core/steps/out-of-date';
import { markRows, sourcesIn } from '@core/steps/rows';
import { tidy } from '@core/document/tidy';
import { expectClose } from '../core/curves';
import { changed, channelNamed, edit, ran, recomputed, revised, samplesOf, scale, withLog } from '../support/documents';

const FOOT = 0.3048;
const LOG = {
  'DEPT.ft': [105, 104, 103, 102, 101, 100],
  'SPIN.rps': [1, 2, 3, 4, 5, 6],
  'ETIM.s': [0, 10, 20, 30, 40, 50],
};

function pass(log = LOG) {
  const doc = withLog(emptyDocument('oilfield'), log, 'up');
  return { doc, id: doc.channels[0].id, passId: doc.channels[0].containerId };
}

const feet = (from: number, to: number) => ({ axis: 'depth', from: from * FOOT, to: to * FOOT });
const marked = (doc, action, ids, range) => changed(doc, { type: 'markRange', action, ids, range });
const shown = async (doc, channelIds, range) => (await revised(doc, { type: 'show', channelIds, range })).doc;

test('hidden samples are absent to a function, stay hidden when the pass moves, and come back', async () => {
  const { doc: start, id, passId } = pass();
  const made = await ran(start, scale, [id], [10], { output: { mnemonic: 'Y', quantity: 'number' } });
  let doc = marked(made.doc, 'hide', sourcesIn(made.doc, passId), feet(101, 103));
  expect(samplesOf(doc, id)).toEqual([1, 2, NaN, NaN, NaN, 6]);
  expect([...outOfDate(doc).keys()]).toEqual(made.ids);

  ({ doc } = await recomputed(changed(doc, { type: 'shiftPasses', ids: [passId], metres: 10 * FOOT })));
  expect(samplesOf(doc, made.ids[0])).toEqual([10, 20, NaN, NaN, NaN, 60]);

  doc = await shown(doc, [id], feet(112, 112));
  expect(samplesOf(doc, id)).toEqual([1, 2, NaN, 4, NaN, 6]);
  expect(samplesOf(doc, channelNamed(doc, 'ETIM').id)).toEqual([0, 10, NaN, NaN, NaN, 50]);
  doc = await shown(doc, sourcesIn(doc, passId), null);
  expect(doc.steps.map(({ kind }) => kind)).toEqual(['function', 'shift']);
  expect(samplesOf((await recomputed(doc)).doc, made.ids[0])).toEqual([10, 20, 30, 40, 50, 60]);
});

test('a range that is hidden in a result stays hidden when the result is recomputed', async () => {
  const { doc: start, id } = pass();
  const { doc, ids } = await ran(start, scale, [id], [10], { output: { mnemonic: 'Y', quantity: 'number' } });
  const reversed = marked(marked(doc, 'hide', ids, feet(100, 100)), 'reverse-sign', [id], feet(104, 200));
  expect(samplesOf((await recomputed(reversed)).doc, ids[0])).toEqual([-10, -20, 30, 40, 50, NaN]);
});

test('showing samples again replays the steps on top of them', async () => {
  const { doc: start, id } = pass();
  const hidden = marked(start, 'hide', [id], feet(102, 103));
  const { doc } = await ran(hidden, edit('gain-offset'), [id], [2, 0], { overwrite: true });
  expect(samplesOf(await shown(doc, [id], feet(103, 103)), id)).toEqual([2, 4, 6, NaN, 10, 12]);
});

test('a range of time hides the rows that the clock gives, in the frames that have no clock too', () => {
  const { doc: start, id, passId } = pass();
  const fine = { 'DEPT.ft': [105, 104.5, 104, 103.5, 103, 102.5], 'CCL.V': [1, 2, 3, 4, 5, 6] };
  const other = withLog(start, fine, 'down');
  const collars = channelNamed(other, 'CCL');
  const both = changed(other, { type: 'copy', ids: [collars.id], targetId: passId });
  const doc = marked(both, 'hide', sourcesIn(both, passId), { axis: 'time', from: 10 / 3600, to: 20 / 3600 });
  expect(samplesOf(doc, id)).toEqual([1, NaN, NaN, 4, 5, 6]);
  expect(samplesOf(doc, doc.channels.at(-1).id)).toEqual([1, 2, NaN, NaN, NaN, 6]);
  // The clock is hidden there too, and must still find those rows.
  return expect(
    shown(doc, [id], { axis: 'time', from: 0, to: 15 / 3600 }).then((back) => samplesOf(back, id)),
  ).resolves.toEqual([1, 2, NaN, 4, 5, 6]);
});

test.each([
  ['an empty range', 'hide', 'SPIN', feet(0, 1), /No sample lies in that range/],
  ['the sign of a temperature', 'reverse-sign', 'WTEP', null, /do not agree on zero/],
])('%s is refused', (_, action, mnemonic, range, message) => {
  const { doc } = pass({ ...LOG, 'WTEP.degF': [1, 2, 3, 4, 5, 6] });
  expect(() => marked(doc, action, [channelNamed(doc, mnemonic).id], range)).toThrow(message);
});

test('marks stay with their samples through any sorts, trims and moves, and when those are removed', async () => {
  const rows = [...Array(12).keys()];
  const span = fc.tuple(fc.nat(11), fc.nat(11)).map((ends) => ends.toSorted((a, b) => a - b));
  const step = fc.record({ kind: fc.constantFrom('hide', 'reverse-sign', 'keep', 'sort', 'stretch'), span });
  await fc.assert(
    fc.asyncProperty(
      fc.shuffledSubarray(rows, { minLength: 12 }),
      fc.array(step, { maxLength: 6 }),
      async (depths, steps) => {
        // Each sample is its own depth plus one, so it can be known anywhere.
        const { doc: start, id, passId } = pass({ 'DEPT.m': depths, 'SPIN.rps': depths.map((depth) => depth + 1) });
        let doc = start;
        const expected = new Map(depths.map((depth) => [depth, depth + 1]));
        let [present, factor] = [depths, 1];
        for (const {
          kind,
          span: [from, to],
        } of steps) {
          const inside = present.filter((depth) => depth >= from && depth <= to);
          const range = { axis: 'depth', from: from * factor, to: to * factor };
          if (kind === 'sort') doc = tidy(markRows(doc, 'sort', [id]));
          else if (kind === 'stretch') {
            doc = changed(doc, {
              type: 'stretchPass',
              id: passId,
              ties: [
                { from: 0, to: 0 },
                { from: 11 * factor, to: 22 * factor },
              ],
            });
            factor *= 2;
          } else if (inside.length > 0 && kind === 'keep') {
            const { values } = getView(doc, id).index;
            const spans = [...values.keys()].flatMap((row) =>
              inside.includes(Math.round(values[row] / factor)) ? [[row, row + 1]] : [],
            );
            [doc, present] = [tidy(markRows(doc, 'keep', [id], () => spans)), inside];
          } else if (inside.length > 0) {
            doc = marked(doc, kind, [id], range);
            for (const depth of inside) expected.set(depth, kind === 'hide' ? NaN : -expected.get(depth));
          }
        }
        const { index, values } = getView(doc, id);
        const recorded = [...index.values].map((depth) => Math.round(depth / factor));
        expect(recorded.toSorted()).toEqual(present.toSorted());
        expectClose(
          index.values,
          recorded.map((depth) => depth * factor),
        );
        expect([...values]).toEqual(recorded.map((depth) => expected.get(depth)));

        for (const { id: stepId, action } of doc.steps)
          if (action !== 'hide' && action !== 'reverse-sign')
            ({ doc } = await revised(doc, { type: 'remove', stepId }));
        expect([[...getView(doc, id).index.values], samplesOf(doc, id)]).toEqual([
          depths,
          depths.map((depth) => expected.get(depth)),
        ]);
      },
    ),
    { numRuns: 150 },
  );
});

test('tie points that cross are refused, and a stretch moves every frame of the pass', () => {
  const { doc, id, passId } = pass();
  const stretch = (ties) =>
    changed(doc, {
      type: 'stretchPass',
      id: passId,
      ties: ties.map(([from, to]) => ({ from: from * FOOT, to: to * FOOT })),
    });
  expect(() =>
    stretch([
      [101, 104],
      [103, 102],
    ]),
  ).toThrow(/from 101 ft to 104 ft and from 103 ft to 102 ft meet or cross/);
  expectClose(
    getView(
      stretch([
        [103, 105],
        [101, 101],
      ]),
      id,
    ).index.values,
    [107, 106, 105, 103, 101, 100],
  );
});
