import { newId } from '../document/ids';
import type { AnyDocument } from '../document/model';
import { channelsIn, getById, passesOf } from '../document/queries';
import { UserError } from '../errors';
import { namesakeKey } from '../mnemonics';
import { arrangementFor } from '../recipes/apply/plots';
import { plotOf } from '../recipes/make/plots';
import { containerOutsidePasses, passName } from '../recipes/places';
import { mnemonicOf, type PlotTemplate } from '../recipes/recipe';
import type { Axis } from './axis';
import { arrangementOf, curvesOf, tracksOf, type PlotCurve, type Track, type TrackChannels } from './tracks';

/** The survey that a plot is of. A plot of the general well data looks to the first. */
function surveyOf(doc: AnyDocument, own: readonly PlotCurve[]): string | undefined {
  return (own[0] && getById(doc.containers, own[0].containerId!).surveyId) ?? doc.surveys[0]?.id;
}

export function templateOf(
  doc: AnyDocument,
  name: string,
  axis: Axis,
  tracks: readonly Track[],
  own: readonly PlotCurve[],
): PlotTemplate {
  // A pass that was left off here says nothing of the passes of another survey.
  const plot = plotOf(doc, surveyOf(doc, own) ?? '', own, { ...arrangementOf(tracks, own), hiddenIds: [] });
  return { id: newId(), name, axis, tracks: plot.tracks };
}

/** A template's tracks on a plot's channels, followed by the results that it does not name, and what it missed. */
export function applyTemplate(
  doc: AnyDocument,
  template: PlotTemplate,
  axis: Axis,
  channels: TrackChannels,
): { tracks: Track[]; missing: string[] } {
  const { own, find, isResult } = channels;
  const surveyId = surveyOf(doc, own);
  const curvesIn = (place: string): PlotCurve[] | undefined => {
    if (surveyId === undefined) return undefined;
    const id =
      place === 'well' || place === 'store'
        ? containerOutsidePasses(doc, surveyId, place)
        : passesOf(doc, surveyId).find((pass) => passName(pass) === place)?.id;
    return id === undefined ? undefined : channelsIn(doc, id).flatMap((channel) => find(channel.id) ?? []);
  };
  // A track's width on one axis would be a poor height on the other.
  const wanted = template.tracks.map((track) => (template.axis === axis ? track : { scales: track.scales }));
  const alsoShown = own.filter(isResult).map(({ mnemonic }) => mnemonic);
  const arrangement = arrangementFor({ tracks: wanted, alsoShown }, own, curvesIn);
  if (arrangement.tracks.length === 0) {
    throw new UserError(`None of the channels of "${template.name}" is here. Select a pass or a survey that has them.`);
  }
  const tracks = tracksOf(arrangement, channels);
  const shown = new Set(curvesOf(tracks).map(({ mnemonic }) => namesakeKey(mnemonic)));
  const named = wanted.flatMap(({ scales }) => scales.flatMap(({ curves }) => curves.map(mnemonicOf)));
  return { tracks, missing: [...new Set(named.map(namesakeKey))].filter((key) => !shown.has(key)) };
}
