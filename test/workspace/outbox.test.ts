import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { applyChanges } from '@core/contract/state';
import { outbox } from '@main/workspace/outbox';
import { las } from '../formats/fixtures';
import { scratchFolder } from '../support/scratch';
import { workspaces } from '../support/workspace';

const start = workspaces();
const scratch = scratchFolder();

test('a change of many channels reaches the window in parts, whole, and before what follows it', async () => {
  const names = Array.from({ length: 1200 }, (_, column) => `C${column}. :`);
  const row = (depth: number) => [depth, ...names.keys()].join(' ');
  writeFileSync(
    scratch.path('wide.las'),
    las({ curves: ['DEPT.M :', ...names].join('\n'), data: `${row(1)}\n${row(2)}\n` }),
  );
  const { workspace, call, doc, state } = await start();
  let mirror = state();
  const sentAhead = [];
  const sizes: number[] = [];
  let mirrorAtEnd;
  const send = outbox((message) => {
    if (message.type === 'command') mirrorAtEnd = mirror;
    if (message.type === 'state') mirror = applyChanges(mirror, message.changes, sentAhead.splice(0));
    if (message.type !== 'channels') return;
    sentAhead.push(...message.channels);
    sizes.push(message.channels.length);
  });
  workspace.subscribe((changes) => send({ type: 'state', changes }));

  await call('importFiles', { paths: [scratch.path('wide.las')] });
  await call('change', { type: 'rename', id: doc().channels[700].id, name: 'MINE' });
  await call('change', { type: 'delete', ids: [doc().surveys[0].id] });
  await call('undo');
  send({ type: 'command', id: 'last' });
  await expect.poll(() => mirrorAtEnd).toBeDefined();
  expect(mirrorAtEnd).toEqual(state());
  expect(sizes).toEqual([500, 500, 200, 500, 500, 200]);
});
