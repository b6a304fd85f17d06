import type { DesktopBridge, Message, Transport } from '@core/contract';

/** The contract over Electron's IPC, by way of the preload script. */
export function desktopTransport(bridge: DesktopBridge<File>): Transport {
  return {
    send: (request) => bridge.send(request),
    subscribe(listener) {
      window.addEventListener('message', ({ source, data }: MessageEvent<Message>) => {
        if (source === window) listener(data);
      });
    },
  };
}
