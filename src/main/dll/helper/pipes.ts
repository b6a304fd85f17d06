import { readSync, writeSync } from 'node:fs';
import { BELL } from '../protocol';
import type { Pipes } from './system';

const NEWLINE = 0x0a;
const CHUNK_BYTES = 1 << 16;

/** Waits for a line from Beryl, which sends one at a time. Undefined once Beryl has gone. */
export function readLine({ input }: Pipes): string | undefined {
  const chunks: Buffer[] = [];
  while (chunks.at(-1)?.at(-1) !== NEWLINE) {
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    const length = readSync(input, chunk);
    if (length === 0) return undefined;
    chunks.push(chunk.subarray(0, length));
  }
  return Buffer.concat(chunks).toString();
}

export function ring({ outputs }: Pipes): void {
  for (const output of outputs) writeSync(output, Uint8Array.of(BELL));
}
