import { expect, test } from 'vitest';
import { emptyDocument } from '@core/document/model';
import { dropOnObject, dropOnSlot } from '@core/steps/drop';
import { mnemonicOf, rowsAbove } from '@renderer/state/nodes';
import { branchesOf, idsOf } from '@renderer/tree/branches';
import { rowsOf } from '@renderer/tree/rows';
import { changed, difference, edit, objectsOf, ran, viewsOf, withLog, withSetup } from '../support/documents';

const ROWS = [1, 2, 3];
const PASS = { 'BS.in': ROWS, 'WPRE.bar': ROWS, 'X10.V': ROWS, 'X9.V': ROWS, 'SPIN.rps': ROWS };

function survey(columns: object = PASS) {
  let doc = emptyDocument('si');
  doc = withLog(doc, { 'DEPT.m': ROWS, ...columns });
  doc = withLog(doc, { 'DEPT.m': ROWS, ...columns }, 'up');
  return withLog(doc, { 'TIME.s': ROWS, 'SPIN_SL.rps': ROWS }, 'station');
}

const mirror = (doc) => ({ ...doc, channels: viewsOf(doc) });
const named = (doc, start: string) => viewsOf(doc).filter(({ mnemonic }) => mnemonic.startsWith(start));
const listed = (doc, grouping, words = [], expanded = {}) =>
  rowsOf(branchesOf(mirror(doc), [], { grouping, words, userMnemonics: [] }), expanded).filter(
    ({ level }) => level > 2,
  );

test('mnemonics are listed as results, the usual ones and the rest, each over its passes and stations', async () => {
  const start = survey();
  const { doc } = await ran(start, edit('despike'), [named(start, 'WPRE')[0].id]);
  const rows = listed(doc, 'mnemonic');
  expect(rows.map(({ label }) => label)).toEqual(['WPRE_DESPIKED', 'SPIN', 'WPRE', 'BS', 'X9', 'X10']);
  expect(rows.filter(({ startsRest }) => startsRest).map(({ label }) => label)).toEqual(['BS']);

  const { node } = rows[1];
  const spinners = named(doc, 'SPIN').map(({ id }) => id);
  expect(idsOf(node)).toEqual(spinners);
  expect([mnemonicOf(mirror(doc), spinners), mnemonicOf(mirror(doc), spinners.slice(1))]).toEqual([node.id, undefined]);
  expect(rowsAbove(mirror(doc), spinners[2], 'mnemonic')[0]).toBe(node.id);
  const labelsWith = (...words: string[]) =>
    listed(doc, 'mnemonic', words, { [node.id]: true }).map((row) => row.label);
  expect(labelsWith('spin')).toEqual(['SPIN', 'Down 1', 'Up 1', 'Station 1']);
  expect(labelsWith('up', 'spin')).toEqual(['SPIN', 'Up 1']);
});

test('the first pass starts open only where it leaves the others in sight', () => {
  const wide = Object.fromEntries(Array.from({ length: 100 }, (_, i) => [`X${i}.V`, ROWS]));
  expect(listed(survey(), 'pass')).toHaveLength(8);
  expect(listed(survey(wide), 'pass').map(({ label }) => label)).toEqual(['Down 1', 'Up 1', 'Station 1']);
});

test("a mnemonic that is dropped on an object gives the channel of the other inputs' pass", () => {
  const start = survey();
  const { source, signature } = difference;
  const empty = changed(start, { type: 'addObject', surveyId: start.surveys[0].id, fn: { source, signature } });
  const [spinners, upPressure] = [named(empty, 'SPIN'), named(empty, 'WPRE')[1]];
  const [object] = objectsOf(empty);
  expect(dropOnObject(empty, object, spinners)).toMatchObject({ slots: [spinners[0].id, null], refusals: [] });
  expect(dropOnObject(empty, object, spinners.slice(0, 2)).slots).toEqual([spinners[0].id, spinners[1].id]);

  const doc = withSetup(empty, object.id, { slots: [upPressure.id, null] });
  expect(dropOnSlot(doc, objectsOf(doc)[0], 1, spinners).slots).toEqual([upPressure.id, spinners[1].id]);
  expect(dropOnObject(doc, objectsOf(doc)[0], spinners).slots).toEqual([upPressure.id, spinners[1].id]);
});
