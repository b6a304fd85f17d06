import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { columnsOf } from '@core/document/columns';
import { applyCommand } from '@core/document/commands';
import { historyNotes } from '@core/document/history';
import { emptyDocument } from '@core/document/model';
import { channelsIn, containerName, getById, passesOf, storeOf } from '@core/document/queries';
import { UNDO_DEPTH, UndoStack } from '@core/document/undo';
import { getView } from '@core/document/views';
import { formulaFunction } from '@core/formula/formula';
import { refit } from '@core/steps/binding';
import { dropOnObject, dropOnSlot } from '@core/steps/drop';
import { downstreamOf } from '@core/steps/graph';
import { outOfDate } from '@core/steps/out-of-date';
import { recompute } from '@core/steps/recompute';
import { setupOf } from '@core/steps/step';
import {
  applyRandomChange,
  changed,
  corrected,
  channelNamed,
  fingerprint,
  generated,
  objectsOf,
  randomChanges,
  samplesOf,
  SCALE,
  scale,
  smallWell,
  withLog,
  withScaleOf,
  withSetup,
} from '../support/documents';

const staleReasons = (doc, fn = undefined) => [...outOfDate(doc, () => fn).values()];
const setFirstSample = (doc, id, value) =>
  changed(doc, { type: 'setSamples', edits: [{ id, rows: [0], values: Float64Array.of(value) }] });

describe('undo', () => {
  test('random changes, undone, restore every earlier document exactly, and redone, every later one', async () => {
    await fc.assert(
      fc.asyncProperty(randomChanges, async (changes) => {
        const steps = new UndoStack(smallWell());
        const seen = [fingerprint(steps.current)];
        for (const change of changes) {
          const next = await applyRandomChange(steps.current, change);
          if (next === steps.current) continue;
          steps.push(change.name, next);
          seen.push(fingerprint(next));
        }
        for (const expected of seen.toReversed()) {
          expect(fingerprint(steps.current)).toEqual(expected);
          steps.undo();
        }
        expect(steps.undoLabel).toBeNull();
        for (const expected of seen) {
          expect(fingerprint(steps.current)).toEqual(expected);
          steps.redo();
        }
      }),
      { numRuns: 60 },
    );
  });

  test('goes back at least 200 steps, and forgets only the oldest', () => {
    const steps = new UndoStack(0);
    for (let step = 1; step <= UNDO_DEPTH + 7; step++) steps.push(`step ${step}`, step);
    let depth = 0;
    for (; steps.undoLabel !== null; depth++) steps.undo();
    expect(depth).toBeGreaterThanOrEqual(200);
    expect([steps.current, steps.redoLabel]).toEqual([7, 'step 8']);
  });

  test('a change copies no samples that it does not touch', () => {
    const before = smallWell();
    const [edited, ...others] = before.channels;
    const after = changed(setFirstSample(before, edited.id, 0.9), { type: 'copy', ids: [before.surveys[0].id] });
    const oldColumns = columnsOf(before);
    const newColumns = columnsOf(after);
    expect([...newColumns].filter((column) => !oldColumns.has(column))).toEqual(
      [[0.9, NaN, 1], [0], [0.9]].map((one) => Float64Array.from(one)),
    );
    for (const other of others) expect(after.channels).toContain(other);
  });
});

