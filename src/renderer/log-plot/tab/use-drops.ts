import { useState, type DragEvent } from 'react';
import { laneAt, type Lane } from '@core/plot/lanes';
import { moveCurves, moveTrack, type Place } from '@core/plot/rearrange';
import { useChannelDrop } from '../../state/channel-drag';
import { addChannels, misfitOf } from './add-channels';
import { pointIn } from '../drawing/geometry';
import { trackName, type PlotModel } from '../model';
import type { SceneLane, SceneRow } from '../drawing/scene';

const DRAG_TYPE = 'application/x-beryl-track';
/** A drop this near a track's edge, in pixels, makes a new track there. */
const EDGE = 16;

/** A whole track, or one row of its header. */
interface Dragged {
  readonly lane: SceneLane;
  readonly row?: SceneRow;
}

let dragged: Dragged | undefined;

export function startTrackDrag(event: DragEvent, what: Dragged): void {
  event.dataTransfer.setData(DRAG_TYPE, what.lane.track.id);
  event.dataTransfer.effectAllowed = 'move';
  dragged = what;
  window.addEventListener('dragend', () => (dragged = undefined), { once: true });
}

function placeAt(lanes: readonly Lane[], across: number, isWholeTrack: boolean): Place {
  const { position = 0, start = 0, size = 0 } = laneAt(lanes, across) ?? {};
  const edge = isWholeTrack ? size / 2 : EDGE;
  if (across <= start + edge) return { position, isNew: true };
  return across >= start + size - edge ? { position: position + 1, isNew: true } : { position, isNew: false };
}

interface Drops {
  /** Where a drop would go now. */
  readonly target: Place | undefined;
  readonly handlers: Partial<Record<'onDragOver' | 'onDragLeave' | 'onDrop', (event: DragEvent) => void>>;
}

/** Takes channels from the tree, and curves and tracks from the plot's own headers. */
export function useDrops(model: PlotModel, lanes: readonly Lane[]): Drops {
  const { axis, tracks, arrange } = model;
  const [target, setTarget] = useState<Place>();
  let dropPlace: Place;
  const fromTree = useChannelDrop(
    (channels) => channels.some((channel) => !misfitOf(channel, axis)),
    (channels) => addChannels(model, channels, dropPlace),
  );
  if (!model.isOpen) return { target: undefined, handlers: {} };

  const ownOf = (event: DragEvent): Dragged | undefined =>
    event.dataTransfer.types.includes(DRAG_TYPE) ? dragged : undefined;
  const placeOf = (event: DragEvent): Place => {
    const own = ownOf(event);
    return placeAt(lanes, pointIn(axis, event.currentTarget, event).across, own !== undefined && !own.row);
  };
  const handlers = {
    onDragOver(event: DragEvent) {
      if (ownOf(event)) event.preventDefault();
      else fromTree.onDragOver(event);
      const place = ownOf(event) || fromTree['data-drop'] === 'fits' ? placeOf(event) : undefined;
      if (place?.position !== target?.position || place?.isNew !== target?.isNew) setTarget(place);
    },
    onDragLeave() {
      setTarget(undefined);
      fromTree.onDragLeave();
    },
    onDrop(event: DragEvent) {
      setTarget(undefined);
      dropPlace = placeOf(event);
      const { lane, row } = ownOf(event) ?? {};
      if (!lane) return fromTree.onDrop(event);
      event.preventDefault();
      const isWhole = !row || (dropPlace.isNew && lane.rows.length === 1);
      const stays = dropPlace.position === lane.position || (isWhole && dropPlace.position === lane.position + 1);
      if (stays && isWhole === dropPlace.isNew) return;
      if (isWhole)
        arrange(
          moveTrack(tracks, lane.track, dropPlace.position),
          `Move the track of ${trackName(lane.track, lane.rows)}`,
        );
      else arrange(moveCurves(tracks, lane.track, row.curves, dropPlace), `Move ${row.label}`);
    },
  };
  return { target, handlers };
}
