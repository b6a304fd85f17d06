import type { HeaderItem } from '@core/log';
import type { FormatReader, RawLog } from '../reader';
import { Damage } from '../tape/damage';
import { headerOf } from '../tape/header';
import { Reading } from '../tape/reading';
import { addTo } from '../tape/rows';
import { Cursor, type ObjectName } from './cursor';
import { FrameData } from './frame';
import { originItems, parameterItem } from './header';
import { passLabel, readRecords, type DlisRecord } from './records';
import { readSet, textAttribute, valuesOf, type DlisObject } from './sets';

const FRAME_DATA_TYPE = 0;
const FILE_HEADER_TYPE = 0;
const USED_SETS = ['FILE-HEADER', 'ORIGIN', 'PARAMETER', 'CHANNEL', 'FRAME'];

class LogicalFile {
  private name = '';
  private readonly origins: HeaderItem[] = [];
  private readonly parameters = new Map<string, HeaderItem>();
  private readonly channels = new Map<string, DlisObject>();
  private readonly channelKeysById = new Map<string, string[]>();
  private readonly frames = new Map<string, DlisObject>();
  private readonly data = new Map<string, FrameData>();

  constructor(private readonly reading: Reading) {}

  add({ isExplicit, isEncrypted, type, body }: DlisRecord): void {
    if (isEncrypted) throw new Damage('A record is encrypted.');
    if (body.length === 0) return;
    if (isExplicit) this.addSet(body);
    else if (type === FRAME_DATA_TYPE) this.addData(new Cursor(body));
  }

  finish(isOnlyFile: boolean, position: number): RawLog[] {
    // A parameter holds the date of the job, where the origin holds that of the file.
    const header = headerOf([...this.parameters.values(), ...this.origins]);
    const prefix = isOnlyFile ? '' : `${this.name || `File ${position + 1}`} `;
    return [...this.frames.keys()].flatMap((key) => {
      const data = this.data.get(key);
      return data?.finish(prefix + data.frame.name.id, header).map((log) => ({ ...log, recording: position })) ?? [];
    });
  }

  private addSet(body: Buffer): void {
    const { type, objects } = readSet(body);
    if (!USED_SETS.includes(type)) return;
    // An object that is defined again replaces the earlier one.
    for (const object of objects) {
      this.reading.countDeclarations(1);
      const { key, id } = object.name;
      if (type === 'FILE-HEADER') this.name = textAttribute(object, 'ID');
      else if (type === 'ORIGIN' && this.origins.length === 0) this.origins.push(...originItems(object));
      else if (type === 'PARAMETER') this.parameters.set(key, parameterItem(object));
      else if (type === 'FRAME') this.frames.set(key, object);
      else if (type === 'CHANNEL') {
        if (!this.channels.has(key)) addTo(this.channelKeysById, id, key);
        this.channels.set(key, object);
      }
    }
  }

  /** Some writers get a reference's origin or copy number wrong, which is harmless where the id is unique. */
  private readonly findChannel = ({ key, id }: ObjectName): DlisObject | undefined => {
    const namesakes = this.channelKeysById.get(id) ?? [];
    return this.channels.get(namesakes.length === 1 ? namesakes[0]! : key);
  };

  private addData(cursor: Cursor): void {
    const { key, id } = cursor.objectName();
    // A record with no frame number marks the end of the data.
    if (cursor.remaining === 0) return;
    const number = cursor.count();
    if (cursor.remaining === 0) return;
    let data = this.data.get(key);
    if (!data) {
      const frame = this.frames.get(key);
      if (!frame) throw new Damage(`The file has data for the frame ${id}, but does not define it.`);
      if (valuesOf(frame, 'ENCRYPTED').some(Boolean)) throw new Damage(`The frame ${id} is encrypted.`);
      data = new FrameData(frame, this.findChannel, cursor.remaining, this.reading);
      this.data.set(key, data);
    }
    data.add(cursor, number);
  }
}

export const readDlis: FormatReader = async (contents, context) => {
  const reading = new Reading(contents, context);
  const files: LogicalFile[] = [];
  await reading.play(async (tape) => {
    if (!(await passLabel(tape))) reading.warn('The storage unit label is missing.', 'It is not needed.', 'info');
    await readRecords(tape, (record) => {
      const startsFile = record.isExplicit && record.type === FILE_HEADER_TYPE && record.body.includes('FILE-HEADER');
      if (startsFile || files.length === 0) {
        reading.countDeclarations(10);
        files.push(new LogicalFile(reading));
      }
      reading.handle(() => files.at(-1)!.add(record));
    });
  });
  const logs = files.flatMap((file, position) => file.finish(files.length === 1, position));
  return { format: 'DLIS', logs: reading.requireLogs(logs) };
};
