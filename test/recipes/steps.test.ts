import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readLookupTable } from '@core/calculations/lookup-text';
import { storeOf } from '@core/document/queries';
import { defineEdit } from '@core/edits/edit';
import { outOfDate } from '@core/steps/out-of-date';
import { makePseudoPass } from '@core/well/pseudo-pass';
import {
  ENGINE,
  changed,
  difference,
  edit,
  objectsOf,
  recomputed,
  revised,
  scale,
  SCALE,
  withLog,
  withScaleOf,
} from '../support/documents';
import { applied, byHand, contentsOf, idOf, passesIn, passIds, pathOf, recipeOf, survey } from './support';

const SOURCE = ['down', 'up', 'up'];
const named = (mnemonic: string, quantity = 'density') => ({ output: { mnemonic, quantity } });
const smooth = (doc, passes = passIds(doc)) =>
  byHand(doc, edit('moving-average'), ['Down 1 / WFDE'], { passes, overwrite: true, given: { Window: { value: 3 } } });

/** The recipe of `work` on one survey must do to another what `work` does. */
async function expectAsByHand(work, target, source = survey(SOURCE)) {
  const outcome = await applied(recipeOf(await work(source)), target);
  expect(outcome.reasons).toEqual([]);
  expect(contentsOf(outcome.doc)).toEqual(contentsOf((await recomputed(await work(target))).doc));
  expect(contentsOf(outcome.doc)).not.toEqual(contentsOf(target));
  expect([...outOfDate(outcome.doc).values()]).toEqual([]);
  return outcome;
}

