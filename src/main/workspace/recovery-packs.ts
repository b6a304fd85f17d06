import { createReadStream } from 'node:fs';
import { mkdir, readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { newId } from '@core/document/ids';
import type { JobControl } from '@core/job';
import { writeAtomically } from '../files';
import { columnBlocks, columnFileName, readColumn } from '../formats/project/columns';
import { damaged } from '../formats/project/damage';

/** One file of columns, end to end. A survey has a thousand columns, and flushing a file for each takes seconds. */
export const packSchema = z.object({
  name: z.string().regex(/^[\w-]+$/),
  columns: z.array(z.object({ hash: z.string(), byteLength: z.number().int().nonnegative() })),
});
export type Pack = z.infer<typeof packSchema>;

/** By their hashes. */
type Columns = ReadonlyMap<string, Float64Array>;

async function filesIn(folder: string): Promise<string[]> {
  return (await readdir(join(folder, 'columns'))).map((name) => `columns/${name}`);
}

function isMostlyUsed(pack: Pack, used: Columns): boolean {
  const bytesOf = (columns: Pack['columns']): number => columns.reduce((sum, { byteLength }) => sum + byteLength, 0);
  const kept = pack.columns.filter(({ hash }) => used.has(hash));
  return kept.length > 0 && 2 * bytesOf(kept) >= bytesOf(pack.columns);
}

/** Gives packs that hold all the columns: the earlier ones that are worth keeping, and one new one for the rest. */
export async function writePacks(folder: string, columns: Columns, earlier: readonly Pack[]): Promise<Pack[]> {
  await mkdir(join(folder, 'columns'), { recursive: true });
  const files = new Set(await filesIn(folder));
  const kept = earlier.filter((pack) => files.has(columnFileName(pack.name)) && isMostlyUsed(pack, columns));
  const held = new Set(kept.flatMap((pack) => pack.columns.map(({ hash }) => hash)));
  const rest = [...columns].filter(([hash]) => !held.has(hash));
  if (rest.length === 0) return kept;

  async function* blocks(): AsyncGenerator<Buffer> {
    for (const [, column] of rest) yield* columnBlocks(column, {});
  }
  const name = newId();
  await writeAtomically(join(folder, columnFileName(name)), blocks());
  return [...kept, { name, columns: rest.map(([hash, { byteLength }]) => ({ hash, byteLength })) }];
}

export async function removeOtherPacks(folder: string, packs: readonly Pack[]): Promise<void> {
  const used = new Set(packs.map(({ name }) => columnFileName(name)));
  for (const file of await filesIn(folder)) if (!used.has(file)) await rm(join(folder, file), { force: true });
}

/** A copy of version 1 lists no packs. It has a file for each column, under the column's hash. */
export function packsOfVersion1(folder: string, hashes: ReadonlySet<string>): Promise<Pack[]> {
  return Promise.all(
    [...hashes].map(async (hash) => {
      const { size: byteLength } = await stat(join(folder, columnFileName(hash)));
      return { name: hash, columns: [{ hash, byteLength }] };
    }),
  );
}

export async function readPacks(
  folder: string,
  packs: readonly Pack[],
  hashes: ReadonlySet<string>,
  control: JobControl,
): Promise<Map<string, Float64Array>> {
  const read = new Map<string, Float64Array>();
  for (const { name, columns } of packs) {
    let end = 0;
    for (const { hash, byteLength } of columns) {
      const start = end;
      end += byteLength;
      if (!hashes.has(hash)) continue;
      const blocks = end > start ? createReadStream(join(folder, columnFileName(name)), { start, end: end - 1 }) : [];
      read.set(hash, await readColumn(blocks, { hash, byteLength, path: folder }, control));
    }
  }
  if (read.size < hashes.size) throw damaged(folder, 'a column of samples is missing');
  return read;
}
