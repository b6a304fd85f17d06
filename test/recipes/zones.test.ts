import { describe, expect, it } from 'vitest';
import { getView } from '@core/document/views';
import { changed, scale, viewsOf } from '../support/documents';
import { applied, byHand, contentsOf, idOf, passIds, pathOf, recipeOf, survey } from './support';

const ones = { columns: () => ({ 'X.': [1, 1, 1, 1, 1, 1] }) };
const zone = (name: string, top: number, base: number, type = 'perforation') => ({
  id: `id of ${name}`,
  name,
  type,
  top,
  base,
});
const withZones = (doc, ...zones) => changed(doc, { type: 'setZones', zones, label: '' });

async function zonedRecipe(setup = {}) {
  const source = withZones(
    survey(['down'], ones),
    zone('Upper', 100, 101),
    zone('Lower', 104, 105),
    zone('Top', 90, 90, 'marker'),
  );
  const given = { k: { zones: { 'id of Upper': 5, 'id of Lower': 7, 'id of a deleted zone': 9 } } };
  return recipeOf(await byHand(source, scale, ['Down 1 / X'], { given, setup, name: 'OUT' }));
}
const resultOf = ({ doc }) => contentsOf(doc)['Up 1 / OUT']?.slice(2);
const otherWell = () => survey(['up'], { ...ones, well: 'B-2' });

describe('zones', () => {
  it("of the same well come with the recipe's depths", async () => {
    const outcome = await applied(await zonedRecipe(), survey(['up'], ones));
    expect(resultOf(outcome)).toEqual([5, 5, 2, 2, 7, 7]);
    expect(outcome.doc.zones.map(({ name }) => name)).toEqual(['Top', 'Upper', 'Lower']);
  });

  it("that the well has win over the recipe's", async () => {
    const target = withZones(survey(['up'], ones), { ...zone('UPPER', 102, 103), id: 'own' });
    expect(resultOf(await applied(await zonedRecipe(), target))).toEqual([2, 2, 5, 5, 7, 7]);
  });

  it.each(['B-2', ''])('of another well, named "%s", are asked for', async (well) => {
    const recipe = await zonedRecipe();
    const { doc, open, reasons } = await applied(
      { ...recipe, madeFrom: { ...recipe.madeFrom, well } },
      survey(['up'], { ...ones, well: '' }),
    );
    expect([doc.zones, doc.steps, reasons]).toEqual([[], [], ['This well has no zone Upper.']]);
    expect(open.map(({ key }) => key)).toEqual(['depths:', 'zone:UPPER', 'zone:LOWER']);
  });

  it('follow the answers', async () => {
    const recipe = await zonedRecipe();
    expect(resultOf(await applied(recipe, otherWell(), { answers: { 'depths:': '@recipe' } }))).toEqual([
      5, 5, 2, 2, 7, 7,
    ]);
    const answers = { 'zone:UPPER': 'Sand', 'zone:LOWER': '@none' };
    expect(resultOf(await applied(recipe, withZones(otherWell(), zone('Sand', 103, 104)), { answers }))).toEqual([
      2, 2, 2, 5, 5, 2,
    ]);
  });

  it("are asked for where the recipe's would overlap the well's", async () => {
    const { open, notes } = await applied(await zonedRecipe(), withZones(survey(['up'], ones), zone('Sand', 99, 102)));
    expect(open).toMatchObject([{ key: 'zone:UPPER', choices: [{ value: 'Sand' }, { value: '@none' }] }]);
    expect(notes[0]).toMatch(/Upper cannot be added/);
  });
});

describe('a limit', () => {
  it('to zones follows their names', async () => {
    const target = withZones(otherWell(), zone('Upper', 100, 100.5), zone('Lower', 102, 103));
    const recipe = await zonedRecipe({ limit: { zoneIds: ['id of Lower'] } });
    expect(resultOf(await applied(recipe, target))).toEqual([NaN, NaN, 7, 7, NaN, NaN]);
  });

  it('to depths holds in the same well, and in another only if the user says so', async () => {
    const recipe = recipeOf(
      await byHand(survey(['down'], ones), scale, ['Down 1 / X'], { setup: { limit: { top: 104 } }, name: 'OUT' }),
    );
    expect(resultOf(await applied(recipe, survey(['up'], ones)))).toEqual([NaN, NaN, NaN, NaN, 2, 2]);
    expect(resultOf(await applied(recipe, otherWell()))).toBeUndefined();
    expect(resultOf(await applied(recipe, otherWell(), { answers: { 'depths:': '@none' } }))).toEqual([
      2, 2, 2, 2, 2, 2,
    ]);
  });
});

it("a parameter that follows a channel follows each pass's own", async () => {
  const source = survey(['down', 'up'], ones);
  const given = { k: { channelId: idOf(source, 'Down 1 / YW') } };
  const recipe = recipeOf(await byHand(source, scale, ['Down 1 / X'], { given, passes: passIds(source), name: 'OUT' }));
  const after = contentsOf((await applied(recipe, survey(['up', 'up', 'up'], { ...ones, seed: 2 }))).doc);
  for (const pass of ['Up 1', 'Up 2', 'Up 3']) expect(after[`${pass} / OUT`]).toEqual(after[`${pass} / YW`]);
});

it('the layout is carried by mnemonic, to every pass and to a result of another name', async () => {
  const start = survey(['down', 'up']);
  const source = await byHand(start, scale, ['Down 1 / WFDE'], { passes: passIds(start), name: 'DCOR' });
  const ids = (...names: string[]) =>
    viewsOf(source).flatMap(({ id, mnemonic }) => (names.includes(mnemonic) ? id : []));
  const fixed = { kind: 'log', reversed: true, limits: { min: 0.1, max: 2, quantity: 'density', unit: 'g/cc' } };
  const tracks = [{ id: 'a', size: 240, groups: [{ channelIds: ids('WFDE', 'DCOR'), scale: fixed }] }];
  const layout = { depth: { tracks, hiddenIds: ids('WPRE') } };
  const recipe = recipeOf(changed(source, { type: 'setLayout', nodeId: source.surveys[0].id, layout, label: '' }));

  const { doc } = await applied(
    recipe,
    survey(['up', 'up', 'up'], { columns: (pass) => (pass === 0 ? { 'DCOR.g/cc': [1, 1, 1, 1, 1, 1] } : {}) }),
  );
  const { depth } = doc.layouts[doc.surveys[0].id];
  const paths = (list: string[]) => list.map((id) => pathOf(doc, getView(doc, id))).sort();
  expect(depth.tracks).toMatchObject([{ size: 240, groups: [{ scale: fixed }] }]);
  expect(paths(depth.tracks[0].groups[0].channelIds)).toEqual(
    [1, 2, 3].flatMap((pass) => [`Up ${pass} / DCOR_2`, `Up ${pass} / WFDE`]),
  );
  expect(paths(depth.hiddenIds)).toEqual(['Up 1 / DCOR', 'Up 1 / WPRE', 'Up 2 / WPRE', 'Up 3 / WPRE']);
});