describe('a recipe does what was done by hand', () => {
  const chain = async (start) => {
    const passes = passIds(start);
    let doc = await smooth(start);
    doc = await byHand(doc, scale, ['Down 1 / WFDE'], { passes, given: { k: { value: 3 } }, setup: named('DCOR') });
    doc = await byHand(doc, difference, ['Down 1 / DCOR', 'Down 1 / WFDE'], { passes, setup: named('GAP') });
    const settings = readLookupTable('A (g/cc),YO\n0,1\n3,0');
    doc = await byHand(doc, edit('lookup'), ['Down 1 / GAP'], { passes, setup: { settings }, name: 'YO' });
    const all = passesIn(doc).map(({ id }) => pathOf(doc, { containerId: id, mnemonic: 'DCOR' }));
    return byHand(doc, edit('average-passes'), all, { name: 'MEAN' });
  };

  it.each([[['down', 'up']], [['down', 'down', 'up', 'up', 'up', 'other']]])('in the passes %j', async (kinds) => {
    await expectAsByHand(chain, survey(kinds, { seed: 2 }));
  });

  it('changes nothing when it is applied again', async () => {
    const recipe = recipeOf(await chain(survey(SOURCE)));
    const { doc } = await applied(recipe, survey(SOURCE, { seed: 2 }));
    const again = await applied(recipe, doc, {}, { formulas: doc.formulas });
    expect(again.doc).toBe(doc);
    expect(again.plan.steps.map(({ places }) => places)).toEqual([[], [], [], [], []]);
  });

  it('runs an overwrite before the earlier step that reads its channel, and a copy before it is spliced back', async () => {
    const work = async (start) => {
      const passes = passIds(start);
      let doc = await byHand(start, scale, ['Down 1 / WFDE'], { passes, setup: named('DCOR') });
      doc = await byHand(doc, scale, ['Down 1 / WPRE'], { passes, setup: named('PRES', 'pressure') });
      return smooth(await byHand(doc, difference, ['Down 1 / WPRE', 'Down 1 / PRES'], { passes, overwrite: true }));
    };
    await expectAsByHand(work, survey(['down', 'up'], { seed: 1 }));
  });

  it('for any order of steps', async () => {
    const move = fc.record({ fn: fc.nat(2), a: fc.nat(9), b: fc.nat(9), overwrite: fc.boolean(), where: fc.nat(2) });
    const property = fc.asyncProperty(fc.array(move, { minLength: 2, maxLength: 7 }), async (moves) => {
      const work = async (start) => {
        let doc = start;
        const names = ['WFDE'];
        for (const [number, { fn, a, b, overwrite, where }] of moves.entries()) {
          const passes = [passIds(doc), passIds(doc, 'up'), passIds(doc, 'up').slice(0, 1)][overwrite ? where : 0];
          const paths = [a, b].slice(0, fn === 1 ? 2 : 1).map((pick) => `Up 1 / ${names[pick % names.length]}`);
          const chosen = [scale, difference, edit('moving-average')][fn];
          doc = await byHand(doc, chosen, paths, { passes, overwrite, name: `R${number}` });
          if (!overwrite) names.push(`R${number}`);
        }
        return doc;
      };
      await expectAsByHand(work, survey(SOURCE, { seed: 4 }));
    });
    await fc.assert(property, { seed: 14, numRuns: 25 });
  });

  it('keeps an object, with its name and its result in the Data Store', async () => {
    const work = async (start) => {
      const { doc, id } = await withScaleOf(start, idOf(start, 'Up 2 / WFDE'));
      const earlier = { stepId: id, runId: objectsOf(doc)[0].runs[0].id };
      return changed(await byHand(doc, scale, ['Up 2 / WFDE'], { passes: passIds(doc), earlier }), {
        type: 'rename',
        id,
        name: 'Mine',
      });
    };
    const { doc } = await expectAsByHand(work, survey(SOURCE, { seed: 5 }));
    const [object, ...others] = objectsOf(doc);
    expect([object.name, object.runs.length, others]).toEqual(['Mine', 4, []]);
    expect(object.runs[0].containerId).toBe(storeOf(doc, doc.surveys[0].id).id);
  });

  it('reads the right one of several results', async () => {
    const outputs = ['LOW', 'HIGH'].map((mnemonic) => ({ mnemonic, quantity: 'density', description: '' }));
    const apply = async ([curve]) =>
      [1, 5].map((gain) => ({ ...curve, values: curve.values.map((value) => gain * value) }));
    const pair = defineEdit({ id: 'pair', name: 'Pair', description: '', outputs, parametersFor: () => [], apply });
    const work = async (start) => {
      const passes = passIds(start);
      let doc = await byHand(start, pair, ['Down 1 / WFDE'], { passes });
      doc = changed(doc, { type: 'rename', id: idOf(doc, 'Down 1 / HIGH'), name: 'TOP' });
      return byHand(doc, scale, ['Down 1 / TOP'], { passes, setup: named('DCOR') });
    };
    const target = survey(['down', 'up'], { seed: 3 });
    const { doc } = await applied(recipeOf(await work(survey(SOURCE))), target, {}, { libraries: [pair] });
    expect(contentsOf(doc)).toEqual(contentsOf(await work(target)));
  });

  it('reads its own result where the survey has that name already', async () => {
    const recipe = recipeOf(await chain(survey(SOURCE)));
    const plain = await applied(recipe, survey(['down', 'up']));
    const crowded = await applied(
      recipe,
      survey(['down', 'up'], { columns: () => ({ 'DCOR.g/cc': [9, 9, 9, 9, 9, 9] }) }),
    );
    expect(contentsOf(crowded.doc)['Up 1 / GAP']).toEqual(contentsOf(plain.doc)['Up 1 / GAP']);
    expect(crowded.notes).toContain('DCOR is taken, so the result of Scale is called DCOR_2.');
  });

  it("runs its own formula, and keeps the user's of that id", async () => {
    const recipe = recipeOf(await byHand(survey(['down']), scale, ['Down 1 / YW'], { name: 'TWICE' }));
    const mine = { ...SCALE, expression: 'x + k' };
    const { doc, notes } = await applied(recipe, { ...survey(['down']), formulas: [mine] }, {}, { formulas: [mine] });
    expect(contentsOf(doc)['Down 1 / TWICE'][2]).toBe(0.2);
    expect(doc.formulas.map(({ expression }) => expression)).toEqual(['x + k', 'x * k']);
    expect(notes[0]).toMatch(/Your formula Scale differs/);
  });
});

