import { summarise } from '@core/curve';
import type { Header } from '@core/log';
import { listOf } from '../diagnostics';
import { clearIndexValue, clearValue } from '../nulls';
import type { RawCurve, RawLog } from '../reader';
import { Damage } from '../tape/damage';
import { FLOAT16, INT16, INT32, viewOf } from '../tape/numbers';
import type { Reading } from '../tape/reading';
import { addTo, RowStore } from '../tape/rows';
import { fastDepths, spreadDepths } from './depths';
import type { DataFormat, LisChannel } from './format';

/** The channels with one count of samples a frame. Column 0 of the store is for the index. */
interface Group {
  readonly samples: number;
  readonly channels: readonly LisChannel[];
  readonly store: RowStore;
}

function toCurve({ mnemonic, unit }: LisChannel, values: Float64Array): RawCurve {
  // Some writers fill an empty unit with dots.
  return { mnemonic, unit: /^\.+$/.test(unit) ? '' : unit, description: '', values };
}

/** The data records of one format specification. */
export class Pass {
  private readonly groups: Group[];
  /** The frame that each record starts with, where depth is recorded once a record. */
  private readonly recordStarts: number[] = [];
  private readonly firstRecord: number;

  constructor(
    private readonly format: DataFormat,
    private readonly reading: Reading,
  ) {
    const byRate = new Map<number, LisChannel[]>([[1, []]]);
    for (const channel of format.channels) addTo(byRate, channel.samples, channel);
    this.groups = [...byRate].map(([samples, channels]) => {
      return { samples, channels, store: new RowStore(channels.length + 1, reading) };
    });
    this.firstRecord = reading.record;
  }

  add(body: Buffer): void {
    const { frameSize, index, isDepthOnceARecord } = this.format;
    const start = isDepthOnceARecord ? index.code.size : 0;
    const end = body.length - ((body.length - start) % frameSize);
    const isPadding = (byte: number): boolean => byte === 0 || byte === 0x20;
    if (body.length < start || (body.length - end > 1 && !body.subarray(end).every(isPadding))) {
      throw new Damage(`A data record does not hold a whole number of frames of ${frameSize} bytes.`);
    }
    if (isDepthOnceARecord && end > start) this.recordStarts.push(this.groups[0]!.store.rows);

    const view = viewOf(body);
    for (let frame = start; frame < end; frame += frameSize) {
      const depth = index.code.read(view, isDepthOnceARecord ? 0 : frame);
      for (const { samples, channels, store } of this.groups) {
        store.row[0] = depth;
        for (let sample = 0; sample < samples; sample++) {
          for (let column = 0; column < channels.length; column++) {
            const { code, offset } = channels[column]!;
            store.row[column + 1] = code.read(view, frame + offset + sample * code.size);
          }
          store.commit();
        }
      }
    }
  }

  /** A log for each sampling rate. */
  finish(name: string, header: Header): RawLog[] {
    const { format, reading, groups } = this;
    if (groups[0]!.store.rows === 0) return [];
    reading.record = this.firstRecord;
    const columns = groups.map(({ store }) => store.takeColumns());
    const depths = columns[0]![0]!;
    clearIndexValue(depths, format.absent);
    if (format.isDepthOnceARecord) spreadDepths(depths, this.recordStarts, format, reading);

    return groups.flatMap(({ samples, channels }, group) => {
      if (channels.length === 0 && groups.length > 1) return [];
      const index = toCurve(format.index, samples === 1 ? depths : fastDepths(depths, samples, format));
      const curves = channels.map((channel, column) => toCurve(channel, columns[group]![column + 1]!));
      this.clearAbsent(channels, curves);
      return [
        {
          name: samples === 1 ? name : `${name} x${samples}`,
          header,
          curves: [index, ...curves],
          recording: this.firstRecord,
        },
      ];
    });
  }

  private clearAbsent(channels: readonly LisChannel[], curves: readonly RawCurve[]): void {
    const { absent } = this.format;
    const rounded = curves.filter(({ values }, column) => {
      if (clearValue(values, absent) > 0 || this.reading.context.options.keepUndeclaredNulls) return false;
      // These codes cannot hold -999.25. Its neighbour stands for it, unless the channel goes lower still.
      if (![FLOAT16, INT16, INT32].includes(channels[column]!.code)) return false;
      const { min } = summarise(values);
      return absent <= -999 && Math.abs(min - absent) < 1 && clearValue(values, min) > 0;
    });
    if (rounded.length === 0) return;
    this.reading.warn(
      `The absent value ${absent} seems to be stored rounded in ${listOf(rounded.map(({ mnemonic }) => mnemonic))}.`,
      'Read as absent. To keep it, use --keep-undeclared-nulls.',
    );
  }
}
