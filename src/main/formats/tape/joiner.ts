import { Damage } from './damage';

const LONGEST_RECORD = 1 << 26;

/** Puts a logical record together from its parts. Most have one part, which is never copied. */
export class RecordJoiner {
  private bytes: Buffer | undefined;
  private length = 0;

  get isOpen(): boolean {
    return this.bytes !== undefined;
  }

  add(part: Buffer, continues: boolean): void {
    if (continues !== this.isOpen) {
      throw new Damage(continues ? 'A record continues one that never began.' : 'A record lacks its last part.');
    }
    const needed = this.length + part.length;
    if (needed > LONGEST_RECORD) throw new Damage(`A record is longer than the limit of ${LONGEST_RECORD >> 20} MB.`);
    if (!this.bytes) this.bytes = part;
    else {
      if (needed > this.bytes.length) this.bytes = Buffer.concat([this.bytes.subarray(0, this.length)], 2 * needed);
      this.bytes.set(part, this.length);
    }
    this.length = needed;
  }

  finish(): Buffer {
    const record = this.bytes!.subarray(0, this.length);
    this.bytes = undefined;
    this.length = 0;
    return record;
  }
}
