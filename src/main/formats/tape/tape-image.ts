import { cutShort, Damage } from './damage';
import { ByteStream } from './stream';

/** A tape image puts a mark before each tape block: its kind, and where the previous and the next mark are. */
const MARK_SIZE = 12;
const LONGEST_BLOCK = 1 << 24;

type Word = (bytes: Buffer, offset: number) => number;
const BYTE_ORDERS: readonly Word[] = [(bytes, at) => bytes.readUInt32LE(at), (bytes, at) => bytes.readUInt32BE(at)];

/** How a tape image's marks are written, or undefined for a file that is none. */
function byteOrderOf(head: Buffer): Word | undefined {
  if (head.length < MARK_SIZE) return undefined;
  const fitting = BYTE_ORDERS.filter((word) => word(head, 0) <= 1 && word(head, 4) === 0 && word(head, 8) >= MARK_SIZE);
  return fitting.sort((a, b) => a(head, 8) - b(head, 8)).find((word) => word(head, 8) <= LONGEST_BLOCK);
}

/** The start of a file as it would be with no tape marks, for detecting its format. */
export function unwrappedHead(bytes: Uint8Array): Buffer {
  const head = Buffer.from(bytes.subarray(0, 1024));
  const word = byteOrderOf(head);
  if (!word) return head;
  const blocks: Buffer[] = [];
  for (let at = 0; at + MARK_SIZE <= head.length && word(head, at + 8) >= at + MARK_SIZE; at = word(head, at + 8)) {
    blocks.push(head.subarray(at + MARK_SIZE, word(head, at + 8)));
  }
  return Buffer.concat(blocks);
}

/** Notes in `ends` where each block ends, counting without the marks. */
async function* blocksOf(file: ByteStream, word: Word, ends: number[]): AsyncGenerator<Buffer> {
  for (let total = 0; ;) {
    const start = file.position;
    const mark = await file.take(MARK_SIZE);
    if (mark.every((byte) => byte === 0) && (await endsInPadding(file))) return;
    if (mark.length < MARK_SIZE) throw cutShort();
    // Offsets wrap around at 4 GiB.
    const length = ((word(mark, 8) - start) >>> 0) - MARK_SIZE;
    if (word(mark, 0) > 1 || length < 0 || length > LONGEST_BLOCK) throw new Damage('A tape mark is damaged.');
    const block = await file.take(length);
    if (block.length > 0) {
      ends.push((total += length));
      yield block;
    }
    if (block.length < length) throw cutShort();
  }
}

async function endsInPadding(file: ByteStream): Promise<boolean> {
  for (let rest = await file.peek(1); rest.length > 0; rest = await file.peek(1)) {
    if (rest.some((byte) => byte !== 0)) return false;
    file.skip(rest.length);
  }
  return true;
}

/** The records of a LIS or DLIS file, one after the other, whether or not it is a tape image. */
export class Tape {
  private constructor(
    readonly bytes: ByteStream,
    private readonly blockEnds: number[],
  ) {}

  static async open(chunks: AsyncIterable<Uint8Array>): Promise<Tape> {
    const file = new ByteStream(chunks);
    const word = byteOrderOf(await file.peek(MARK_SIZE));
    const blockEnds: number[] = [];
    return new Tape(word ? new ByteStream(blocksOf(file, word, blockEnds)) : file, blockEnds);
  }

  /** Moves past the padding that tape drives put between records. False at the end of the file. */
  async nextRecord(): Promise<boolean> {
    const { bytes, blockEnds } = this;
    for (;;) {
      // A block may be filled up to a multiple of four bytes with anything.
      const passed = blockEnds.findIndex((end) => end >= bytes.position + 4);
      const lastEnd = blockEnds.splice(0, passed < 0 ? Infinity : passed).at(-1) ?? 0;
      if (lastEnd > bytes.position) bytes.skip(lastEnd - bytes.position);

      const ahead = await bytes.peek(4);
      if (ahead.length < 4) return ahead.some((byte) => byte !== 0 && byte !== 0x20 && byte !== 0x1a);
      let padding = 0;
      // No record has a length of zero, or spaces for both its length and its attributes.
      while (padding + 4 <= ahead.length) {
        if (ahead.readUInt16BE(padding) === 0) padding += (bytes.position + padding) % 2 === 1 ? 1 : 2;
        else if (ahead.readUInt32BE(padding) === 0x20202020) padding += spacesAt(ahead, padding);
        else break;
      }
      if (padding === 0) return true;
      bytes.skip(padding);
    }
  }
}

/** The length of a run of spaces, in whole pairs, since a record's length may start with the same byte. */
function spacesAt(bytes: Buffer, start: number): number {
  let end = start;
  while (bytes[end] === 0x20 && bytes[end + 1] === 0x20) end += 2;
  // The run may go on in the next piece, where it must still be long enough to be recognised.
  return end + 1 >= bytes.length && end - start > 4 ? end - start - 4 : end - start;
}
