import { newId } from '../../document/ids';
import type { WellDocument } from '../../document/model';
import { viewsIn, type ChannelView } from '../../document/views';
import { namesakeKey } from '../../mnemonics';
import type { Arrangement, PlotLayout } from '../../plot-layout';
import { containerOutsidePasses, isPassName, passName, plottedNodes } from '../places';
import type { RecipeCurve, RecipePlot } from '../recipe';
import { counterpart } from './passes';
import type { Site } from './site';

/** By a channel's id: the mnemonic that the recipe knows it by, where the recipe made or read it. */
export type Aliases = ReadonlyMap<string, string>;

function arrangementFor(
  site: Site,
  doc: WellDocument,
  aliases: Aliases,
  plot: RecipePlot,
  containerIds: readonly string[],
): Arrangement {
  const channelsOf = (ids: readonly string[]): ChannelView[] =>
    ids.flatMap((id) => viewsIn(doc, id)).filter(({ index }) => index.quantity === plot.axis);
  const own = channelsOf(containerIds);
  const named = (among: readonly ChannelView[], mnemonic: string): string[] => {
    const isCalled = (name: string | undefined): boolean =>
      name !== undefined && namesakeKey(name) === namesakeKey(mnemonic);
    const known = among.filter(({ id }) => isCalled(aliases.get(id)));
    const isStoodFor = ({ containerId }: ChannelView): boolean => known.some((one) => one.containerId === containerId);
    return among.flatMap((one) => (known.includes(one) || (isCalled(one.mnemonic) && !isStoodFor(one)) ? one.id : []));
  };
  const idsOf = (curve: RecipeCurve): string[] => {
    if (typeof curve === 'string') return named(own, curve);
    const { from, mnemonic } = curve;
    const id =
      from === 'well' || from === 'store'
        ? containerOutsidePasses(doc, site.surveyId, from)
        : counterpart(site, from)?.id;
    return named(id === undefined ? own : channelsOf([id]), mnemonic);
  };
  const tracks = plot.tracks
    .map(({ width = null, scales }) => ({
      id: newId(),
      size: width,
      groups: scales
        .map(({ curves, ...scale }) => ({ channelIds: [...new Set(curves.flatMap(idsOf))], scale }))
        .filter(({ channelIds }) => channelIds.length > 0),
    }))
    .filter(({ groups }) => groups.length > 0);
  const shown = new Set([
    ...tracks.flatMap(({ groups }) => groups.flatMap(({ channelIds }) => channelIds)),
    ...(plot.alsoShown ?? []).flatMap(idsOf),
  ]);
  return { tracks, hiddenIds: plot.alsoShown ? own.flatMap(({ id }) => (shown.has(id) ? [] : id)) : [] };
}

/** The recipe's plots, by the id of their node. One that has nothing to show here leaves the node's own alone. */
export function layoutsFor(site: Site, doc: WellDocument, aliases: Aliases): Record<string, PlotLayout> {
  const layouts: Record<string, PlotLayout> = {};
  const nodes = plottedNodes(doc, site.surveyId);
  for (const plot of site.recipe.plots) {
    const pass = isPassName(plot.of) ? counterpart(site, plot.of) : undefined;
    const node = nodes.find(({ name }) => name === (pass ? passName(pass) : plot.of));
    const arrangement = node && arrangementFor(site, doc, aliases, plot, node.containerIds);
    if (!node || !arrangement?.tracks.length) continue;
    layouts[node.nodeId] = { ...doc.layouts[node.nodeId], ...layouts[node.nodeId], [plot.axis]: arrangement };
  }
  return layouts;
}
