import type { AnyDocument, Channel, Container } from '../../document/model';
import { channelsIn, findById, getById, isPass } from '../../document/queries';
import { viewOf } from '../../document/views';
import { namesakeKey } from '../../mnemonics';
import type { Arrangement } from '../../plot-layout';
import { passName, plottedNodes } from '../places';
import type { RecipeCurve, RecipePlot } from '../recipe';
import { isInReach } from './left-out';

function distinct<Item>(items: readonly Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

function placeOf(container: Container): string {
  return isPass(container) ? passName(container) : container.kind;
}

function plotOf(
  doc: AnyDocument,
  surveyId: string,
  own: readonly Channel<unknown>[],
  { tracks, hiddenIds }: Arrangement,
): Pick<RecipePlot, 'tracks' | 'alsoShown'> {
  const placed = new Set([...hiddenIds, ...tracks.flatMap(({ groups }) => groups.flatMap((one) => one.channelIds))]);
  const curvesOf = (ids: readonly string[]): RecipeCurve[] =>
    ids.flatMap((id): RecipeCurve[] => {
      const channel = findById(doc.channels, id);
      if (!channel || !isInReach(doc, surveyId, channel.containerId)) return [];
      const { mnemonic, containerId } = channel;
      const isElsewhere = (other: Channel<unknown>): boolean =>
        namesakeKey(other.mnemonic) === namesakeKey(mnemonic) && placed.has(other.id) && !ids.includes(other.id);
      const standsForAll = own.includes(channel) && !own.some(isElsewhere);
      return [standsForAll ? mnemonic : { mnemonic, from: placeOf(getById(doc.containers, containerId)) }];
    });
  const carried = tracks.map(({ size, groups }) => ({
    width: size ?? undefined,
    scales: groups
      .map(({ channelIds, scale }) => ({ curves: distinct(curvesOf(channelIds)), ...scale }))
      .filter(({ curves }) => curves.length > 0),
  }));
  const inTracks = new Set(carried.flatMap(({ scales }) => scales.flatMap(({ curves }) => curves)));
  const unplaced = own.flatMap(({ id, mnemonic }) => (placed.has(id) || inTracks.has(mnemonic) ? [] : [mnemonic]));
  return {
    tracks: carried.filter(({ scales }) => scales.length > 0),
    alsoShown: hiddenIds.length > 0 ? distinct(unplaced) : undefined,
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
