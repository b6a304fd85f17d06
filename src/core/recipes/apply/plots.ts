import { newId } from '../../document/ids';
import type { WellDocument } from '../../document/model';
import { viewsIn } from '../../document/views';
import { namesakeKey } from '../../mnemonics';
import type { Arrangement, CurveStyle, NamedChannel, PlotLayout } from '../../plot-layout';
import { containerOutsidePasses, isPassName, passName, plottedNodes } from '../places';
import { mnemonicOf, type RecipeCurve, type RecipePlot } from '../recipe';
import { counterpart } from './passes';
import type { Site } from './site';

/** By a channel's id: the mnemonic that the recipe knows it by, where the recipe made or read it. */
export type Aliases = ReadonlyMap<string, string>;

/** A plot by mnemonic on the channels that are here. `channelsAt` gives those of a place, if there is such a place. */
export function arrangementFor(
  plot: Pick<RecipePlot, 'tracks' | 'alsoShown'>,
  own: readonly NamedChannel[],
  channelsAt: (place: string) => readonly NamedChannel[] | undefined,
  aliases: Aliases = new Map(),
): Arrangement {
  const idsOf = (curve: RecipeCurve): string[] => {
    const among = (typeof curve !== 'string' && curve.from && channelsAt(curve.from)) || own;
    const key = namesakeKey(mnemonicOf(curve));
    const isCalled = (name: string | undefined): boolean => name !== undefined && namesakeKey(name) === key;
    const known = among.filter(({ id }) => isCalled(aliases.get(id)));
    const isStoodFor = ({ containerId }: NamedChannel): boolean => known.some((one) => one.containerId === containerId);
    return among.flatMap((one) => (known.includes(one) || (isCalled(one.mnemonic) && !isStoodFor(one)) ? one.id : []));
  };
  const stylesOf = (curve: RecipeCurve): [string, CurveStyle][] => {
    const style = typeof curve === 'string' ? undefined : curve.style;
    return style ? idsOf(curve).map((id) => [id, style]) : [];
  };
  const tracks = plot.tracks
    .map(({ width = null, scales }) => ({
      id: newId(),
      size: width,
      groups: scales
        .map(({ curves, ...scale }) => ({
          channelIds: [...new Set(curves.flatMap(idsOf))],
          scale,
          styles: Object.fromEntries(curves.flatMap(stylesOf)),
        }))
        .filter(({ channelIds }) => channelIds.length > 0),
    }))
    .filter(({ groups }) => groups.length > 0);
  const shown = new Set([
    ...tracks.flatMap(({ groups }) => groups.flatMap(({ channelIds }) => channelIds)),
    ...[...new Set(plot.alsoShown)].flatMap(idsOf),
  ]);
  const hiddenIds = plot.alsoShown ? own.flatMap(({ id }) => (shown.has(id) ? [] : id)) : [];
  return { tracks, hiddenIds, addsUsualOnly: true };
}

/** The recipe's plots, by the id of their node. One that has nothing to show here leaves the node's own alone. */
export function layoutsFor(site: Site, doc: WellDocument, aliases: Aliases): Record<string, PlotLayout> {
  const layouts: Record<string, PlotLayout> = {};
  const nodes = plottedNodes(doc, site.surveyId);
  for (const plot of site.recipe.plots) {
    const channelsIn = (id: string): NamedChannel[] =>
      viewsIn(doc, id).filter(({ index }) => index.quantity === plot.axis);
    const channelsAt = (place: string): NamedChannel[] | undefined => {
      const id =
        place === 'well' || place === 'store'
          ? containerOutsidePasses(doc, site.surveyId, place)
          : counterpart(site, place)?.id;
      return id === undefined ? undefined : channelsIn(id);
    };
    const pass = isPassName(plot.of) ? counterpart(site, plot.of) : undefined;
    const node = nodes.find(({ name }) => name === (pass ? passName(pass) : plot.of));
    const arrangement = node && arrangementFor(plot, node.containerIds.flatMap(channelsIn), channelsAt, aliases);
    if (!node || !arrangement?.tracks.length) continue;
    layouts[node.nodeId] = { ...doc.layouts[node.nodeId], ...layouts[node.nodeId], [plot.axis]: arrangement };
  }
  return layouts;
}