describe('the tree', () => {
  test('names each step', () => {
    const doc = smallWell();
    const { id } = channelNamed(doc, 'WPRE');
    expect(applyCommand(doc, { type: 'delete', ids: [id] }).label).toBe('Delete WPRE');
    expect(applyCommand(doc, { type: 'copy', ids: [id, doc.channels[0].id] }).label).toBe('Duplicate 2 items');
  });

  test("names a mnemonic's channels by where they are, and does not give two of one pass the same name", () => {
    let doc = withLog(emptyDocument('si'), { 'DEPT.m': [1, 2], 'SPIN.rps': [1, 2], 'SPIN_SL.rps': [1, 2] });
    doc = withLog(doc, { 'TIME.s': [1, 2], 'SPIN_SL.rps': [1, 2] }, 'station');
    const [id, ...namesakeIds] = doc.channels.map((channel) => channel.id);
    expect(applyCommand(doc, { type: 'delete', ids: [id, ...namesakeIds] }).label).toBe(
      'Delete SPIN in 1 pass and 1 station',
    );
    expect(() => changed(doc, { type: 'rename', id, namesakeIds, name: 'FBS' })).toThrow(/^Down 1 has more than one/);
  });

  test.each([
    ['wfde', /already has a channel wfde/],
    ['two words', /cannot hold a space/],
    ['  ', /cannot be empty/],
  ])('refuses to call a channel "%s"', (name, reason) => {
    const doc = smallWell();
    expect(() => changed(doc, { type: 'rename', id: channelNamed(doc, 'WPRE').id, name })).toThrow(reason);
  });

  test('a copy takes a free mnemonic, and a pass the next number', () => {
    let doc = smallWell();
    const surveyId = doc.surveys[0].id;
    const ids = doc.channels.filter(({ mnemonic }) => mnemonic === 'WFDE').map(({ id }) => id);
    doc = changed(doc, { type: 'copy', ids, targetId: storeOf(doc, surveyId).id });
    doc = changed(doc, { type: 'copy', ids: [passesOf(doc, surveyId)[0].id] });
    expect(channelsIn(doc, storeOf(doc, surveyId).id).map(({ mnemonic }) => mnemonic)).toEqual(['WFDE', 'WFDE_2']);
    expect(passesOf(doc, surveyId).map(containerName)).toEqual(['Down 1', 'Down 2', 'Up 1']);
  });

  test('two passes cannot share a type and number', () => {
    const doc = smallWell();
    const [down] = passesOf(doc, doc.surveys[0].id);
    expect(() => changed(doc, { type: 'setPass', id: down.id, kind: 'up', number: 1 })).toThrow(/Up 1 already has/);
  });

  test("a copied survey's objects read its own channels, and are up to date", async () => {
    const start = smallWell();
    const { doc } = await withScaleOf(start, start.channels[0].id);
    const copy = changed(doc, { type: 'copy', ids: [doc.surveys[0].id] });
    const [{ slots, resultId }] = objectsOf(copy)[1].runs;
    const surveyOf = (id) => getById(copy.containers, getById(copy.channels, id).containerId).surveyId;
    expect([slots[0], resultId].map(surveyOf)).toEqual([copy.surveys[1].id, copy.surveys[1].id]);
    expect(staleReasons(copy)).toEqual([]);
  });
});

describe('dropping channels', () => {
  function objectWith(...quantities) {
    const inputs = quantities.map((quantity, i) => ({ name: `y${i}`, quantity }));
    const fn = formulaFunction({ ...SCALE, inputs, expression: 'y0' });
    const start = smallWell();
    const doc = changed(start, { type: 'addObject', surveyId: start.surveys[0].id, fn });
    const [wfde, wpre, devi] = ['WFDE', 'WPRE', 'DEVI'].map((name) => channelNamed(doc, name));
    return { doc, object: objectsOf(doc)[0], wfde, wpre, devi };
  }

  test('one channel takes the first free slot that fits', () => {
    const { doc, object, devi } = objectWith('density', 'deviation', 'deviation');
    expect(dropOnObject(doc, object, [devi]).slots).toEqual([null, devi.id, null]);
  });

  test('several channels leave the slot that takes anything for the last', () => {
    const { doc, object, wpre, devi } = objectWith('any', 'deviation');
    expect(dropOnObject(doc, object, [devi, wpre])).toMatchObject({ slots: [wpre.id, devi.id], refusals: [] });
  });

  test('a channel that only has the dimension asked for must be dropped on its slot', () => {
    const { doc: start, object } = objectWith('deviation');
    const doc = withLog(start, { 'DEPT.m': [1], 'AZIM.deg': [5] });
    const azimuth = channelNamed(doc, 'AZIM');
    expect(dropOnObject(doc, object, [azimuth])).toMatchObject({
      filled: [],
      refusals: [expect.stringMatching(/input itself/)],
    });
    expect(dropOnSlot(doc, object, 0, [azimuth]).slots).toEqual([azimuth.id]);
  });

  test('a wrong drop is refused with the reason', () => {
    const { doc, object, wfde, wpre } = objectWith('density', 'deviation');
    const reason = 'Input 2 needs a deviation; WPRE is a pressure.';
    expect(dropOnSlot(doc, object, 1, [wpre])).toEqual({ slots: [null, null], filled: [], refusals: [reason] });
    expect(dropOnObject(doc, object, [wfde, wpre])).toEqual({
      slots: [wfde.id, null],
      filled: [0],
      refusals: [reason],
    });
  });
});

