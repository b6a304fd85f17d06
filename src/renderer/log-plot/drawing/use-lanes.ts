import { useCallback, useLayoutEffect, useMemo, useState, type PointerEvent, type RefObject } from 'react';
import type { Axis } from '@core/plot/axis';
import { laneAt, lanesOf, trackSize, type Lane } from '@core/plot/lanes';
import type { Track } from '@core/plot/tracks';
import { followPointer } from './follow-pointer';
import { MEASURES, pointOf } from './geometry';
import { trackName, type PlotModel } from '../model';
import type { SceneLane } from './scene';

/** The scrolling element: its size along the axis and across it, and how far it is scrolled across. */
export interface Viewport {
  readonly along: number;
  readonly across: number;
  readonly scrolled: number;
}

export function useViewport(ref: RefObject<HTMLElement | null>, axis: Axis): Viewport {
  const [viewport, setViewport] = useState<Viewport>({ along: 0, across: 0, scrolled: 0 });
  useLayoutEffect(() => {
    const element = ref.current!;
    const measure = (): void =>
      setViewport({
        ...pointOf(axis, element.clientWidth, element.clientHeight),
        scrolled: pointOf(axis, element.scrollLeft, element.scrollTop).across,
      });
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener('scroll', measure);
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', measure);
    };
  }, [ref, axis]);
  return viewport;
}

/** Tracks are drawn this many at a time beyond those in sight, so that scrolling across seldom needs a drawing. */
const BATCH = 3;

interface Lanes {
  readonly all: readonly Lane[];
  readonly near: readonly Lane[];
  readonly startResize: (event: PointerEvent, lane: SceneLane) => void;
}

export function useLanes({ axis, tracks, arrange }: PlotModel, { across, scrolled }: Viewport): Lanes {
  // Shown from the start of a resize until the document has it.
  const [draft, setDraft] = useState<{ of: readonly Track[]; tracks: readonly Track[] }>();
  const shown = draft?.of === tracks ? draft.tracks : tracks;
  const all = useMemo(() => lanesOf(shown, across, MEASURES[axis].leastTrack), [shown, across, axis]);

  const batchAt = (place: number): number => Math.floor((laneAt(all, place)?.position ?? 0) / BATCH);
  const first = Math.max(0, batchAt(scrolled) * BATCH - 1);
  const end = (batchAt(scrolled + across) + 1) * BATCH + 1;
  const near = useMemo(() => all.slice(first, end), [all, first, end]);

  const startResize = useCallback(
    (event: PointerEvent, { position, size, track, rows }: SceneLane) => {
      if (event.button !== 0) return;
      const acrossAt = (at: { clientX: number; clientY: number }): number =>
        pointOf(axis, at.clientX, at.clientY).across;
      const pressed = acrossAt(event);
      // The tracks before it keep their size, so that the edge stays under the pointer.
      const resized = (at: globalThis.PointerEvent): Track[] =>
        all.map((lane) => {
          if (lane.position > position) return lane.track;
          return {
            ...lane.track,
            size: lane.position < position ? lane.size : trackSize(size + acrossAt(at) - pressed),
          };
        });
      followPointer(event, {
        move: (at) => setDraft({ of: tracks, tracks: resized(at) }),
        cancel: () => setDraft(undefined),
        drop(at) {
          if (acrossAt(at) === pressed) setDraft(undefined);
          else arrange(resized(at), `Resize the track of ${trackName(track, rows)}`);
        },
      });
    },
    [all, axis, tracks, arrange],
  );
  return { all, near, startResize };
}