describe('passes', () => {
  const placesOf = async (passes, kinds, request = {}, source = survey(['down', 'down', 'up', 'up', 'station'])) => {
    const recipe = recipeOf(await smooth(source, passes(source)));
    const { plan, open } = await applied(recipe, survey(kinds), request);
    return [plan.steps[0].places.join(), ...open.map(({ key }) => key)];
  };
  const secondUp = (doc) => passIds(doc, 'up').slice(1);

  it('of a kind are every pass of that kind', async () => {
    expect(await placesOf((doc) => passIds(doc, 'down'), ['down', 'down', 'down', 'up'])).toEqual([
      'Down 1,Down 2,Down 3',
    ]);
  });

  it('leave out a station, where a window of metres has no meaning', async () => {
    expect(await placesOf(passIds, ['up', 'station'], {}, survey(['down']))).toEqual(['Up 1']);
  });

  it('picked singly have their counterpart, or are asked for', async () => {
    expect(await placesOf(secondUp, ['down', 'up', 'up'])).toEqual(['Up 2']);
    expect(await placesOf(secondUp, ['down', 'up'])).toEqual(['Up 1']);
    expect(await placesOf(secondUp, ['up', 'up', 'up'])).toEqual(['', 'passes:UP 2']);
    expect(await placesOf(secondUp, ['up', 'up', 'up'], { answers: { 'passes:UP 2': 'up 3' } })).toEqual(['Up 3']);
  });

  it('of one rate among several go to the passes that the user picks, and are asked for beside another rate', async () => {
    const kinds = ['down', 'up', 'up', 'down', 'up', 'up', 'down'];
    const source = survey(kinds);
    const rate = (doc, first: number) => doc.containers.slice(2 + first, 5 + first).map(({ id }) => id);
    const high = await smooth(source, rate(source, 0));
    const { plan } = await applied(recipeOf(high), high, { passIds: rate(high, 3) });
    expect(plan.steps[0].places).toEqual(['Down 2', 'Up 3', 'Up 4']);
    const both = await applied(recipeOf(await smooth(high, rate(high, 3))), survey(SOURCE));
    expect([both.open.length, both.doc.steps]).toEqual([2, []]);
  });

  it('that are made of stations are left out, and join no average', async () => {
    const withPseudoPass = async (start) => {
      const placed = changed(start, { type: 'setStationDepth', frameId: start.frames.at(-1).id, metres: 102 });
      return (
        await makePseudoPass(placed, { stationIds: passIds(start, 'station'), mergeWithin: 1 }, ENGINE, {})
      ).store(placed);
    };
    const average = (doc) => byHand(doc, edit('average-passes'), ['Down 1 / WFDE', 'Up 1 / WFDE'], { name: 'MEAN' });
    const recipe = recipeOf(await withPseudoPass(await average(survey(['down', 'up', 'station']))));
    expect(recipe.steps).toMatchObject([{ across: { passes: ['moving'] } }]);
    expect(recipe.leftOut.at(-1)).toMatch(/^Station means: .* in Stations, since/);
    const target = await withPseudoPass(survey(['down', 'up', 'station'], { seed: 3 }));
    expect(contentsOf((await applied(recipe, target)).doc)).toEqual(contentsOf(await average(target)));
  });

  it('that the recipe treats differently do not land on one', async () => {
    const source = survey(SOURCE);
    const [first, second] = passIds(source, 'up');
    const { open, doc } = await applied(
      recipeOf(await smooth(await smooth(source, [first]), [second])),
      survey(['down', 'up']),
    );
    expect([open.length, doc.steps]).toEqual([2, []]);
  });
});

