/** Bytes in order, however they are cut into pieces. */
export class ByteStream {
  private pending: Buffer = Buffer.alloc(0);
  private readonly pieces: AsyncIterator<Uint8Array>;
  /** How many bytes have been consumed. */
  position = 0;

  constructor(pieces: AsyncIterable<Uint8Array>) {
    this.pieces = pieces[Symbol.asyncIterator]();
  }

  /** At least the next `length` bytes, without consuming them. Fewer means that the stream has ended. */
  async peek(length: number): Promise<Buffer> {
    if (this.pending.length >= length) return this.pending;
    const parts: Uint8Array[] = this.pending.length > 0 ? [this.pending] : [];
    for (let total = this.pending.length; total < length;) {
      const next = await this.pieces.next();
      if (next.done) break;
      parts.push(next.value);
      total += next.value.length;
    }
    const [only] = parts;
    this.pending =
      parts.length === 1 ? Buffer.from(only!.buffer, only!.byteOffset, only!.length) : Buffer.concat(parts);
    return this.pending;
  }

  /** Consumes bytes that have been peeked at. */
  skip(length: number): void {
    this.position += Math.min(length, this.pending.length);
    this.pending = this.pending.subarray(length);
  }

  async take(length: number): Promise<Buffer> {
    const bytes = (await this.peek(length)).subarray(0, length);
    this.skip(length);
    return bytes;
  }
}
