import type { Header } from '@core/log';
import { isIndexQuantity } from '@core/quantities';
import { recogniseIndexQuantity } from '@core/recognise';
import { requireSize } from '../limits';
import type { RawCurve, RawLog } from '../reader';
import { Damage } from '../tape/damage';
import type { Reading } from '../tape/reading';
import { RowStore } from '../tape/rows';
import type { Cursor, ObjectName } from './cursor';
import { fieldOf, layoutOf, sizeOf, type Column, type Field, type Layout } from './layout';
import { textAttribute, valuesOf, type DlisObject } from './sets';

const FRAME_NUMBER: Column = { mnemonic: 'FRAMENO', unit: '', description: 'Frame number' };

/** Reads fields into a row from a column on, and returns the next column. */
function readFields(cursor: Cursor, fields: readonly Field[], row: Float64Array, firstColumn: number): number {
  let column = firstColumn;
  for (const { code, reads, columns } of fields) {
    if (columns.length > 0) for (let i = 0; i < reads; i++) row[column++] = code!.read(cursor) as number;
    else if (code!.size !== undefined) cursor.advance(code!.size * reads);
    else for (let i = 0; i < reads; i++) code!.read(cursor);
  }
  return column;
}

/** A channel that is listed twice may be stored twice or once, which only the size of the data tells. */
function withoutRepeats(fields: readonly Field[], frameSize: number, reading: Reading): readonly Field[] {
  const distinct = [...new Map(fields.map((field) => [field.name.key, field])).values()];
  if (distinct.length === fields.length || sizeOf(distinct) !== frameSize) return fields;
  reading.warn('A frame lists a channel twice, but stores it once.', 'It is read once.');
  return distinct;
}

/** The data of one frame object. */
export class FrameData {
  private readonly layout: Layout;
  private readonly tailSize: number;
  private readonly columns: readonly Column[];
  private readonly store: RowStore;
  /** The frame number takes column 0 where no channel is the index. */
  private readonly isNumbered: boolean;

  /** `firstSize` is that of the first frame's values. */
  constructor(
    readonly frame: DlisObject,
    findChannel: (name: ObjectName) => DlisObject | undefined,
    firstSize: number,
    reading: Reading,
  ) {
    const names = valuesOf(frame, 'CHANNELS').filter((value) => typeof value === 'object');
    reading.countDeclarations(names.length);
    requireSize(0, names.length);
    const fields = withoutRepeats(
      names.map((name) => fieldOf(name, findChannel(name))),
      firstSize,
      reading,
    );
    this.layout = layoutOf(fields);
    this.tailSize = sizeOf(this.layout.tail ?? []);
    reading.warnSkipped(this.layout.skipped);

    const columns = [...this.layout.head, ...(this.layout.tail ?? [])].flatMap((field) => field.columns);
    const first = fields[0]?.columns[0];
    const looksLikeIndex = first && isIndexQuantity(recogniseIndexQuantity(first));
    this.isNumbered = !first || !(looksLikeIndex || textAttribute(frame, 'INDEX-TYPE') !== '');
    this.columns = this.isNumbered ? [FRAME_NUMBER, ...columns] : columns;
    this.store = new RowStore(this.columns.length, reading);
  }

  /** Takes a data record, from just after its frame number. Some writers put several frames in one. */
  add(cursor: Cursor, firstNumber: number): void {
    const { row } = this.store;
    this.readFrame(cursor, firstNumber);
    if (cursor.remaining === 0) return this.store.commit();

    // Nothing is kept until the whole record has proved to fit, since a wrong layout gives plausible numbers.
    const start = cursor.offset;
    const first = row.slice();
    this.readFollowing(cursor, firstNumber, () => undefined);
    this.store.commit(first);
    cursor.offset = start;
    this.readFollowing(cursor, firstNumber, () => this.store.commit());
  }

  finish(name: string, header: Header): RawLog[] {
    if (this.store.rows === 0 || (this.isNumbered && this.columns.length === 1)) return [];
    const curves = this.store.takeColumns().map((values, column): RawCurve => ({ ...this.columns[column]!, values }));
    return [{ name, header, curves, isIndexOpen: this.isNumbered }];
  }

  private readFollowing(cursor: Cursor, firstNumber: number, onFrame: () => void): void {
    const isPadding = (): boolean => cursor.remaining <= 1 && !cursor.bytes[cursor.offset];
    for (let number = firstNumber + 1; !isPadding(); number++) {
      if (cursor.count() !== number)
        throw new Damage(`A record of frame ${this.frame.name.id} is longer than its channels.`);
      this.readFrame(cursor, number);
      onFrame();
    }
  }

  private readFrame(cursor: Cursor, number: number): void {
    const { head, tail } = this.layout;
    const { row } = this.store;
    row[0] = number;
    const column = readFields(cursor, head, row, this.isNumbered ? 1 : 0);
    if (!tail) return;
    cursor.advance(Math.max(cursor.remaining - this.tailSize, 0));
    readFields(cursor, tail, row, column);
  }
}
