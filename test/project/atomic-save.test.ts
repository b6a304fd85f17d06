import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, readdirSync, readFileSync, rmSync, utimesSync, watch } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { emptyDocument } from '@core/document/model';
import { readProject } from '@main/formats/project/project-file';
import { CLI } from '../support/cli';
import { viewsOf, withLog, writeProject } from '../support/documents';
import { scratchFolder } from '../support/scratch';

const ROWS = 200_000;
const sources = scratchFolder();
const scratch = scratchFolder();
const target = scratch.path('well.beryl');
const SAVE = [CLI, 'convert', sources.path('new.beryl'), '--out', target];
const leftovers = () => readdirSync(scratch.folder).filter((name) => name.endsWith('.tmp'));

function documentOf(mnemonic: string) {
  const depths = Float64Array.from({ length: ROWS }, (_, row) => row);
  return withLog(emptyDocument('si'), { 'DEPT.m': depths, [`${mnemonic}.`]: depths.map(Math.sqrt) });
}

beforeAll(async () => {
  await writeProject(sources.path('old.beryl'), documentOf('OLD'));
  await writeProject(sources.path('new.beryl'), documentOf('NEW'));
});

/** Starts a save over the old file, and waits for its first touch of the folder. */
async function startSaving() {
  copyFileSync(sources.path('old.beryl'), target);
  const watcher = watch(scratch.folder);
  const child = spawn(process.execPath, SAVE, { stdio: 'ignore' });
  const exited = once(child, 'exit');
  await once(watcher, 'change');
  watcher.close();
  return { child, exited, startedAt: performance.now() };
}

test(
  'after each of 100 kills at a random moment of a save, the old or the new file is whole',
  { timeout: 600_000 },
  async () => {
    const trial = await startSaving();
    await trial.exited;
    const duration = performance.now() - trial.startedAt;

    let interrupted = 0;
    for (const thousandths of fc.sample(fc.noBias(fc.nat(1000)), 100)) {
      const { child, exited } = await startSaving();
      await sleep((duration * thousandths) / 1000);
      child.kill('SIGKILL');
      await exited;

      const [{ mnemonic, values }] = viewsOf(await readProject(target));
      expect([mnemonic, values.length, values.at(-1)]).toEqual([
        expect.stringMatching(/^(OLD|NEW)$/),
        ROWS,
        Math.sqrt(ROWS - 1),
      ]);
      for (const name of leftovers()) {
        interrupted++;
        rmSync(scratch.path(name));
      }
    }
    // Otherwise every kill came too late to show anything.
    expect(interrupted).toBeGreaterThan(5);
  },
);

test.skipIf(process.platform === 'win32')('a disk that fills up leaves the old file whole, and says so', () => {
  copyFileSync(sources.path('old.beryl'), target);
  const { status, stderr } = spawnSync('sh', ['-c', 'ulimit -f 1000 && exec "$@"', 'sh', process.execPath, ...SAVE], {
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/Cannot write .*well\.beryl: .*Choose another disk/)]);
  expect(readFileSync(target).equals(readFileSync(sources.path('old.beryl')))).toBe(true);
  expect(leftovers()).toEqual([]);
});

test('a save clears away what an old kill left, and nothing else', async () => {
  const names = ['.well.beryl.0123abcd.tmp', '.well.beryl.notes.tmp', '.well.beryl.4567cdef.tmp'];
  for (const name of names) scratch.write(name, 'x');
  for (const name of names.slice(0, 2)) utimesSync(scratch.path(name), 0, 0);
  await writeProject(target, emptyDocument('si'));
  expect(leftovers().sort()).toEqual(names.slice(1).sort());
});
