import { expect, test } from 'vitest';
import { getView } from '@core/document/views';
import { isResult, openingCurves } from '@core/plot/opening';
import { addCurves, moveCurves, removeCurves, setScale, setStyle } from '@core/plot/rearrange';
import { AUTOMATIC, scaleOf } from '@core/plot/scale';
import { applyTemplate, templateOf } from '@core/plot/templates';
import { arrangementOf, styleOf, tracksOf } from '@core/plot/tracks';
import { plotTemplateSchema } from '@core/recipes/recipe';
import { applied, byHand, idOf, passIds, pathOf, recipeOf, survey } from '../recipes/support';
import { changed, scale, viewsOf, withLog } from '../support/documents';

const RED = { colour: 'red', width: 2, fill: 'left' } as const;
const TEN_MORE = Object.fromEntries(Array.from({ length: 10 }, (_, number) => [`X${number}.`, [1, 2, 3, 4, 5, 6]]));
const wide = (...kinds: string[]) => survey(kinds, { columns: () => TEN_MORE });

function offered(doc, passes = passIds(doc)) {
  const own = viewsOf(doc).filter(({ containerId }) => passes.includes(containerId));
  return {
    own,
    opening: openingCurves(doc, new Set(own.map(({ id }) => id)), own, []),
    isResult: ({ id }) => isResult(doc, id),
    find: (id: string) => getView(doc, id),
    overlays: passes.length > 1,
  };
}
const picture = (tracks) =>
  tracks.map(({ groups }) => groups.map(({ curves }) => curves.map(({ mnemonic }) => mnemonic).join('+')).join('|'));

/** The holdup is taken off, X3 is added, and the pressure is red, from 200 to 210 bara, in the density's track. */
function arranged(doc) {
  const channels = offered(doc);
  let tracks = tracksOf(undefined, channels);
  const [, holdup, pressure] = tracks;
  const { curves } = pressure.groups[0];
  const limits = { min: 200, max: 210, quantity: 'pressure', unit: 'bara' } as const;
  tracks = removeCurves(tracks, holdup.id, holdup.groups[0].curves);
  tracks = setScale(tracks, pressure, pressure.groups[0], { ...AUTOMATIC, limits });
  tracks = setStyle(tracks, tracks[1], curves, RED);
  tracks = moveCurves(tracks, tracks[1], tracks[1].groups[0].curves, { position: 0, isNew: false });
  const extra = channels.own.filter(({ mnemonic }) => mnemonic === 'X3');
  return { tracks: addCurves(tracks, extra, { position: 1, isNew: true }), own: channels.own };
}

function storedTemplate(doc, { tracks, own } = arranged(doc)) {
  return plotTemplateSchema.parse(JSON.parse(JSON.stringify(templateOf(doc, 'Mine', 'depth', tracks, own))));
}

test("a template of one survey lays out another's pass, with its scales, styles and new results", async () => {
  const start = wide('up', 'up', 'up');
  const doc = await byHand(start, scale, ['Up 1 / WFDE'], { passes: passIds(start), name: 'DCOR' });
  const channels = offered(doc, [passIds(doc)[2]]);
  const { tracks, missing } = applyTemplate(doc, storedTemplate(wide('down', 'up')), 'depth', channels);
  expect([picture(tracks), missing]).toEqual([['WFDE|WPRE', 'X3', 'DCOR'], []]);
  const { scale: setting, curves } = tracks[0].groups[1];
  expect(styleOf(curves)).toEqual(RED);
  expect(scaleOf(setting, curves[0], [], 'oilfield').left).toBeCloseTo(200e5 / 6894.757293168, 6);
});

test('a template says which of its channels are missing, and is refused where all are', () => {
  const template = storedTemplate(wide('down'));
  const narrow = survey(['up']);
  expect(applyTemplate(narrow, template, 'depth', offered(narrow)).missing).toEqual(['X3']);
  const other = survey(['up'], { columns: () => ({ 'WFDE.g/cc': null, 'WPRE.bar': null }) });
  expect(() => applyTemplate(other, template, 'depth', offered(other))).toThrow('None of the channels of "Mine"');
});

test('a pass that was left off a track does not tie the template to the others', () => {
  const source = wide('down', 'up');
  const channels = offered(source);
  const all = tracksOf(undefined, channels);
  const tracks = removeCurves(all, all[0].id, [all[0].groups[0].curves[1]]);
  const doc = wide('down', 'down', 'up');
  const template = storedTemplate(source, { tracks, own: channels.own });
  expect(picture(applyTemplate(doc, template, 'depth', offered(doc)).tracks)[0]).toBe('WFDE+WFDE+WFDE');
});

test('a reference channel from another pass is taken from that pass again', () => {
  const [source, doc] = [wide('down', 'up'), wide('down', 'up', 'up')];
  const channels = offered(source, [passIds(source)[1]]);
  const reference = getView(source, idOf(source, 'Down 1 / WFDE'));
  const tracks = addCurves(tracksOf(undefined, channels), [reference], { position: 0, isNew: false });
  const template = storedTemplate(source, { tracks, own: channels.own });
  const [first] = applyTemplate(doc, template, 'depth', offered(doc, [passIds(doc)[2]])).tracks;
  expect(first.groups[0].curves.map((curve) => pathOf(doc, curve))).toEqual(['Up 2 / WFDE', 'Down 1 / WFDE']);
});

test("a later pass joins an arrangement without its other channels, but floods format 1's as it did", () => {
  const before = wide('down', 'up');
  const { tracks, own } = arranged(before);
  const stored = arrangementOf(tracks, own);
  const row = [1, 2, 3, 4, 5, 6];
  const doc = withLog(before, { 'DEPT.m': row, 'WPRE.bar': row, 'YW.': row, 'GR.GAPI': row, ...TEN_MORE });
  const later = tracksOf(stored, offered(doc));
  expect(picture(later)).toEqual(['WFDE+WFDE|WPRE+WPRE+WPRE', 'X3+X3+X3', 'GR']);
  expect(styleOf(later[0].groups[1].curves)).toEqual(RED);
  const old = tracksOf({ tracks: stored.tracks, hiddenIds: stored.hiddenIds }, offered(doc));
  expect(picture(old).slice(2).join(' ')).toBe('YW GR X0 X1 X2 X4 X5 X6 X7 X8 X9');
});

test('a recipe carries styles, and not the other channels of a pass that came later', async () => {
  const start = wide('down', 'up');
  const { tracks, own } = arranged(start);
  const layout = { depth: arrangementOf(tracks, own) };
  const laidOut = changed(start, { type: 'setLayout', nodeId: start.surveys[0].id, layout, label: '' });
  const row = [1, 2, 3, 4, 5, 6];
  const source = withLog(laidOut, { 'DEPT.m': row, 'WPRE.bar': row, 'YW.': row, ...TEN_MORE });
  const { doc } = await applied(recipeOf(source), wide('up', 'up'));
  const after = tracksOf(doc.layouts[doc.surveys[0].id].depth, offered(doc));
  expect(picture(after)).toEqual(['WFDE+WFDE|WPRE+WPRE', 'X3+X3']);
  expect(styleOf(after[0].groups[1].curves)).toEqual(RED);
});
