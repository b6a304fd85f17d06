import type { AnyDocument, Container } from '../../document/model';
import { channelsIn, findById, getById, isPass } from '../../document/queries';
import { viewOf } from '../../document/views';
import { namesakeKey } from '../../mnemonics';
import type { Arrangement, NamedChannel } from '../../plot-layout';
import { isResult, openingCurves } from '../../plot/opening';
import { groupBy } from '../../plot/tracks';
import { passName, plottedNodes } from '../places';
import type { RecipeCurve, RecipePlot } from '../recipe';
import { isInReach } from './left-out';

function distinct<Item>(items: readonly Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

function placeOf(container: Container): string {
  return isPass(container) ? passName(container) : container.kind;
}

/** An arrangement by mnemonic. `own` are the channels of the node that it was made for. */
export function plotOf(
  doc: AnyDocument,
  surveyId: string,
  own: readonly NamedChannel[],
  { tracks, hiddenIds, addsUsualOnly }: Arrangement,
): Pick<RecipePlot, 'tracks' | 'alsoShown'> {
  const placed = new Set([...hiddenIds, ...tracks.flatMap(({ groups }) => groups.flatMap((one) => one.channelIds))]);
  const ownIds = new Set(own.map(({ id }) => id));
  const namesakes = new Map(
    groupBy(own, ({ mnemonic }) => namesakeKey(mnemonic)).map((alike) => [namesakeKey(alike[0]!.mnemonic), alike]),
  );
  const curvesOf = ({ channelIds: ids, styles }: Arrangement['tracks'][number]['groups'][number]): RecipeCurve[] =>
    ids.flatMap((id): RecipeCurve[] => {
      const channel = findById(doc.channels, id);
      if (!channel || !(ownIds.has(id) || isInReach(doc, surveyId, channel.containerId))) return [];
      const { mnemonic, containerId } = channel;
      const isElsewhere = (other: NamedChannel): boolean => placed.has(other.id) && !ids.includes(other.id);
      const standsForAll = ownIds.has(id) && !namesakes.get(namesakeKey(mnemonic))!.some(isElsewhere);
      const from = standsForAll ? undefined : placeOf(getById(doc.containers, containerId));
      const style = styles?.[id];
      return [from || style ? { mnemonic, from, style } : mnemonic];
    });
  const carried = tracks.map(({ size, groups }) => ({
    width: size ?? undefined,
    scales: groups
      .map((group) => ({ curves: distinct(curvesOf(group)), ...group.scale }))
      .filter(({ curves }) => curves.length > 0),
  }));
  const curves = carried.flatMap(({ scales }) => scales.flatMap((scale) => scale.curves));
  const inTracks = new Set(curves.map((curve) => (typeof curve === 'string' ? curve : !curve.from && curve.mnemonic)));
  const views = own.map(({ id }) => viewOf(doc, getById(doc.channels, id)));
  const opening = new Set(
    openingCurves(doc, new Set(doc.channels.map(({ id }) => id)), views, doc.mnemonics).map(({ id }) => id),
  );
  // Of the channels that came after it was arranged, a pass's hundred others must not flood the next plot.
  const hidden = new Set(hiddenIds);
  const unwanted = new Set(own.flatMap(({ id, mnemonic }) => (hidden.has(id) ? namesakeKey(mnemonic) : [])));
  const isGained = ({ id, mnemonic }: NamedChannel): boolean =>
    !placed.has(id) &&
    !inTracks.has(mnemonic) &&
    (!addsUsualOnly || isResult(doc, id) || (opening.has(id) && !unwanted.has(namesakeKey(mnemonic))));
  return {
    tracks: carried.filter(({ scales }) => scales.length > 0),
    alsoShown: hiddenIds.length > 0 ? distinct(own.filter(isGained).map(({ mnemonic }) => mnemonic)) : undefined,
  };
}

/** The plots of a survey, its passes, its Data Store and the well data, by mnemonic. */
export function plotsOf(doc: AnyDocument, surveyId: string): RecipePlot[] {
  return plottedNodes(doc, surveyId).flatMap(({ name, nodeId, containerIds }) =>
    (['depth', 'time'] as const).flatMap((axis) => {
      const arrangement = doc.layouts[nodeId]?.[axis];
      if (!arrangement) return [];
      const own = containerIds
        .flatMap((id) => channelsIn(doc, id))
        .filter((channel) => viewOf(doc, channel).index.quantity === axis);
      return [{ of: name, axis, ...plotOf(doc, surveyId, own, arrangement) }];
    }),
  );
}
