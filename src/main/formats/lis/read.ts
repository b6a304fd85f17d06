import type { HeaderItem } from '@core/log';
import type { FormatReader } from '../reader';
import { Damage } from '../tape/damage';
import { headerOf } from '../tape/header';
import { textOf } from '../tape/numbers';
import { Reading } from '../tape/reading';
import { readFormat, type DataFormat } from './format';
import { parametersIn } from './information';
import { Pass } from './pass';
import { nextRecord, type LisRecord } from './records';

const DATA_TYPES = [0, 1];
const INFORMATION_TYPES = [32, 34, 39];
const [ENCRYPTED_TABLE, FORMAT, FILE_HEADER, COMMENT] = [42, 64, 128, 232];
/** Tape and reel labels, marks, programs, pictures and the operator's console. */
const UNUSED_TYPES = [47, 65, 85, 86, 95, 96, 97, 100, 101, 102, 129, 130, 131, 132, 133, 137, 138, 139, 141, 224, 225, 227, 234]; // prettier-ignore

class LogicalFile {
  readonly passes: Pass[] = [];
  readonly items: HeaderItem[] = [];
  readonly comments: string[] = [];
  /** The format in force for each type of data record. It gets its pass with its first data. */
  private readonly current = new Map<number, { format: DataFormat; pass?: Pass }>();

  constructor(
    readonly name: string,
    private readonly reading: Reading,
  ) {}

  add({ type, body, hadReadError }: LisRecord): void {
    const { reading } = this;
    if (hadReadError) reading.warn('A tape drive reported an error in this record.', 'It is read. Check the values.');
    if (DATA_TYPES.includes(type)) this.addData(type, body);
    else if (type === FORMAT) this.setFormat(body);
    else if (INFORMATION_TYPES.includes(type)) {
      for (const item of parametersIn(body)) {
        reading.countDeclarations(1);
        this.items.push(item);
      }
    } else if (type === COMMENT) {
      reading.countDeclarations(1 + (body.length >> 7));
      this.comments.push(textOf(body));
    } else if (type === ENCRYPTED_TABLE) throw new Damage('A table is encrypted.');
    else if (!UNUSED_TYPES.includes(type)) throw new Damage(`A record has the unknown type ${type}.`);
  }

  private setFormat(body: Buffer): void {
    this.reading.countDeclarations(Math.ceil(body.length / 40));
    try {
      const format = readFormat(body);
      this.current.set(format.recordType, { format });
    } catch (error) {
      // The data that follows must not be read with an earlier pass's format. One that has no data yet is a spare copy.
      for (const [type, { pass }] of this.current) if (pass) this.current.delete(type);
      throw error;
    }
  }

  private addData(type: number, body: Buffer): void {
    const target = this.current.get(type);
    if (!target) throw new Damage('A data record has no usable format specification before it.');
    if (!target.pass) {
      this.reading.warnSkipped(target.format.skipped);
      target.pass = new Pass(target.format, this.reading);
      this.passes.push(target.pass);
    }
    target.pass.add(body);
  }
}

export const readLis: FormatReader = async (contents, context) => {
  const reading = new Reading(contents, context);
  const files = [new LogicalFile('', reading)];
  await reading.play(async (tape) => {
    for (let record = await nextRecord(tape); record; record = await nextRecord(tape)) {
      const { type, body } = record;
      reading.handle(() => {
        if (type !== FILE_HEADER) return files.at(-1)!.add(record);
        reading.countDeclarations(1);
        files.push(new LogicalFile(textOf(body.subarray(0, 10)).replaceAll(' ', ''), reading));
      });
    }
  });
  const logs = files.flatMap(({ name, passes, items, comments }) => {
    const header = headerOf(items, comments);
    return passes.flatMap((pass) => pass.finish(name || 'Pass', header));
  });
  return { format: 'LIS', logs: reading.requireLogs(logs) };
};
