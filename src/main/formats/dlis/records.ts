import { UserError } from '@core/errors';
import { cutShort, Damage } from '../tape/damage';
import { RecordJoiner } from '../tape/joiner';
import type { Tape } from '../tape/tape-image';

const LABEL_SIZE = 80;
const HEADER_SIZE = 4;
const VISIBLE_RECORD_MARK = 0xff01;
/** How far into a file its first record is looked for, past a label and any stray bytes. */
const SEARCHED_BYTES = 320;
const LABEL = /V(\d)\.\d\d(?:RECORD|FIXREC|RECSTM|FIXSTM)/;

const IS_EXPLICIT = 0x80;
const HAS_PREDECESSOR = 0x40;
const HAS_SUCCESSOR = 0x20;
const IS_ENCRYPTED = 0x10;
const HAS_CHECKSUM = 0x04;
const HAS_TRAILING_LENGTH = 0x02;
const HAS_PADDING = 0x01;

export interface DlisRecord {
  /** An explicit record holds a set of objects; any other holds data that such objects describe. */
  readonly isExplicit: boolean;
  readonly isEncrypted: boolean;
  readonly type: number;
  readonly body: Buffer;
}

function labelVersion(head: Buffer): string | undefined {
  return LABEL.exec(head.toString('latin1', 0, SEARCHED_BYTES))?.[1];
}

/** Where the first visible record is: a length, its mark, and an explicit segment that fits inside it. */
function firstRecordIn(head: Buffer): number | undefined {
  for (let at = 0; at < SEARCHED_BYTES && at + 2 * HEADER_SIZE <= head.length; at++) {
    const fits = head.readUInt16BE(at + 4) > HEADER_SIZE && head.readUInt16BE(at + 4) < head.readUInt16BE(at);
    const opens = (head[at + 6]! & (IS_EXPLICIT | HAS_PREDECESSOR)) === IS_EXPLICIT;
    if (head.readUInt16BE(at + 2) === VISIBLE_RECORD_MARK && fits && opens) return at;
  }
  return undefined;
}

export function startsLikeDlis(head: Buffer): boolean {
  const start = firstRecordIn(head);
  if (start === undefined) return LABEL.exec(head.toString('latin1', 0, 15))?.index === 4;
  return start === 0 || labelVersion(head) !== undefined || head.includes('FILE-HEADER', start);
}

/** Moves to the first record, and tells whether a storage unit label came before it. */
export async function passLabel({ bytes }: Tape): Promise<boolean> {
  const head = await bytes.peek(SEARCHED_BYTES + 2 * HEADER_SIZE);
  const version = labelVersion(head);
  if (version !== undefined && version !== '1') {
    throw new UserError(`It is RP66 version ${version}, and Beryl reads version 1. Ask for a DLIS or LAS copy.`);
  }
  bytes.skip(firstRecordIn(head) ?? LABEL_SIZE);
  return version !== undefined;
}

/** A segment's body, without its header and trailer. */
function bodyOf(segment: Buffer, attributes: number): Buffer {
  if (attributes & IS_ENCRYPTED) return segment.subarray(0, 0);
  let end = segment.length - (attributes & HAS_CHECKSUM ? 2 : 0) - (attributes & HAS_TRAILING_LENGTH ? 2 : 0);
  if (attributes & HAS_PADDING) end -= segment[end - 1] ?? 0;
  // Some writers count the header in the padding of an empty segment.
  if (end < 0) throw new Damage('A segment has more padding than it has bytes.');
  return segment.subarray(HEADER_SIZE, end);
}

/** Hands over each logical record, put together from the segments in the visible records. */
export async function readRecords(tape: Tape, onRecord: (record: DlisRecord) => void): Promise<void> {
  const joiner = new RecordJoiner();
  while (await tape.nextRecord()) {
    const header = await tape.bytes.peek(HEADER_SIZE);
    if (header.length < HEADER_SIZE) throw cutShort();
    const length = header.readUInt16BE(0);
    if (header.readUInt16BE(2) !== VISIBLE_RECORD_MARK || length < HEADER_SIZE) {
      // Storage units that were joined into one file each keep their label.
      const label = await tape.bytes.take(LABEL_SIZE);
      if (labelVersion(label) === '1') continue;
      throw new Damage('A visible record has a damaged header.');
    }

    const visible = await tape.bytes.take(length);
    for (let at = HEADER_SIZE; at + HEADER_SIZE <= visible.length;) {
      const size = visible.readUInt16BE(at);
      if (size === 0 && visible.subarray(at).every((byte) => byte === 0)) break;
      if (size < HEADER_SIZE || at + size > length) throw new Damage(`A segment has the impossible length ${size}.`);
      if (at + size > visible.length) break;
      const attributes = visible[at + 2]!;
      joiner.add(bodyOf(visible.subarray(at, at + size), attributes), (attributes & HAS_PREDECESSOR) !== 0);
      if (!(attributes & HAS_SUCCESSOR)) {
        const [isExplicit, isEncrypted] = [(attributes & IS_EXPLICIT) !== 0, (attributes & IS_ENCRYPTED) !== 0];
        onRecord({ isExplicit, isEncrypted, type: visible[at + 3]!, body: joiner.finish() });
      }
      at += size;
    }
    if (visible.length < length) throw cutShort();
  }
  if (joiner.isOpen) throw cutShort();
}
