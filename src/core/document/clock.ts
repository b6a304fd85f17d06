import { storedUnit } from '../curve';
import { isClock } from '../import/direction';
import type { WellDocument } from './model';
import { getById } from './queries';
import { viewOf, type ChannelView } from './views';

const clocks = new WeakMap<object, Map<string, ChannelView<unknown>>>();

function clocksOf<Samples>(doc: WellDocument<Samples>): Map<string, ChannelView<unknown>> {
  const byRows = new Map<string, ChannelView<unknown>>();
  for (const channel of doc.channels) {
    const top = channel.versions.at(-1)!;
    if (!isClock({ ...top, mnemonic: channel.mnemonic }) || !storedUnit({ ...top, mnemonic: '' })) continue;
    const key = `${channel.containerId} ${getById(doc.frames, top.frameId).rowsId}`;
    // Hiding a range of the pass hides its clock too, but the hidden samples still have their times.
    const whole = channel.versions.find(({ frameId, unit }) => frameId === top.frameId && unit === top.unit);
    if (!byRows.has(key)) byRows.set(key, viewOf(doc, channel, whole));
  }
  return byRows;
}

/** The channel that tells when each row of a depth log was recorded, if its pass has one for those rows. */
export function clockOf<Samples>(
  doc: WellDocument<Samples>,
  { containerId, frameId, index }: ChannelView<Samples>,
): ChannelView<Samples> | undefined {
  if (index.quantity !== 'depth') return undefined;
  if (!clocks.has(doc.channels)) clocks.set(doc.channels, clocksOf(doc));
  const key = `${containerId} ${getById(doc.frames, frameId).rowsId}`;
  return clocks.get(doc.channels)!.get(key) as ChannelView<Samples> | undefined;
}
