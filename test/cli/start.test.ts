import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { describe, expect, test } from 'vitest';
import { beryl, CLI } from '../support/cli';
import { ROOT } from '../support/needs';

test('wrong usage exits 2, and help exits 0', () => {
  expect(
    [[], ['nonsense'], ['inspect'], ['inspect', 'x', '--what'], ['--help']].map((args) => beryl(...args).status),
  ).toEqual([2, 2, 2, 2, 0]);
});

describe.runIf(process.platform === 'linux')('on Linux', () => {
  test('where Electron cannot be had, npm start says so in a line and serves the window', async () => {
    const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' };
    const child = spawn(process.execPath, [join(ROOT, 'scripts/start.mjs')], { env });
    const [[said], [url]] = await Promise.all(
      [child.stderr, child.stdout].map((stream) => once(createInterface(stream), 'line')),
    );
    const page = await (await fetch(url)).text();
    child.kill();
    await once(child, 'exit');
    expect([said, page]).toEqual([
      expect.stringContaining('serves the same window to a browser'),
      expect.stringContaining('<title>Beryl'),
    ]);
  });

  test('output that cannot be written is a failure', () => {
    const full = openSync('/dev/full', 'w');
    const args = [CLI, 'inspect', join(ROOT, 'resources/demo/up-1.las'), '--json'];
    const { status, stderr } = spawnSync(process.execPath, args, { stdio: ['ignore', full, 'pipe'], encoding: 'utf8' });
    closeSync(full);
    expect([status, stderr]).toEqual([1, expect.stringContaining('the disk is full')]);
  });
});
