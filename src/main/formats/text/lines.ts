import { TextDecoder } from 'node:util';
import { checkpoint, type JobControl } from '@core/job';
import { LIMITS, pastLimit } from '../limits';
import type { Contents } from '../reader';
import { utf8MarkLength, wideEncodingOf, type Decode } from './encoding';

const CHUNK_BYTES = 1 << 20;
export const LF = 10;
export const CR = 13;

export interface SourceLine {
  readonly number: number;
  readonly text: string;
}

/** Whole lines of a file, read one after another. The last byte always ends a line, so scans need no bounds check. */
export class Lines {
  bytes: Buffer = Buffer.alloc(0);
  position = 0;
  /** The number, from 1, of the line at `position`. */
  number = 1;
  /** The share of the file that has been read, up to the end of `bytes`. */
  fraction = 0;
  /** Whether this is the last line of a file that stops without ending it. */
  isUnfinished = false;

  constructor(private readonly decode: Decode) {}

  get hasMore(): boolean {
    return this.position < this.bytes.length;
  }

  /** Moves past the line end at `end`. */
  endLine(end: number): void {
    const { bytes } = this;
    this.position = end + (bytes[end] === CR && bytes[end + 1] === LF ? 2 : 1);
    this.number++;
  }

  /** The next line, without its ending, stray byte-order marks, padding or a DOS end-of-file mark. */
  take(): SourceLine {
    const { bytes, position, number } = this;
    let end = position;
    let isPlain = true;
    for (let byte = bytes[end]!; byte !== LF && byte !== CR; byte = bytes[++end]!) {
      if (byte > 126 || (byte < 32 && byte !== 9)) isPlain = false;
    }
    if (end - position > LIMITS.lineBytes) throw lineTooLong();
    this.endLine(end);
    if (isPlain) return { number, text: bytes.toString('latin1', position, end) };
    // eslint-disable-next-line no-control-regex
    return { number, text: this.decode(bytes.subarray(position, end)).replace(/[\x1a\u200b\ufeff]|(?<!\0)\0+$/g, '') };
  }
}

function lineTooLong(): Error {
  return pastLimit(LIMITS.lineBytes, 'bytes on one line', 'Check that it is a well log.');
}

/** A file's bytes from `start`, a chunk at a time. The disk fetches the next while this one is worked on. */
async function* chunksOf(contents: Contents, start: number, chunkBytes: number): AsyncGenerator<Buffer> {
  const buffers = [0, 1].map(() => Buffer.allocUnsafe(chunkBytes));
  const fetch = async (offset: number): Promise<Buffer> => {
    const buffer = buffers.reverse()[0]!;
    return buffer.subarray(0, await contents.read(buffer, offset));
  };
  let next: Promise<Buffer> | undefined = fetch(start);
  for (let offset = start + chunkBytes; next; offset += chunkBytes) {
    const chunk: Buffer = await next;
    next = chunk.length === chunkBytes && offset < contents.size ? fetch(offset) : undefined;
    // A reader that stops early never awaits it.
    next?.catch(() => undefined);
    yield chunk;
  }
}

/** Streams a text file a block of lines at a time. UTF-16 is turned into UTF-8 on the way. */
export async function* readLines(contents: Contents, decode: Decode, control: JobControl): AsyncGenerator<Lines> {
  const wide = wideEncodingOf(contents.head);
  const transcoder = wide && new TextDecoder(wide);
  const chunkBytes = Math.min(CHUNK_BYTES, contents.size);
  const buffer = Buffer.allocUnsafe(Math.min(LIMITS.lineBytes, 2 * contents.size) + 2 * chunkBytes + 8);
  const lines = new Lines(decode);
  let offset = utf8MarkLength(contents.head);
  let filled = 0;

  for await (const chunk of chunksOf(contents, offset, chunkBytes)) {
    offset += chunk.length;
    const isLast = chunk.length < chunkBytes || offset >= contents.size;
    filled += transcoder
      ? buffer.write(transcoder.decode(chunk, { stream: true }), filled)
      : chunk.copy(buffer, filled);

    // A CR at the very end may be the first half of a CR LF.
    let end = !isLast && buffer[filled - 1] === CR ? filled - 1 : filled;
    while (end > 0 && buffer[end - 1] !== LF && buffer[end - 1] !== CR) end--;
    if (filled - end > LIMITS.lineBytes) throw lineTooLong();
    yield Object.assign(lines, { bytes: buffer.subarray(0, end), position: 0, fraction: offset / contents.size });
    filled = buffer.copy(buffer, 0, end, filled);
    await checkpoint(control, lines.fraction);
  }
  if (filled === 0) return;
  buffer[filled] = LF;
  yield Object.assign(lines, { bytes: buffer.subarray(0, filled + 1), position: 0, isUnfinished: true });
}
