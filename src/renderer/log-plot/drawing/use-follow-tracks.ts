import { useEffect, useLayoutEffect, useRef, type RefObject } from 'react';
import type { Axis } from '@core/plot/axis';
import type { Lane } from '@core/plot/lanes';

/** After a rearrangement, shows a new track, and keeps the keyboard's place among the headers. */
export function useFollowTracks(scroller: RefObject<HTMLElement | null>, axis: Axis, lanes: readonly Lane[]): void {
  const previous = useRef(lanes);
  const focusedPosition = useRef<string>(undefined);

  useEffect(() => {
    // A header's menu is elsewhere in the page, and gives the focus back when it closes.
    const note = ({ target }: Event): void => {
      if (!(target instanceof Element) || target.closest('[role=menu]')) return;
      const header = scroller.current?.contains(target) ? target.closest<HTMLElement>('[data-position]') : null;
      focusedPosition.current = header?.dataset.position;
    };
    const listening = new AbortController();
    for (const type of ['focusin', 'keydown', 'pointerdown']) {
      window.addEventListener(type, note, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, [scroller]);

  useLayoutEffect(() => {
    const element = scroller.current!;
    const before = new Map(previous.current.map(({ track, position }) => [track.id, position]));
    previous.current = lanes;
    if (lanes.length === before.size && lanes.every(({ track, position }) => before.get(track.id) === position)) return;

    if (focusedPosition.current !== undefined && document.activeElement === document.body) {
      const position = Math.min(Number(focusedPosition.current), lanes.length - 1);
      element.querySelector<HTMLElement>(`[data-position="${position}"] button`)?.focus();
    }
    const added = lanes.length > before.size ? lanes.find(({ track }) => !before.has(track.id)) : undefined;
    if (added) {
      const [side, room] =
        axis === 'depth'
          ? (['scrollLeft', element.clientWidth] as const)
          : (['scrollTop', element.clientHeight] as const);
      element[side] = Math.min(added.start, Math.max(element[side], added.start + added.size - room));
    } else if (element.contains(document.activeElement)) {
      document.activeElement?.closest('[data-position]')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    }
  }, [scroller, axis, lanes]);
}
