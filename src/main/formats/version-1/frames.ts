import { newId } from '@core/document/ids';
import type { Frame } from '@core/document/model';
import type { OldChannel } from './manifest';

/** Gathers the indexes that the channels of a version 1 project each carried into frames. */
export class FrameGatherer {
  readonly frames: Frame<string>[] = [];
  private readonly byChannel = new Map<string, Frame<string>>();
  private readonly byPlace = new Map<string, Frame<string>>();

  /** A result joins the frames of its first input, `from`. Any other channel joins those of its own file. */
  frameOf(channel: OldChannel, from?: OldChannel): Frame<string> {
    const known = this.byChannel.get(channel.id);
    if (known) return known;
    const { containerId, sourceId, index } = channel;
    const meaningOf = ({ quantity, unit, stationDepth, origin }: OldChannel['index']): string =>
      JSON.stringify([quantity, unit, stationDepth, origin]);
    const meaning = meaningOf(index);
    const parent = from && meaningOf(from.index) === meaning ? this.frameOf(from) : undefined;
    const family = `${containerId} ${sourceId} ${meaning}`;
    // Equal depths from another file are the same rows. Equal times may be another station's.
    const rows = `${containerId} ${index.quantity === 'time' ? sourceId : ''} ${meaning} ${index.values}`;
    const relative = parent ?? this.byPlace.get(rows) ?? this.byPlace.get(family);
    const root = relative && this.frames.find(({ id }) => id === relative.rootId);

    let frame = this.frames.find(({ rootId, index: { values } }) => rootId === root?.id && values === index.values);
    if (!frame) {
      const id = newId();
      const place = { containerId: root?.containerId ?? containerId, rootId: root?.id ?? id };
      frame = {
        id,
        ...place,
        name: null,
        rowsId: id,
        depthChannelId: null,
        recorded: index,
        recordedShift: 0,
        shift: 0,
        index,
      };
      this.frames.push(frame);
    }
    this.byChannel.set(channel.id, frame);
    if (!parent) for (const key of [family, rows]) if (!this.byPlace.has(key)) this.byPlace.set(key, frame);
    return frame;
  }
}