describe('results that feed each other', () => {
  async function chain() {
    const start = smallWell();
    const inputId = start.channels[0].id;
    const first = await withScaleOf(start, inputId);
    const second = await withScaleOf(first.doc, first.resultId);
    return { doc: second.doc, inputId, first, second };
  }
  const options = { functionOf: () => scale, userMnemonics: [] };

  test('generating again updates the result in place', async () => {
    const { doc, first } = await chain();
    const parameters = [{ name: 'k', quantity: 'number', value: 3, unit: null }];
    const again = await generated(withSetup(doc, first.id, { parameters }), first.id);
    expect(again.channels).toHaveLength(doc.channels.length);
    expect(samplesOf(again, first.resultId)).toEqual([2400, NaN, 3000]);
    expect(staleReasons(again)).toEqual(['input 1, WFDE_SCALE, changed']);
  });

  test('a changed input marks all that is downstream, and one recompute mends it in order', async () => {
    const { doc, inputId, first, second } = await chain();
    expect(staleReasons(doc)).toEqual([]);
    // Listed downstream first, so that only the dependencies can give the order.
    const edited = setFirstSample({ ...doc, channels: doc.channels.toReversed() }, inputId, 0.5);
    expect(staleReasons(edited)).toEqual(['input 1, WFDE, changed', 'WFDE_SCALE is out of date']);
    const { recomputed, store } = await recompute(edited, {}, options, {});
    expect(recomputed).toEqual([first.resultId, second.resultId]);
    expect(samplesOf(store(edited), second.resultId)).toEqual([2000, NaN, 4000]);
    expect(staleReasons(store(edited))).toEqual([]);
  });

  test('a parameter, a unit and the function each mark a result, but a new name or display unit does not', async () => {
    const { doc, inputId, first } = await chain();
    const withK = (value, unit) =>
      withSetup(doc, first.id, { parameters: [{ name: 'k', quantity: 'number', value, unit }] });
    expect(staleReasons(withK(5, null))[0]).toBe('k changed');
    expect(staleReasons(corrected(doc, inputId, 'density', 'kg/m3'))).toHaveLength(2);
    expect(staleReasons(doc, formulaFunction({ ...SCALE, expression: 'x / k' }))[0]).toBe('the formula changed');
    expect(staleReasons(withK(2, '%'))).toEqual([]);
    expect(staleReasons(changed(doc, { type: 'rename', id: inputId, name: 'RHO' }))).toEqual([]);
  });

  test('a formula that keeps its expression but asks for other units, or forces another output, marks its result', async () => {
    const { doc, first } = await chain();
    const reasonWith = (changes) => staleReasons(doc, formulaFunction({ ...SCALE, ...changes }))[0];
    expect(reasonWith({ inputs: [{ name: 'x', quantity: 'density' }] })).toBe('the formula changed');
    expect(reasonWith({ parameters: [{ ...SCALE.parameters[0], quantity: 'absolute-temperature' }] })).toBe(
      'the formula changed',
    );
    expect(reasonWith({ outputMnemonic: 'YW' })).toBe('the output changed');

    const forcing = formulaFunction({ ...SCALE, outputMnemonic: 'YW' });
    const chosen = withSetup(doc, first.id, { output: { mnemonic: 'DCOR', quantity: 'density' } });
    expect(outOfDate(await generated(chosen, first.id, forcing), () => forcing).has(first.resultId)).toBe(false);
  });

  test('a result that fails keeps its samples, and so does the one after it', async () => {
    const { doc, inputId, first } = await chain();
    const orphaned = changed(doc, { type: 'delete', ids: [inputId] });
    const { skipped, store } = await recompute(orphaned, {}, options, {});
    expect(skipped.map(({ reason }) => reason)).toEqual([
      'Input 1 of Scale, x, is empty. Choose a channel for it.',
      'It reads Data Store / WFDE_SCALE, which was not recomputed.',
    ]);
    expect(samplesOf(store(orphaned), first.resultId)).toEqual([1600, NaN, 2000]);
  });

  test('a value that the function no longer takes stops a recompute, rather than falling back to the default', async () => {
    const { doc, first } = await chain();
    const set = await generated(
      withSetup(doc, first.id, { parameters: [{ name: 'k', quantity: 'number', value: 7, unit: null }] }),
      first.id,
    );
    const narrowed = formulaFunction({ ...SCALE, parameters: [{ ...SCALE.parameters[0], max: 5 }] });
    const { skipped, store } = await recompute(set, {}, { ...options, functionOf: () => narrowed }, {});
    expect(skipped[0].reason).toMatch(/value given for k no longer fits/);
    expect(samplesOf(store(set), first.resultId)).toEqual([5600, NaN, 7000]);
  });

  test('cycles are refused, direct or not', async () => {
    const { doc, first, second } = await chain();
    for (const id of [first.resultId, second.resultId])
      expect(() => withSetup(doc, first.id, { slots: [id] })).toThrow(/cycle/);
  });

  test('what depends on a channel is found through results', async () => {
    const { doc, inputId, first, second } = await chain();
    expect([...downstreamOf(doc, [inputId])]).toEqual([first.resultId, second.resultId]);
  });

  test('history goes back to the imported file', async () => {
    const { doc, second } = await chain();
    const notes = historyNotes([getView(doc, second.resultId)]).map((line) => line.replace(/ \(\d{4}-.*Z\)$/, ''));
    expect(notes.filter((line) => !/^ {2}(Absent|Outcome|Formula)/.test(line))).toEqual([
      'WFDE imported from synthetic.las',
      'WFDE_SCALE computed by Scale',
      '  Input 1: Down 1 / WFDE',
      '  k: 2',
      'WFDE_SCALE_2 computed by Scale',
      '  Input 1: Data Store / WFDE_SCALE',
      '  k: 2',
    ]);
  });

  test('history notes name files without their folders', async () => {
    const { doc, first } = await chain();
    const [imported, run] = getView(doc, first.resultId).history;
    const source = { kind: 'library', path: '/home/ann/scale.so', sha256: 'ab' };
    const notes = historyNotes([
      {
        history: [
          { ...imported, file: 'C:\\Users\\ann\\a.las' },
          { ...run, source },
        ],
      },
    ]);
    expect(notes.join('\n')).toMatch(/^WFDE imported from a\.las [^]*Library: scale\.so\n/);
  });

  test('a rebuilt function keeps the values and slots that still fit', async () => {
    const { doc, first, inputId } = await chain();
    const [object] = objectsOf(
      withSetup(doc, first.id, { parameters: [{ name: 'k', quantity: 'number', value: 7, unit: null }] }),
    );
    const [k] = SCALE.parameters;
    const rebuilt = (changes) => setupOf(refit(object, formulaFunction({ ...SCALE, ...changes })));
    const values = ({ parameters }) => parameters.map(({ value }) => value);
    expect(values(rebuilt({ parameters: [{ ...k, name: 'new', default: 1 }, k] }))).toEqual([1, 7]);
    expect(values(rebuilt({ parameters: [{ ...k, max: 5 }] }))).toEqual([2]);
    expect(values(rebuilt({ parameters: [{ ...k, quantity: 'pressure' }] }))).toEqual([2]);
    expect(
      rebuilt({
        inputs: [
          { name: 'x', quantity: 'density' },
          { name: 'y', quantity: 'deviation' },
        ],
      }).slots,
    ).toEqual([inputId, null]);
    expect(rebuilt({ inputs: [{ name: 'other', quantity: 'any' }] }).slots).toEqual([null]);
  });
});
