import { once } from 'node:events';
import { get } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import WebSocket from 'ws';
import { decodeMessage, encodeMessage } from '@core/contract/wire';
import { beryl } from '../support/cli';
import { lasText } from '../support/reference';
import { scratchFolder } from '../support/scratch';
import { startServer } from '../support/serve';

const scratch = scratchFolder();
let server;
let url: URL;
beforeAll(async () => {
  server = await startServer([scratch.write('pass.las', lasText({ 'DEPT.m': [1, 2], 'WFDE.g/cc': [0.8, NaN] }))]);
  url = server.url;
});
afterAll(() => server.stop());

async function fetchPage(path: string, headers = {}) {
  const [response] = await once(get({ host: url.hostname, port: url.port, path, headers }), 'response');
  return response.resume();
}

async function connect(path: string, headers) {
  const socket = new WebSocket(`ws://${url.host}${path}socket`, { headers });
  await once(socket, 'open');
  return socket;
}

const wrongToken = () => `/${'0'.repeat(url.pathname.length - 2)}/`;

test('the address is on loopback, with a token that differs each time', async () => {
  const other = await startServer([]);
  await other.stop();
  expect(url.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{48}\/$/);
  expect(other.url.pathname).not.toBe(url.pathname);
});

test('the page needs the token, our Host, and no foreign Origin', async () => {
  const page = await fetchPage(url.pathname);
  expect([page.statusCode, page.headers['content-security-policy']]).toEqual([
    200,
    expect.stringContaining("script-src 'self';"),
  ]);
  const refused = await Promise.all([
    fetchPage('/'),
    fetchPage(wrongToken()),
    fetchPage(url.pathname, { Host: `rebound.example:${url.port}` }),
    fetchPage(url.pathname, { Origin: 'http://other.example' }),
  ]);
  expect(refused.map(({ statusCode }) => statusCode)).toEqual([403, 403, 403, 403]);
});

test('only the files of the window are served', async () => {
  for (const path of ['../main/cli.js', 'assets/../../main/cli.js', 'assets/..%2f..%2fmain%2fcli.js']) {
    expect((await fetchPage(url.pathname + path)).statusCode).toBe(404);
  }
});

test('the socket needs the token, our Host and our Origin', async () => {
  const rebound = `rebound.example:${url.port}`;
  for (const [path, headers] of [
    [wrongToken(), { Origin: url.origin }],
    [url.pathname, {}],
    [url.pathname, { Origin: 'http://127.0.0.1:1' }],
    [url.pathname, { Origin: `http://${rebound}`, Host: rebound }],
  ] as const) {
    await expect(connect(path, headers)).rejects.toThrow(/403/);
  }
});

test('nonsense closes its own socket only, and samples cross with their gaps', async () => {
  const [bad, good] = await Promise.all([1, 2].map(() => connect(url.pathname, { Origin: url.origin })));
  bad.send('nonsense');
  await once(bad, 'close');
  const ask = async (name, input) => {
    good.send(encodeMessage({ id: 1, name, input }));
    return decodeMessage((await once(good, 'message'))[0]).reply.value;
  };
  const [{ values }] = (await ask('getState', null)).doc.channels[0].versions;
  expect(await ask('readColumn', { id: values.id })).toEqual(Float64Array.of(0.8, NaN));
  good.close();
});

test('a port that is taken is named', () => {
  expect(beryl('serve', '--port', url.port)).toMatchObject({ status: 1, stderr: expect.stringContaining('--port') });
});
