import type { Message } from '@core/contract';

const CHANNELS_A_MESSAGE = 500;

/** Sends the new channels of a large change ahead of it, which then names them by id. */
function inParts(message: Message): Message[] {
  if (message.type !== 'state') return [message];
  const { changes } = message;
  const all = changes.doc?.channels ?? [];
  const fresh = all.filter((channel) => typeof channel !== 'string');
  if (fresh.length <= CHANNELS_A_MESSAGE) return [message];

  const parts: Message[] = [];
  for (let start = 0; start < fresh.length; start += CHANNELS_A_MESSAGE) {
    parts.push({ type: 'channels', channels: fresh.slice(start, start + CHANNELS_A_MESSAGE) });
  }
  const channels = all.map((channel) => (typeof channel === 'string' ? channel : channel.id));
  return [...parts, { type: 'state', changes: { ...changes, doc: { ...changes.doc, channels } } }];
}

/** Delivers messages in order. A large one goes a part at a time, so that it stalls neither this process nor the window. */
export function outbox(deliver: (message: Message) => void): (message: Message) => void {
  const waiting: Message[] = [];
  const deliverNext = (): void => {
    const message = waiting.shift()!;
    if (waiting.length > 0) setTimeout(deliverNext);
    deliver(message);
  };
  return (message) => {
    const isIdle = waiting.length === 0;
    waiting.push(...inParts(message));
    if (isIdle) deliverNext();
  };
}
