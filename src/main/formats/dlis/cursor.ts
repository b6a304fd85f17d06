import { Damage } from '../tape/damage';
import { textOf, viewOf } from '../tape/numbers';

/** Reads through a record's body. Going past its end is `Damage`. */
export class Cursor {
  readonly view: DataView;
  offset = 0;

  constructor(readonly bytes: Buffer) {
    this.view = viewOf(bytes);
  }

  get remaining(): number {
    return this.bytes.length - this.offset;
  }

  /** Moves on, and returns where the bytes passed over start. */
  advance(length: number): number {
    if (!(length <= this.remaining)) throw new Damage('A record is too short for what it declares.');
    this.offset += length;
    return this.offset - length;
  }

  byte(): number {
    return this.view.getUint8(this.advance(1));
  }

  /** UVARI: its first two bits tell whether it has one, two or four bytes. */
  count(): number {
    const first = this.byte();
    if (first < 0x80) return first;
    if (first < 0xc0) return this.view.getUint16(this.advance(1) - 1) & 0x3fff;
    return this.view.getUint32(this.advance(3) - 1) & 0x3fffffff;
  }

  text(length: number): string {
    return textOf(this.bytes.subarray(this.advance(length), this.offset));
  }

  identifier(): string {
    return this.text(this.byte());
  }

  objectName(): ObjectName {
    const [origin, copy, id] = [this.count(), this.byte(), this.identifier()];
    return { id, key: `${origin} ${copy} ${id}` };
  }
}

/** Objects of one type may share an id, and then differ in origin or copy number. The key has all three. */
export interface ObjectName {
  readonly id: string;
  readonly key: string;
}
