import type { FileHandle } from 'node:fs/promises';
import { DOUBLE } from './protocol';

/** The results of a run, read from the helper's file while it grows, so that little is left to read at the end. */
export class Results {
  private readonly values: Float64Array;
  private bytesRead = 0;

  constructor(
    private readonly file: FileHandle,
    readonly count: number,
  ) {
    this.values = new Float64Array(count);
  }

  /** The helper must have finished writing this many. */
  async readUpTo(count: number): Promise<void> {
    const bytes = new Uint8Array(this.values.buffer, 0, Math.min(Math.max(count, 0), this.count) * DOUBLE);
    // The first touch of fresh memory is slow, and is best made now, while nothing waits for it.
    bytes.fill(0, this.bytesRead);
    while (this.bytesRead < bytes.length) {
      const { bytesRead } = await this.file.read(bytes, this.bytesRead, bytes.length - this.bytesRead, this.bytesRead);
      if (bytesRead === 0) return;
      this.bytesRead += bytesRead;
    }
  }

  /** Undefined unless the helper wrote exactly one for each call. */
  async all(): Promise<Float64Array | undefined> {
    const [{ size }] = await Promise.all([this.file.stat(), this.readUpTo(this.count)]);
    return size === this.values.byteLength && this.bytesRead === size ? this.values : undefined;
  }
}
