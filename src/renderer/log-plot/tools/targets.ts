import type { MirrorDocument } from '@core/contract/state';
import { getById, isPass, locationOf } from '@core/document/queries';
import { curvesOf, groupBy, overlayKey, type PlotCurve } from '@core/plot/tracks';
import { sourcesIn } from '@core/steps/rows';
import type { PlotModel } from '../model';

export interface Option {
  readonly id: string;
  readonly label: string;
}

/** The curves that a tool may change: those of the selection that are drawn as lines and not switched off in the legend. */
export function editableCurves({ tracks, isMain, legend }: PlotModel): PlotCurve[] {
  const off = new Set(legend?.entriesOf('light').flatMap(({ id, isHidden }) => (isHidden ? [id] : [])));
  return curvesOf(tracks).filter(
    (curve) => isMain(curve) && curve.stationDepth === undefined && !off.has(curve.containerId!),
  );
}

export function placesOf(doc: MirrorDocument, curves: readonly PlotCurve[]): Option[] {
  return [...new Set(curves.map(({ containerId }) => containerId!))].map((id) => ({ id, label: locationOf(doc, id) }));
}

export function passesAmong(doc: MirrorDocument, curves: readonly PlotCurve[]): Option[] {
  return placesOf(doc, curves).filter(({ id }) => isPass(getById(doc.containers, id)));
}

export function channelsAmong(curves: readonly PlotCurve[]): Option[] {
  return groupBy(curves, overlayKey).map(([curve]) => ({ id: overlayKey(curve!), label: curve!.mnemonic }));
}

/** The ids of one channel in some places, or of all the channels there, plotted or not. */
export function chosenChannels(
  doc: MirrorDocument,
  curves: readonly PlotCurve[],
  placeIds: readonly string[],
  channelKey: string | null,
): string[] {
  if (channelKey === null) return placeIds.flatMap((id) => sourcesIn(doc, id));
  const chosen = curves.filter((curve) => placeIds.includes(curve.containerId!) && overlayKey(curve) === channelKey);
  return [...new Set(chosen.map(({ id }) => id))];
}
