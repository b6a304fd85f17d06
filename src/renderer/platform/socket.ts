import type { Message, Transport } from '@core/contract';
import { decodeMessage, encodeMessage } from '@core/contract/wire';

/** The contract over the WebSocket of `beryl serve`. The page's own path holds the token. */
export function socketTransport(onClose: () => void): Transport {
  const socket = new WebSocket(`ws://${location.host}${location.pathname}socket`);
  socket.binaryType = 'arraybuffer';
  socket.addEventListener('close', onClose);
  const opened = new Promise((resolve) => socket.addEventListener('open', resolve));
  return {
    send: (request) => void opened.then(() => socket.send(encodeMessage(request))),
    subscribe(listener) {
      socket.addEventListener('message', ({ data }: MessageEvent<ArrayBuffer>) => {
        listener(decodeMessage(new Uint8Array(data)) as Message);
      });
    },
  };
}
