import { useState, type DragEvent } from 'react';
import type { MirrorChannel } from '@core/contract/state';
import { findById } from '@core/document/queries';
import { useApp } from './app-state';
import { useView } from './view-state';

const DRAG_TYPE = 'application/x-beryl-channels';

export function endChannelDrag(): void {
  if (useView.getState().draggedIds.length > 0) useView.setState({ draggedIds: [] });
}

/** A drag's data cannot be read until the drop, so the ids go in the view state, where targets can light up. */
export function startChannelDrag(event: DragEvent, ids: readonly string[]): void {
  event.dataTransfer.setData(DRAG_TYPE, ids.join());
  event.dataTransfer.effectAllowed = 'copy';
  useView.setState({ draggedIds: ids });
  // The source gets no dragend if it scrolls out of a virtual list, but the pointer is free again after any drag.
  const ending = new AbortController();
  const end = ({ type, buttons }: MouseEvent): void => {
    if (type === 'pointermove' && buttons !== 0) return;
    ending.abort();
    endChannelDrag();
  };
  for (const type of ['dragend', 'pointermove'] as const) window.addEventListener(type, end, { signal: ending.signal });
}

function channelsOf(ids: readonly string[]): MirrorChannel[] {
  return ids.flatMap((id) => findById(useApp.getState().doc.channels, id) ?? []);
}

/** To spread on a target. During a drag, `data-drop` says whether it fits and `data-over` marks the hover. */
export interface DropProps {
  readonly 'data-drop'?: 'fits' | 'misfit';
  readonly 'data-over'?: true;
  readonly onDragOver: (event: DragEvent) => void;
  readonly onDragLeave: () => void;
  readonly onDrop: (event: DragEvent) => void;
}

/** Makes an element a target for dragged channels. A misfit is dropped too, so that `onDrop` can say what is wrong. */
export function useChannelDrop(
  fits: (channels: MirrorChannel[]) => boolean,
  onDrop: (channels: MirrorChannel[]) => void,
): DropProps {
  const draggedIds = useView((state) => state.draggedIds);
  const [isOver, setIsOver] = useState(false);
  const isDragging = draggedIds.length > 0;
  const takes = (event: DragEvent): boolean => {
    if (!event.dataTransfer.types.includes(DRAG_TYPE)) return false;
    event.preventDefault();
    event.stopPropagation();
    return true;
  };
  return {
    'data-drop': isDragging ? (fits(channelsOf(draggedIds)) ? 'fits' : 'misfit') : undefined,
    'data-over': (isDragging && isOver) || undefined,
    onDragOver: (event) => setIsOver(takes(event)),
    onDragLeave: () => setIsOver(false),
    onDrop(event) {
      setIsOver(false);
      if (!takes(event)) return;
      endChannelDrag();
      onDrop(channelsOf(event.dataTransfer.getData(DRAG_TYPE).split(',')));
    },
  };
}
