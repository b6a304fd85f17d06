import { cutShort, Damage } from '../tape/damage';
import { RecordJoiner } from '../tape/joiner';
import type { Tape } from '../tape/tape-image';

const HEADER_SIZE = 4;
const HAS_SUCCESSOR = 0x0001;
const HAS_PREDECESSOR = 0x0002;
const HAD_READ_ERROR = 0x0060;
/** Each adds two bytes to the trailer: a record number, a file number and a checksum. */
const TRAILER_FIELDS = [0x0200, 0x0400, 0x3000];

export interface LisRecord {
  readonly type: number;
  readonly body: Buffer;
  /** An earlier copy of the tape met a parity or checksum error in it. */
  readonly hadReadError: boolean;
}

/** The types of record that a file can start with: headers, tables, a format specification, a comment. */
const OPENING_TYPES = [128, 130, 132, 32, 34, 39, 64, 232];

export function startsWithRecord(head: Buffer): boolean {
  if (head.length < 6) return false;
  // With these attributes clear, no text can pass, in UTF-16 either.
  const isPlain = (head.readUInt16BE(2) & 0x69fe) === 0;
  return head.readUInt16BE(0) > 6 && isPlain && OPENING_TYPES.includes(head[4]!) && head[5] === 0;
}

/** The next logical record, put together from its physical records. Undefined at the end of the file. */
export async function nextRecord(tape: Tape): Promise<LisRecord | undefined> {
  const joiner = new RecordJoiner();
  let hadReadError = false;
  while (await tape.nextRecord()) {
    const header = await tape.bytes.peek(HEADER_SIZE);
    if (header.length < HEADER_SIZE) throw cutShort();
    const length = header.readUInt16BE(0);
    const attributes = header.readUInt16BE(2);
    const end = length - 2 * TRAILER_FIELDS.filter((field) => attributes & field).length;
    if (end < HEADER_SIZE) throw new Damage(`A physical record has the impossible length ${length}.`);
    const physical = await tape.bytes.take(length);
    if (physical.length < length) throw cutShort();

    joiner.add(physical.subarray(HEADER_SIZE, end), (attributes & HAS_PREDECESSOR) !== 0);
    hadReadError ||= (attributes & HAD_READ_ERROR) !== 0;
    if (attributes & HAS_SUCCESSOR) continue;
    const logical = joiner.finish();
    if (logical.length < 2) throw new Damage('A logical record has no header.');
    return { type: logical[0]!, body: logical.subarray(2), hadReadError };
  }
  if (joiner.isOpen) throw cutShort();
  return undefined;
}
