import { stat } from 'node:fs/promises';
import { readInThread } from '../engine/importing';
import type { ReadOptions } from '../formats/read';
import type { ReadResult } from '../formats/worker-messages';

/** A larger file waits its turn, so that only one is in memory. */
const LARGEST_BYTES = 8 << 20;

/** Reads the next of a list of files while the command waits for a library or for the disk. */
export class ReadAhead {
  private next: { readonly path: string | undefined; readonly result: Promise<ReadResult | undefined> };
  private readonly waiting: string[];

  constructor(
    paths: readonly string[],
    private readonly options: ReadOptions,
  ) {
    this.waiting = [...paths];
    this.next = this.start();
  }

  /** Undefined if the file is not the next, is large, or could not be read. Reading it in the usual way says why. */
  async take(path: string): Promise<ReadResult | undefined> {
    if (path !== this.next.path) return undefined;
    const result = await this.next.result;
    this.next = this.start();
    return result;
  }

  private start(): ReadAhead['next'] {
    const path = this.waiting.shift();
    const read = async (): Promise<ReadResult | undefined> =>
      path !== undefined && (await stat(path)).size <= LARGEST_BYTES ? readInThread(path, this.options, {}) : undefined;
    return { path, result: read().catch(() => undefined) };
  }
}
