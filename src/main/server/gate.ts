import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

export const LOOPBACK = '127.0.0.1';

/**
 * Decides who may talk to the server, which can load native code. The token is the first part of every path:
 * a cookie would also go to any other server on this machine.
 */
export class Gate {
  readonly token = randomBytes(24).toString('hex');

  /** The path after the token, or undefined for a request to refuse. */
  admit({ url = '', headers, socket }: IncomingMessage, { needsOrigin }: { needsOrigin: boolean }): string | undefined {
    // A page elsewhere can point its own host name at 127.0.0.1, but cannot change the Host it sends.
    const isOurHost = [LOOPBACK, 'localhost'].some((name) => headers.host === `${name}:${socket.localPort}`);
    const isOurOrigin = headers.origin === undefined ? !needsOrigin : headers.origin === `http://${headers.host}`;
    const [, token = '', path] = /^\/([0-9a-f]+)(\/[^?]*)/.exec(url) ?? [];
    const hasToken = token.length === this.token.length && timingSafeEqual(Buffer.from(token), Buffer.from(this.token));
    return isOurHost && isOurOrigin && hasToken ? path : undefined;
  }
}
