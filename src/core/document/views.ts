import type { IndexedCurve } from '../curve';
import type { Channel, Frame, Version, WellDocument } from './model';
import { channelsIn, findById, getById } from './queries';

/** A channel with the samples of one version and the index of its frame, as functions, plots and writers take it. */
export interface ChannelView<Samples = Float64Array>
  extends Channel<Samples>, Version<Samples>, IndexedCurve<Samples> {}

const views = new WeakMap<Channel<unknown>, ChannelView<unknown>>();

export function topOf<Samples>({ versions }: Channel<Samples>): Version<Samples> {
  return versions.at(-1)!;
}

/** The view of a channel as it is stays the same object until the channel or its frame changes. */
export function viewOf<Samples>(
  { frames }: Pick<WellDocument<Samples>, 'frames'>,
  channel: Channel<Samples>,
  version = topOf(channel),
): ChannelView<Samples> {
  const { index } = getById(frames, version.frameId);
  const isTop = version === topOf(channel);
  const known = isTop ? (views.get(channel) as ChannelView<Samples> | undefined) : undefined;
  if (known?.index === index) return known;
  const { id, containerId, importId, mnemonic, apiCode, versions } = channel;
  // A spread that adds fields is several times slower, which tells with thousands of channels.
  const view = Object.assign({ id, containerId, importId, mnemonic, apiCode, versions, index }, version);
  if (isTop) views.set(channel, view).set(view, view);
  return view;
}

export function getView<Samples>(doc: WellDocument<Samples>, id: string | null): ChannelView<Samples> {
  return viewOf(doc, getById(doc.channels, id));
}

export function viewsIn<Samples>(doc: WellDocument<Samples>, containerId: string): ChannelView<Samples>[] {
  return channelsIn(doc, containerId).map((channel) => viewOf(doc, channel));
}

/** A frame's depths or times as a channel, so that they can be an input. */
function indexView<Samples>(doc: WellDocument<Samples>, frame: Frame<Samples>): ChannelView<Samples> | undefined {
  const owner = doc.channels.find(({ versions }) => versions.some(({ frameId }) => frameId === frame.id));
  const [imported] = owner?.versions[0]!.history ?? [];
  if (!owner || !imported) return undefined;
  const { mnemonic, description, quantity, unit, values } = frame.index;
  const history = [{ ...imported, id: `${frame.rowsId}-index`, mnemonic }];
  const version = { stepId: null, frameId: frame.id, description, quantity, unit, values, history };
  const { id, containerId } = frame;
  return viewOf(doc, { id, containerId, importId: owner.importId, mnemonic, versions: [version] });
}

/** What a slot holds: a channel, or the index of a frame. */
export function findInput<Samples>(
  doc: WellDocument<Samples>,
  id: string | null | undefined,
): ChannelView<Samples> | undefined {
  const channel = findById(doc.channels, id);
  const frame = channel ? undefined : findById(doc.frames, id);
  return channel ? viewOf(doc, channel) : frame && indexView(doc, frame);
}

/** Groups channels that can be read side by side, and so fit one file as they are. */
export function groupByFrame<View extends ChannelView<unknown>>(channels: readonly View[]): [View, ...View[]][] {
  const groups = new Map<string, [View, ...View[]]>();
  for (const channel of channels) {
    const key = `${channel.containerId} ${channel.frameId}`;
    if (!groups.get(key)?.push(channel)) groups.set(key, [channel]);
  }
  return [...groups.values()];
}
