import { baseRow, baseRowsId } from '../document/picked-rows';
import type { AnyDocument, WellDocument } from '../document/model';
import { channelsIn, getById, isImported } from '../document/queries';
import { getView, type ChannelView } from '../document/views';
import { downstreamOf } from './graph';
import { replay } from './replay';
import { rowsIn, spansOf, type Span } from './spans';
import { newStep, type RowsStep } from './step';
import { putStep, withFrame, withVersions } from './store';

/** Those of some channels that are made from another of them, and so follow it at a recompute. */
export function followersAmong(doc: AnyDocument, ids: readonly string[]): string[] {
  const downstream = downstreamOf(doc, ids);
  // A channel that was overwritten with the help of another still has its own import below.
  return ids.filter((id) => downstream.has(id) && !isImported(getById(doc.channels, id)));
}

/** The channels of a pass that are made from none of its others. */
export function sourcesIn(doc: AnyDocument, containerId: string): string[] {
  const ids = channelsIn(doc, containerId).map(({ id }) => id);
  const followers = followersAmong(doc, ids);
  return ids.filter((id) => !followers.includes(id));
}

/** The rows of a channel as it stands, as a step marks them. */
export function baseSpans(doc: WellDocument, { frameId }: ChannelView, spans: readonly Span[]): Span[] {
  const frame = getById(doc.frames, frameId);
  return frame.picked ? spansOf([...rowsIn(spans)].map((row) => baseRow(frame, row))) : [...spans];
}

/**
 * Puts one step on top of several channels. `choose` gives a channel's rows as they stand, in order. A channel with
 * none is left alone, except by a sort, which takes every row.
 */
export function markRows(
  before: WellDocument,
  action: RowsStep['action'],
  channelIds: readonly string[],
  choose: (channel: ChannelView) => readonly Span[] = () => [],
): WellDocument {
  const marks = channelIds.flatMap((channelId) => {
    const channel = getView(before, channelId);
    const spans = baseSpans(before, channel, choose(channel));
    const rowsId = baseRowsId(getById(before.frames, channel.frameId));
    return spans.length > 0 || action === 'sort' ? [{ channelId, rowsId, spans }] : [];
  });
  if (marks.length === 0) return before;
  const step: RowsStep = { ...newStep(), kind: 'rows', action, marks };
  let doc = putStep(before, step);
  for (const { channelId } of marks) {
    const channel = getById(before.channels, channelId);
    const { version, frame } = replay(doc, step, channel, channel.versions.at(-1)!);
    doc = withVersions(withFrame(doc, frame), channelId, [...channel.versions, version]);
  }
  return doc;
}
