import { createHash } from 'node:crypto';
import { readdirSync, rmSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPacks, removeOtherPacks, writePacks } from '@main/workspace/recovery-packs';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();

/** A column of each length, which holds that length. */
function columnsOf(lengths: number[]) {
  const columns = lengths.map((length) => new Float64Array(length).fill(length));
  return new Map(columns.map((column) => [createHash('sha256').update(column).digest('hex'), column]));
}

const filesIn = (folder: string) => readdirSync(join(folder, 'columns')).map((name) => join(folder, 'columns', name));
const read = (folder: string, packs, columns) => readPacks(folder, packs, new Set(columns.keys()), {});

test('through any changes the columns read back, in at most twice their size', async () => {
  let round = 0;
  const states = fc.array(fc.uniqueArray(fc.nat(12)), { maxLength: 6 });
  const holds = fc.asyncProperty(states, async (all) => {
    const folder = scratch.path(`round-${round++}`);
    let packs = [];
    for (const columns of all.map(columnsOf)) {
      packs = await writePacks(folder, columns, packs);
      await removeOtherPacks(folder, packs);
      expect(await read(folder, packs, columns)).toEqual(columns);
      const onDisk = filesIn(folder).reduce((sum, file) => sum + statSync(file).size, 0);
      expect(onDisk).toBeLessThanOrEqual(2 * [...columns.values()].reduce((sum, one) => sum + one.byteLength, 0));
    }
  });
  await fc.assert(holds, { seed: 7, numRuns: 40 });
});

test('a change writes only its new columns, and what was deleted from the disk is written again', async () => {
  const folder = scratch.path('changes');
  const columns = columnsOf([10, 20, 30, 4]);
  const packs = await writePacks(folder, columns, await writePacks(folder, columnsOf([10, 20, 30]), []));
  expect(filesIn(folder).map((file) => statSync(file).size)).toEqual(expect.arrayContaining([480, 32]));
  rmSync(folder, { recursive: true });
  expect(await read(folder, await writePacks(folder, columns, packs), columns)).toEqual(columns);
});

test('a pack that was cut short, or is not listed, is refused', async () => {
  const [folder, columns] = [scratch.path('short'), columnsOf([10, 20])];
  const packs = await writePacks(folder, columns, []);
  truncateSync(filesIn(folder)[0], 200);
  await expect(read(folder, packs, columns)).rejects.toThrow(/checksum/);
  await expect(read(folder, [], columns)).rejects.toThrow(/is missing/);
});
