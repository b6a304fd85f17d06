import { expect, test } from 'vitest';
import { plotLayoutSchema, type Arrangement } from '@core/plot-layout';
import { addCurves, moveCurves, moveTrack, removeCurves, setScale } from '@core/plot/rearrange';
import { AUTOMATIC } from '@core/plot/scale';
import { arrangementOf, tracksOf, type PlotCurve, type Track } from '@core/plot/tracks';
import { curve } from './support';

const density = curve('down/WFDE');
const pressure = curve('down/WPRE', 'pressure', 'psia');
const spinner = curve('down/SPIN', 'spinner', 'rps');
const PASS = [density, pressure, spinner];
const LOG = { ...AUTOMATIC, kind: 'log' } as const;

function resolve(arrangement: Arrangement | undefined, own: PlotCurve[], overlays = false, others: PlotCurve[] = []) {
  const find = (id: string) => [...own, ...others].find((one) => one.id === id);
  return tracksOf(arrangement, { own, opening: own, isResult: () => false, overlays, find });
}

/** A string a track. "+" joins curves on one scale, and "|" parts scales. */
const picture = (tracks: Track[]) =>
  tracks.map(({ groups }) => groups.map(({ curves }) => curves.map(({ id }) => id).join(' + ')).join(' | '));

test('a survey has a track a mnemonic, unless the mnemonic means different things', () => {
  const own = [density, spinner, curve('up/wfde', 'density', 'kg/m3'), curve('up/SPIN', 'spinner', 'furlongs')];
  expect(picture(resolve(undefined, own, true))).toEqual(['down/WFDE + up/wfde', 'down/SPIN', 'up/SPIN']);
  expect(resolve(undefined, own)).toHaveLength(4);
});

test('an added curve shares the scale of its quantity, and plain numbers keep their own', () => {
  const added = [curve('store/DCOR'), density, pressure, curve('a/YW', 'number', ''), curve('a/COUNT', 'number', '')];
  expect(picture(addCurves(resolve(undefined, [density]), added, { position: 0, isNew: false }))).toEqual([
    'down/WFDE + store/DCOR | down/WPRE | a/YW | a/COUNT',
  ]);
});

test('a moved curve takes its scale along, and an emptied track goes', () => {
  let tracks = resolve(undefined, PASS);
  tracks = setScale(tracks, tracks[0], tracks[0].groups[0], LOG);
  tracks = moveCurves(tracks, tracks[0], [density], { position: 2, isNew: false });
  expect(picture(tracks)).toEqual(['down/WPRE', 'down/SPIN | down/WFDE']);
  expect(moveCurves(tracks, tracks[1], [density], { position: 1, isNew: false })).toEqual(tracks);
  tracks = moveCurves(tracks, tracks[1], [density], { position: 0, isNew: true });
  expect(picture(tracks)).toEqual(['down/WFDE', 'down/WPRE', 'down/SPIN']);
  expect(tracks[0].groups[0].scale).toEqual(LOG);
  expect(picture(moveTrack(tracks, tracks[0], 2))).toEqual(['down/WPRE', 'down/WFDE', 'down/SPIN']);
});

test('a stored arrangement loses deleted channels, gains new ones, and keeps removed ones off', () => {
  const deviation = curve('well/DEVI', 'deviation', 'deg');
  const tracks = addCurves(removeCurves(resolve(undefined, PASS), spinner.id, [spinner]), [deviation], {
    position: 0,
    isNew: false,
  });
  const stored = plotLayoutSchema.parse(JSON.parse(JSON.stringify({ depth: arrangementOf(tracks, PASS) }))).depth;
  expect(resolve(stored, PASS, false, [deviation])).toEqual(tracks);
  expect(picture(resolve(stored, [density, spinner, curve('down/DCOR')]))).toEqual(['down/WFDE', 'down/DCOR']);
});

test('a pass added later joins the tracks of its mnemonics, on their scales', () => {
  let tracks = resolve(undefined, PASS, true);
  tracks = moveCurves(tracks, tracks[1], [pressure], { position: 0, isNew: false });
  const later = resolve(arrangementOf(tracks, PASS), [...PASS, curve('up/WPRE', 'pressure', 'bara')], true);
  expect(picture(later)).toEqual(['down/WFDE | down/WPRE + up/WPRE', 'down/SPIN']);
});

test('a channel whose quantity was corrected leaves the scale that it shared', () => {
  const own = [density, curve('up/WFDE')];
  const stored = arrangementOf(resolve(undefined, own, true), own);
  expect(picture(resolve(stored, [density, curve('up/WFDE', 'pressure', 'psia')], true))).toEqual([
    'down/WFDE | up/WFDE',
  ]);
});

test('track ids stay distinct', () => {
  const taken = { id: density.id, size: null, groups: [{ channelIds: [pressure.id], scale: AUTOMATIC }] };
  const [first, second] = resolve({ tracks: [taken], hiddenIds: [] }, [density, pressure]);
  expect(first.id).not.toBe(second.id);
});

test('resistivity and permeability start on a logarithmic scale', () => {
  const own = [density, curve('down/RT', 'other', 'OHMM'), curve('down/PERM', 'permeability', 'mD')];
  expect(resolve(undefined, own).map(({ groups }) => groups[0].scale.kind)).toEqual(['linear', 'log', 'log']);
});
