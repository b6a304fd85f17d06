import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer, type WebSocket } from 'ws';
import { requestSchema } from '@core/contract';
import { LARGEST_UPLOAD_BYTES } from '@core/contract/shell';
import { decodeMessage, encodeMessage } from '@core/contract/wire';
import { UserError } from '@core/errors';
import { systemErrorCode } from '../files';
import { readRendererFile } from '../renderer-files';
import { dispatcher, workspaceHandlers, type Dispatch } from '../workspace/dispatch';
import { openPaths } from '../workspace/open-paths';
import { outbox } from '../workspace/outbox';
import { Workspace } from '../workspace/workspace';
import { Gate, LOOPBACK } from './gate';
import { serverHandlers } from './handlers';

const INVALID_DATA = 1007;

async function answerHttp(gate: Gate, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const path = gate.admit(request, { needsOrigin: false });
  const file = path !== undefined && request.method === 'GET' ? await readRendererFile(path) : undefined;
  if (file) return void response.writeHead(200, file.headers).end(file.body);
  response.writeHead(path === undefined ? 403 : 404, { 'Content-Type': 'text/plain' });
  response.end('Open the whole address that "beryl serve" printed.\n');
}

function converse(socket: WebSocket, workspace: Workspace, dispatch: Dispatch): void {
  const send = outbox((message) => socket.send(encodeMessage(message)));
  const answer = async (bytes: Uint8Array): Promise<void> => {
    const { id, name, input } = requestSchema.parse(decodeMessage(bytes));
    send({ type: 'reply', id, reply: await dispatch(name, input) });
  };
  socket.on(
    'close',
    workspace.subscribe((changes) => send({ type: 'state', changes })),
  );
  socket.on('error', () => socket.terminate());
  socket.on('message', (bytes: Buffer) => void answer(bytes).catch(() => socket.close(INVALID_DATA)));
}

/** Serves the window, and the contract over a WebSocket, to this machine only. */
export async function serve(
  paths: string[],
  port: number,
  warn: (message: string) => void,
): Promise<{ url: string; close: () => Promise<void> }> {
  const gate = new Gate();
  const server = createServer((request, response) => void answerHttp(gate, request, response));
  await once(server.listen(port, LOOPBACK), 'listening').catch((error: unknown) => {
    throw new UserError(`Cannot listen on port ${port} (${systemErrorCode(error)}). Choose another with --port.`);
  });

  const workspace = await Workspace.open();
  const handlers = workspaceHandlers(workspace);
  const dispatch = dispatcher({ ...handlers, ...serverHandlers });
  await openPaths(handlers, paths, workspace.notify);
  for (const { message } of workspace.notices.value) warn(message);

  const sockets = new WebSocketServer({ noServer: true, maxPayload: LARGEST_UPLOAD_BYTES + 4096 });
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    if (gate.admit(request, { needsOrigin: true }) !== '/socket') socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    else sockets.handleUpgrade(request, socket, head, (accepted) => converse(accepted, workspace, dispatch));
  });
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${gate.token}/`,
    close: () => workspace.close({ keepUnsaved: true }),
  };
}
