import type { CallInput, CallName, CallOutput, DesktopBridge, Message, Reply } from '@core/contract';
import { UserError } from '@core/errors';
import { desktopTransport } from './desktop';
import { socketTransport } from './socket';

const DISCONNECTED: Reply = {
  ok: false,
  message: 'The connection to Beryl is lost. Run "beryl serve" again; it will offer any unsaved work.',
};

/** Present in Electron, and absent in a browser. */
export const desktop = (window as { beryl?: DesktopBridge<File> }).beryl;

const waiting = new Map<number, (reply: Reply) => void>();
// A reloaded page must not take a late reply to its predecessor for its own.
let nextId = Date.now() * 1000;
let isConnected = true;

const transport = desktop
  ? desktopTransport(desktop)
  : socketTransport(() => {
      isConnected = false;
      for (const answer of waiting.values()) answer(DISCONNECTED);
    });

export function onMessage(listener: (message: Message) => void): void {
  transport.subscribe(listener);
}

onMessage((message) => {
  if (message.type === 'reply') waiting.get(message.id)?.(message.reply);
});

/** Calls the workspace. By the time that it returns, the app state shows what the call changed. */
export async function call<Name extends CallName>(
  name: Name,
  ...[input]: CallInput<Name> extends null ? [] : [CallInput<Name>]
): Promise<CallOutput<Name>> {
  const id = nextId++;
  const reply = await new Promise<Reply>((resolve) => {
    if (!isConnected) return resolve(DISCONNECTED);
    waiting.set(id, resolve);
    transport.send({ id, name, input: input ?? null });
  });
  waiting.delete(id);
  if (!reply.ok) throw new UserError(reply.message, reply.code);
  return reply.value as CallOutput<Name>;
}
