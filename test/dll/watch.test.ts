import { appendFileSync, mkdirSync, rmSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { watchLibrary } from '@main/dll/watch';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();

test('a watch reports each finished build once, through a deleted folder, until it is stopped', async () => {
  const path = scratch.path('build/f.dll');
  const sizes: (number | undefined)[] = [];
  const link = (pieces: number) => {
    rmSync(scratch.path('build'), { recursive: true, force: true });
    mkdirSync(scratch.path('build'));
    for (let i = 0; i < pieces; i++) appendFileSync(path, 'x');
  };
  const reported = () => expect.poll(() => sizes, { timeout: 30_000 });

  link(1);
  const stop = watchLibrary(path, () => sizes.push(statSync(path, { throwIfNoEntry: false })?.size));
  link(5);
  await reported().toEqual([5]);
  rmSync(path);
  await reported().toEqual([5, undefined]);
  link(3);
  await reported().toEqual([5, undefined, 3]);

  stop();
  link(4);
  await sleep(800);
  expect(sizes).toHaveLength(3);
});
