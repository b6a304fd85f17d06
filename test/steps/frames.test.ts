import { expect, test } from 'vitest';
import { addLog } from '@core/document/add-log';
import { emptyDocument } from '@core/document/model';
import { storeOf } from '@core/document/queries';
import { getView, groupByFrame } from '@core/document/views';
import { outOfDate } from '@core/steps/out-of-date';
import { expectClose } from '../core/curves';
import {
  changed,
  corrected,
  edit,
  logOf,
  ran,
  recomputed,
  revised,
  viewsOf,
  withLog,
  withScaleOf,
} from '../support/documents';

const depthsIn = (doc, id) => [...getView(doc, id).index.values];
const pass = () =>
  withLog(emptyDocument('metric'), { 'DEPT.m': [100, 101, 102], 'A.': [1, 2, 3], 'B.': [4, 5, 6], 'C.': [7, 8, 9] });
const shiftOf = (doc, id, metres) => ran(doc, edit('depth-shift'), [id], [metres], { overwrite: true });
const framesIn = (doc) => groupByFrame(viewsOf(doc)).length;

test('channels that are shifted alike stay on one frame, together or one by one', async () => {
  const start = pass();
  const channelIds = start.channels.map(({ id }) => id);
  const together = await ran(start, edit('depth-shift'), channelIds.slice(0, 1), [0.3], {
    overwrite: true,
    channelIds,
  });
  let oneByOne = start;
  for (const id of channelIds) ({ doc: oneByOne } = await shiftOf(oneByOne, id, 0.3));
  expect([framesIn(together.doc), framesIn(oneByOne)]).toEqual([1, 1]);
  expect(depthsIn(oneByOne, channelIds[2])).toEqual([100.3, 101.3, 102.3]);
});

test('a shift of the pass moves every channel at once, and a recompute does not move any twice', async () => {
  const start = pass();
  const [a, b] = start.channels.map(({ id }) => id);
  const { doc: made, resultId } = await withScaleOf((await shiftOf(start, b, 0.5)).doc, a);
  const shifted = changed(made, { type: 'shiftPasses', ids: [start.channels[0].containerId], metres: 2 });
  expect(outOfDate(shifted).get(resultId)).toBe('the depths of A changed');
  const { doc: mended } = await recomputed(shifted);
  for (const doc of [shifted, mended])
    expect([a, b, resultId].map((id) => depthsIn(doc, id)[0])).toEqual([102, 102.5, 102]);
  const { doc: off } = await revised(shifted, { type: 'switch', stepId: shifted.steps.at(-1).id, isOn: false });
  expect([depthsIn(off, a), depthsIn(off, b)[0], outOfDate(off).size]).toEqual([[100, 101, 102], 100.5, 0]);
});

test('a copy in the Data Store stays where it was when its pass is shifted', () => {
  const start = pass();
  const [{ id, containerId }] = start.channels;
  const copied = changed(start, { type: 'copy', ids: [id], targetId: storeOf(start, start.surveys[0].id).id });
  const doc = changed(copied, { type: 'shiftPasses', ids: [containerId], metres: 2 });
  expect([id, doc.channels.at(-1).id].map((one) => depthsIn(doc, one)[0])).toEqual([102, 100]);
});

test('correcting the depth unit reaches shifted channels, whose shifts keep their length', async () => {
  const start = pass();
  const [a, b] = start.channels.map(({ id }) => id);
  const { doc: shifted } = await shiftOf(start, b, 0.3048);
  const moved = changed(shifted, { type: 'shiftPasses', ids: [start.channels[0].containerId], metres: 3.048 });
  const corrected = changed(moved, {
    type: 'setIndexQuantity',
    frameId: getView(moved, b).frameId,
    quantity: 'depth',
    unit: 'ft',
  });
  expect(viewsOf(corrected).map(({ index }) => index.unit)).toEqual(['ft', 'ft', 'ft']);
  const { doc } = await recomputed(corrected);
  expectClose([depthsIn(doc, a)[0], depthsIn(doc, b)[0]], [110, 111]);
});

test("a station's depth follows the unit of the channel that gave it, a shift, and a resampled channel follows it", async () => {
  const log = logOf({ 'TIME.s': [0, 1, 2], 'DEPT.m': [8265, 8265, 8265], 'X.': [1, 2, 3] }, 'station');
  const imported = {
    file: 'synthetic.las',
    format: 'LAS 2.0',
    log: { ...log, index: { ...log.index, stationDepth: 8265 } },
  };
  const { doc: start, containerId } = addLog(emptyDocument('si'), imported, { kind: 'station' });
  const { doc: made, ids } = await ran(start, edit('resample'), [start.channels[1].id], [0.5 / 3600]);
  const depthOf = (doc) => getView(doc, ids[0]).index.stationDepth;

  const inFeet = corrected(made, start.channels[0].id, 'depth', 'ft');
  const withoutWitness = changed(inFeet, { type: 'delete', ids: [start.channels[0].id] });
  const shifted = changed(inFeet, { type: 'shiftPasses', ids: [containerId], metres: 1 });
  const set = changed(shifted, { type: 'setStationDepth', frameId: start.frames[0].id, metres: 2000 });
  expectClose([inFeet, withoutWitness, shifted, set].map(depthOf), [2519.172, 2519.172, 2520.172, 2000]);
});
