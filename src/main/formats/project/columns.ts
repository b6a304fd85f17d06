import { createHash } from 'node:crypto';
import { columnsOf, mapColumns } from '@core/document/columns';
import type { WellDocument } from '@core/document/model';
import { checkpoint, type JobControl } from '@core/job';
import { damaged } from './damage';
import type { StoredDocument } from './manifest';

const BLOCK_BYTES = 1 << 20;
const hashes = new WeakMap<Float64Array, string>();

export function columnFileName(hash: string): string {
  return `columns/${hash}.f64`;
}

/** A column's bytes, in blocks small enough to handle between events. Every supported CPU is little-endian. */
export async function* columnBlocks(column: Float64Array, control: JobControl): AsyncGenerator<Buffer> {
  for (let start = 0; start < column.byteLength; start += BLOCK_BYTES) {
    await checkpoint(control);
    yield Buffer.from(column.buffer, column.byteOffset + start, Math.min(BLOCK_BYTES, column.byteLength - start));
  }
}

async function hashOf(column: Float64Array, control: JobControl): Promise<string> {
  let hash = hashes.get(column);
  if (hash === undefined) {
    const hasher = createHash('sha256');
    for await (const block of columnBlocks(column, control)) hasher.update(block);
    hashes.set(column, (hash = hasher.digest('hex')));
  }
  return hash;
}

/** Takes the columns out of a document and names each by its content, so that equal ones are stored once. */
export async function separateColumns(
  doc: WellDocument,
  control: JobControl,
): Promise<{ stored: StoredDocument; columns: Map<string, Float64Array> }> {
  const columns = new Map<string, Float64Array>();
  for (const column of columnsOf(doc)) columns.set(await hashOf(column, control), column);
  return { stored: mapColumns(doc, (column) => hashes.get(column)!), columns };
}

/** Reads a column, and refuses it unless it is exactly the one that `hash` names. */
export async function readColumn(
  blocks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  { hash, byteLength, path }: { hash: string; byteLength: number; path: string },
  control: JobControl,
): Promise<Float64Array> {
  const column = new Float64Array(Math.floor(byteLength / 8));
  const bytes = new Uint8Array(column.buffer);
  let filled = 0;
  for await (const block of blocks) {
    if (filled + block.length <= bytes.length) bytes.set(block, filled);
    filled += block.length;
  }
  if (filled !== bytes.length || (await hashOf(column, control)) !== hash) {
    throw damaged(path, 'a column of samples does not match its checksum');
  }
  return column;
}