describe('inputs', () => {
  const twoSteps = async () => {
    const source = survey(['down', 'up']);
    return recipeOf(
      await byHand(await smooth(source), scale, ['Down 1 / WFDE'], { passes: passIds(source), setup: named('DCOR') }),
    );
  };
  const values = [1, 2, 3, 5, 8, 13];

  it('of another name are asked for, and never taken unasked', async () => {
    const target = survey(['down'], { columns: () => ({ 'WFDE.g/cc': undefined, 'FDEN.kg/m3': values }) });
    const { open, doc, reasons } = await applied(await twoSteps(), target);
    expect(open).toMatchObject([{ key: 'input:WFDE', choices: [{ value: 'FDEN' }] }]);
    expect([doc.steps, reasons]).toEqual([[], ['There is no channel WFDE.', 'It reads WFDE, which needs step 1.']]);
    const answered = await applied(await twoSteps(), target, { answers: { 'input:WFDE': 'FDEN' } });
    expect(contentsOf(answered.doc)['Down 1 / DCOR'].slice(0, 4)).toEqual(['density', 'kg/m3', 3, 4]);
  });

  it('of that name and another quantity are refused, in that pass alone', async () => {
    const target = survey(['down', 'up'], {
      columns: (pass) => (pass === 1 ? { 'WFDE.g/cc': undefined, 'WFDE.bar': values } : {}),
    });
    const { plan, reasons } = await applied(await twoSteps(), target);
    expect(plan.steps.map(({ places }) => places)).toEqual([['Down 1'], ['Down 1']]);
    expect(reasons[0]).toBe('WFDE is a pressure in bar here, but a density in g/cc in the recipe.');
  });

  it('that were recorded twice are pointed out', async () => {
    const { plan } = await applied(await twoSteps(), survey(['down'], { columns: () => ({ 'WFDE_2.g/cc': values }) }));
    expect(plan.questions).toMatchObject([{ chosen: 'WFDE', choices: [{ value: 'WFDE' }, { value: 'WFDE_2' }] }]);
    expect(plan.notes).toEqual(['There is WFDE_2 beside WFDE. The recipe reads WFDE.']);
  });

  it('are found in the well data, and said to be', async () => {
    const source = survey(['down'], { columns: () => ({ 'DEVI.deg': values }) });
    const recipe = recipeOf(await byHand(source, edit('density-from-pressure'), ['Down 1 / WPRE', 'Down 1 / DEVI']));
    const { reasons, notes } = await applied(
      recipe,
      withLog(survey(['up']), { 'DEPT.m': [0, 200], 'DEVI.deg': [5, 5] }, 'well'),
    );
    expect([reasons, notes]).toEqual([
      [],
      ['DEVI is read from the general well data. The recipe read it from each pass.'],
    ]);
  });

  it('reach the function as the same numbers from other units, and after a recompute too', async () => {
    const withSignal = (unit: string, factor: number) =>
      survey(['down'], {
        columns: () => ({
          [`SIG.${unit}`]: values.map((value) => value * factor),
          [`REF.${unit}`]: values.map(() => 2 * factor),
        }),
      });
    let source = withSignal('V', 1);
    const given = { k: { channelId: idOf(source, 'Down 1 / REF') } };
    source = await byHand(source, scale, ['Down 1 / SIG'], { given, setup: named('OUT', 'number') });
    source = await byHand(source, edit('gain-offset'), ['Down 1 / SIG'], {
      given: { Offset: { value: 0.5 } },
      name: 'MOVED',
    });
    const { doc, reasons } = await applied(recipeOf(source), withSignal('mV', 1000));
    expect([reasons, [...outOfDate(doc)]]).toEqual([[], []]);
    for (const state of [doc, (await recomputed(doc, { all: true })).doc]) {
      expect(contentsOf(state)['Down 1 / OUT']).toEqual(['number', '', 2, 4, 6, 10, 16, 26]);
      expect(contentsOf(state)['Down 1 / MOVED'].slice(0, 4)).toEqual(['other', 'mV', 1500, 2500]);
    }
    expect(recipeOf(doc).steps[0].inputs[0].unit).toBe('V');
  });
});

describe('what belongs to one data set', () => {
  it('is left out and listed', async () => {
    let doc = survey(SOURCE);
    doc = changed(doc, {
      type: 'setSamples',
      edits: [{ id: idOf(doc, 'Up 1 / YW'), rows: [0], values: Float64Array.of(0.4242) }],
    });
    doc = changed(doc, { type: 'shiftPasses', ids: passIds(doc, 'up'), metres: 1 });
    doc = changed(doc, { type: 'stretchPass', id: passIds(doc)[0], ties: [{ from: 101, to: 101.5 }] });
    doc = await byHand(doc, edit('blank-range'), ['Down 1 / WPRE'], {
      overwrite: true,
      given: { From: { value: 101 }, To: { value: 103 } },
    });
    doc = await smooth(doc);
    doc = (await revised(doc, { type: 'switch', stepId: doc.steps.at(-1).id, isOn: false })).doc;
    const { steps, leftOut } = recipeOf(await byHand(doc, scale, ['Down 1 / WPRE'], { passes: passIds(doc) }));
    expect(steps.map(({ name }) => name)).toEqual(['Scale']);
    expect(leftOut).toEqual([
      'Typed samples: YW in Up 1',
      'Depth shift of the pass: Up 1, Up 2',
      'Stretch of the pass: Down 1',
      'Blank a depth range: WPRE in Down 1, since its depths suit only this data',
      'Moving average: WFDE in Down 1, Up 1, Up 2, since it is switched off',
    ]);
  });
});
