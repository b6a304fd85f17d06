import { useMemo, useState } from 'react';
import { create } from 'zustand';
import { extentOf, pan, zoom, type Axis, type Range } from '@core/plot/axis';
import { curvesOf, type PlotCurve } from '@core/plot/tracks';
import type { Limits } from '@core/plot/typical';
import { useApp } from '../../state/app-state';
import type { PlotModel } from '../model';
import type { ScaleZooms } from '../drawing/scene';

interface Kept {
  readonly range: Range;
  /** Stands for the well, so that another project does not open at this one's depth. */
  readonly importId: string | undefined;
}

/** The tabs keep their range from one selection to the next, so that passes can be compared at one depth. */
const useTabRanges = create<Partial<Record<Axis, Kept>>>(() => ({}));
const NO_ZOOMS: ScaleZooms = {};

/** The range that the tabs' plots are zoomed to. Undefined while they show the whole log. */
export function useTabRange(axis: Axis): Range | undefined {
  const importId = useApp((state) => state.doc.imports[0]?.id);
  return useTabRanges((ranges) => (ranges[axis]?.importId === importId ? ranges[axis]?.range : undefined));
}

export interface Zoom {
  readonly view: Range;
  /** Of every curve: how far the view can go. */
  readonly extent: Range;
  /** Of the main curves. */
  readonly fitted: Range;
  readonly scaleZooms: ScaleZooms;
  readonly setView: (view: Range) => void;
  /** By a share of the view. */
  readonly scroll: (share: number) => void;
  readonly magnify: (factor: number, anchor?: number) => void;
  /** With no box, the track goes back to its whole scale. */
  readonly zoomScales: (trackId: string, box?: Limits) => void;
  readonly fit: () => void;
}

function useExtent(curves: readonly PlotCurve[]): Range {
  const { from, to } = useMemo(() => extentOf(curves), [curves]);
  return useMemo(() => ({ from, to }), [from, to]);
}

export function useZoom({ axis, tracks, isMain }: PlotModel, isInTab: boolean): Zoom {
  const curves = useMemo(() => curvesOf(tracks), [tracks]);
  const extent = useExtent(curves);
  const fitted = useExtent(useMemo(() => (curves.some(isMain) ? curves.filter(isMain) : curves), [curves, isMain]));
  // A dialog opens on the range that the tab shows, and then goes its own way.
  const [useOwnRanges] = useState(() => create(() => useTabRanges.getState()));
  const useRanges = isInTab ? useTabRanges : useOwnRanges;
  const importId = useApp((state) => state.doc.imports[0]?.id);
  const [scaleZooms, setScaleZooms] = useState(NO_ZOOMS);

  const actions = useMemo(() => {
    const viewOf = (kept: Kept | undefined): Range =>
      kept && kept.importId === importId && kept.range.from < extent.to && kept.range.to > extent.from
        ? kept.range
        : fitted;
    // Several wheel events can come between two renders, so each starts from the store.
    const current = (): Range => viewOf(useRanges.getState()[axis]);
    const setView = (range: Range): void =>
      useRanges.setState({
        [axis]: range.from === fitted.from && range.to === fitted.to ? undefined : { range, importId },
      });
    return {
      viewOf,
      setView,
      scroll: (share: number) => setView(pan(current(), share, extent)),
      magnify: (factor: number, anchor = 0.5) => setView(zoom(current(), factor, anchor, extent)),
      zoomScales: (trackId: string, box?: Limits) =>
        setScaleZooms((zooms) => ({ ...zooms, [trackId]: box ? [...(zooms[trackId] ?? []), box] : [] })),
      fit() {
        setView(fitted);
        setScaleZooms(NO_ZOOMS);
      },
    };
  }, [axis, extent, fitted, importId, useRanges]);

  const view = actions.viewOf(useRanges((ranges) => ranges[axis]));
  return { ...actions, view, extent, fitted, scaleZooms };
}
