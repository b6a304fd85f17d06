import { useMemo, useState } from 'react';
import type { Container } from '@core/document/model';
import { containersInTreeOrder, findById, locationOf } from '@core/document/queries';
import type { Arrangement } from '@core/plot-layout';
import type { Axis } from '@core/plot/axis';
import { onAxis, ownCurves } from '@core/plot/on-axis';
import { isResult, openingCurves } from '@core/plot/opening';
import { arrangementOf, overlayKey, tracksOf, type PlotCurve, type TrackChannels } from '@core/plot/tracks';
import { change, useApp, useUserMnemonics } from '../../state/app-state';
import type { Subject } from '../../state/subject';
import { useView } from '../../state/view-state';
import { attempt } from '../../ui/toasts';
import type { PlotModel } from '../model';
import { legendOf, STATIONS_ID, tabRows } from './tab-rows';

/** The plot of what is selected in the tree. */
export function useTabModel({ layoutId, title, channels }: Subject, axis: Axis): PlotModel {
  const doc = useApp((state) => state.doc);
  const selectedIds = useView((state) => state.selectedIds);
  const userMnemonics = useUserMnemonics();
  // A selection of several nodes has no place in the document, so its arrangement lasts as long as it does.
  const [unsaved, setUnsaved] = useState<Arrangement>();
  const [hiddenPassIds, setHiddenPassIds] = useState<readonly string[]>([]);

  return useMemo(() => {
    const layout = layoutId === undefined ? undefined : doc.layouts[layoutId];
    const arrangement = layoutId === undefined ? unsaved : layout?.[axis];
    const keep = (next: Arrangement | undefined, label: string): void => {
      if (layoutId === undefined) return setUnsaved(next);
      const both = { ...layout, [axis]: next };
      attempt(() =>
        change({ type: 'setLayout', nodeId: layoutId, layout: both.depth || both.time ? both : null, label }),
      );
    };

    const own = ownCurves(doc, channels, axis);
    const opening = openingCurves(doc, new Set(channels.map(({ id }) => id)), own, userMnemonics);
    const ownIds = new Set(own.map(({ id }) => id));
    const usedIds = new Set(own.map(({ containerId }) => containerId));
    const containers = containersInTreeOrder(doc).filter(({ id }) => usedIds.has(id));
    const hasNamesakes = new Set(own.map(overlayKey)).size < own.length;
    const overlays = containers.length > 1 && (hasNamesakes || !selectedIds.every((id) => findById(doc.channels, id)));
    const find = (id: string): PlotCurve | undefined => {
      const channel = findById(doc.channels, id);
      return channel && onAxis(doc, channel, axis);
    };
    const offered: TrackChannels = { own, opening, isResult: ({ id }) => isResult(doc, id), find, overlays };
    const styling = {
      doc,
      axis,
      passes: overlays ? containers.filter(({ kind }) => kind !== 'well') : [],
      hiddenPassIds,
      homeId: containers.length === 1 ? containers[0]!.id : undefined,
    };
    const places = containers.map(({ id }) => locationOf(doc, id));
    const isHidden = ({ id, kind }: Container): boolean =>
      hiddenPassIds.includes(kind === 'station' && axis === 'depth' ? STATIONS_ID : id);
    const drawnPlaces = containers.flatMap((one) => (isHidden(one) ? [] : locationOf(doc, one.id)));
    const toggle = (id: string): void =>
      setHiddenPassIds((ids) => (ids.includes(id) ? ids.filter((one) => one !== id) : [...ids, id]));

    return {
      axis,
      title: layoutId === undefined ? drawnPlaces.join(', ') : title,
      caption: places.length === 1 && !title.startsWith(places[0]!) ? places[0] : undefined,
      tracks: tracksOf(arrangement, offered),
      channels: offered,
      isMain: ({ id }) => ownIds.has(id),
      rowsOf: (track, theme) => tabRows(styling, track, theme),
      legend: overlays ? { entriesOf: (theme) => legendOf(styling, theme), toggle } : undefined,
      arrange: (tracks, label) => keep(arrangementOf(tracks, own), label),
      isOpen: true,
      reset: arrangement && (() => keep(undefined, 'Reset the tracks')),
    };
  }, [doc, selectedIds, layoutId, title, channels, axis, unsaved, hiddenPassIds, userMnemonics]);
}
